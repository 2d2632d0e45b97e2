// An archive in shards. Each is an island: it runs the whole plan, on random streams of its own.
#pragma once

#include "lab/archive/archive.h"
#include "lab/shard/delivery.h"

// Goes on from the last generation that the folder holds, also under a plan with more of them.
bool islands_evolve(Lab *lab, ArchivePlan plan, Shard shard, const char *folder, int threads,
                    Archive *archive);

// Saves the best of each cell at `path`. Of files that are there, it replaces only an archive that
// the same islands gave, after no more generations.
bool islands_merge(Lab *lab, const Delivery *delivery, const char *path, Archive *archive);
