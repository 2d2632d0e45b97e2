#include "lab/assembly/graph_options.h"

#include "director/mdp.h"
#include "run/segments.h"

const char *graph_options_reward(const Lab *lab) {
    return lab_text(lab, "--reward", REWARD_NAMES[REWARD_PAPER]);
}

bool graph_options_load(Lab *lab, const char *director, SegmentGraph *graph) {
    const char *states, *edges;
    return options_read_graph(&lab->args, &states, &edges, &lab->error) &&
           segments_load_for(&lab->arena, director, states, edges, graph, &lab->error);
}
