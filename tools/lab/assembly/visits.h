// The MDP paper's Figure 1: how often a run visits each part of the graph, over density and
// leniency. Links are left out, and a part with no segment is grey.
#pragma once

#include "lab/assembly/simulation.h"
#include "lab/chart/svg.h"

Figure visits_draw(Arena *arena, const Simulation *simulation, const Scores *scores);
