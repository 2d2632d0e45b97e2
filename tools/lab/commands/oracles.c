// foothold-lab oracles: every way of measuring difficulty, on the same rooms.
#include "lab/learn/comparison.h"
#include "lab/learn/options.h"

enum { DEFAULT_ROOMS = 200, DEFAULT_TRIES = 40, MAX_ROOMS = 10000 };

static json_t *oracle_json(const Compared *oracle, bool timed) {
    return json_pack("{so so so so so*}", "rank_correlation",
                     learning_figure(oracle->rank_correlation), "rank_correlation_trapped",
                     learning_figure(oracle->trapped_rank_correlation), "low",
                     learning_figure(oracle->low), "high", learning_figure(oracle->high), "ms",
                     timed ? learning_figure(oracle->ms) : NULL);
}

static int oracles(Lab *lab) {
    Comparison comparison = {1, DEFAULT_ROOMS, DEFAULT_TRIES,
                             .audience = lab_text(lab, "--audience", "mixed"),
                             .forest = args_text(&lab->args, "--forest")};
    const char *path;
    if (!lab_plot(lab, &path) ||
        !learning_read(lab, &comparison.seed, &comparison.tries, &comparison.threads) ||
        !args_int(&lab->args, "--rooms", COMPARISON_BINS, MAX_ROOMS, &comparison.rooms,
                  &lab->error) ||
        !comparison_run(&lab->arena, &comparison, &lab->error) ||
        (path && !figure_save(comparison_draw(&lab->arena, &comparison), path, &lab->error)))
        return EXIT_BAD_INPUT;
    json_t *all = json_object();
    for (const Compared *oracle = comparison.oracles; oracle < comparison.oracles + COMPARED;
         oracle++)
        json_object_set_new(all, oracle->name,
                            oracle_json(oracle, args_text(&lab->args, "--time")));
    lab_report(lab, "{si so}", "rooms", comparison.rooms, "oracles", all);
    return EXIT_DONE;
}

static const Option OPTIONS[] = {
    {"--plot", "SVG", "draw the comparison here"},
    OPTION_AUDIENCE,
    {"--rooms", "N", "of random recipes (default 200)"},
    {"--tries", "N", "of the audience in each room (default 40)"},
    OPTION_SEED,
    OPTION_TIME,
    OPTIONS_LEARNING,
    {0},
};

const Command COMMAND_oracles = {
    {"foothold-lab oracles [options]", "Compare the ways of measuring a room's difficulty",
     "foothold-lab oracles --rooms 100 --plot oracles.svg", 0, 0, OPTIONS},
    oracles,
};
