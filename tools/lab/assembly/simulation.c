#include "lab/assembly/simulation.h"

#include "base/clock.h"
#include "base/maths.h"
#include "lab/assembly/tile_agent.h"
#include "lab/stats/stats.h"

typedef struct {
    const Simulation *simulation;
    Proxy players[2];
    Scores *scores;
    double *rewards, *completions; // of each level played
    int played, plans;

    // Of one run.
    Arena arena;
    Director director;
    Mdp judge; // scores a director with a target, whose own rewards are of another kind
    Rng rng;
} Simulator;

static void plan(Simulator *simulator) {
    double start = clock_processor_seconds();
    director_plan(&simulator->director);
    simulator->scores->plan_seconds += clock_processor_seconds() - start;
    simulator->plans++;
}

// How many states of the planned level the agent clears.
static int agent_clears(Simulator *simulator, const Proxy *agent) {
    int count = simulator->simulation->segments;
    ArenaMark mark = arena_mark(&simulator->arena);
    const char **columns = ARENA_NEW(&simulator->arena, const char *, count);
    for (int i = 0, state = GRAPH_START; i < count; i++) {
        state = simulator->director.policy[state];
        columns[i] = agent->columns[state];
    }
    int clears = tile_agent_play(&simulator->arena, columns, count, agent->height);
    arena_rewind(&simulator->arena, mark);
    return clears;
}

// The states, links too, that the policy takes to serve that many more segments.
static int states_ahead(const Director *director, int segments) {
    int count = 0;
    for (int state = director->position; segments > 0; count++) {
        state = director->policy[state];
        segments -= !director->mdp.graph->states[state].link;
    }
    return count;
}

static LevelScore play_level(Simulator *simulator, const Proxy *proxy) {
    Director *director = &simulator->director;
    bool replans = director->target.count > 0 && !proxy->columns;
    int left = simulator->simulation->segments, length = 0;
    plan(simulator);
    int clears = proxy->columns ? agent_clears(simulator, proxy) : 0;
    double reward = 0, complete = 0, progress = 1;
    for (; left > 0 && progress >= 1; length++) {
        if (replans && length > 0)
            plan(simulator);
        int index = director_advance(director);
        const GraphState *state = &director->mdp.graph->states[index];
        progress = proxy->columns ? length < clears : proxy_progress(proxy, state, &simulator->rng);
        Attempt attempt = {.progress = progress, .taste = proxy_taste(proxy, state)};
        director_report(director, attempt);
        if (director->target.count)
            mdp_learn(&simulator->judge, director->from, index, attempt);
        reward +=
            (director->target.count ? &simulator->judge : &director->mdp)->beliefs[index].reward;
        complete += progress;
        left -= !state->link;
        simulator->scores->visits[index]++;
    }
    length += replans ? left : states_ahead(director, left);
    director_end_level(director, progress >= 1);
    return (LevelScore){reward / length, complete / length, progress >= 1};
}

static bool play_run(Simulator *simulator, int run, Error *error) {
    const Simulation *simulation = simulator->simulation;
    arena_rewind(&simulator->arena, (ArenaMark){0});
    simulator->rng = rng_stream(simulation->seed, "proxy", (uint64_t)run);
    uint64_t seed = hash_add_int(hash_add(0, simulation->seed), run);
    if (!director_create(&simulator->arena, simulation->graph, simulation->director,
                         simulation->reward, seed, &simulator->director, error) ||
        !director_aim(&simulator->director, simulation->target, error))
        return false;
    simulator->director.segments = simulation->segments;
    simulator->director.lives = 1;
    if (simulator->director.target.count)
        simulator->judge =
            mdp_create(&simulator->arena, simulation->graph, simulator->director.rule);
    for (int level = 0; level < simulation->levels; level++) {
        bool switched = simulation->next_player && level >= simulation->switch_after;
        LevelScore score = play_level(simulator, &simulator->players[switched]);
        LevelScore *sum = &simulator->scores->by_level[level];
        *sum = (LevelScore){sum->reward + score.reward, sum->complete + score.complete,
                            sum->won + score.won};
        simulator->rewards[simulator->played] = score.reward;
        simulator->completions[simulator->played++] = score.complete;
    }
    return true;
}

static void take_means(const Simulator *simulator, Scores *scores) {
    const Simulation *simulation = simulator->simulation;
    int count = simulator->played;
    scores->reward_mean = stats_mean(simulator->rewards, count);
    scores->complete_mean = stats_mean(simulator->completions, count);
    scores->reward_sd = count > 1 ? stats_sd(simulator->rewards, count) : 0;
    scores->complete_sd = count > 1 ? stats_sd(simulator->completions, count) : 0;
    scores->plan_seconds /= simulator->plans;
    double runs = simulation->runs;
    for (LevelScore *sum = scores->by_level; sum < scores->by_level + simulation->levels; sum++)
        *sum = (LevelScore){sum->reward / runs, sum->complete / runs, sum->won / runs};
    for (int state = 0; state < simulation->graph->count; state++)
        scores->visits[state] /= runs;
}

bool simulation_run(Arena *arena, const Simulation *simulation, Scores *scores, Error *error) {
    const SegmentGraph *graph = simulation->graph;
    *scores = (Scores){.by_level = ARENA_NEW(arena, LevelScore, simulation->levels),
                       .visits = ARENA_NEW(arena, double, graph->count)};
    Simulator simulator = {
        .simulation = simulation,
        .scores = scores,
        .rewards = ARENA_NEW(arena, double, simulation->runs * simulation->levels),
        .completions = ARENA_NEW(arena, double, simulation->runs * simulation->levels)};
    bool sound = proxy_of_name(arena, simulation->player, graph, &simulator.players[0], error) &&
                 (!simulation->next_player || proxy_of_name(arena, simulation->next_player, graph,
                                                            &simulator.players[1], error));
    for (int run = 0; sound && run < simulation->runs; run++)
        sound = play_run(&simulator, run, error);
    arena_free(&simulator.arena);
    if (sound)
        take_means(&simulator, scores);
    return sound;
}
