// The directors of the arena, each under every setting that could be its best.
#pragma once

#include <stdbool.h>

#define ENTRANT_FLOOR "floor" // knows the true chances

typedef struct {
    const char *director;
    const char *reward; // or NULL
    const char *graph;  // a shipped folder, or NULL for the director's own
    bool quick;         // takes part under --quick
} Entrant;

extern const Entrant ENTRANTS[];
extern const int ENTRANT_COUNT; // the floor is the last

const char *entrant_graph(const Entrant *entrant);
const char *entrant_setting(const Entrant *entrant); // "" where it has only one
