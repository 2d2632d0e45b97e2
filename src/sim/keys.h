// The keys held during one tick: all the input that the simulation has.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { KEY_LEFT = 1, KEY_RIGHT = 2, KEY_JUMP = 4, KEY_DOWN = 8, KEYS_TEXT_SIZE = 5 };

typedef uint8_t Keys;

// Letters of "LRJD" in any order and case, or "-" for none.
bool keys_parse(const char *text, Keys *keys);
const char *keys_format(Keys keys, char text[KEYS_TEXT_SIZE]);
