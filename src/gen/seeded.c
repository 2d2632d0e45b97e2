#include "gen/seeded.h"

bool seeded_build(Generator *generator, Arena *arena, Seeded seeded, Level *level, Draft *frame,
                  Error *error) {
    Rng rng = rng_stream(seeded.seed, "generate", 0);
    if (seeded.shape)
        return maze_build(generator, arena, seeded.shape, seeded.recipe, &rng, level, error);
    Draft doors = room_random_frame(seeded.recipe, seeded.doors, &rng);
    *level = room_build(generator, arena, seeded.recipe, &doors, false, &rng);
    if (frame)
        *frame = doors;
    return true;
}
