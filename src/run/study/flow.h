// Takes one participant through a study, with no screen. A person and a bot drive it alike: look
// at flow_view, and make the call that its step waits for.
//
//   STEP_CONSENT        flow_consent
//   STEP_INSTRUCTIONS   flow_continue
//   STEP_QUESTION       flow_answer
//   STEP_PLAY           flow_tick each tick, drawing run_play(view->run); or flow_skip
//   STEP_SUMMARY        flow_continue; the level is over, and `run` can still be drawn
//   STEP_FINISHED, STEP_DECLINED, STEP_WITHDRAWN, STEP_FAILED   flow_close
//
// Nothing is written before consent, and everything at once after it. Opening the same id again
// resumes at the same step, and within a level at the last tick recorded.
// A call is false where it does not fit the step or the answer is not allowed, which changes
// nothing; or where data could not be written, which leads to STEP_FAILED.
#pragma once

#include "run/run.h"
#include "run/study/study.h"

enum {
    FLOW_MAX_ID = 64,        // bytes of UTF-8
    FLOW_MAX_ANSWER = 20000, // bytes of UTF-8
    FLOW_GROUP_BALANCED = 0, // among the participants in the folder
    FLOW_GROUP_BY_ID = -1,   // ids that end in 1, 2, 3... take the groups in turn
};

typedef struct {
    const char *folder;      // for the data; made at consent
    const char *participant; // any text
    const char *bot;         // marks the data as this bot's; NULL for a person
    int group;               // of a new participant: one of the two above, or a group from 1
    const char *bundle;      // unless NULL, all their data also goes into this one file, at the
                             // end and at flow_close; its name should end in ".foothold"
} FlowOptions;

typedef enum {
    STEP_CONSENT,
    STEP_INSTRUCTIONS,
    STEP_QUESTION,
    STEP_PLAY,
    STEP_SUMMARY,
    STEP_FINISHED,
    STEP_DECLINED,
    STEP_WITHDRAWN,
    STEP_FAILED,
} Step;

typedef struct {
    Step step;
    const char *text;         // consent, instructions, question, debrief or failure; else ""
    const Question *question; // in STEP_QUESTION
    const Run *run;           // in STEP_PLAY and STEP_SUMMARY; a new one for each level
    const char *code;         // in STEP_FINISHED
    const char *group;        // as study_group_name has it; "" before consent. Not for showing
    int block;                // from 1; 0 outside the blocks, as in a tutorial
    int level, levels;        // within the block or the tutorials; `levels` is 0 where time decides
    int ticks_left;           // in the block, or -1 where it has no time limit
    bool may_skip;            // now
    bool resumed;             // the level was taken up part-way: let the player get ready
} FlowView;

typedef struct Flow Flow;

// The study must outlast the flow. Refuses an id that is in use at another station, and a folder
// that holds another study, or this one as it was before a change.
Flow *flow_open(const Study *study, const FlowOptions *options, Error *error);

// Leaves the study, to be resumed if it is unfinished. Takes NULL.
bool flow_close(Flow *flow, Error *error);

const FlowView *flow_view(const Flow *flow); // stays at one address until flow_close

bool flow_consent(Flow *flow, bool agreed, Error *error);
bool flow_continue(Flow *flow, Error *error);

// One of the question's `options`, or free text; "" passes over a question that is not required.
bool flow_answer(Flow *flow, const char *answer, Error *error);

// `ms` is the caller's wall clock, from any start. It is recorded and never affects play.
bool flow_tick(Flow *flow, Keys keys, int64_t ms, Error *error);
bool flow_skip(Flow *flow, Error *error);

// Records what does not affect play: ("pause", "on"), ("focus", "lost"), ("frames_dropped", "3").
// It goes into the recording in STEP_PLAY, and into the journal at the other steps after consent.
bool flow_note(Flow *flow, const char *name, const char *value, int64_t ms, Error *error);

// At any step after consent, STEP_FINISHED too. With `erase`, all their data is deleted.
bool flow_withdraw(Flow *flow, bool erase, Error *error);
