// Fresh rooms of each state of a segment graph, for the commands that measure a graph. The rooms of
// a state follow one another as in a level, so that their doors lie as they do in play.
//
//   Visit visit = tour_visit(&tour, state, "purpose");
//   tour.rooms times:   Level level = tour_next(&visit, worker);
#pragma once

#include "gen/trail.h"
#include "lab/lab.h"
#include "lab/parallel.h"
#include "lab/threads.h"
#include "run/segments.h"

typedef struct {
    SegmentGraph graph;
    const Segment *segments;
    uint64_t seed;
    int rooms, threads;
} Tour;

// clang-format off
#define OPTIONS_TOUR \
    {"--states", "CSV", "the states of your own segment graph"}, \
    {"--edges", "CSV", "its edges"}, \
    OPTION_SEED, \
    OPTION_THREADS
// clang-format on

// Reads those options and --rooms, whose default is `rooms`.
bool tour_read(Lab *lab, int rooms, Tour *tour);

// As segments_read, for one who has no Nav at hand.
const Segment *tour_segments(Arena *arena, const SegmentGraph *graph, Error *error);

typedef struct {
    const Segment *segment;
    Rng rng; // of the rooms alone
    Trail trail;
    int count;
} Visit;

// Each purpose has rooms of its own.
Visit tour_visit(const Tour *tour, int state, const char *purpose);

// Empties the worker's arena, and builds the room in it.
Level tour_next(Visit *visit, Worker *worker);
