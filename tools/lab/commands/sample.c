// foothold-lab sample: draws rooms from the content space and clusters them.
#include "base/maths.h"
#include "lab/lab.h"
#include "run/content_space.h"

enum { PILOT = 1000, PROGRESS_EVERY = 2000 }; // rooms

static void draw_up_to(Lab *lab, ContentSpace *space, uint64_t seed, int count, Pool *pool) {
    while (pool->count < count) {
        content_space_draw(space, &lab->arena, seed, pool);
        if (pool->count % PROGRESS_EVERY == 0)
            fprintf(stderr, "rooms: %d of %d\n", pool->count, count);
    }
}

static json_t *cluster_sizes(Lab *lab, const Pool *pool) {
    int *sizes = ARENA_NEW(&lab->arena, int, pool->cluster_count);
    for (int i = 0; i < pool->count; i++)
        sizes[pool->clusters[i]]++;
    json_t *list = json_array();
    for (int i = 0; i < pool->cluster_count; i++)
        json_array_append_new(list, json_integer(sizes[i]));
    return list;
}

static json_t *conflict_counts(const ContentSpace *space) {
    json_t *conflicts = json_object();
    for (Conflict rule = 0; rule < CONFLICTS; rule++)
        json_object_set_new(conflicts, CONFLICT_NAMES[rule], json_integer(space->conflicts[rule]));
    return conflicts;
}

static int sample(Lab *lab) {
    ContentSpace space;
    Pool pool = {0};
    SpaceSettings settings;
    const char *path;
    int count = 0;
    if (!lab_output(lab, "-o", true, &path) ||
        !args_int(&lab->args, "--rooms", 1, POOL_MAX_ROOMS, &count, &lab->error) ||
        !space_settings_read(&lab->args, &settings, &lab->error) ||
        !content_space_open(&space, &settings, &lab->error))
        return EXIT_BAD_INPUT;
    draw_up_to(lab, &space, settings.seed, count ? int_min(count, PILOT) : PILOT, &pool);
    double variance = pool_largest_variance(&pool);
    int needed = pool_sample_size(variance);
    draw_up_to(lab, &space, settings.seed, count ? count : int_min(needed, POOL_MAX_ROOMS), &pool);
    Rng rng = rng_stream(settings.seed, "cure", 0);
    pool_cluster(&lab->arena, &pool, &rng);
    lab_report(lab, "{si sf si si so so}", "rooms", pool.count, "largest_variance", variance,
               "sample_size", needed, "clusters", pool.cluster_count, "cluster_sizes",
               cluster_sizes(lab, &pool), "conflicts", conflict_counts(&space));
    content_space_close(&space);
    return pool_save(&pool, path, &lab->error) ? EXIT_DONE : EXIT_BAD_INPUT;
}

static const Option OPTIONS[] = {
    {"-o", "CSV", "write the pool here"},
    {"--rooms", "N", "to draw (default: what the sample-size formula asks)"},
    OPTIONS_CONTENT_SPACE,
    OPTION_JSON,
    {0},
};

const Command COMMAND_sample = {
    {"foothold-lab sample -o CSV [options]",
     "Draw and cluster a pool of unfiltered rooms, for `ask` to choose from",
     "foothold-lab sample --rooms 3000 -o pool.csv", 0, 0, OPTIONS},
    sample,
};
