// What an analysis keeps of a data folder: for each participant their stays in rooms, deaths, event
// traces and answers. The rooms themselves wait in a temporary file. Names are kept once, so two
// conditions, questions or studies are the same where their pointers are.
//
//   dataset_load(&arena, folder, &model, stderr, &data, &error);
//   dataset_choose(&data, selection, &error); leaves those who belong in one report
//   dataset_close(&data);
#pragma once

#include "lab/analysis/rooms.h"
#include "lab/fit/corpus.h"
#include "nav/solver.h"
#include "run/study/study.h"

#include <jansson.h>

enum { CAUSE_GIVE_UP = TRAP_KINDS, CAUSES }; // the others are the kinds of trap
enum { ANSWER_MAX_BYTES = 1000 };            // of a free text, the rest is dropped

// From entering a room to leaving it. A maze or a level file is one room.
typedef struct {
    const char *condition; // NULL in a tutorial
    const char *name;      // the room's state in the segment graph, or its level's name
    uint64_t layout;       // equal for equal rooms
    long stored;           // for rooms_load
    int level;             // within the block, from 1
    int number;            // the level's, among all of the participant's but the tutorials
    int64_t start, ticks;  // of play; the start is counted within the block
    double difficulty;     // 1 - the level model's chance; NaN where it finds no way
    int deaths, give_ups;
    int first_trace, trace_count;
    bool link, trapped, cleared;
    bool ended;           // cleared, lost or skipped, and not cut short by a clock or by quitting
    bool ends_level, won; // the level, where that ended here in one of those ways
} Stay;

typedef struct {
    int stay, cause;
    Cell cell;
} Death;

// One wording of a question.
typedef struct {
    const char *name, *wording, *asked;
    QuestionKind kind;
    const Question *question; // with all its options; NULL without the folder's copy of the study
} Item;

typedef struct {
    int item;
    const char *condition; // NULL outside the blocks
    const char *text;      // "" where the question was passed over
    const char *label;
    double number; // NaN but on a Likert scale
} Answer;

typedef enum { STATUS_FINISHED, STATUS_UNFINISHED, STATUS_WITHDRAWN, STATUSES } Status;
extern const char *const STATUS_NAMES[STATUSES];

// A participant, or a recording from outside any study, whose `study` is "".
typedef struct {
    Subject subject; // the id, the bot and the traces; tutorials leave none
    const char *study, *group;
    Status status;
    bool within; // the study's design
    bool damaged, directed;
    int revision;
    double target; // the one survival rate that a director was told to aim for; 0 for none, NaN for
                   // several
    Stay *stays;
    Death *deaths;
    Answer *answers;
    int stay_count, death_count, answer_count;
} Person;

// Participants who were found, but do not belong with those chosen.
typedef struct {
    const char *study;
    bool bots;
    int count;
} Party;

typedef struct {
    Arena *arena;
    Person *people;
    int count;
    Item *items;
    int item_count;
    RoomStore rooms;
    Nav nav;
    json_t *found; // as gather_folder sums it up, with `cut`: the recordings that stop short

    // Set by dataset_choose.
    Party chosen, *others;
    int other_count, unfinished_left_out;
    const char **conditions; // by name
    int condition_count;
    bool directed; // some of the play was under a director
} Dataset;

// The model gives each stay its difficulty. Call dataset_close whether or not this has failed.
bool dataset_load(Arena *arena, const char *folder, const ChallengeModel *model, FILE *log,
                  Dataset *data, Error *error);
void dataset_close(Dataset *data);

// Looks up the items in the copies of the study file that the folder has for those chosen.
void dataset_find_questions(Dataset *data, const char *folder);

typedef struct {
    const char *study; // a title, "" for plain recordings, or NULL for any
    bool bots;         // even where there are people
    bool finished;     // only those who did
} Selection;

// Keeps one study's people or its bots, never both: people before bots, and then the most.
// Fails where the selection asks for some that there are not.
bool dataset_choose(Dataset *data, Selection selection, Error *error);
