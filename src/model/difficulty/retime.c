#include "model/difficulty/retime.h"

#include "base/maths.h"
#include "gen/recipe.h"
#include "nav/proof.h"

// A chain's traps are placed one after another, with one period.
static bool chained(const Trap *before, const Trap *trap) {
    return before->kind != TRAP_MINE && before->period == trap->period;
}

Level retime_room(Arena *arena, const Level *room, int percent) {
    Level copy = level_copy(arena, room);
    for (int i = 0; i < room->trap_count; i++) {
        const Trap *old = &room->traps[i];
        Trap *trap = &copy.traps[i];
        if (old->kind == TRAP_MINE)
            continue;
        trap->period = int_clamp(old->period * percent / 100, RECIPE_MIN_CYCLE, RECIPE_MAX_CYCLE);
        trap->phase = old->phase * trap->period / old->period;
        if (i > 0 && chained(old - 1, old)) {
            int half = old->period / 2;
            int lag = int_wrap(old[-1].phase - old->phase + half, old->period) - half;
            trap->phase = int_wrap(trap[-1].phase - lag, trap->period);
        }
    }
    return copy;
}

bool retime_proven(Arena *scratch, Nav *nav, const Level *room) {
    ArenaMark mark = arena_mark(scratch);
    Graph graph = graph_build(scratch, &nav->moves, room);
    bool proven = proof_of_level(scratch, nav, &graph, 0) == FLAW_NONE;
    for (int gem = 0; gem < room->gem_count && proven; gem++)
        proven = proof_of_visit(scratch, nav, &graph, room->start, room->gems[gem]);
    arena_rewind(scratch, mark);
    return proven;
}
