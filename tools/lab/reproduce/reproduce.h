// The parts of `foothold-lab reproduce`. Each runs one experiment of a paper, and sets the paper's
// figures beside ours in Markdown.
#pragma once

#include "base/buffer.h"
#include "base/error.h"
#include "lab/chart/tabular.h"

#include <stdint.h>

typedef struct {
    Arena *arena;
    Error *error;
    const char *data;   // the folder of the papers' data
    const char *folder; // for what is written
    uint64_t seed;
    int seeds, threads; // of the bots' runs

    // What a part leaves.
    Buffer page;
    bool skipped; // for want of the data; the error then says so
    int checks, misses;
} Reproduction;

// Counts a check, and adds its verdict to the table's row.
void reproduce_check(Reproduction *work, Tabular *table, bool met);

void reproduce_table(Reproduction *work, const Tabular *table, const char *caption);

// Each returns false where it could not run.
bool reproduce_table3(Reproduction *work);
bool reproduce_switch(Reproduction *work);
bool reproduce_ngram(Reproduction *work);
bool reproduce_table1(Reproduction *work);
bool reproduce_thompson(Reproduction *work);
