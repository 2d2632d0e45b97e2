// A designer teaching the quality filter, with no screen: Algorithm 1 in rounds of 20 rooms. The
// labels file is the whole state. Each change is on disk before it counts, so a lesson resumes at
// its first room with no label, and a change made to the file meanwhile is taken in, not lost.
//
//   lesson_open(&lesson, &settings, &error);
//   each frame:   lesson_prepare(&lesson, &error), then show lesson_room(&lesson)
//   on a key:     lesson_grade or lesson_undo
//   lesson_finish(&lesson, &error), then lesson_free(&lesson)
#pragma once

#include "model/quality/active.h"
#include "run/content_space.h"

#include <sys/stat.h>

enum { LESSON_ROUND = 20, LESSON_POOL = 1000 }; // rooms

typedef struct {
    const char *labels; // NULL for the one in the user's data folder
    const char *forest; // to write; NULL for beside the labels
    SpaceSettings space;
    int pool_size; // rooms to choose from; usually LESSON_POOL
} LessonSettings;

typedef struct {
    LessonSettings settings; // with nothing left to a default
    ContentSpace space;
    Arena arena, pool_arena, forest_arena;
    Labels labels;
    struct stat seen; // the labels file, as last read or written
    Pool pool;
    uint64_t pool_seed;
    int pool_rounds; // that were asked from this pool

    // As of the last whole round.
    Forest forest;
    int trained;       // labels that it learned from; 0 for no forest
    Mistakes mistakes; // on the validation rooms
    bool settled;      // the last rounds have not lowered the error
} Lesson;

// After a failure there is nothing to free. The settings' strings must outlast the lesson.
bool lesson_open(Lesson *lesson, const LessonSettings *settings, Error *error);

// Writes the forest from all the labels, where they have a good room and a bad one.
bool lesson_finish(Lesson *lesson, Error *error);
void lesson_free(Lesson *lesson);

// A few milliseconds of building the pool. Once that is full and no room waits, it writes the
// forest and asks for the next round.
bool lesson_prepare(Lesson *lesson, Error *error);

const LabelRow *lesson_room(const Lesson *lesson); // NULL while the next round is being prepared
const LabelRow *lesson_last(const Lesson *lesson); // the one that undoing goes back to, or NULL

// On a failure nothing has changed. Each does nothing where there is no such room.
bool lesson_grade(Lesson *lesson, Grade grade, Error *error);
bool lesson_undo(Lesson *lesson, Error *error);
