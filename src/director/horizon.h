// Plans a few segments ahead, by backward induction. Serving a state earns its reward for the
// target of that moment. Then the level goes on from it, or a new one opens from `start`, because
// this one is won or its lives are lost.
#pragma once

#include "director/director.h"

enum { HORIZON = 4 }; // segments

// Writes each state's reward for a target survival rate.
typedef void Rewards(const void *context, double target, double *rewards);

// Reads each belief's `win`. Writes the policy, and each belief's `reward` and `utility`.
void horizon_plan(Director *director, Rewards *rewards, const void *context);
