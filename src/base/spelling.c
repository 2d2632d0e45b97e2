#include "base/spelling.h"

#include "base/maths.h"

#include <string.h>

// The edit distance, or a large number for words too long to be a slip.
static int distance(const char *a, const char *b) {
    enum { LONGEST = 40 };
    size_t length = strlen(b);
    if (length > LONGEST || strlen(a) > LONGEST)
        return LONGEST;
    int row[LONGEST + 1];
    for (int j = 0; j <= LONGEST; j++)
        row[j] = j;
    for (; *a; a++) {
        int diagonal = row[0]++;
        for (size_t j = 1; j <= length; j++) {
            int replaced = diagonal + (spelling_fold(*a) != spelling_fold(b[j - 1]));
            diagonal = row[j];
            row[j] = int_min(replaced, int_min(row[j], row[j - 1]) + 1);
        }
    }
    return row[length];
}

int spelling_nearest(const char *word, const char *const *names, int count) {
    enum { MOST_EDITS = 2 };
    int nearest = -1, least = int_min(MOST_EDITS + 1, (int)strlen(word));
    for (int i = 0; i < count; i++) {
        int apart = distance(word, names[i]);
        if (apart < least)
            nearest = i, least = apart;
    }
    return nearest;
}

static bool is_plural_of(const char *word, const char *name) {
    while (*name && spelling_fold(*word) == spelling_fold(*name))
        word++, name++;
    return !*name && spelling_fold(word[0]) == 's' && !word[1];
}

bool spelling_is_slip(const char *word, const char *name) {
    enum { LONG_NAME = 8 };
    if (is_plural_of(name, word) || (strlen(name) >= LONG_NAME && distance(word, name) == 1))
        return true;
    while (*word && spelling_fold(*word) == spelling_fold(*name))
        word++, name++;
    return *word && *name && spelling_fold(word[0]) == spelling_fold(name[1]) &&
           spelling_fold(word[1]) == spelling_fold(name[0]) && distance(word + 2, name + 2) == 0;
}
