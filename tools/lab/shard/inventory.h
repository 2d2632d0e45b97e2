// What the files of a folder hold, as a JSON object: each one's path within the folder, and its
// {"bytes", "hash"}. It shows accidents, such as a copy that was cut off; it is no signature.
#pragma once

#include "base/error.h"

#include <jansson.h>

// Adds the file `name`, or all the files under it in the order of their names. Hidden files,
// editors' backups and the remains of an interrupted paths_write are passed over.
bool inventory_add(json_t *inventory, const char *folder, const char *name, Error *error);

// Names the first file that is missing, cut off or changed. Files that are not listed may be there.
bool inventory_check(json_t *inventory, const char *folder, Error *error);

// Copies the files of a checked inventory, in its order.
bool inventory_copy(json_t *inventory, const char *from, const char *to, Error *error);
