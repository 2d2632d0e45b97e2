// The weighted random forest (Shi and Chen III-D3). Its trees are oblique: a split compares a
// weighted sum of a few features with a threshold. Taking a bad room for good costs more than the
// reverse, in the information gain, in the leaves and in the trees' vote. Scoring uses integers
// only, so a forest passes the same rooms on every machine. docs/quality.md has the file's format.
#pragma once

#include "base/error.h"
#include "model/quality/features.h"

enum {
    FOREST_FORMAT_VERSION = 1,
    FOREST_MAX_TERMS = 5,
    FOREST_MAX_WEIGHT = 4096,
    FOREST_EVEN_COST = 10,
    FOREST_MAX_COST = 100,
    FOREST_ALL_IMPORTANCE = 1000,
};

typedef struct {
    int16_t feature, weight;
    int16_t category; // a nominal feature counts 1 where it has this value, and otherwise 0
} SplitTerm;

// A split's first child follows it, and takes the sums up to the threshold.
typedef struct {
    SplitTerm terms[FOREST_MAX_TERMS];
    int16_t term_count; // 0 for a leaf
    int value;          // a split's threshold, or a leaf's vote from 0 to JUDGE_BEST
    int second_child;
} TreeNode;

typedef struct {
    TreeNode *nodes;
    int *roots;
    int node_count, tree_count;
    int cost;                              // as in ForestSettings
    int importance[QUALITY_FEATURE_COUNT]; // thousandths of all the information gained
} Forest;

typedef struct {
    Features features;
    bool good;
} Example;

typedef struct {
    int cost; // tenths: of a bad room taken for good, against a good one taken for bad
    int trees, depth;
    int combined; // the most features in a split
    int groups;   // splits tried at a node
    uint64_t seed;
} ForestSettings;

// Chosen on the shipped validation set, as the paper chose its own.
#define FOREST_DEFAULT                                                                             \
    ((ForestSettings){.cost = 16, .trees = 200, .depth = 14, .combined = 2, .groups = 8, .seed = 1})

// Needs at least one example. Each class weighs the same in all, before the cost.
Forest forest_train(Arena *arena, const Example *examples, int count, ForestSettings settings);

// The weighted vote, from 0 to JUDGE_BEST: JUDGE_PASS or more is a good room.
int forest_score(const Forest *forest, const Features *features);

static inline int forest_sum(const TreeNode *split, const Features *features) {
    int sum = 0;
    for (const SplitTerm *term = split->terms; term < split->terms + split->term_count; term++) {
        int value = features->of[term->feature];
        sum += term->weight * (term->category < 0 ? value : value == term->category);
    }
    return sum;
}

bool forest_load(Arena *arena, const char *path, Forest *forest, Error *error);
bool forest_save(const Forest *forest, const char *path, Error *error);
