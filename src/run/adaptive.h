// The rooms of an adaptive run: the director chooses a state, the generator builds it onto the door
// being left, and how the player fares there goes back to the director.
#pragma once

#include "director/director.h"
#include "gen/trail.h"
#include "run/segments.h"
#include "run/settings.h"
#include "run/shelf.h"
#include "run/witness.h"

typedef struct {
    SegmentGraph graph;
    Segment *segments; // by state
    Director director;
    Generator *generator;
    int choices; // made in the whole run; each has the random stream of its number

    Trail trail;
    Arena arena;                          // of `built`
    TrailRoom built[TRAIL_MAX_LINKS + 1]; // the links to the last choice, and then its room
    int built_count, entered;

    Field field;  // of the current room
    int farthest; // in this life, as field_progress has it
    ChallengeModel model;
    Witness witness;
    Attempt attempt; // the last
} Adaptive;

// Loads the graph and its rooms, and creates the director. `adaptive` starts zeroed.
bool adaptive_open(Arena *arena, Generator *generator, const RunSettings *settings,
                   Adaptive *adaptive, Error *error);
void adaptive_close(Adaptive *adaptive);

// Fills the slot with the room that the play waits for.
void adaptive_next(Adaptive *adaptive, const Play *play, Slot *slot);

// Call it after each tick. Where a life ends there, returns how it went; otherwise NULL.
const Attempt *adaptive_observe(Adaptive *adaptive, const Play *play);

// These make and tell a director as a run does, for doing so again from a recording.
bool adaptive_create_director(Arena *arena, const SegmentGraph *graph, const RunSettings *settings,
                              Director *director, Error *error);
void adaptive_report(Director *director, Attempt attempt);
