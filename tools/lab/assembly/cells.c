#include "lab/assembly/cells.h"

#include <csv.h>
#include <string.h>

void cells_add(Buffer *out, const char *text) {
    size_t size = csv_write(NULL, 0, text, strlen(text));
    char *quoted = ARENA_NEW(out->arena, char, size);
    buffer_add(out, quoted, csv_write(quoted, size, text, strlen(text)));
}
