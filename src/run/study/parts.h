// The readers of a study file's parts, for study.c and check.c. Each adds what is wrong to the
// sheet's mistakes and reads on.
#pragma once

#include "run/study/form.h"
#include "run/study/study.h"

enum { TICKS_PER_MINUTE = 60 * TICKS_PER_SECOND, STUDY_MAX_TICKS = 600 * TICKS_PER_MINUTE };

void study_read(Sheet *sheet, Study *study);
Condition condition_read(Form form, Study *study);
Question question_read(Form form);

// Adds a file to the study's list and fingerprint. False, and a mistake, where it is unreadable.
bool study_need_file(Sheet *sheet, int line, const char *path, Study *study);

// Loads the level files that `key` lists. A shipped tutorial goes by its bare name.
Course *study_read_files(Form form, const char *key, Study *study, int *count);
