// A director chooses the next state of a segment graph from how the player has done. It knows no
// tiles. Everything in a Director may be read, to show what it believes and why it chose.
//
//   director_plan       builds the policy: once a level in the paper, at each door in the game
//   director_advance    follows it one step
//   director_report     after each life spent on that state
//   director_end_level  goes back to `start`
#pragma once

#include "director/mdp.h"

#include <jansson.h>
#include <stdint.h>

enum { DIRECTOR_REASON_SIZE = 256, DIRECTOR_KINDS = 5 };

typedef struct DirectorKind DirectorKind;

typedef struct {
    const char *name;
    const DirectorKind *kind;
    Mdp mdp;
    int *policy;  // by state, GRAPH_START too: the successor that the last plan chose
    int position; // the state being played, or GRAPH_START
    int from;     // the one before it, or GRAPH_START
    int losing_streak;
    uint64_t seed;
    int plans;                         // made so far
    int served;                        // states advanced to so far
    char reason[DIRECTOR_REASON_SIZE]; // a sentence on why `position` was chosen
} Director;

const char *director_name(int kind); // below DIRECTOR_KINDS; 0 is the default

// Whether both are known. Here and below, NULL stands for the default.
bool director_check(const char *name, const char *reward, Error *error);

// The graph must outlast the director.
bool director_create(Arena *arena, const SegmentGraph *graph, const char *name, const char *reward,
                     uint64_t seed, Director *director, Error *error);

void director_plan(Director *director);
int director_advance(Director *director); // returns the new position
void director_report(Director *director, Attempt attempt);
void director_end_level(Director *director, bool won);

// What the director has learnt, keyed by state id. Restoring it into a new director skips the
// ids that its graph lacks, so a save outlasts edits to the graph. Restore only a sound save.
json_t *director_save(const Director *director);
bool director_save_is_sound(json_t *save);
void director_restore(Director *director, json_t *save);
