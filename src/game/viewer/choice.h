// The director view of a replay. Where the director's beliefs cannot be rebuilt, it shows what the
// recording holds of its latest choice, and says why that is all.
#pragma once

#include "game/app.h"
#include "run/hindsight.h"

// The footage must stand still, and the hindsight last, while the screen is open.
void choice_open(App *app, Hindsight *hindsight, const Footage *footage);
