// Writing the cells of a segment graph's tables.
#pragma once

#include "base/buffer.h"

void cells_add(Buffer *out, const char *text); // in quotes, as CSV has them
