// A study file (docs/study-file.md), read and checked: its texts, tutorials, conditions and
// questions. A Study never changes, and lives in the arena that it was loaded into.
#pragma once

#include "gen/maze_plan.h"
#include "gen/recipe.h"
#include "run/settings.h"

enum {
    STUDY_VERSION = 1,
    STUDY_MAX_CONDITIONS = 32,
    STUDY_MAX_LEVELS = 1000, // of one condition
    STUDY_MAX_NAME = 64,     // bytes of a condition's or question's name
};

typedef enum { DESIGN_BETWEEN, DESIGN_WITHIN, DESIGNS } Design;
extern const char *const DESIGN_NAMES[DESIGNS];

typedef enum { QUESTION_LIKERT, QUESTION_CHOICE, QUESTION_TEXT, QUESTION_KINDS } QuestionKind;
extern const char *const QUESTION_KIND_NAMES[QUESTION_KINDS];

typedef enum { ASK_BEFORE, ASK_LEVEL, ASK_BLOCK, ASK_AFTER, ASK_TIMES } AskTime;
extern const char *const ASK_TIME_NAMES[ASK_TIMES];

typedef struct {
    const char *name, *text;
    QuestionKind kind;
    AskTime when;
    int every; // ASK_LEVEL: asked after each level whose number this divides
    bool required;
    const char *
        *options;        // the answers allowed: a choice's, or "1" to "7" on a scale; none for text
    const char **labels; // the words to show for each option; "" for a scale's unlabelled points
    int option_count;
    int line;
} Question;

// A level file, or what to generate.
typedef struct {
    const char *name; // as the study file has it; NULL where it is generated
    const char *path;
    Level level; // of the file
    bool seeded; // all participants get `seed`; otherwise each gets their own
    uint64_t seed;
    MazeShape shape; // 1 by 1 is a single room
    Recipe recipe;
    int line; // of the study file
} Course;

typedef struct {
    const char *name;
    const char *instructions; // shown before its block, or NULL
    RunSettings run;          // MODE_ADAPTIVE under a director, or MODE_LEVEL with `courses`
    bool seeded;              // all participants get `run.seed`
    Course *courses;          // past the last, a generated course repeats with fresh seeds
    int course_count;
    bool shuffled;
    int max_levels, max_ticks; // the block ends at either; 0 for no such limit
    int line;
} Condition;

typedef struct {
    const char *path, *source; // of the study file, and its text
    const char *title, *consent;
    const char *instructions, *debrief; // may be NULL
    int revision;
    uint64_t fingerprint; // of all settings and texts, and of the files that they name
    uint64_t seed;
    Design design;
    Rules rules;
    bool may_skip;
    int skip_ticks; // played in a level before it may be skipped
    Course *tutorials;
    int tutorial_count;
    Condition *conditions;
    int condition_count;
    Question *questions;
    int question_count;
    const char **files; // the study file and all that it needs, but for Foothold's own data
    int file_count;
} Study;

// Fails with the first mistake; study_check (check.h) finds them all, and proves the levels.
bool study_load(Arena *arena, const char *path, Study *study, Error *error);

// A group is what a participant is assigned to: a condition, or an order of all conditions, which
// is a row of a balanced Latin square. Each condition played is a block. Both count from 1.
int study_groups(const Study *study);
int study_blocks(const Study *study);
const Condition *study_condition(const Study *study, int group, int block);

// The group's conditions, in order and joined by '>': "api>static".
char *study_group_name(Arena *arena, const Study *study, int group);
