#include "run/study/tape.h"

#include "run/stored.h"
#include "run/study/disk.h"
#include "run/study/journal.h"

#include <string.h>
#include <unistd.h>

static bool is_type(const json_t *line, RecordType type) {
    return strcmp(stored_read_text(line, "type"), RECORD_NAMES[type]) == 0;
}

static json_int_t number_of(const json_t *line, const char *key) {
    return json_integer_value(json_object_get(line, key));
}

static void take_clock(Tape *tape) {
    json_int_t ms = number_of(tape->next, "ms");
    tape->ms = ms > 0 && ms < INT64_MAX / 2 ? ms : tape->ms;
}

// A cut line and the `end` of an earlier sitting are where the past stops.
static void advance(Tape *tape) {
    if (tape->next) {
        tape->kept += tape->line.size;
        take_clock(tape);
    }
    json_decref(tape->next);
    tape->next = NULL;
    Buffer *line = &tape->line;
    if (!journal_line(tape->past, line) || line->bytes[line->size - 1] != '\n') {
        tape->differs |= !feof(tape->past);
        return;
    }
    tape->next = json_loadb(line->bytes, line->size, 0, NULL);
    tape->differs |= !tape->next;
    if (is_type(tape->next, RECORD_END)) {
        tape->quit_tick = number_of(tape->next, "tick");
        take_clock(tape);
        json_decref(tape->next);
        tape->next = NULL;
    }
}

// Notes and some hashes came of the wall clock, so the run will not write them again.
static bool is_aside(const json_t *line) {
    return is_type(line, RECORD_NOTE) || is_type(line, RECORD_HASH);
}

static void pass_asides(Tape *tape, json_int_t tick) {
    while (is_aside(tape->next) && number_of(tape->next, "tick") <= tick)
        advance(tape);
}

static bool same_text(const json_t *a, const json_t *b, const char *key) {
    return strcmp(stored_read_text(a, key), stored_read_text(b, key)) == 0;
}

// Whether the past accounts for a line that the run has written.
static bool was_written(Tape *tape, const char *bytes, size_t size) {
    json_t *line = json_loadb(bytes, size, 0, NULL);
    bool aside = is_aside(line);
    if (!aside)
        pass_asides(tape, number_of(line, "tick"));
    bool written = tape->next != NULL;
    if (written && !aside) {
        tape->differs |=
            !same_text(line, tape->next, "type") || !same_text(line, tape->next, "hash");
        advance(tape);
    }
    json_decref(line);
    return written;
}

static bool leave_past(Tape *tape, Error *error) {
    if (!tape->past)
        return true;
    fclose(tape->past);
    tape->past = NULL;
    return disk_keep(tape->file, tape->path, tape->kept, error);
}

static bool write_line(void *context, const char *bytes, size_t size, Error *error) {
    Tape *tape = context;
    if ((tape->next && was_written(tape, bytes, size)) || tape->differs)
        return true;
    return leave_past(tape, error) && disk_add(tape->file, tape->path, bytes, size, error);
}

static bool catch_up(Tape *tape, Run *run, Error *error) {
    const Play *play = run_play(run);
    for (pass_asides(tape, 0); tape->next && !tape->differs; pass_asides(tape, play->tick)) {
        json_int_t tick = number_of(tape->next, "tick");
        Keys keys = play->keys;
        if (is_type(tape->next, RECORD_KEYS) && tick == play->tick) {
            tape->differs = !keys_parse(stored_read_text(tape->next, "keys"), &keys);
            keys |= json_is_true(json_object_get(tape->next, "give_up")) ? KEY_GIVE_UP : 0;
        }
        tape->differs |=
            play->phase != PLAY_RUNNING || tick < play->tick || tick > play->tick + RECORD_MAX_GAP;
        if (!run_step(run, keys, number_of(tape->next, "ms"), error))
            return false;
    }
    tape->differs |= tape->quit_tick > play->tick + RECORD_MAX_GAP;
    while (!tape->differs && play->phase == PLAY_RUNNING && play->tick < tape->quit_tick)
        if (!run_step(run, play->keys, tape->ms, error))
            return false;
    return true;
}

TapeStatus tape_open(Arena *arena, const char *path, Run *run, json_t *study, Tape *tape,
                     Error *error) {
    *tape = (Tape){.path = path, .file = disk_open(path, error), .line = {.arena = arena}};
    if (tape->file < 0 || !((tape->past = fopen(path, "rbe")) || disk_failed(path, error))) {
        json_decref(study);
        return TAPE_FAILED;
    }
    advance(tape);
    if (!run_record_study(run, (Sink){write_line, tape}, study, error) ||
        !catch_up(tape, run, error))
        return TAPE_FAILED;
    return tape->differs ? TAPE_DIFFERS : leave_past(tape, error) ? TAPE_READY : TAPE_FAILED;
}

bool tape_close(Tape *tape, Error *error) {
    bool synced = tape->file < 0 || disk_sync(tape->file, tape->path, error);
    if (tape->file >= 0)
        close(tape->file);
    if (tape->past)
        fclose(tape->past);
    json_decref(tape->next);
    *tape = (Tape){.file = -1};
    return synced;
}
