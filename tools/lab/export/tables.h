// The exported tables. A row is a struct, and tables.c describes each member once; the CSV files,
// the SQLite file and the codebook all come from that description.
// A value is missing where it is NULL or "", NONE, or NAN.
#pragma once

#include <stddef.h>
#include <stdint.h>

enum { EXPORT_FORMAT_VERSION = 1 }; // rises when a column goes or changes its meaning
enum { NONE = -1 };                 // no whole number in a table is negative

typedef int64_t Whole;

// Opens every row but a participant's.
typedef struct {
    const char *participant, *bot, *condition;
    Whole block, level;
} Place;

typedef struct {
    const char *participant, *bot, *typed_id, *study, *design, *condition, *status, *code;
    const char *started, *source;
    Whole revision, recordings, damaged, levels, levels_won, attempts, deaths, answers, ticks;
    double seconds;
} ParticipantRow;

typedef struct {
    Place place;
    const char *file, *status, *problem, *started, *mode, *director, *reward, *target, *seed;
    Whole recording, coyote_ticks, buffer_ticks, ticks;
} RecordingRow;

typedef struct {
    Place place;
    const char *name, *outcome;
    Whole recording, rooms, attempts, deaths, gems, gems_offered, ticks, duration_ms;
    double difficulty, seconds;
} LevelRow;

typedef struct {
    Place place;
    const char *state, *layout, *outcome, *cause;
    Whole recording, attempt, room, segment, link, try_in_room, traps, trap, death_x, death_y;
    Whole jumps, gems, start_tick, end_tick, ticks, start_ms, end_ms, duration_ms;
    double difficulty, designer_reward, win_estimate, progress, seconds;
} AttemptRow;

typedef struct {
    Place place;
    const char *keys;
    Whole recording, attempt, tick, ms, left, right, jump, down, give_up;
} KeysRow;

typedef struct {
    Place place;
    const char *time, *event, *value;
    Whole recording, attempt, tick, ms;
} EventRow;

typedef struct {
    Place place;
    const char *question, *asked, *kind, *answer, *label, *time, *wording;
    Whole response_ms;
    double number;
} AnswerRow;

typedef struct {
    const char *table_name, *column_name, *type, *meaning;
} CodebookRow;

typedef enum { COLUMN_TEXT, COLUMN_WHOLE, COLUMN_REAL, COLUMN_TYPES } ColumnType;
extern const char *const COLUMN_TYPE_NAMES[COLUMN_TYPES]; // as in SQL

typedef struct {
    const char *name;
    ColumnType type;
    size_t offset; // in the row
    const char *meaning;
} Column;

typedef struct {
    const char *name, *row; // what one row is
    const Column *columns;
    int column_count;
} Schema;

typedef enum {
    ROWS_PARTICIPANTS,
    ROWS_RECORDINGS,
    ROWS_LEVELS,
    ROWS_ATTEMPTS,
    ROWS_KEYS,
    ROWS_EVENTS,
    ROWS_ANSWERS,
    ROWS_CODEBOOK,
    ROW_KINDS
} RowKind;
extern const Schema SCHEMAS[ROW_KINDS];
