// Carries a graph's designer rewards over from the shipped challenge model to another. A few rooms
// of each state are rated by both, which gives the ratio far more steadily than either figure.
#pragma once

#include "gen/room.h"
#include "model/challenge.h"
#include "run/segments.h"

bool rerate_graph(Generator *generator, const ChallengeModel *model, const Segment *segments,
                  SegmentGraph *graph, Error *error);
