// The rooms of an adaptive run: the director chooses a state, the generator builds it onto the door
// being left, and how the player fares there goes back to the director.
#pragma once

#include "director/director.h"
#include "gen/trail.h"
#include "run/segments.h"
#include "run/settings.h"
#include "run/shelf.h"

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
} Adaptive;

// Loads the graph and its rooms, and creates the director. `adaptive` starts zeroed.
bool adaptive_open(Arena *arena, Generator *generator, const RunSettings *settings,
                   Adaptive *adaptive, Error *error);
void adaptive_close(Adaptive *adaptive);

// Fills the slot with the room that the play waits for.
void adaptive_next(Adaptive *adaptive, const Play *play, Slot *slot);

// Call it after each tick. Returns the share of the route covered in that tick's life.
double adaptive_observe(Adaptive *adaptive, const Play *play);
