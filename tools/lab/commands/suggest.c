// foothold-lab suggest: which row of a map to try next, by the Gaussian process.
#include "lab/archive/suggest.h"
#include "lab/lab.h"

static int run_suggest(Lab *lab) {
    const char *path;
    BehaviourMap map;
    if (!args_required(&lab->args, "--map", &path, &lab->error) ||
        !suggest_load(&lab->arena, path, &map, &lab->error))
        return EXIT_BAD_INPUT;
    Suggestion suggestion = suggest_next(&lab->arena, &map);
    json_t *mean = json_array(), *sd = json_array();
    for (int row = 0; row < map.count; row++) {
        json_array_append_new(mean, json_real(suggestion.mean[row]));
        json_array_append_new(sd, json_real(suggestion.sd[row]));
    }
    lab_report(lab, "{si so so}", "next", suggestion.next, "mean", mean, "sd", sd);
    return EXIT_DONE;
}

static const Option OPTIONS[] = {
    {"--map", "CSV", "feature columns, then prior and observed (empty where untried)"},
    OPTION_JSON,
    {0},
};

const Command COMMAND_suggest = {
    {"foothold-lab suggest --map CSV [options]",
     "Choose the next row of a map to try, by a Gaussian process",
     "foothold-lab suggest --map map.csv --json", 0, 0, OPTIONS},
    run_suggest,
};
