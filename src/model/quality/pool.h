// A sample of the content space with its clusters: the paper's U, from which rooms are asked for.
// `Pool pool = {0};` is empty. Its file is a CSV of `version,cluster,room`.
#pragma once

#include "base/rng.h"
#include "model/quality/specimen.h"

enum { POOL_MAX_ROOMS = 60000 };

#define POOL_Z_95 1.96 // standard deviations that hold 95% of a normal distribution

typedef struct {
    Specimen *rooms;
    int count;
    int *clusters; // by room; set by pool_cluster or pool_load
    int cluster_count;
} Pool;

// Shi and Chen's equation 1, with the largest variance of a feature among the pool's rooms.
// Their features count the cells of a segment 20 wide, so a share counts in twentieths here.
double pool_largest_variance(const Pool *pool);
int pool_sample_size(double variance);

void pool_cluster(Arena *arena, Pool *pool, Rng *rng); // needs a room

bool pool_load(Arena *arena, const Moves *moves, const char *path, Pool *pool, Error *error);
bool pool_save(const Pool *pool, const char *path, Error *error);
