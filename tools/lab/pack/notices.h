// Packs the licence notices of the borrowed files, as dpkg knows them, with a list of each file's
// package and source version. A file with no notice is named on standard error and in that list.
#pragma once

#include "lab/pack/crate.h"

bool notices_pack(Crate *crate, int *missing);
