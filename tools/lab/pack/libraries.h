// Packs the shared libraries that the game loads, but for the C library. Those that the game itself
// is built on go to lib/. What they need in turn goes to lib/spare/, which the start script puts
// after the participant's own folders: their graphics and sound drivers must meet their own X11,
// Wayland, ALSA and C++ libraries, not older ones of ours.
#pragma once

#include "lab/pack/crate.h"

#define X11_LOCALES "/usr/share/X11/locale"
#define SPARE_LOCALES "lib/spare/locale" // for a machine that has none

bool libraries_pack(Crate *crate, const char *game);
