#include "model/quality/forest.h"

#include "base/maths.h"
#include "gen/room.h"

#include <math.h>

enum {
    BUCKETS = 32,  // between a split's least and greatest sum, as thresholds to try
    MIN_SPLIT = 4, // examples
    NAT = 1024,    // entropies are whole numbers of this part of a nat
};

int forest_score(const Forest *forest, const Features *features) {
    int votes = 0;
    for (int tree = 0; tree < forest->tree_count; tree++) {
        const TreeNode *node = &forest->nodes[forest->roots[tree]];
        while (node->term_count > 0)
            node = forest_sum(node, features) <= node->value ? node + 1
                                                             : &forest->nodes[node->second_child];
        votes += node->value;
    }
    int64_t good = (int64_t)votes * FOREST_EVEN_COST;
    int64_t bad = (int64_t)(forest->tree_count * JUDGE_BEST - votes) * forest->cost;
    return (int)(good * JUDGE_BEST / (good + bad));
}

typedef struct {
    Arena *arena;
    Forest forest;
    ForestSettings settings;
    const Example *examples;
    int count;
    Rng rng;
    int class_weights[2];             // bad, good
    int units[QUALITY_FEATURE_COUNT]; // the weight that makes a feature's spread like any other's
    int64_t *n_log_n;                 // by weight
    int *sums;                        // of the split being tried
    int64_t gains[QUALITY_FEATURE_COUNT];
} Grower;

// Weights of examples, by class.
typedef struct {
    int of[2];
} Mix;

// The entropy of a mix times its weight.
static int64_t disorder(const Grower *grower, Mix mix) {
    const int64_t *table = grower->n_log_n;
    return table[mix.of[0] + mix.of[1]] - table[mix.of[0]] - table[mix.of[1]];
}

static void add_to_mix(const Grower *grower, Mix *mix, int example) {
    bool good = grower->examples[example].good;
    mix->of[good] += grower->class_weights[good];
}

static TreeNode draw_split(Grower *grower, const int *members, int count) {
    Rng *rng = &grower->rng;
    TreeNode split = {.term_count = (int16_t)rng_between(rng, 1, grower->settings.combined)};
    for (SplitTerm *term = split.terms; term < split.terms + split.term_count; term++) {
        int feature = rng_below(rng, QUALITY_FEATURE_COUNT);
        int weight = int_max(grower->units[feature] * rng_between(rng, 25, 100) / 100, 1);
        *term =
            (SplitTerm){(int16_t)feature, (int16_t)(rng_percent(rng, 50) ? weight : -weight), -1};
        if (QUALITY_FEATURE_SCALES[feature] == SCALE_NOMINAL)
            term->category = grower->examples[members[rng_below(rng, count)]].features.of[feature];
    }
    return split;
}

// Sets the split's best threshold, and returns the disorder that is left after it.
static int64_t place_threshold(Grower *grower, TreeNode *split, const int *members, int count,
                               Mix all) {
    int least = INT32_MAX, most = INT32_MIN;
    for (int i = 0; i < count; i++) {
        grower->sums[i] = forest_sum(split, &grower->examples[members[i]].features);
        least = int_min(least, grower->sums[i]);
        most = int_max(most, grower->sums[i]);
    }
    int width = (most - least) / BUCKETS + 1;
    Mix buckets[BUCKETS] = {0}, below = {0};
    for (int i = 0; i < count; i++)
        add_to_mix(grower, &buckets[(grower->sums[i] - least) / width], members[i]);
    int64_t best = INT64_MAX;
    for (int bucket = 1, last = 0; bucket < BUCKETS; bucket++) {
        if (buckets[bucket].of[0] + buckets[bucket].of[1] == 0)
            continue;
        below = (Mix){{below.of[0] + buckets[last].of[0], below.of[1] + buckets[last].of[1]}};
        Mix above = {{all.of[0] - below.of[0], all.of[1] - below.of[1]}};
        int64_t left = disorder(grower, below) + disorder(grower, above);
        if (left < best) {
            best = left;
            split->value = least + (last + 1 + bucket) * width / 2 - 1; // amid the gap
        }
        last = bucket;
    }
    return best;
}

// The best of the splits tried, or a leaf where none gains anything.
static TreeNode choose_node(Grower *grower, const int *members, int count, bool may_split) {
    Mix all = {0};
    for (int i = 0; i < count; i++)
        add_to_mix(grower, &all, members[i]);
    TreeNode best = {
        .value = (int)((int64_t)all.of[1] * JUDGE_BEST / int_max(all.of[0] + all.of[1], 1))};
    int64_t before = disorder(grower, all), least = before;
    for (int i = 0; i < grower->settings.groups && may_split && before > 0; i++) {
        TreeNode split = draw_split(grower, members, count);
        int64_t left = place_threshold(grower, &split, members, count, all);
        if (left < least)
            best = split, least = left;
    }
    for (int i = 0; i < best.term_count; i++)
        grower->gains[best.terms[i].feature] += (before - least) / best.term_count;
    return best;
}

// Moves the members that go to the first child to the front, and counts them.
static int partition(const Grower *grower, const TreeNode *split, int *members, int count) {
    int first = 0;
    for (int i = 0; i < count; i++) {
        int member = members[i];
        if (forest_sum(split, &grower->examples[member].features) <= split->value) {
            members[i] = members[first];
            members[first++] = member;
        }
    }
    return first;
}

static void grow(Grower *grower, int *members, int count, int depth) {
    Forest *forest = &grower->forest;
    TreeNode node = choose_node(grower, members, count, depth > 0 && count >= MIN_SPLIT);
    int number = forest->node_count;
    ARENA_PUSH(grower->arena, forest->nodes, forest->node_count, node);
    if (node.term_count == 0)
        return;
    int first = partition(grower, &node, members, count);
    grow(grower, members, first, depth - 1);
    forest->nodes[number].second_child = forest->node_count;
    grow(grower, members + first, count - first, depth - 1);
}

static int unit_of(const Grower *grower, int feature) {
    enum { SPREAD = 512 };
    if (QUALITY_FEATURE_SCALES[feature] == SCALE_NOMINAL)
        return 2 * SPREAD;
    int64_t sum = 0, squares = 0, count = grower->count;
    for (int i = 0; i < count; i++) {
        int64_t value = grower->examples[i].features.of[feature];
        sum += value;
        squares += value * value;
    }
    double deviation = sqrt((double)(count * squares - sum * sum)) / (double)count;
    return (int)(SPREAD / fmax(deviation, (double)SPREAD / FOREST_MAX_WEIGHT));
}

static void prepare(Grower *grower, Arena *scratch) {
    int good = 0, count = grower->count;
    for (int i = 0; i < count; i++)
        good += grower->examples[i].good;
    grower->class_weights[0] = int_max((2 * grower->settings.cost * good + count / 2) / count, 1);
    grower->class_weights[1] =
        int_max((2 * FOREST_EVEN_COST * (count - good) + count / 2) / count, 1);
    int heaviest = count * int_max(grower->class_weights[0], grower->class_weights[1]);
    grower->n_log_n = ARENA_NEW(scratch, int64_t, heaviest + 1);
    for (int n = 1; n <= heaviest; n++)
        grower->n_log_n[n] = llround(n * log(n) * NAT);
    grower->sums = ARENA_NEW(scratch, int, count);
    for (int feature = 0; feature < QUALITY_FEATURE_COUNT; feature++)
        grower->units[feature] = unit_of(grower, feature);
}

Forest forest_train(Arena *arena, const Example *examples, int count, ForestSettings settings) {
    Arena scratch = {0};
    Grower grower = {arena, .settings = settings, .examples = examples, .count = count};
    Forest *forest = &grower.forest;
    forest->cost = settings.cost;
    prepare(&grower, &scratch);
    int *members = ARENA_NEW(&scratch, int, count);
    for (int tree = 0; tree < settings.trees; tree++) {
        grower.rng = rng_stream(settings.seed, "tree", (uint64_t)tree);
        for (int i = 0; i < count; i++)
            members[i] = rng_below(&grower.rng, count);
        ARENA_PUSH(arena, forest->roots, forest->tree_count, forest->node_count);
        grow(&grower, members, count, settings.depth);
    }
    int64_t total = 1;
    for (int feature = 0; feature < QUALITY_FEATURE_COUNT; feature++)
        total += grower.gains[feature];
    for (int feature = 0; feature < QUALITY_FEATURE_COUNT; feature++)
        forest->importance[feature] =
            (int)((grower.gains[feature] * FOREST_ALL_IMPORTANCE + total / 2) / total);
    arena_free(&scratch);
    return grower.forest;
}
