// An attempt as the record of a death or a clear holds it.
#pragma once

#include "base/arena.h"
#include "director/attempt.h"

#include <jansson.h>

json_t *stored_encounters(const Attempt *attempt); // NULL where there are none

// Takes any JSON at all, and leaves out what is not a sound encounter.
void stored_read_encounters(Arena *arena, const json_t *list, Attempt *attempt);
