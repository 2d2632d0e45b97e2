#include "model/quality/cure.h"

#include "base/maths.h"

#include <math.h>

enum {
    SAMPLE_ONE_IN = 40, // the paper's 2.5%
    MIN_SAMPLE = 200,
    MAX_SAMPLE = 1000,
    REPRESENTATIVES = 10,
    OUTLIER_STAGE = 3, // when one cluster in so many is left, rooms still alone are outliers
};
#define SHRINK 0.5F

// Features from 0 to 1; a nominal one keeps its whole number, so any two differ by 1 or more.
typedef struct {
    float of[QUALITY_FEATURE_COUNT];
} Place;

typedef struct {
    int *members; // of the sample
    int size;
    Place points[REPRESENTATIVES];
    int point_count;
} Cluster;

typedef struct {
    Arena arena;
    Place *sample;
    int size;
    const Cluster **clusters; // by the number of a member; NULL once merged or dropped
    float *gaps;              // between clusters: size by size
    int left;
} Dendrogram;

Ranges cure_ranges(const Features *rooms, int count) {
    Ranges ranges = {rooms[0], rooms[0]};
    for (const Features *room = rooms; room < rooms + count; room++) {
        for (int f = 0; f < QUALITY_FEATURE_COUNT; f++) {
            ranges.least.of[f] = (int16_t)int_min(ranges.least.of[f], room->of[f]);
            ranges.most.of[f] = (int16_t)int_max(ranges.most.of[f], room->of[f]);
        }
    }
    return ranges;
}

// The ordinal features count things, so their values are their ranks.
static Place place_of(const Ranges *ranges, const Features *room) {
    Place place;
    for (int f = 0; f < QUALITY_FEATURE_COUNT; f++) {
        int range = int_max(ranges->most.of[f] - ranges->least.of[f], 1);
        place.of[f] = (float)(room->of[f] - ranges->least.of[f]) /
                      (float)(QUALITY_FEATURE_SCALES[f] == SCALE_NOMINAL ? 1 : range);
    }
    return place;
}

static float apart(const Place *a, const Place *b) {
    float sum = 0;
    for (int f = 0; f < QUALITY_FEATURE_COUNT; f++) {
        float difference = fabsf(a->of[f] - b->of[f]);
        sum += difference < 1 ? difference : 1;
    }
    return sum / QUALITY_FEATURE_COUNT;
}

double cure_distance(const Ranges *ranges, const Features *a, const Features *b) {
    Place first = place_of(ranges, a), second = place_of(ranges, b);
    return apart(&first, &second);
}

static float nearest(const Place *points, int count, const Place *place) {
    float least = INFINITY;
    for (int i = 0; i < count; i++)
        least = fminf(least, apart(&points[i], place));
    return least;
}

static float gap_between(const Cluster *a, const Cluster *b) {
    float least = INFINITY;
    for (int i = 0; i < b->point_count; i++)
        least = fminf(least, nearest(a->points, a->point_count, &b->points[i]));
    return least;
}

// The mean of a nominal feature is its commonest value.
static Place centre_of(const Dendrogram *tree, const Cluster *cluster) {
    enum { CATEGORIES = 8 };
    Place centre = {0};
    for (int f = 0; f < QUALITY_FEATURE_COUNT; f++) {
        int counts[CATEGORIES] = {0}, commonest = 0;
        for (int i = 0; i < cluster->size; i++) {
            float value = tree->sample[cluster->members[i]].of[f];
            int category = int_min((int)value, CATEGORIES - 1);
            centre.of[f] += value / (float)cluster->size;
            if (++counts[category] > counts[commonest])
                commonest = category;
        }
        if (QUALITY_FEATURE_SCALES[f] == SCALE_NOMINAL)
            centre.of[f] = (float)commonest;
    }
    return centre;
}

// Each point is the member farthest from those before it; the first, from the centre.
static void choose_points(const Dendrogram *tree, Cluster *cluster) {
    Place centre = centre_of(tree, cluster), *points = cluster->points;
    cluster->point_count = int_min(cluster->size, REPRESENTATIVES);
    for (int chosen = 0; chosen < cluster->point_count; chosen++) {
        float farthest = -1;
        for (int i = 0; i < cluster->size; i++) {
            const Place *member = &tree->sample[cluster->members[i]];
            float away = chosen ? nearest(points, chosen, member) : apart(&centre, member);
            if (away > farthest)
                farthest = away, points[chosen] = *member;
        }
    }
    for (int i = 0; i < cluster->point_count; i++)
        for (int f = 0; f < QUALITY_FEATURE_COUNT; f++)
            if (QUALITY_FEATURE_SCALES[f] != SCALE_NOMINAL)
                points[i].of[f] += SHRINK * (centre.of[f] - points[i].of[f]);
}

static void put(Dendrogram *tree, int number, Cluster *cluster) {
    choose_points(tree, cluster);
    tree->clusters[number] = cluster;
    for (int other = 0; other < tree->size; other++)
        if (tree->clusters[other] && other != number)
            tree->gaps[number * tree->size + other] = tree->gaps[other * tree->size + number] =
                gap_between(cluster, tree->clusters[other]);
}

static Cluster *new_cluster(Arena *arena, int size) {
    Cluster *cluster = ARENA_NEW(arena, Cluster, 1);
    cluster->members = ARENA_NEW(arena, int, size);
    cluster->size = size;
    return cluster;
}

static float closest_pair(const Dendrogram *tree, int *first, int *second) {
    float least = INFINITY;
    for (int a = 0; a < tree->size; a++)
        for (int b = 0; b < a && tree->clusters[a]; b++)
            if (tree->clusters[b] && tree->gaps[a * tree->size + b] < least)
                least = tree->gaps[a * tree->size + b], *first = b, *second = a;
    return least;
}

static void merge(Dendrogram *tree, int first, int second) {
    const Cluster *a = tree->clusters[first], *b = tree->clusters[second];
    Cluster *both = new_cluster(&tree->arena, a->size + b->size);
    for (int i = 0; i < both->size; i++)
        both->members[i] = i < a->size ? a->members[i] : b->members[i - a->size];
    tree->clusters[second] = NULL;
    tree->left--;
    put(tree, first, both);
}

static void drop_outliers(Dendrogram *tree) {
    for (int i = 0; i < tree->size; i++) {
        if (tree->clusters[i] && tree->clusters[i]->size == 1) {
            tree->clusters[i] = NULL;
            tree->left--;
        }
    }
}

// Merges them all, and writes the clusters of the stage that lived longest. Shrinking can bring a
// merge nearer than the last, so a stage begins at the greatest distance merged so far.
static int longest_lived(Dendrogram *tree, const Cluster **kept) {
    int count = 0;
    float longest = -1, born = -1;
    for (bool dropped = false;;) {
        int first = 0, second = 0;
        float gap = tree->left > 1 ? closest_pair(tree, &first, &second) : born;
        if (count == 0 || (born >= 0 && gap - born > longest)) {
            longest = born >= 0 ? gap - born : -1;
            count = 0;
            for (int i = 0; i < tree->size; i++)
                if (tree->clusters[i])
                    kept[count++] = tree->clusters[i];
        }
        if (tree->left <= 1)
            return count;
        born = fmaxf(born, gap);
        merge(tree, first, second);
        if (!dropped && tree->left <= tree->size / OUTLIER_STAGE) {
            drop_outliers(tree);
            dropped = true;
            count = 0;
        }
    }
}

int cure_cluster(const Features *rooms, int count, Rng *rng, int *clusters) {
    Ranges ranges = cure_ranges(rooms, count);
    Dendrogram tree = {0};
    Arena *arena = &tree.arena;
    tree.size = tree.left =
        int_min(count, int_clamp(count / SAMPLE_ONE_IN, MIN_SAMPLE, MAX_SAMPLE));
    tree.sample = ARENA_NEW(arena, Place, tree.size);
    tree.clusters = ARENA_NEW(arena, const Cluster *, tree.size);
    tree.gaps = ARENA_NEW(arena, float, tree.size *tree.size);
    int *order = ARENA_NEW(arena, int, count);
    rng_order(rng, order, count);
    for (int i = 0; i < tree.size; i++) {
        tree.sample[i] = place_of(&ranges, &rooms[order[i]]);
        Cluster *alone = new_cluster(arena, 1);
        alone->members[0] = i;
        put(&tree, i, alone);
    }
    const Cluster **kept = ARENA_NEW(arena, const Cluster *, tree.size);
    int cluster_count = longest_lived(&tree, kept);
    for (int room = 0; room < count; room++) {
        Place place = place_of(&ranges, &rooms[room]);
        float least = INFINITY;
        for (int i = 0; i < cluster_count; i++) {
            float away = nearest(kept[i]->points, kept[i]->point_count, &place);
            if (away < least)
                least = away, clusters[room] = i;
        }
    }
    arena_free(arena);
    return cluster_count;
}
