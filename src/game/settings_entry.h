// The entries of the options file, by number: the section and key of each, and its value in a
// Settings as text, in both directions. It knows no lines and no files; errors name neither.
#pragma once

#include "game/settings.h"

enum {
    ENTRY_FIRST_BINDING = 12, // then one for each action of each device
    ENTRIES = ENTRY_FIRST_BINDING + DEVICES * ACTIONS,
    ENTRY_VALUE_SIZE = 3 * PROFILE_MAX_NAME + 3, // bytes
};

int entry_find(const char *section, const char *key, Error *error); // -1 where there is none
const char *entry_section(int number);
const char *entry_key(int number);

const char *entry_format(int number, const Settings *settings, char text[ENTRY_VALUE_SIZE]);

// Changes `text`. Sets `*newer` where that is the version of a later release.
bool entry_parse(int number, char *text, Settings *settings, bool *newer, Error *error);

// Where the comment after the value begins, with the spaces before it; `length` without one.
size_t entry_comment(int number, const char *line, size_t length);
