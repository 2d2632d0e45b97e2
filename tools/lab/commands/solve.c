// foothold-lab solve: finds keys that pass a level, and pits that would hold a player.
#include "lab/lab.h"
#include "nav/proof.h"

enum { MAX_BUDGET = 50 * SOLVER_FULL_BUDGET };

static json_t *cell_json(Cell cell) {
    return json_pack("{si si}", "x", cell.x, "y", cell.y);
}

static void report_pits(Lab *lab, const Solver *solver) {
    Cell *pits;
    json_t *list = json_array();
    int count = proof_pits(&lab->arena, solver, true, &pits);
    for (int i = 0; i < count; i++) {
        json_array_append_new(list, cell_json(pits[i]));
        fprintf(stderr, "%s: found no way out of the pit at x=%d y=%d\n", lab->args.operands[0],
                pits[i].x, pits[i].y);
    }
    lab_report(lab, "{so}", "pits", list);
}

static void report_wait(Lab *lab, const Solution *solution) {
    int longest = 0;
    for (int i = 0; i < solution->leg_count; i++)
        if (solution->legs[i].cycle > 1 && solution->legs[i].cycle > longest)
            longest = solution->legs[i].cycle;
    lab_report(lab, "{sf}", "longest_wait", (double)longest / TICKS_PER_SECOND);
}

static int solve(Lab *lab) {
    Level level;
    Rules rules;
    const char *path;
    int budget = SOLVER_FULL_BUDGET;
    if (!lab_level(lab, &level) || !lab_rules(lab, &rules) ||
        !lab_output(lab, "-o", false, &path) ||
        !args_int(&lab->args, "--budget", 1, MAX_BUDGET, &budget, &lab->error))
        return EXIT_BAD_INPUT;
    Nav nav;
    nav_open(&nav);
    Graph graph = graph_build(&lab->arena, &nav.moves, &level);
    Solver solver = solver_prepare(&lab->arena, &nav, &graph, &level, rules, budget);
    Solution solution = solver_run(&lab->arena, &solver, solver_at_start(&level));
    bool solved = solution.verdict == SOLVED;
    lab_report(lab, "{sb si ss si}", "solved", solved, "ticks", (int)solution.end.tick, "verdict",
               VERDICT_NAMES[solution.verdict], "states", solution.states);
    if (solved) {
        report_wait(lab, &solution);
        report_pits(lab, &solver);
    } else {
        Cell farthest = player_cell(&solution.end.player);
        lab_report(lab, "{so}", "farthest", cell_json(farthest));
        fprintf(stderr, "%s: %s; the farthest place reached is x=%d y=%d%s\n",
                lab->args.operands[0], VERDICT_NAMES[solution.verdict], farthest.x, farthest.y,
                solution.verdict == GAVE_UP ? "; a larger --budget may settle it" : "");
    }
    nav_close(&nav);
    if (solved && path && !script_save(&solution.keys, path, &lab->error))
        return EXIT_BAD_INPUT;
    return solved ? EXIT_DONE : EXIT_ANSWER_NO;
}

static const Option OPTIONS[] = {
    {"-o", "KEYS", "write the keys here, if any are found"},
    {"--budget", "N", "states in each search of the whole level (default 1000000)"},
    OPTION_REVERSE,
    OPTIONS_RULES,
    OPTION_JSON,
    {0},
};

const Command COMMAND_solve = {
    {"foothold-lab solve LEVEL [-o KEYS] [options]",
     "Find keys that pass a level, or say why there are none",
     "foothold-lab solve room.txt -o keys.csv", 1, 1, OPTIONS},
    solve,
};
