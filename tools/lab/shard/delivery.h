// The shards that `merge` is given. Nothing in their folders is ever changed.
#pragma once

#include "lab/shard/parcel.h"

typedef struct {
    Parcel *parcels; // by number
    int count;
} Delivery;

// Each path is a shard's folder or holds some; one that does neither gets a line in `log`. Succeeds
// only with each shard of one whole, once, finished and intact. Close it after a failure too.
bool delivery_open(Arena *arena, char *const *paths, int count, FILE *log, Delivery *delivery,
                   Error *error);
void delivery_close(Delivery *delivery);

// Refuses an output that would lie in a shard's folder. Takes NULL.
bool delivery_spares(const Delivery *delivery, const char *output, Error *error);
