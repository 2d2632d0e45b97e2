// Finds what is wrong with a study before anyone is invited: all mistakes in the file, level files
// that the solver cannot pass or that have a pit, and levels and graphs that cannot be built.
#pragma once

#include "run/study/sheet.h"
#include "run/study/study.h"

// The mistakes are the sheet's. Fails only where the file cannot be read as text.
bool study_check(Arena *arena, const char *path, Study *study, Sheet *sheet, Error *error);
