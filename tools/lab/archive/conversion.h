// An archive as a segment graph of fixed rooms: FOLDER/states.csv, edges.csv and rooms/. The rows
// run from easy to hard, and edges join rows that lie near each other, so any director can play it.
#pragma once

#include "lab/archive/archive.h"

// `rates` are the elites' win rates. A room that was never won is left out, and of the others at
// most `most` are kept: a tenth are the easiest, and the rest spread evenly over the odds of
// winning. Returns how many, or 0 on an error.
int conversion_save(const Archive *archive, const double *rates, int most, const char *folder,
                    Error *error);
