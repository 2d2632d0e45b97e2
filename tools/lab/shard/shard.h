// `--shard I/N`: one of N parts of a command's work (docs/cluster.md). parcel.h keeps a part's
// results in a folder, and delivery.h finds those folders and checks that they make one whole.
#pragma once

#include "lab/lab.h"

enum { SHARD_MAX_COUNT = 100000 };

typedef struct {
    int number, count; // the number counts from 1
} Shard;

#define SHARD_WHOLE ((Shard){1, 1})
#define SHARD_FOLDER_PATTERN "*-of-*" // as for fnmatch

// clang-format off
#define OPTION_SHARD {"--shard", "I/N", "do part I of N, for merge; -o names a folder, which gets I-of-N/"}
// clang-format on

bool shard_parse(const char *text, Shard *shard, Error *error);

// Reads OPTION_SHARD and gives the shard's own folder, within that of -o; both go into the result.
// Without the option it gives SHARD_WHOLE and NULL.
bool shard_read(Lab *lab, Shard *shard, const char **folder);

// A shard's share of `total` things: from `first` up to, but not including, `end`. It may be empty.
typedef struct {
    int first, end;
} Share;
Share shard_share(Shard shard, int total);
