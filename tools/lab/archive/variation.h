// MAP-Elites' random_solution and random_variation, for rooms. Every room that they give is proven
// both ways, has no pit, and has its start in the left wall and its exit in another.
#pragma once

#include "gen/room.h"

// From the generator, by a random recipe.
Level variation_random(Generator *generator, Arena *arena, Rng *rng);

// Adds or removes a row or a column, traps and cells of rock, and changes a trap's pace. A child
// must also pass the generator's judge and leave no way round all its traps. False where none of
// a few children holds.
bool variation_mutate(Generator *generator, Arena *arena, const Level *parent, Rng *rng,
                      Level *child);

// Whether a room has the size, doors and number of traps that variation_mutate needs of a parent.
bool variation_accepts(const Level *room);
