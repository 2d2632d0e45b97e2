// A list of trap kinds as people type it, in an option, a table or a study: "saw, spikes".
#pragma once

#include "base/error.h"

// Names stand between spaces, line ends or any of , ; + |. The result is as a Recipe's
// `trap_kinds`, and is left as it is where the text names none. `file` and `line` are for the
// error.
bool kinds_parse(const char *text, unsigned *kinds, const char *file, int line, Error *error);
