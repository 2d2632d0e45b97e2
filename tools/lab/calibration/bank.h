// A bank of challenges from generated rooms, on which bots are tried bin by bin. The thesis's long
// approaches are rare in our rooms, so it keeps up to the same number of each shape (t_timing and
// jumps), and a try sets the trap's period to one of the bin's.
#pragma once

#include "bots/bot.h"
#include "gen/room.h"
#include "lab/fit/bins.h"

enum { BANK_SHAPES = TIMING_BINS * JUMP_BINS, BANK_DEPTH = 40 };

typedef struct {
    Ground *ground;
    Challenge challenge;
    int *delays; // by trap: ticks by which one of a chain follows the challenge's
} Site;

typedef struct {
    Site sites[BANK_SHAPES][BANK_DEPTH];
    int count[BANK_SHAPES];
} Bank;

// Takes the challenges on the easiest paths, both ways, of `rooms` rooms of the default recipe,
// which is that of the thesis's study. The generator must outlast the bank.
Bank *bank_build(Arena *arena, Generator *generator, const ChallengeModel *model, int rooms,
                 uint64_t seed);

// `tries` members of the population each start on the safe node of a challenge of the bin, under
// the thesis's rules. Returns the bin with their success; it has fewer traces where some went
// another way, and none where the bank lacks its shape.
Bin bank_try(const Bank *bank, Bot *bot, const double knobs[KNOBS], Bin bin, int tries,
             uint64_t seed);
