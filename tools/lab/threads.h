// The --threads option, for every command that calls parallel_run.
#pragma once

#include "lab/lab.h"

// clang-format off
#define OPTION_THREADS {"--threads", "N", "(default: one a processor)"}
// clang-format on

bool threads_read(Lab *lab, int *threads); // sets the default too
