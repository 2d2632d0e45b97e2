// The words of the sign that the player is near, in a bubble above it. An action's name in braces,
// such as {jump}, is shown as the caps of the keys or buttons that are bound to it.
#pragma once

#include "game/stage.h"

typedef struct {
    const char *text;
    bool key;    // drawn as a cap
    bool spaced; // a space comes before it, where the line may break
} SignPiece;

SignPiece *signs_split(Arena *arena, const char *text, const Bindings *bindings, Device device,
                       int *count);

// Keeps the bubble below `top`.
void signs_draw(App *app, const Play *play, float top);
