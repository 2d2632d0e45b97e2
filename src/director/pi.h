// The hooks of the PI director, which API shares.
#pragma once

#include "director/director.h"

bool pi_create(Arena *arena, Director *director, Error *error);
void pi_plan(Director *director);
