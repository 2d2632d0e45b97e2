// The safe window of a trap: for how long in each cycle a standard pass may start. That pass is a
// run straight through at full speed, with one jump over the middle of a saw, as high as the roof
// lets it be. It belongs to the trap and not to any player's try, so it cannot give away how a try
// ended.
#pragma once

#include "sim/level.h"

// In seconds, at most the period. `climbs` adds the time to turn and jump out of the trap's cell.
double passage_window(const Level *level, const Trap *trap, bool climbs);
