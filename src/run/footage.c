#include "run/footage.h"

#include "base/maths.h"
#include "run/stored.h"
#include "run/stored_attempt.h"

typedef struct {
    Play first;
    Player players[FOOTAGE_STRETCH];
    Keys keys[FOOTAGE_STRETCH];
} Stretch;

typedef struct {
    Room room;
    int tick; // of its record
    uint64_t hash;
} Visit;

// An attempt. It lasts until the next one starts.
typedef struct {
    int start;
    uint64_t room; // its level_hash
} Life;

struct Footage {
    Arena arena;
    Timeline timeline;
    Moment *moments;
    Stretch **stretches;
    Visit **visits; // by the play's room_count, less one
    Life *lives;
    int stretch_count, visit_count, life_count;
    bool level_over; // while opening: no room has followed the last level's end
    Play play;
};

static bool is_full(const Footage *footage) {
    return footage->arena.reserved > FOOTAGE_MAX_BYTES;
}

static const char *kept_text(Footage *footage, const json_t *record, const char *key) {
    return arena_string(&footage->arena, stored_read_text(record, key));
}

static double real_of(const json_t *record, const char *key) {
    return json_number_value(json_object_get(record, key));
}

static Moment *add_moment(Footage *footage, MomentKind kind, const Play *play) {
    int count = footage->timeline.moment_count;
    int tick = int_max(play->tick, count ? footage->moments[count - 1].tick : 0);
    const Room *room = &footage->visits[footage->visit_count - 1]->room;
    ARENA_PUSH(&footage->arena, footage->moments, footage->timeline.moment_count,
               (Moment){kind, tick, play->history.level, room, .text = ""});
    return &footage->moments[count];
}

static void add_room(Footage *footage, const Play *play) {
    Visit *visit = ARENA_NEW(&footage->arena, Visit, 1);
    *visit = (Visit){*play->room, play->tick, level_hash(&play->room->level)};
    visit->room.level = level_copy(&footage->arena, &play->room->level);
    visit->room.state = arena_string(&footage->arena, play->room->state);
    ARENA_PUSH(&footage->arena, footage->visits, footage->visit_count, visit);
    Moment *moment = add_moment(footage, MOMENT_ROOM, play);
    if (footage->level_over)
        moment->tick = play->tick + 1;
    footage->level_over = false;
}

static void add_choice(Footage *footage, const json_t *record) {
    Moment *moment = &footage->moments[footage->timeline.moment_count - 1];
    if (moment->kind == MOMENT_ROOM)
        moment->choice =
            (Choice){kept_text(footage, record, "state"), kept_text(footage, record, "reason"),
                     real_of(record, "designer_reward"),  real_of(record, "win"),
                     real_of(record, "reward"),           real_of(record, "utility")};
}

static void keep_attempt(Footage *footage, const json_t *record, double progress, Moment *moment) {
    moment->attempt.progress = progress;
    stored_read_encounters(&footage->arena, json_object_get(record, "encounters"),
                           &moment->attempt);
}

static void hear(void *context, const Reader *reader, const Play *play) {
    Footage *footage = context;
    const json_t *record = reader->record;
    if (!play->room || is_full(footage))
        return;
    if (reader->type == RECORD_ROOM) {
        add_room(footage, play);
    } else if (reader->type == RECORD_CHOICE) {
        add_choice(footage, record);
    } else if (reader->type == RECORD_DEATH) {
        Moment *moment = add_moment(footage, MOMENT_DEATH, play);
        moment->text = kept_text(footage, record, "cause");
        keep_attempt(footage, record, real_of(record, "progress"), moment);
    } else if (reader->type == RECORD_CLEAR) {
        keep_attempt(footage, record, 1, add_moment(footage, MOMENT_CLEAR, play));
    } else if (reader->type == RECORD_LEVEL) {
        add_moment(footage, play->phase == PLAY_LEVEL_WON ? MOMENT_LEVEL_WON : MOMENT_LEVEL_LOST,
                   play);
    } else if (reader->type == RECORD_NOTE) {
        add_moment(footage, MOMENT_NOTE, play)->text =
            arena_format(&footage->arena, "%s %s", stored_read_text(record, "name"),
                         stored_read_text(record, "value"));
    }
}

// `shown` is the number of the room of the tick before.
static void keep_tick(Footage *footage, const Play *play, int shown) {
    int place = play->tick % FOOTAGE_STRETCH;
    const Visit *visit = footage->visits[play->room_count - 1];
    if (place == 0) {
        Stretch *stretch = ARENA_NEW(&footage->arena, Stretch, 1);
        stretch->first = *play;
        stretch->first.room = &visit->room;
        if (play->previous)
            stretch->first.previous = &footage->visits[play->room_count - 2]->room;
        ARENA_PUSH(&footage->arena, footage->stretches, footage->stretch_count, stretch);
    }
    Stretch *stretch = footage->stretches[footage->stretch_count - 1];
    stretch->players[place] = play->sim.motion.player;
    stretch->keys[place] = play->keys;
    if (play->room_count != shown || (play->events & EVENT_RESPAWN))
        ARENA_PUSH(&footage->arena, footage->lives, footage->life_count,
                   (Life){play->tick, visit->hash});
    footage->timeline.ticks = play->tick;
    footage->level_over = play_level_over(play);
}

static void read_all(Footage *footage, Replay *replay, const char *path) {
    Timeline *timeline = &footage->timeline;
    const Play *play = replay_play(replay);
    for (int shown = 0; timeline->ending == REPLAY_PLAYING;) {
        if (is_full(footage)) {
            timeline->ending = REPLAY_BROKEN;
            error_set(&timeline->fault, path, 0, "too long to view past tick %d", timeline->ticks);
            break;
        }
        // A room whose record differs was entered, but never heard of.
        if (play->room && play->room_count == footage->visit_count)
            keep_tick(footage, play, shown);
        shown = play->room_count;
        timeline->ending = replay_step(replay, &timeline->fault);
    }
    while (timeline->moment_count &&
           footage->moments[timeline->moment_count - 1].tick > timeline->ticks)
        timeline->moment_count--;
    timeline->moments = footage->moments;
}

static ReplayInfo kept_info(Arena *arena, ReplayInfo info) {
    const char **texts[] = {&info.director, &info.reward, &info.target,  &info.states,
                            &info.bot,      &info.level,  &info.started, &info.memory};
    for (int i = 0; i < COUNT_OF(texts); i++)
        *texts[i] = arena_string(arena, *texts[i]);
    return info;
}

Footage *footage_open(const char *path, Error *error) {
    Arena arena = {0};
    Footage *footage = ARENA_NEW(&arena, Footage, 1);
    footage->arena = arena;
    Replay *replay = replay_open_heard(path, (Listener){hear, footage}, error);
    if (replay) {
        footage->timeline.info = kept_info(&footage->arena, *replay_info(replay));
        read_all(footage, replay, path);
        replay_close(replay);
        if (footage->stretch_count) {
            footage_seek(footage, 0);
            return footage;
        }
        *error = footage->timeline.fault;
        if (footage->timeline.ending <= REPLAY_CUT)
            error_set(error, path, 0, "the recording ends before its first room");
    }
    footage_close(footage);
    return NULL;
}

void footage_close(Footage *footage) {
    if (!footage)
        return;
    Arena arena = footage->arena;
    arena_free(&arena);
}

const Timeline *footage_timeline(const Footage *footage) {
    return &footage->timeline;
}

const Play *footage_play(const Footage *footage) {
    return &footage->play;
}

static void enter_due_rooms(Footage *footage) {
    Play *play = &footage->play;
    while (play->room_count < footage->visit_count &&
           footage->visits[play->room_count]->tick == play->tick)
        play_enter(play, &footage->visits[play->room_count]->room);
}

bool footage_step(Footage *footage) {
    Play *play = &footage->play;
    if (play->tick == footage->timeline.ticks)
        return false;
    enter_due_rooms(footage);
    play_step(play, footage_keys(footage, play->tick + 1));
    if (!play_level_over(play))
        enter_due_rooms(footage);
    return true;
}

void footage_seek(Footage *footage, int tick) {
    tick = int_clamp(tick, 0, footage->timeline.ticks);
    footage->play = footage->stretches[tick / FOOTAGE_STRETCH]->first;
    for (int i = 0; i < tick % FOOTAGE_STRETCH; i++)
        footage_step(footage);
}

Keys footage_keys(const Footage *footage, int tick) {
    tick = int_clamp(tick, 0, footage->timeline.ticks);
    return footage->stretches[tick / FOOTAGE_STRETCH]->keys[tick % FOOTAGE_STRETCH];
}

int footage_moments_past(const Footage *footage) {
    int past = footage->timeline.moment_count;
    while (past > 0 && footage->moments[past - 1].tick > footage->play.tick)
        past--;
    return past;
}

const Choice *footage_choice(const Footage *footage) {
    for (int i = footage_moments_past(footage) - 1; i >= 0; i--)
        if (footage->moments[i].choice.state)
            return &footage->moments[i].choice;
    return NULL;
}

static Player player_at(const Footage *footage, int tick) {
    return footage->stretches[tick / FOOTAGE_STRETCH]->players[tick % FOOTAGE_STRETCH];
}

static int present_life(const Footage *footage) {
    int life = footage->life_count - 1;
    while (footage->lives[life].start > footage->play.tick)
        life--;
    return life;
}

int footage_path(const Footage *footage, Player *path, int capacity) {
    int now = footage->play.tick;
    int count = int_min(capacity, now + 1 - footage->lives[present_life(footage)].start);
    for (int i = 0; i < count; i++)
        path[i] = player_at(footage, now + 1 - count + i);
    return count;
}

static Ghost ghost_of(const Footage *footage, int life, int age) {
    int start = footage->lives[life].start;
    int last = life + 1 < footage->life_count ? footage->lives[life + 1].start - 1
                                              : footage->timeline.ticks;
    return (Ghost){player_at(footage, int_min(start + age, last)), start, start + age > last};
}

int footage_ghosts(const Footage *footage, Ghost *ghosts, int capacity) {
    const Life *lives = footage->lives;
    int present = present_life(footage), first = present, last = present, count = 0;
    uint64_t room = lives[present].room;
    while (count < capacity && (first > 0 || last + 1 < footage->life_count)) {
        if (first > 0)
            count += lives[--first].room == room;
        if (count < capacity && last + 1 < footage->life_count)
            count += lives[++last].room == room;
    }
    for (int life = first; life <= last; life++)
        if (life != present && lives[life].room == room)
            *ghosts++ = ghost_of(footage, life, footage->play.tick - lives[present].start);
    return count;
}
