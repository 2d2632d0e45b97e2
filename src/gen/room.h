// Builds one room: layout, fill, traps, proof, gems. A candidate that fails is dropped and another
// made, up to fixed counts; then come candidates without traps, and last the fallback. The same
// recipe, doors and random stream always give the same room.
//
// A generator with a judge is Shi and Chen's Algorithm 2: each candidate is scored before its
// proof, and one that fails is held back while others are made. Where none of a fixed number
// passes, the room is the best-scored one that can be proven.
#pragma once

#include "base/rng.h"
#include "gen/patterns.h"
#include "gen/pieces.h"
#include "gen/survey.h"
#include "nav/proof.h"

enum { DOOR_DISTANCE = 7 }; // cells between ports that leave room for traps

typedef enum {
    REJECT_LAYOUT,    // the search ran out of iterations or of branches
    REJECT_FILL,      // the room stayed cramped or kept a pit
    REJECT_OPEN_PATH, // the graph has a trap-free path on which no pattern fits
    REJECT_FREE_PASS, // keys get from door to door past all traps
    REJECT_NO_WAY_ON,
    REJECT_NO_WAY_BACK,
    REJECT_PIT,
    REJECT_QUALITY, // the judge's score was below JUDGE_PASS
    REJECTS,
} Reject;
extern const char *const REJECT_NAMES[REJECTS];

typedef struct {
    long first_attempts_failed, fallbacks;
    long rejected[REJECTS];
    long mazes_rejected;
    long below_pass; // rooms that are only the best of candidates which the judge failed
} Tally;

enum { JUDGE_PASS = 500, JUDGE_BEST = 1000 };

// Scores a room from 0 to JUDGE_BEST. Its gems are in the tiles, but not yet in the level's list.
typedef struct {
    int (*score)(const void *context, Arena *scratch, const Survey *room); // NULL passes all
    const void *context;
} Judge;

// All that building needs. Each thread has its own.
typedef struct {
    Nav nav;
    Arena work;
    Pieces pieces;
    Patterns patterns;
    Judge judge;
    Tally tally;
} Generator;

// A NULL path stands for the shipped file. After a failure there is nothing to close.
// It has no judge: rooms for players come from filter_open_generator (model/quality/filter.h).
bool generator_open(Generator *generator, const char *pieces_path, const char *traps_path,
                    Error *error);
void generator_close(Generator *generator);

// `frame` has the room's size and at least two doors. All doors are proven to reach each other.
// With `prize`, the second door, which is inside the room, gets a gem.
Level room_build(Generator *generator, Arena *arena, const Recipe *recipe, const Draft *frame,
                 bool prize, Rng *rng);

// The last resort of room_build. False never happens for a legal frame; `survey` checks that.
bool room_fallback(Generator *generator, Arena *arena, const Draft *frame, Level *level);

// Adds a door on `side`, at a random place well away from the others where there is one.
bool room_add_door(Draft *frame, Side side, Rng *rng);

// A frame with `count` doors, 2 to 4, on random sides.
Draft room_random_frame(const Recipe *recipe, int count, Rng *rng);

// Whether keys lead from one of the frame's doors to another past all traps; see proof.h.
bool room_has_free_pass(Arena *arena, Nav *nav, const Graph *graph, const Draft *frame,
                        Scrutiny scrutiny);
