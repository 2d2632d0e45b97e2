// Typed values from one section of a sheet. Nothing here fails: a bad value is added to the sheet's
// mistakes and leaves its result as it was, as does an absent key, so that one pass finds them all.
// Outside prose, a ';' or '#' after a space begins a comment. Quotes around a value are dropped.
#pragma once

#include "run/study/sheet.h"

typedef struct {
    Sheet *sheet;
    const Section *section;
} Form;

typedef struct {
    const char **items;
    int count;
} Items;

// Finds keys outside `keys`, which ends with NULL, and keys that are repeated, empty or swallowed
// by the text above them.
void form_allow(Form form, const char *const *keys);

// A mistake for each of `keys` that is there: "'KEY' has no meaning WHERE".
void form_forbid(Form form, const char *const *keys, const char *where);

bool form_has(Form form, const char *key);
int form_line(Form form, const char *key); // the section's own where the key is absent

// Lines are joined into paragraphs; blank lines and list items keep their breaks. NULL if absent.
const char *form_prose(Form form, const char *key);
const char *form_required_prose(Form form, const char *key); // "" and a mistake if absent
Items form_phrases(Form form, const char *key);              // prose, split at lines and at '|'

const char *form_word(Form form, const char *key); // NULL if absent
Items form_names(Form form, const char *key);      // split at lines and commas
Items form_words(Form form, const char *key);      // and at spaces
Items form_decimals(Form form, const char *key);   // but not at the comma of "1,8"

void form_choice(Form form, const char *key, const char *const *names, int count, int *index);
void form_flag(Form form, const char *key, bool *value);
bool form_seed(Form form, const char *key, const char *word, uint64_t *value);

// Reads `word`, the key's value or an item of it, times `scale`; the limits are scaled too.
void form_item(Form form, const char *key, const char *word, int scale, int low, int high,
               int *value);
void form_number(Form form, const char *key, int scale, int low, int high, int *value);
