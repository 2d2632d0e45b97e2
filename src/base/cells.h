// The one writer of CSV cells; table.h reads them back. Separators and line ends are the caller's.
#pragma once

#include "base/buffer.h"

void cells_add(Buffer *out, const char *text);        // in quotes where it needs them
void cells_add_quoted(Buffer *out, const char *text); // always in quotes
