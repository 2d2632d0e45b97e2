// All that decides a command's results besides its options, as a JSON object of hashes:
//
//   "sources"      of the lab, whichever compiler built it and wherever
//   "arithmetic"   of what this build and the system's libm make of some fixed numbers
//   "levels/NAME"  of each file or folder of the shipped data but the sample studies
#pragma once

#include "base/error.h"

#include <jansson.h>

extern const char STAMP_SOURCES[]; // defined by the Makefile

json_t *stamp_take(Error *error); // NULL where the shipped data cannot be read
