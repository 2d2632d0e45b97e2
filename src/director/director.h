// A director chooses the next state of a segment graph from how the player has done. It knows no
// tiles. Everything in a Director may be read, to show what it believes and why it chose.
//
//   director_plan       builds the policy: once a level in the paper, at each door in the game
//   director_advance    follows it one step
//   director_report     after each life spent on that state
//   director_end_level  goes back to `start`
#pragma once

#include "director/mdp.h"
#include "director/target.h"

#include <jansson.h>
#include <stdint.h>

enum { DIRECTOR_REASON_SIZE = 384, DIRECTOR_KINDS = 8 };

typedef struct DirectorKind DirectorKind;

typedef struct {
    const char *name;
    const DirectorKind *kind;
    bool follows_edges;
    RewardRule rule; // as asked for; the Mdp of a director with rewards of its own may have another
    Mdp mdp;
    int *policy;  // by state, GRAPH_START too: the successor that the last plan chose
    int position; // the state being played, or GRAPH_START
    int from;     // the one before it, or GRAPH_START
    int losing_streak;
    Target target;       // its count is 0 under a director that aims at no survival rate
    int segments, lives; // of a level, for a director that looks ahead; 5 and 3 unless set
    int place;           // segments served in this level, links not counted
    int beat;  // of the target curve where this level began; a lost level does not move it
    void *own; // what only this kind of director keeps
    uint64_t seed;
    int plans;                         // made so far
    int served;                        // states advanced to so far
    char reason[DIRECTOR_REASON_SIZE]; // a sentence on why `position` was chosen
} Director;

const char *director_name(int kind); // below DIRECTOR_KINDS; 0 is the default

// Whether all are known, and the director has a use for the target and the rule. Here and below,
// NULL stands for the default.
bool director_check(const char *name, const char *reward, const char *target, Error *error);

// The shipped folder with the states.csv and edges.csv that it plays on where none are named.
const char *director_graph(const char *name);

// The graph must outlast the director.
bool director_create(Arena *arena, const SegmentGraph *graph, const char *name, const char *reward,
                     uint64_t seed, Director *director, Error *error);

// Sets the target, as target_parse reads it; NULL leaves the director's own.
bool director_aim(Director *director, const char *target, Error *error);

// The rate for the segment that many ahead: 0 is the one being played, 1 the next.
double director_target(const Director *director, int ahead);

void director_plan(Director *director);
int director_advance(Director *director); // returns the new position
void director_report(Director *director, Attempt attempt);
void director_end_level(Director *director, bool won);

// What the director has learnt, keyed by state id. Restoring it into a new director skips the
// ids that its graph lacks, so a save outlasts edits to the graph. Restore only a sound save.
json_t *director_save(const Director *director);
bool director_save_is_sound(json_t *save);
void director_restore(Director *director, json_t *save);
