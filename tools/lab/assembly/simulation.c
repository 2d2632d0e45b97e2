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
} Bout;

static void plan(Bout *bout) {
    double start = clock_processor_seconds();
    director_plan(&bout->director);
    bout->scores->plan_seconds += clock_processor_seconds() - start;
    bout->plans++;
}

// How many states of the planned level the agent clears.
static int agent_clears(Bout *bout, const Proxy *agent) {
    int count = bout->simulation->segments;
    ArenaMark mark = arena_mark(&bout->arena);
    const char **columns = ARENA_NEW(&bout->arena, const char *, count);
    for (int i = 0, state = GRAPH_START; i < count; i++) {
        state = bout->director.policy[state];
        columns[i] = agent->columns[state];
    }
    int clears = tile_agent_play(&bout->arena, columns, count, agent->height);
    arena_rewind(&bout->arena, mark);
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

static LevelScore play_level(Bout *bout, const Proxy *proxy) {
    Director *director = &bout->director;
    bool replans = director->target.count > 0 && !proxy->columns;
    int left = bout->simulation->segments, length = 0;
    plan(bout);
    int clears = proxy->columns ? agent_clears(bout, proxy) : 0;
    double reward = 0, complete = 0, progress = 1;
    for (; left > 0 && progress >= 1; length++) {
        if (replans && length > 0)
            plan(bout);
        int index = director_advance(director);
        const GraphState *state = &director->mdp.graph->states[index];
        progress = proxy->columns ? length < clears : proxy_progress(proxy, state, &bout->rng);
        Attempt attempt = {.progress = progress, .taste = proxy_taste(proxy, state)};
        director_report(director, attempt);
        if (director->target.count)
            mdp_learn(&bout->judge, director->from, index, attempt);
        reward += (director->target.count ? &bout->judge : &director->mdp)->beliefs[index].reward;
        complete += progress;
        left -= !state->link;
        bout->scores->visits[index]++;
    }
    length += replans ? left : states_ahead(director, left);
    director_end_level(director, progress >= 1);
    return (LevelScore){reward / length, complete / length, progress >= 1};
}

static bool play_run(Bout *bout, int run, Error *error) {
    const Simulation *simulation = bout->simulation;
    arena_rewind(&bout->arena, (ArenaMark){0});
    bout->rng = rng_stream(simulation->seed, "proxy", (uint64_t)run);
    uint64_t seed = hash_add_int(hash_add(0, simulation->seed), run);
    if (!director_create(&bout->arena, simulation->graph, simulation->director, simulation->reward,
                         seed, &bout->director, error) ||
        !director_aim(&bout->director, simulation->target, error))
        return false;
    bout->director.segments = simulation->segments;
    bout->director.lives = 1;
    if (bout->director.target.count)
        bout->judge = mdp_create(&bout->arena, simulation->graph, bout->director.rule);
    for (int level = 0; level < simulation->levels; level++) {
        bool switched = simulation->next_player && level >= simulation->switch_after;
        LevelScore score = play_level(bout, &bout->players[switched]);
        LevelScore *sum = &bout->scores->by_level[level];
        *sum = (LevelScore){sum->reward + score.reward, sum->complete + score.complete,
                            sum->won + score.won};
        bout->rewards[bout->played] = score.reward;
        bout->completions[bout->played++] = score.complete;
    }
    return true;
}

static void take_means(const Bout *bout, Scores *scores) {
    const Simulation *simulation = bout->simulation;
    int count = bout->played;
    scores->reward_mean = stats_mean(bout->rewards, count);
    scores->complete_mean = stats_mean(bout->completions, count);
    scores->reward_sd = count > 1 ? stats_sd(bout->rewards, count) : 0;
    scores->complete_sd = count > 1 ? stats_sd(bout->completions, count) : 0;
    scores->plan_seconds /= bout->plans;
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
    Bout bout = {.simulation = simulation,
                 .scores = scores,
                 .rewards = ARENA_NEW(arena, double, simulation->runs * simulation->levels),
                 .completions = ARENA_NEW(arena, double, simulation->runs * simulation->levels)};
    bool sound = proxy_of_name(arena, simulation->player, graph, &bout.players[0], error) &&
                 (!simulation->next_player ||
                  proxy_of_name(arena, simulation->next_player, graph, &bout.players[1], error));
    for (int run = 0; sound && run < simulation->runs; run++)
        sound = play_run(&bout, run, error);
    arena_free(&bout.arena);
    if (sound)
        take_means(&bout, scores);
    return sound;
}
