// What `archive` and `merge` make of an archive: its summary, its map and its segment graph.
#pragma once

#include "lab/archive/archive.h"
#include "lab/lab.h"

typedef struct {
    const char *map, *graph; // each NULL where it is not wanted
    int rooms, rollouts;     // of the graph
} Products;

// clang-format off
#define OPTIONS_PRODUCTS \
    {"--map", "HTML", "draw the archive's map"}, \
    {"--graph", "FOLDER", "write the archive as a segment graph, for --states and --edges"}, \
    {"--graph-rooms", "N", "keep only so many rooms there, spread from easy to hard"}, \
    {"--graph-rollouts", "N", "fresh tries that rate each room for the graph (default 200)"}
// clang-format on

bool products_read(Lab *lab, Products *products);

// Refuses any of OPTIONS_PRODUCTS, with the option's name and then `why`.
bool products_refuse(Lab *lab, const char *why);

bool products_make(Lab *lab, const Products *products, const Archive *archive, int threads);
