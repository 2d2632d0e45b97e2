// foothold-lab policy: what policy iteration would serve after each state, before any play.
#include "director/director.h"
#include "lab/assembly/graph_options.h"

static int policy(Lab *lab) {
    SegmentGraph graph;
    Director director;
    if (!graph_options_load(lab, "pi", &graph) ||
        !director_create(&lab->arena, &graph, "pi", graph_options_reward(lab), 0, &director,
                         &lab->error))
        return EXIT_BAD_INPUT;
    director_plan(&director);
    json_t *successors = json_object(), *utilities = json_object();
    for (int from = GRAPH_START; from < graph.count; from++)
        json_object_set_new(successors, from == GRAPH_START ? "start" : graph.states[from].id,
                            json_string(graph.states[director.policy[from]].id));
    for (int state = 0; state < graph.count; state++)
        json_object_set_new(utilities, graph.states[state].id,
                            json_real(director.mdp.beliefs[state].utility));
    lab_report(lab, "{so}", "policy", successors);
    if (args_text(&lab->args, "--utilities"))
        lab_report(lab, "{sO}", "utility", utilities);
    json_decref(utilities);
    return EXIT_DONE;
}

static const Option OPTIONS[] = {
    OPTIONS_GRAPH,
    {"--utilities", NULL, "also print U, the worth of what follows each state"},
    OPTION_JSON,
    {0},
};

const Command COMMAND_policy = {
    {"foothold-lab policy --states CSV --edges CSV [options]",
     "Print the successor that policy iteration picks for each state",
     "foothold-lab policy --states states.csv --edges edges.csv --json", 0, 0, OPTIONS},
    policy,
};
