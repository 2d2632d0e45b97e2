// What the fuzz targets do with a file where no lab command does it for them. Each function reads
// `file`, uses what it gives as the product would, and aborts where that breaks a promise.
#pragma once

#include "base/arena.h"

enum { MAX_WORDS = 32 };

int split_words(char *text, const char *gaps, char *words[MAX_WORDS]); // in place; returns how many

typedef void FileUse(Arena *arena, const char *file);
FileUse use_table, use_words, use_level, use_graph, use_memory, use_profile, use_footage, use_model,
    use_study, use_resume, use_archive, use_bouts, use_sprites, use_settings;
