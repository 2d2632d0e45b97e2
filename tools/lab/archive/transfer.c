#include "lab/archive/transfer.h"

#include "lab/parallel.h"

BehaviourMap transfer_map(Arena *arena, const Archive *archive, bool scaled, Rng *noise) {
    BehaviourMap map = {archive->count, BEHAVIOURS,
                        .features = elites_features(arena, archive->elites, archive->count)};
    if (scaled)
        gp_scale(map.features, map.count, BEHAVIOURS);
    map.prior = ARENA_NEW(arena, double, archive->count);
    for (int i = 0; i < archive->count; i++)
        map.prior[i] = noise ? rng_unit(noise) : archive_performance(archive, &archive->elites[i]);
    return map;
}

int transfer_search(Arena *arena, const Archive *archive, BehaviourMap map, Actor *actor, Role role,
                    Rng *rng) {
    for (int trial = 1; trial <= TRANSFER_MAX_TRIALS; trial++) {
        int row = suggest_next(arena, &map).next;
        Elite tried = archive->elites[row];
        tried.wins = actor_wins(actor, role, &tried.room, RULES_DEFAULT, archive->plan.rollouts,
                                rng_next(rng));
        double performance = archive_performance(archive, &tried);
        if (performance >= TRANSFER_GOOD_ENOUGH - 1e-9) // 80% wins give exactly that
            return trial;
        suggest_observe(arena, &map, row, performance);
    }
    return 0;
}

static void run_pair(const void *context, int number, Worker *worker) {
    Transfer *transfer = *(Transfer *const *)context;
    int prior = number / TRANSFER_PLAYERS, player = number % TRANSFER_PLAYERS;
    bool noise = prior == TRANSFER_NOISE;
    const Archive *archive = &transfer->archives[noise ? AGENT_DO_NOTHING : prior];
    Rng rng = rng_stream(archive->plan.seed, "transfer", (uint64_t)number);
    Role role = role_of_agent((AgentKind)player);
    Actor *actor = actor_open(role, 0);
    Searches searches = {0};
    for (int run = 0; run < transfer->runs; run++) {
        arena_rewind(&worker->arena, (ArenaMark){0});
        BehaviourMap map =
            transfer_map(&worker->arena, archive, transfer->scaled, noise ? &rng : NULL);
        int trials = transfer_search(&worker->arena, archive, map, actor, role, &rng);
        searches.successes += trials > 0;
        searches.trials += trials;
    }
    transfer->searches[prior][player] = searches;
    actor_close(actor);
}

bool transfer_run(Transfer *transfer, int threads, Error *error) {
    Jobs jobs = {"pairs of prior and agent", TRANSFER_PRIORS * TRANSFER_PLAYERS, run_pair,
                 .context = &transfer};
    return parallel_run(&jobs, threads, error);
}
