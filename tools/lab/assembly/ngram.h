// The segment graph of the MDP paper's first case study. A state is n - 1 columns that stand side
// by side in some level, and adds the newest of them. An edge is n such columns. `start` leads to
// each level's opening. States from which no level can go on for ever are removed.
#pragma once

#include "lab/assembly/tile_level.h"

#define NGRAM_SOLID "XSQ?<>[]Bb#"
#define NGRAM_ENEMIES "E^"

typedef struct {
    int n;                       // at least 2
    const char *solid, *enemies; // the tiles of each kind
    const Tile *pad;             // fills short rows and low levels; with NULL they are refused
    bool vertical;               // the levels are climbed, so a state adds a row
} NgramSettings;

#define NGRAM_DEFAULT ((NgramSettings){.n = 3, .solid = NGRAM_SOLID, .enemies = NGRAM_ENEMIES})

typedef struct {
    const char *states_csv, *edges_csv;
    int states, edges; // those from `start` are not counted
    int most_edges;    // out of one state
    int dead_ends;     // states removed
} Ngram;

typedef struct {
    const char **paths;
    int count;
} LevelFiles;

// Adds a file, or a folder's .txt files in the order of their names.
bool ngram_add_files(Arena *arena, const char *path, LevelFiles *files, Error *error);

bool ngram_build(Arena *arena, const LevelFiles *files, const NgramSettings *settings, Ngram *ngram,
                 Error *error);

// Refuses to write over a level.
bool ngram_save(const Ngram *ngram, const LevelFiles *files, const char *states, const char *edges,
                Error *error);
