// Numbers as people type them: a point or a comma before the decimals, an optional sign and
// exponent. Each function takes the whole string or returns false. The programs never leave the
// C locale, so what they print always has a point.
#pragma once

#include <stdbool.h>
#include <stdint.h>

bool number_real(const char *text, double *value);   // finite only
bool number_whole(const char *text, int64_t *value); // "12" or, from a spreadsheet, "12.0"
bool number_seed(const char *text, uint64_t *value);

// The number times `scale`, rounded: seconds as ticks, a share as a percentage.
bool number_scaled(const char *text, int scale, int *value);

// "11x7", "11X7" or "11×7".
bool number_pair(const char *text, int *first, int *second);
