// The generator that a run's settings ask for, with their pieces and quality filter.
#pragma once

#include "gen/room.h"
#include "run/settings.h"

bool generating_open(const RunSettings *settings, Generator *generator, Error *error);
