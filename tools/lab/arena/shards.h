// A tournament in shards. Each plays a range of rounds, and keeps their bouts in its parcel.
#pragma once

#include "lab/arena/tournament.h"
#include "lab/shard/delivery.h"

enum { ARENA_MAX_SEEDS = 1000, ARENA_MAX_ROLLOUTS = 100000 };

bool shards_play(Arena *arena, ArenaTerms terms, Shard shard, const char *folder, int threads,
                 Error *error);

// Gives the tournament as one run leaves it. Refuses shards that a build of other sources made,
// whose entrants, bots and measures may be others.
bool shards_join(Arena *arena, const Delivery *delivery, Tournament *tournament, Error *error);
