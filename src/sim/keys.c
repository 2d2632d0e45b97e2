#include "sim/keys.h"

#include <string.h>

static const char LETTERS[] = "LRJDlrjd";

bool keys_parse(const char *text, Keys *keys) {
    *keys = 0;
    if (strcmp(text, "-") == 0)
        return true;
    for (const char *c = text; *c; c++) {
        const char *letter = strchr(LETTERS, *c);
        if (!letter)
            return false;
        *keys |= (Keys)(1U << ((letter - LETTERS) % 4));
    }
    return *keys != 0;
}

const char *keys_format(Keys keys, char text[KEYS_TEXT_SIZE]) {
    int length = 0;
    for (int i = 0; i < 4; i++)
        if (keys & (1U << i))
            text[length++] = LETTERS[i];
    if (length == 0)
        text[length++] = '-';
    text[length] = '\0';
    return text;
}
