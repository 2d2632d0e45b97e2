// A designer's labels, as a CSV with a row for each room (docs/quality.md). Rooms are first asked
// for, and wait in the file until they get a label. Columns of the designer's own are kept.
#pragma once

#include "base/rng.h"
#include "model/quality/specimen.h"

typedef enum {
    SET_RANDOM,     // trains: drawn at random. Those of round 0 start the active learner
    SET_QUERY,      // trains: the rooms that the forest was least sure of
    SET_VALIDATION, // tells when to stop: drawn across the clusters
    SET_TEST,       // likewise, but scored only when asked for
    SET_REPEAT,     // a labelled room again, to measure the labeller's consistency
    LABEL_SETS,
} LabelSet;
extern const char *const LABEL_SET_NAMES[LABEL_SETS];

typedef enum { GRADE_WAITING, GRADE_GOOD, GRADE_BAD, GRADE_UNSURE, GRADES } Grade;

typedef struct {
    int id; // the room's number on a sheet
    LabelSet set;
    int round;
    Grade grade;
    Specimen room;
    const char *own_cells; // as printed, each after a comma; NULL for a new row
} LabelRow;

typedef struct {
    LabelRow *rows;
    int count;
    const char *own_columns; // likewise
    int own_count;
} Labels;

// With `may_be_new`, a file that is not there has no rows.
bool labels_load(Arena *arena, const Moves *moves, const char *path, bool may_be_new,
                 Labels *labels, Error *error);

// Replaces the file whole or not at all.
bool labels_save(const Labels *labels, const char *path, Error *error);

// Adds a waiting row with a copy of the room, under the next id.
void labels_add(Arena *arena, Labels *labels, LabelSet set, int round, const Specimen *room);

// Deals the waiting rooms out anew among their ids. Rooms of all sets then stand side by side, and
// the labeller's standard does not drift on a run of borderline queries.
void labels_mix(Labels *labels, Rng *rng);

// The first row with this room that is no repeat, or NULL.
const LabelRow *labels_find(const Labels *labels, const Specimen *room);

int labels_count(const Labels *labels, Grade grade);
int labels_last_round(const Labels *labels, LabelSet set); // -1 where the set has no row

static inline bool label_is_graded(const LabelRow *label) {
    return label->grade == GRADE_GOOD || label->grade == GRADE_BAD;
}
