// CURE clustering (Shi and Chen III-D2) under the mixed-variable distance. A sample of the rooms
// is merged cluster by cluster, each standing as a few scattered points shrunk towards its mean.
// The number of clusters is the one with the longest lifetime: the widest range of distances over
// which nothing merges. Every room then joins the cluster of the nearest such point.
#pragma once

#include "base/rng.h"
#include "model/quality/features.h"

// Each feature's least and greatest value among some rooms.
typedef struct {
    Features least, most;
} Ranges;

Ranges cure_ranges(const Features *rooms, int count);

// From 0 to 1: the mean over the features of the difference as a share of the range, or, for a
// nominal one, of whether they differ.
double cure_distance(const Ranges *ranges, const Features *a, const Features *b);

// Writes each room's cluster, from 0, and returns how many there are. Needs a room.
int cure_cluster(const Features *rooms, int count, Rng *rng, int *clusters);
