#include "director/win_map.h"

#include <math.h>
#include <string.h>

enum { FEATURE_DENSITY, FEATURE_LENIENCY, FEATURE_REACHABILITY, FEATURE_PRIOR, FEATURES };
enum { MAX_STEPS = 12 }; // of Newton's method

static const double SUREST = 0.99; // no prior is nearer to 0 or 1 than this is to 1
static const double EASIEST = 0.97, HARDEST = 0.15; // priors of a graph that has none

// These are in log-odds.
static const double SPREAD = 1.2; // how far a player may differ from the prior: the process's sd
static const double LONGEST_STEP = 1.5, SETTLED = 0.02;

static const double WEIGHT_KEPT = 0.98; // by a try, with each later one

static double log_odds(double rate) {
    rate = fmax(1 - SUREST, fmin(rate, SUREST));
    return log(rate / (1 - rate));
}

static double rate_of(double odds) {
    return 1 / (1 + exp(-odds));
}

bool win_map_create(Arena *arena, const Mdp *mdp, WinMap *map, Error *error) {
    const SegmentGraph *graph = mdp->graph;
    *map = (WinMap){.features = ARENA_NEW(arena, double, (size_t)graph->count *FEATURES)};
    map->prior_odds = ARENA_NEW(arena, double, graph->count);
    for (int state = 0; state < graph->count; state++) {
        double *features = map->features + state * FEATURES;
        double prior = EASIEST + (HARDEST - EASIEST) * mdp_difficulty(mdp, state);
        if (!table_optional_real(&graph->table, state, "win_rate", 0, 1, &prior, error) ||
            !table_optional_real(&graph->table, state, "reachability", 0, 1e9,
                                 &features[FEATURE_REACHABILITY], error))
            return false;
        features[FEATURE_DENSITY] = graph->states[state].density;
        features[FEATURE_LENIENCY] = graph->states[state].leniency;
        features[FEATURE_PRIOR] = map->prior_odds[state] = log_odds(prior);
    }
    gp_scale(map->features, graph->count, FEATURES);
    return true;
}

void win_map_learn(WinMap *map, Trial trial) {
    if (map->count == WIN_MAP_TRIALS)
        memmove(map->trials, map->trials + 1, (size_t)--map->count * sizeof trial);
    map->trials[map->count++] = trial;
}

double win_map_prior(const WinMap *map, int state) {
    return rate_of(map->prior_odds[state]);
}

// The tries at one state, by their weights.
typedef struct {
    int state;
    double tries, wins;
    double shift; // of the log-odds from the prior, as far as Newton's method has come
} Site;

static int gather(const WinMap *map, Site *sites) {
    int count = 0;
    double weight = 1;
    for (int i = map->count - 1; i >= 0; i--, weight *= WEIGHT_KEPT) {
        int site = 0;
        while (site < count && sites[site].state != map->trials[i].state)
            site++;
        if (site == count)
            sites[count++] = (Site){.state = map->trials[i].state};
        sites[site].tries += weight;
        sites[site].wins += weight * map->trials[i].won;
    }
    return count;
}

// The normal observation that says as much as the site's tries do, near its present shift.
static Observation linearise(const WinMap *map, const Site *site) {
    double rate = rate_of(map->prior_odds[site->state] + site->shift);
    double information = site->tries * rate * (1 - rate);
    return (Observation){map->features + site->state * FEATURES,
                         (site->shift + (site->wins - site->tries * rate) / information) / SPREAD,
                         1 / (information * SPREAD * SPREAD)};
}

Posterior win_map_posterior(Arena *arena, const WinMap *map) {
    Site sites[WIN_MAP_TRIALS];
    int count = gather(map, sites);
    Observation *observations = ARENA_NEW(arena, Observation, count);
    Gp gp = {0};
    double moved = INFINITY;
    for (int step = 0; step < MAX_STEPS && moved > SETTLED; step++) {
        for (int i = 0; i < count; i++)
            observations[i] = linearise(map, &sites[i]);
        gp = gp_fit(arena, observations, count, FEATURES);
        moved = 0;
        for (int i = 0; i < count; i++) {
            double change = SPREAD * gp_mean(&gp, observations[i].features) - sites[i].shift;
            sites[i].shift += fmax(-LONGEST_STEP, fmin(change, LONGEST_STEP));
            moved = fmax(moved, fabs(change));
        }
    }
    return (Posterior){map, gp};
}

double posterior_win(const Posterior *posterior, int state) {
    const WinMap *map = posterior->map;
    return rate_of(map->prior_odds[state] +
                   SPREAD * gp_mean(&posterior->gp, map->features + state * FEATURES));
}

double posterior_sd(const Posterior *posterior, int state) {
    double win = posterior_win(posterior, state);
    return win * (1 - win) * SPREAD *
           gp_sd(&posterior->gp, posterior->map->features + state * FEATURES);
}
