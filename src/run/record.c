#include "run/record.h"

#include "base/buffer.h"
#include "run/stored.h"
#include "run/stored_attempt.h"
#include "sim/level_file.h"

#include <inttypes.h>
#include <stdarg.h>
#include <time.h>

enum { MAX_SILENCE_MS = 1000, REAL_DIGITS = 6, EXACT_DIGITS = 17 };

const char *const RECORD_NAMES[RECORD_TYPES] = {"keys",  "hash",  "choice", "room", "death",
                                                "clear", "level", "note",   "end"};

static int add_to_buffer(const char *bytes, size_t size, void *buffer) {
    buffer_add(buffer, bytes, size);
    return 0;
}

static void write_line(Recorder *recorder, int digits, json_t *json) {
    Arena arena = {0};
    Buffer line = {.arena = &arena};
    json_dump_callback(json, add_to_buffer, &line,
                       JSON_COMPACT | JSON_REAL_PRECISION((size_t)digits));
    buffer_add(&line, "\n", 1);
    Sink *sink = &recorder->sink;
    bool written = line.size <= RECORD_MAX_LINE
                       ? sink->write(sink->context, line.bytes, line.size, &recorder->error)
                       : FAIL(&recorder->error, NULL, 0, "the level is too large to record");
    if (!written) {
        recorder->failed = true;
        *sink = (Sink){0};
    }
    recorder->written_ms = recorder->ms;
    json_decref(json);
    arena_free(&arena);
}

void record_begin(Recorder *recorder, Sink sink, const Play *play, uint64_t seed, json_t *details) {
    char started[32];
    struct tm utc;
    time_t now = time(NULL);
    strftime(started, sizeof started, "%Y-%m-%dT%H:%M:%SZ", gmtime_r(&now, &utc));
    json_t *settings = stored_settings(play->settings);
    json_object_update_new(settings, details);
    recorder->sink = sink;
    write_line(recorder, EXACT_DIGITS,
               json_pack("{ss si si so so ss so}", "format", RECORD_FORMAT, "version",
                         RECORD_VERSION, "rules", RULES_VERSION, "seed", stored_seed(seed),
                         "settings", settings, "started", started, "history",
                         stored_history(&play->history)));
}

const char *record_hash(const Play *play, char text[RECORD_HASH_SIZE]) {
    snprintf(text, RECORD_HASH_SIZE, "%016" PRIx64, play_hash(play));
    return text;
}

void record_add(Recorder *recorder, RecordType type, const Play *play, const char *format, ...) {
    va_list args;
    va_start(args, format);
    json_t *fields = json_vpack_ex(NULL, 0, format, args);
    va_end(args);
    if (!recorder->sink.write) {
        json_decref(fields);
        return;
    }
    // Keys bear the number of the tick that they are for, which has been run by now.
    int tick = play->tick - (type == RECORD_KEYS);
    char hash[RECORD_HASH_SIZE];
    json_t *json = json_pack("{ss si sI}", "type", RECORD_NAMES[type], "tick", tick, "ms",
                             (json_int_t)recorder->ms);
    json_object_update_new(json, fields);
    json_object_set_new(json, "hash", json_string(record_hash(play, hash)));
    write_line(recorder, REAL_DIGITS, json);
}

void record_room(Recorder *recorder, const Play *play) {
    if (!recorder->sink.write)
        return;
    Arena arena = {0};
    const Room *room = play->room;
    record_add(recorder, RECORD_ROOM, play, "{so sb sb si so}", "state", stored_text(room->state),
               "joined", room->joined, "link", room->link, "difficulty", room->difficulty, "level",
               stored_text(level_print(&arena, &room->level)));
    arena_free(&arena);
}

static void record_keys(Recorder *recorder, const Play *play) {
    char letters[KEYS_TEXT_SIZE];
    record_add(recorder, RECORD_KEYS, play, "{ss so*}", "keys",
               keys_format(play->keys & (Keys)~KEY_GIVE_UP, letters), "give_up",
               play->keys & KEY_GIVE_UP ? json_true() : NULL);
}

static void record_death(Recorder *recorder, const Play *play, const Attempt *attempt) {
    const Motion *motion = &play->sim.motion;
    json_t *share = attempt ? json_real(attempt->progress) : NULL;
    json_t *met = stored_encounters(attempt);
    if (play->events & EVENT_GIVE_UP) {
        record_add(recorder, RECORD_DEATH, play, "{ss so* so*}", "cause", "give_up", "progress",
                   share, "encounters", met);
        return;
    }
    Cell cell = player_cell(&motion->player);
    record_add(recorder, RECORD_DEATH, play, "{ss si si si so* so*}", "cause",
               TRAP_NAMES[play->room->level.traps[motion->killer].kind], "trap", motion->killer,
               "x", cell.x, "y", cell.y, "progress", share, "encounters", met);
}

void record_tick(Recorder *recorder, const Play *play, Keys before, const Attempt *attempt) {
    if (play->keys != before)
        record_keys(recorder, play);
    if (play->events & EVENTS_LIFE_LOST)
        record_death(recorder, play, attempt);
    if (play->events & EVENT_FINISH)
        record_add(recorder, RECORD_CLEAR, play, "{si so*}", "gems", play->sim.gem_count,
                   "encounters", stored_encounters(attempt));
    if (play_level_over(play))
        record_add(recorder, RECORD_LEVEL, play, "{si sb so}", "number", play->history.level, "won",
                   play->phase == PLAY_LEVEL_WON, "score", stored_score(play->score));
    // A slowed game runs fewer ticks a second, so the wall clock counts too.
    if (play->tick % RECORD_MAX_GAP == 0 || recorder->ms - recorder->written_ms >= MAX_SILENCE_MS)
        record_add(recorder, RECORD_HASH, play, "{}");
}

bool record_check(Recorder *recorder, Error *error) {
    if (!recorder->failed)
        return true;
    recorder->failed = false;
    *error = recorder->error;
    return false;
}
