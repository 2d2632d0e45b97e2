// MAP-Elites (González-Duque et al., Algorithm 1), a generation at a time. Each room of a
// generation follows from the plan, its own number and the archive before that generation, so any
// thread count gives one result, and so does a run that was stopped and loaded again.
#pragma once

#include "lab/archive/archive.h"

// Runs the generations that the plan still lacks, with progress on standard error. Unless `path`
// is NULL, it saves the archive there after each.
bool illuminate(Arena *arena, Archive *archive, int threads, const char *path, Error *error);

// Each elite's win rate over fresh rollouts. Its own is biased, since it was kept for being near
// the target. NULL on an error.
double *illuminate_rate_anew(Arena *arena, const Archive *archive, int rollouts, int threads,
                             Error *error);
