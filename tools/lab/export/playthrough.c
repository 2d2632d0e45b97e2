#include "lab/export/playthrough.h"

#include "base/maths.h"
#include "run/replay.h"
#include "run/stored.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <string.h>
#include <unistd.h>

enum { MS_PER_SECOND = 1000 };

typedef struct {
    Arena *arena;
    const RowSink *sink;
    const Playthrough *source;
    ParticipantRow *participant;
    Place place;

    // At the last sound record.
    Whole tick, ms;
    Score score;
    int sound_jumps;

    // At the last tick simulated.
    int jumps, seen_tick, room_count;
    Cell cell;

    LevelRow level; // open while it has rooms
    Whole level_start_ms;
    int segments;

    AttemptRow attempt; // open while `alive`
    bool alive;
    int start_jumps, start_gems;
    Arena room_arena; // of the attempt's texts
} Scribe;

static double seconds_of(Whole ticks) {
    return (double)ticks / TICKS_PER_SECOND;
}

static void show(const Scribe *scribe, Moment moment, const Play *play) {
    if (scribe->sink->watch)
        scribe->sink->watch(scribe->sink->context, moment, &scribe->place, play);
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
    row->seconds = seconds_of(row->ticks);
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
    row->seconds = seconds_of(row->ticks);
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
    const char *name = scribe->source->name;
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
    show(scribe, MOMENT_ROOM, play);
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
        show(scribe, MOMENT_TICK, play);
}

static void catch_up(Scribe *scribe, const Reader *reader, const Play *play) {
    see_tick(scribe, play);
    show(scribe, MOMENT_CONFIRMED, play);
    scribe->sound_jumps = scribe->jumps;
    scribe->tick = play->tick;
    scribe->ms = reader->ms;
    if (reader->type == RECORD_ROOM)
        end_attempt(scribe, "reloaded"); // with the score as it was in the old room
    scribe->score = play->score;
    if (!scribe->place.bot)
        scribe->place.bot = arena_string(scribe->arena, setting(reader, "bot"));
}

static void hear(void *context, const Reader *reader, const Play *play) {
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

// Only the study knows why play stopped within a level.
static const char *stopped_as(const Playthrough *source, ReplayStatus status) {
    const char *outcome = source->outcome ? source->outcome : "";
    bool stopped = strcmp(outcome, "skipped") == 0 || strcmp(outcome, "timeout") == 0;
    return stopped && status <= REPLAY_CUT ? outcome : "unfinished";
}

static ReplayStatus play_through(Scribe *scribe, Replay *replay, Error *error) {
    const Play *play = replay_play(replay);
    ReplayStatus status;
    while ((status = replay_step(replay, error)) == REPLAY_PLAYING) {
        see_tick(scribe, play);
        scribe->cell = player_cell(&play->sim.motion.player);
        if ((play->events & EVENT_RESPAWN) && !scribe->alive)
            begin_attempt(scribe, play);
    }
    end_attempt(scribe, stopped_as(scribe->source, status));
    end_level(scribe, stopped_as(scribe->source, status));
    return status;
}

static void describe(Arena *arena, const Replay *replay, RecordingRow *row) {
    const ReplayInfo *info = replay_info(replay);
    const PlaySettings *settings = &replay_play(replay)->settings;
    if (!row->place.bot)
        row->place.bot = arena_string(arena, info->bot);
    row->started = arena_string(arena, info->started);
    row->mode = MODE_NAMES[settings->mode];
    row->director = info->director;
    row->reward = info->reward;
    row->target = info->target;
    row->seed = arena_format(arena, "%" PRIu64, info->seed);
    row->coyote_ticks = settings->rules.coyote_ticks;
    row->buffer_ticks = settings->rules.buffer_ticks;
}

// The path may lie in a folder that is gone after the export, and is no business of the tables'.
static void name_file(Error *error, const Playthrough *source) {
    Error cause = *error;
    size_t size = strlen(source->path);
    if (strncmp(cause.text, source->path, size) == 0)
        error_set(error, NULL, 0, "%s%s", source->file, cause.text + size);
}

// A study that is killed as a level starts leaves no file, or part of a header, and has lost
// nothing.
static bool was_never_begun(const Playthrough *source) {
    if (!source->outcome || strcmp(source->outcome, "unfinished") != 0)
        return false;
    FILE *stream = fopen(source->path, "rb");
    if (!stream)
        return errno == ENOENT;
    int c;
    while ((c = getc(stream)) != EOF && c != '\n')
        continue;
    fclose(stream);
    return c == EOF;
}

bool playthrough_rows(Arena *arena, const RowSink *sink, const Playthrough *playthrough,
                      ParticipantRow *participant, Error *error) {
    Scribe scribe = {arena, sink, playthrough, participant, .place = playthrough->place};
    RecordingRow row = {playthrough->place, .file = playthrough->file,
                        .recording = ++participant->recordings, .coyote_ticks = NONE,
                        .buffer_ticks = NONE};
    Replay *replay = replay_open_heard(playthrough->path, (Listener){hear, &scribe}, error);
    ReplayStatus status = !replay && was_never_begun(playthrough) ? REPLAY_CUT : REPLAY_BROKEN;
    if (replay) {
        describe(arena, replay, &row);
        status = play_through(&scribe, replay, error);
    }
    bool sound = status <= REPLAY_CUT;
    if (!sound) {
        name_file(error, playthrough);
        row.problem = error->text;
    }
    row.status = status == REPLAY_COMPLETE              ? "complete"
                 : sound                                ? "cut"
                 : access(playthrough->path, F_OK) == 0 ? "damaged"
                                                        : "missing";
    row.ticks = scribe.tick;
    rows_add(sink, ROWS_RECORDINGS, &row);
    participant->ticks += row.ticks;
    participant->seconds = seconds_of(participant->ticks);
    participant->bot = participant->bot ? participant->bot : row.place.bot;
    participant->started = participant->started ? participant->started : row.started;
    replay_close(replay);
    arena_free(&scribe.room_arena);
    return sound;
}
