// Prints a command's result: as one JSON object, or for reading as a line for each key, with an
// object indented under its key and a list of objects as a table.
#pragma once

#include <jansson.h>
#include <stdbool.h>
#include <stdio.h>

void result_print(json_t *result, bool as_json, FILE *out);
