// The options that make an archive's plan, shared by `archive`, `transfer` and `homing`.
#pragma once

#include "lab/archive/archive.h"
#include "lab/threads.h"

// clang-format off
#define OPTIONS_ARCHIVE \
    OPTION_SEED, \
    {"--initial", "N", "random rooms to begin with (default 100)"}, \
    {"--generations", "N", "of mutations after those (default 10)"}, \
    {"--batch", "N", "mutations in a generation (default 50)"}, \
    {"--rollouts", "N", "tries that rate a room (default 40)"}, \
    OPTION_THREADS
// clang-format on

// Changes the plan where an option is given.
bool archive_options_read(Lab *lab, ArchivePlan *plan, int *threads);
bool archive_options_target(Lab *lab, int *percent); // likewise, from --target

// The archive at `path` where there is one, which must be of this plan; otherwise an empty one.
// With a NULL `path` it is always empty.
bool archive_options_open(Lab *lab, const ArchivePlan *plan, const char *path, Archive *archive);
