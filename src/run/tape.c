#include "run/tape.h"

#include "base/maths.h"
#include "run/stored.h"

typedef struct {
    Play first;
    Player players[TAPE_STRETCH];
    Keys keys[TAPE_STRETCH];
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

struct Tape {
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

static bool is_full(const Tape *tape) {
    return tape->arena.reserved > TAPE_MAX_BYTES;
}

static const char *kept_text(Tape *tape, const json_t *record, const char *key) {
    return arena_string(&tape->arena, stored_read_text(record, key));
}

static double real_of(const json_t *record, const char *key) {
    return json_number_value(json_object_get(record, key));
}

static Moment *add_moment(Tape *tape, MomentKind kind, const Play *play) {
    int count = tape->timeline.moment_count;
    int tick = int_max(play->tick, count ? tape->moments[count - 1].tick : 0);
    const Room *room = &tape->visits[tape->visit_count - 1]->room;
    ARENA_PUSH(&tape->arena, tape->moments, tape->timeline.moment_count,
               (Moment){kind, tick, play->history.level, room, .text = ""});
    return &tape->moments[count];
}

static void add_room(Tape *tape, const Play *play) {
    Visit *visit = ARENA_NEW(&tape->arena, Visit, 1);
    *visit = (Visit){*play->room, play->tick, level_hash(&play->room->level)};
    visit->room.level = level_copy(&tape->arena, &play->room->level);
    visit->room.state = arena_string(&tape->arena, play->room->state);
    ARENA_PUSH(&tape->arena, tape->visits, tape->visit_count, visit);
    Moment *moment = add_moment(tape, MOMENT_ROOM, play);
    if (tape->level_over)
        moment->tick = play->tick + 1;
    tape->level_over = false;
}

static void add_choice(Tape *tape, const json_t *record) {
    Moment *moment = &tape->moments[tape->timeline.moment_count - 1];
    if (moment->kind == MOMENT_ROOM)
        moment->choice =
            (Choice){kept_text(tape, record, "state"),   kept_text(tape, record, "reason"),
                     real_of(record, "designer_reward"), real_of(record, "win"),
                     real_of(record, "reward"),          real_of(record, "utility")};
}

static void hear(void *context, const Reader *reader, const Play *play) {
    Tape *tape = context;
    const json_t *record = reader->record;
    if (!play->room || is_full(tape))
        return;
    if (reader->type == RECORD_ROOM) {
        add_room(tape, play);
    } else if (reader->type == RECORD_CHOICE) {
        add_choice(tape, record);
    } else if (reader->type == RECORD_DEATH) {
        Moment *moment = add_moment(tape, MOMENT_DEATH, play);
        moment->text = kept_text(tape, record, "cause");
        moment->progress = real_of(record, "progress");
    } else if (reader->type == RECORD_CLEAR) {
        add_moment(tape, MOMENT_CLEAR, play);
    } else if (reader->type == RECORD_LEVEL) {
        add_moment(tape, play->phase == PLAY_LEVEL_WON ? MOMENT_LEVEL_WON : MOMENT_LEVEL_LOST,
                   play);
    } else if (reader->type == RECORD_NOTE) {
        add_moment(tape, MOMENT_NOTE, play)->text =
            arena_format(&tape->arena, "%s %s", stored_read_text(record, "name"),
                         stored_read_text(record, "value"));
    }
}

// `shown` is the number of the room of the tick before.
static void keep_tick(Tape *tape, const Play *play, int shown) {
    int place = play->tick % TAPE_STRETCH;
    const Visit *visit = tape->visits[play->room_count - 1];
    if (place == 0) {
        Stretch *stretch = ARENA_NEW(&tape->arena, Stretch, 1);
        stretch->first = *play;
        stretch->first.room = &visit->room;
        if (play->previous)
            stretch->first.previous = &tape->visits[play->room_count - 2]->room;
        ARENA_PUSH(&tape->arena, tape->stretches, tape->stretch_count, stretch);
    }
    Stretch *stretch = tape->stretches[tape->stretch_count - 1];
    stretch->players[place] = play->sim.motion.player;
    stretch->keys[place] = play->keys;
    if (play->room_count != shown || (play->events & EVENT_RESPAWN))
        ARENA_PUSH(&tape->arena, tape->lives, tape->life_count, (Life){play->tick, visit->hash});
    tape->timeline.ticks = play->tick;
    tape->level_over = play_level_over(play);
}

static void read_all(Tape *tape, Replay *replay, const char *path) {
    Timeline *timeline = &tape->timeline;
    const Play *play = replay_play(replay);
    for (int shown = 0; timeline->ending == REPLAY_PLAYING;) {
        if (is_full(tape)) {
            timeline->ending = REPLAY_BROKEN;
            error_set(&timeline->fault, path, 0, "too long to view past tick %d", timeline->ticks);
            break;
        }
        // A room whose record differs was entered, but never heard of.
        if (play->room && play->room_count == tape->visit_count)
            keep_tick(tape, play, shown);
        shown = play->room_count;
        timeline->ending = replay_step(replay, &timeline->fault);
    }
    while (timeline->moment_count &&
           tape->moments[timeline->moment_count - 1].tick > timeline->ticks)
        timeline->moment_count--;
    timeline->moments = tape->moments;
}

static ReplayInfo kept_info(Arena *arena, ReplayInfo info) {
    const char **texts[] = {&info.director, &info.reward, &info.states,
                            &info.bot,      &info.level,  &info.started};
    for (int i = 0; i < COUNT_OF(texts); i++)
        *texts[i] = arena_string(arena, *texts[i]);
    return info;
}

Tape *tape_open(const char *path, Error *error) {
    Arena arena = {0};
    Tape *tape = ARENA_NEW(&arena, Tape, 1);
    tape->arena = arena;
    Replay *replay = replay_open_heard(path, (Listener){hear, tape}, error);
    if (replay) {
        tape->timeline.info = kept_info(&tape->arena, *replay_info(replay));
        read_all(tape, replay, path);
        replay_close(replay);
        if (tape->stretch_count) {
            tape_seek(tape, 0);
            return tape;
        }
        *error = tape->timeline.fault;
        if (tape->timeline.ending <= REPLAY_CUT)
            error_set(error, path, 0, "the recording ends before its first room");
    }
    tape_close(tape);
    return NULL;
}

void tape_close(Tape *tape) {
    if (!tape)
        return;
    Arena arena = tape->arena;
    arena_free(&arena);
}

const Timeline *tape_timeline(const Tape *tape) {
    return &tape->timeline;
}

const Play *tape_play(const Tape *tape) {
    return &tape->play;
}

static void enter_due_rooms(Tape *tape) {
    Play *play = &tape->play;
    while (play->room_count < tape->visit_count &&
           tape->visits[play->room_count]->tick == play->tick)
        play_enter(play, &tape->visits[play->room_count]->room);
}

bool tape_step(Tape *tape) {
    Play *play = &tape->play;
    if (play->tick == tape->timeline.ticks)
        return false;
    enter_due_rooms(tape);
    play_step(play, tape_keys(tape, play->tick + 1));
    if (!play_level_over(play))
        enter_due_rooms(tape);
    return true;
}

void tape_seek(Tape *tape, int tick) {
    tick = int_clamp(tick, 0, tape->timeline.ticks);
    tape->play = tape->stretches[tick / TAPE_STRETCH]->first;
    for (int i = 0; i < tick % TAPE_STRETCH; i++)
        tape_step(tape);
}

Keys tape_keys(const Tape *tape, int tick) {
    tick = int_clamp(tick, 0, tape->timeline.ticks);
    return tape->stretches[tick / TAPE_STRETCH]->keys[tick % TAPE_STRETCH];
}

int tape_moments_past(const Tape *tape) {
    int past = tape->timeline.moment_count;
    while (past > 0 && tape->moments[past - 1].tick > tape->play.tick)
        past--;
    return past;
}

const Choice *tape_choice(const Tape *tape) {
    for (int i = tape_moments_past(tape) - 1; i >= 0; i--)
        if (tape->moments[i].choice.state)
            return &tape->moments[i].choice;
    return NULL;
}

static Player player_at(const Tape *tape, int tick) {
    return tape->stretches[tick / TAPE_STRETCH]->players[tick % TAPE_STRETCH];
}

static int present_life(const Tape *tape) {
    int life = tape->life_count - 1;
    while (tape->lives[life].start > tape->play.tick)
        life--;
    return life;
}

int tape_path(const Tape *tape, Player *path, int capacity) {
    int now = tape->play.tick;
    int count = int_min(capacity, now + 1 - tape->lives[present_life(tape)].start);
    for (int i = 0; i < count; i++)
        path[i] = player_at(tape, now + 1 - count + i);
    return count;
}

static Ghost ghost_of(const Tape *tape, int life, int age) {
    int start = tape->lives[life].start;
    int last = life + 1 < tape->life_count ? tape->lives[life + 1].start - 1 : tape->timeline.ticks;
    return (Ghost){player_at(tape, int_min(start + age, last)), start, start + age > last};
}

int tape_ghosts(const Tape *tape, Ghost *ghosts, int capacity) {
    const Life *lives = tape->lives;
    int present = present_life(tape), first = present, last = present, count = 0;
    uint64_t room = lives[present].room;
    while (count < capacity && (first > 0 || last + 1 < tape->life_count)) {
        if (first > 0)
            count += lives[--first].room == room;
        if (count < capacity && last + 1 < tape->life_count)
            count += lives[++last].room == room;
    }
    for (int life = first; life <= last; life++)
        if (life != present && lives[life].room == room)
            *ghosts++ = ghost_of(tape, life, tape->play.tick - lives[present].start);
    return count;
}
