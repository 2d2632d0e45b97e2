#include "game/vetting.h"

#include "nav/proof.h"

enum { BUDGET = SOLVER_FULL_BUDGET / 20 }; // states

bool vetting_passes(const Level *level, Rules rules, const char *path, Error *finding) {
    Arena arena = {0};
    Nav nav;
    nav_open(&nav);
    Graph graph = graph_build(&arena, &nav.moves, level);
    Solver solver = solver_prepare(&arena, &nav, &graph, level, rules, BUDGET);
    Solution solution = solver_run(&arena, &solver, solver_at_start(level));
    Cell farthest = player_cell(&solution.end.player), *pits;
    bool passes = true;
    if (solution.verdict != SOLVED)
        passes = FAIL(finding, path, 0, "%s; the farthest place reached is x=%d y=%d",
                      solution.verdict == IMPOSSIBLE
                          ? "impossible: there is no way to the exit"
                          : "gave up: a short search found no way to the exit ('foothold-lab "
                            "solve' searches longer)",
                      farthest.x, farthest.y);
    else if (proof_pits(&arena, &solver, true, &pits) > 0)
        passes = FAIL(finding, path, 0, "pit: no way to the exit was found from x=%d y=%d", pits->x,
                      pits->y);
    nav_close(&nav);
    arena_free(&arena);
    return passes;
}
