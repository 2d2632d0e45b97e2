#include "run/study/code.h"

#include <ctype.h>
#include <errno.h>
#include <string.h>
#include <unistd.h>

static const char LETTERS[] = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"; // Crockford's base 32
static const char SHAPE[] = "....-....-....";

const char *code_draw(Arena *arena, Error *error) {
    unsigned char bytes[sizeof SHAPE];
    if (getentropy(bytes, sizeof bytes) != 0) {
        error_set(error, NULL, 0, "the system gives no random numbers: %s", strerror(errno));
        return NULL;
    }
    char *code = arena_string(arena, SHAPE);
    for (int i = 0; code[i]; i++)
        if (code[i] == '.')
            code[i] = LETTERS[bytes[i] % strlen(LETTERS)];
    return code;
}

static int next_letter(const char **text) {
    while (**text && !isalnum((unsigned char)**text))
        ++*text;
    int letter = **text ? toupper((unsigned char)*(*text)++) : 0;
    return letter == 'O' ? '0' : letter == 'I' || letter == 'L' ? '1' : letter;
}

bool code_matches(const char *code, const char *typed) {
    for (int count = 0;; count++) {
        int letter = next_letter(&code);
        if (letter != next_letter(&typed))
            return false;
        if (!letter)
            return count > 0;
    }
}
