#include "lab/export/scribe.h"

#include "run/stored.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

enum { MS_PER_SECOND = 1000 };

static void show(const Scribe *scribe, Sight sight, const Play *play) {
    if (scribe->sink->watch)
        scribe->sink->watch(scribe->sink->context, sight, &scribe->place, play);
}

static void add_event(Scribe *scribe, const char *event, const char *value) {
    EventRow row = {scribe->place,
                    .event = event,
                    .value = value,
                    .recording = scribe->participant->recordings,
                    .attempt = scribe->attempt.attempt,
                    .tick = scribe->tick,
                    .ms = scribe->ms};
    rows_add(scribe->sink, ROWS_EVENTS, &row);
}

static void add_keys(Scribe *scribe, const Play *play) {
    char letters[KEYS_TEXT_SIZE];
    Keys keys = play->keys;
    KeysRow row = {scribe->place,
                   .keys = keys_format(keys, letters),
                   .recording = scribe->participant->recordings,
                   .attempt = scribe->attempt.attempt,
                   .tick = play->tick - 1,
                   .ms = scribe->ms,
                   .left = !!(keys & KEY_LEFT),
                   .right = !!(keys & KEY_RIGHT),
                   .jump = !!(keys & KEY_JUMP),
                   .down = !!(keys & KEY_DOWN),
                   .give_up = !!(keys & KEY_GIVE_UP)};
    rows_add(scribe->sink, ROWS_KEYS, &row);
}

static void begin_attempt(Scribe *scribe, const Play *play) {
    AttemptRow *row = &scribe->attempt;
    row->attempt = scribe->participant->attempts + 1;
    row->try_in_room++;
    row->cause = NULL;
    row->trap = row->death_x = row->death_y = NONE;
    row->progress = NAN;
    row->start_tick = play->tick;
    row->start_ms = scribe->ms + (play->tick - scribe->tick) * MS_PER_SECOND / TICKS_PER_SECOND;
    scribe->start_jumps = scribe->jumps;
    scribe->start_gems = play->score.gems;
    scribe->alive = true;
}

static void end_attempt(Scribe *scribe, const char *outcome) {
    AttemptRow *row = &scribe->attempt;
    bool begun = scribe->alive && scribe->tick >= row->start_tick;
    scribe->alive = false;
    if (!begun)
        return;
    row->outcome = outcome;
    row->jumps = scribe->sound_jumps - scribe->start_jumps;
    row->gems = scribe->score.gems - scribe->start_gems;
    row->end_tick = scribe->tick;
    row->ticks = row->end_tick - row->start_tick;
    row->seconds = rows_seconds(row->ticks);
    row->end_ms = scribe->ms;
    if (row->start_ms > row->end_ms) // played faster than in real time
        row->start_ms = row->end_ms;
    row->duration_ms = row->end_ms - row->start_ms;
    rows_add(scribe->sink, ROWS_ATTEMPTS, row);
    scribe->participant->attempts++;
    scribe->level.attempts++;
}

static void end_level(Scribe *scribe, const char *outcome) {
    LevelRow *row = &scribe->level;
    if (!row->rooms)
        return;
    row->outcome = outcome;
    row->difficulty = scribe->segments ? row->difficulty / scribe->segments : NAN;
    row->gems = scribe->score.gems;
    row->gems_offered = scribe->score.gems_offered;
    row->ticks = scribe->score.ticks;
    row->seconds = rows_seconds(row->ticks);
    row->duration_ms = scribe->ms - scribe->level_start_ms;
    rows_add(scribe->sink, ROWS_LEVELS, row);
    scribe->participant->levels++;
    scribe->participant->levels_won += strcmp(outcome, "won") == 0;
    scribe->participant->deaths += row->deaths;
    row->rooms = 0;
}

// Each record is heard before replay_open returns the header's facts, so they are read here.
static const char *setting(const Reader *reader, const char *key) {
    return stored_read_text(json_object_get(reader->header, "settings"), key);
}

static void begin_level(Scribe *scribe, const Reader *reader, const Play *play) {
    const char *name = scribe->level_name;
    if (!name) {
        scribe->place.level = play->history.level;
        name = setting(reader, play->settings.mode == MODE_LEVEL ? "level" : "director");
    }
    scribe->level =
        (LevelRow){scribe->place, .name = name, .recording = scribe->participant->recordings};
    scribe->level_start_ms = scribe->ms;
    scribe->segments = 0;
}

static void enter_room(Scribe *scribe, const Reader *reader, const Play *play) {
    const Room *room = play->room;
    if (!scribe->level.rooms)
        begin_level(scribe, reader, play);
    bool rated = play->settings.mode != MODE_LEVEL && !room->link;
    double difficulty = room->difficulty / (double)PLAY_DIFFICULTY;
    scribe->level.difficulty += rated ? difficulty : 0;
    scribe->segments += rated;
    Arena *arena = &scribe->room_arena;
    arena_rewind(arena, (ArenaMark){0});
    // The letter keeps a spreadsheet from taking the layout for a number.
    scribe->attempt =
        (AttemptRow){scribe->place,
                     .state = arena_string(arena, room->state),
                     .layout = arena_format(arena, "L%016" PRIx64, level_hash(&room->level)),
                     .recording = scribe->participant->recordings,
                     .room = ++scribe->level.rooms,
                     .segment = play->segment,
                     .link = room->link,
                     .traps = room->level.trap_count,
                     .difficulty = rated ? difficulty : NAN,
                     .designer_reward = NAN,
                     .win_estimate = NAN};
    begin_attempt(scribe, play);
    scribe->cell = player_cell(&play->sim.motion.player);
    add_event(scribe, "room", room->state);
    scribe->room_count = play->room_count;
    show(scribe, SIGHT_ROOM, play);
}

static double real_of(const json_t *record, const char *key) {
    const json_t *json = json_object_get(record, key);
    return json_is_number(json) ? json_number_value(json) : NAN;
}

// One who gives up is back at the checkpoint within the tick, so the place is the last tick's.
static void die(Scribe *scribe, const json_t *record, const Play *play) {
    AttemptRow *row = &scribe->attempt;
    const Motion *motion = &play->sim.motion;
    bool trapped = motion->outcome == OUTCOME_DEAD;
    Cell cell = trapped ? player_cell(&motion->player) : scribe->cell;
    row->cause = trapped ? TRAP_NAMES[play->room->level.traps[motion->killer].kind] : "give_up";
    row->trap = trapped ? motion->killer : NONE;
    row->death_x = cell.x;
    row->death_y = cell.y;
    row->progress = real_of(record, "progress");
    scribe->level.deaths++;
    add_event(scribe, "death", row->cause);
    end_attempt(scribe, trapped ? "died" : "gave_up");
}

// A tick is seen by each of its records, and once more after them.
static void see_tick(Scribe *scribe, const Play *play) {
    if (play->tick == scribe->seen_tick)
        return;
    scribe->seen_tick = play->tick;
    scribe->jumps += !!(play->events & EVENT_JUMP);
    if (play->room_count == scribe->room_count) // and not reloaded since
        show(scribe, SIGHT_TICK, play);
}

static void catch_up(Scribe *scribe, const Reader *reader, const Play *play) {
    see_tick(scribe, play);
    show(scribe, SIGHT_CONFIRMED, play);
    scribe->sound_jumps = scribe->jumps;
    scribe->tick = play->tick;
    scribe->ms = reader->ms;
    if (reader->type == RECORD_ROOM)
        end_attempt(scribe, "reloaded"); // with the score as it was in the old room
    scribe->score = play->score;
    if (!scribe->place.bot)
        scribe->place.bot = arena_string(scribe->arena, setting(reader, "bot"));
}

void scribe_hear(void *context, const Reader *reader, const Play *play) {
    Scribe *scribe = context;
    const json_t *record = reader->record;
    if (!play->room)
        return;
    catch_up(scribe, reader, play);
    if (reader->type == RECORD_KEYS) {
        add_keys(scribe, play);
    } else if (reader->type == RECORD_ROOM) {
        enter_room(scribe, reader, play);
    } else if (reader->type == RECORD_CHOICE) {
        scribe->attempt.designer_reward = real_of(record, "designer_reward");
        scribe->attempt.win_estimate = real_of(record, "win");
        add_event(scribe, "choice", stored_read_text(record, "reason"));
    } else if (reader->type == RECORD_DEATH) {
        die(scribe, record, play);
    } else if (reader->type == RECORD_CLEAR) {
        scribe->attempt.progress = 1;
        add_event(scribe, "clear", NULL);
        end_attempt(scribe, "cleared");
    } else if (reader->type == RECORD_LEVEL) {
        const char *outcome = play->phase == PLAY_LEVEL_WON ? "won" : "lost";
        add_event(scribe, "level", outcome);
        end_level(scribe, outcome);
    } else if (reader->type == RECORD_NOTE) {
        add_event(scribe, stored_read_text(record, "name"), stored_read_text(record, "value"));
    }
}

void scribe_see(Scribe *scribe, const Play *play) {
    see_tick(scribe, play);
    scribe->cell = player_cell(&play->sim.motion.player);
    if ((play->events & EVENT_RESPAWN) && !scribe->alive)
        begin_attempt(scribe, play);
}

void scribe_finish(Scribe *scribe, const char *outcome) {
    end_attempt(scribe, outcome);
    end_level(scribe, outcome);
    arena_free(&scribe->room_arena);
}
