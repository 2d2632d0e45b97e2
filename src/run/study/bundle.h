// A participant's journal and recordings as one file to send back (docs/study-data.md).
#pragma once

#include "run/study/journal.h"

#define BUNDLE_FORMAT "foothold-bundle"
#define BUNDLE_ENDING ".foothold"

enum { BUNDLE_VERSION = 1 };

// Replaces `path`, whole or not at all, with the contents of a participant's folder.
bool bundle_write(const char *folder, int recordings, const char *path, Error *error);

bool bundle_is_one(const char *path); // by its first line, whatever the file is called

// Reads the journal, as journal_load does, and unless `folder` is NULL writes the recordings that
// it names there.
bool bundle_read(Arena *arena, const char *path, const char *folder, Journal *journal,
                 Error *error);
