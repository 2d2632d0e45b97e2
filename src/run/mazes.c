#include "run/mazes.h"

#include "base/maths.h"
#include "gen/maze.h"

static const struct {
    int columns, rows;
    int trap_share;           // percent
    int cycle_min, cycle_max; // ticks
    int mines;
} STAGES[] = {
    {3, 2, 20, 138, 168, 0}, {3, 3, 25, 126, 156, 0}, {4, 3, 30, 114, 144, 1},
    {4, 3, 40, 102, 132, 1}, {5, 3, 45, 90, 126, 1},  {5, 4, 50, 84, 120, 2},
    {6, 4, 55, 78, 114, 2},  {6, 4, 65, 72, 102, 2},
};

// Should a maze not be proven, one of an earlier stage stands in.
bool mazes_build(Generator *generator, uint64_t seed, int level, Slot *slot, Error *error) {
    Rng rng = rng_stream(seed, "maze", (uint64_t)level);
    for (int stage = int_min(level, COUNT_OF(STAGES)) - 1; stage >= 0; stage--) {
        MazeShape shape = MAZE_SHAPE_DEFAULT;
        shape.columns = STAGES[stage].columns;
        shape.rows = STAGES[stage].rows;
        Recipe recipe = RECIPE_DEFAULT;
        recipe.trap_share = STAGES[stage].trap_share;
        recipe.cycle_min = STAGES[stage].cycle_min;
        recipe.cycle_max = STAGES[stage].cycle_max;
        recipe.mines = STAGES[stage].mines;
        slot->room.difficulty = PLAY_DIFFICULTY * (stage + 1) / COUNT_OF(STAGES);
        if (maze_build(generator, &slot->arena, &shape, &recipe, &rng, &slot->room.level, error))
            return true;
    }
    return false;
}
