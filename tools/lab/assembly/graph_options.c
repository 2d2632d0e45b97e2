#include "lab/assembly/graph_options.h"

#include "director/mdp.h"
#include "run/segments.h"

const char *graph_options_reward(const Lab *lab) {
    const char *reward = args_text(&lab->args, "--reward");
    return reward ? reward : REWARD_NAMES[REWARD_PAPER];
}

bool graph_options_load(Lab *lab, const char *director, SegmentGraph *graph) {
    const char *states = args_text(&lab->args, "--states");
    const char *edges = args_text(&lab->args, "--edges");
    if (!states != !edges)
        return FAIL(&lab->error, NULL, 0, "a segment graph needs both --states and --edges");
    return segments_load_for(&lab->arena, director, states, edges, graph, &lab->error);
}
