// A text of any length, broken into lines at its style's limit: at line ends, after spaces, and
// within a word that is too long. Only the lines in view are ever rendered, so it can scroll.
#pragma once

#include "game/ui/ui.h"

typedef struct {
    const char *text;
    int *starts; // in bytes, of each line and of the text's end
    int count;
    bool fitted; // all lines are known
    Style style;
    float scale;      // of the canvas that they were fitted to
    int first, shown; // the lines in view
} Lines;

// The text is not copied, and may later grow to `most` bytes.
Lines lines_open(Arena *arena, const char *text, size_t most);

// Call before the functions below. It costs nothing while text, style and canvas stay the same.
void lines_fit(Lines *lines, const Ui *ui, Style style);
void lines_changed(Lines *lines, int offset); // the text differs from this byte on

float lines_pitch(const Lines *lines); // units from one line to the next
int lines_holding(const Lines *lines, int offset);
float lines_x(const Lines *lines, const Ui *ui, int offset);
int lines_offset(const Lines *lines, const Ui *ui, int line, float x); // the place nearest to x

// Draws as many as the area holds, from `first`, with a scroll bar where there are more.
void lines_draw(Lines *lines, const Ui *ui, SDL_FRect area);

// The offset of the character before or after one, by `way` -1 or 1. Stops at the text's ends.
int lines_step(const char *text, int offset, int way);
