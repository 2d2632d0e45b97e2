// Finds the best policy for an Mdp's present beliefs: the one that the paper's policy iteration
// converges to. It gets there sooner in three ways.
//
// - A state with one successor has nothing to choose, so only junctions.h's junctions are planned.
// - A policy is evaluated exactly, in one pass: it leads into loops, and a loop is a geometric sum.
// - Each plan starts from the last, and works back only from the states whose beliefs changed.
#pragma once

#include "director/mdp.h"

typedef struct Planner Planner;

Planner *planner_create(Arena *arena, const SegmentGraph *graph);

// Sets each state's utility, and `policy` for each state and for GRAPH_START. Outlooks that differ
// by rounding alone are equal, and the first of equals is chosen. Pass the same Mdp and policy
// each time.
void planner_solve(Planner *planner, Mdp *mdp, int *policy);
