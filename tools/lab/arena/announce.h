// What `arena` and `merge` give for a played tournament.
#pragma once

#include "lab/arena/tournament.h"
#include "lab/lab.h"

// The standings as a table, or in the result under --json; and the report, unless `path` is NULL.
bool announce_standings(Lab *lab, const Tournament *tournament, const char *path);
