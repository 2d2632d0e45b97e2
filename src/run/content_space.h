// The content space of the quality filter: the rooms that the game builds, with no filter. Six in
// ten follow a recipe of the segment graph, three are a maze's, with 2 to 4 doors or a dead end,
// and one is a trap-free link. Draws are independent: simple random sampling with replacement.
#pragma once

#include "gen/room.h"
#include "model/quality/conflicts.h"
#include "model/quality/pool.h"
#include "run/space_settings.h"

typedef struct {
    Generator generator;
    Recipe *recipes;
    int recipe_count;
    long conflicts[CONFLICTS]; // rooms drawn that broke each rule
} ContentSpace;

// After a failure there is nothing to close.
bool content_space_open(ContentSpace *space, const SpaceSettings *settings, Error *error);
void content_space_close(ContentSpace *space);

// A proven room. Its recipe and doors depend on the stream alone, whatever the generator's judge.
Level content_space_room(const ContentSpace *space, Generator *generator, Arena *arena, Rng *rng);

// Adds the next room that breaks no conflict rule to a pool.
void content_space_draw(ContentSpace *space, Arena *arena, uint64_t seed, Pool *pool);
