// The window and its renderer, and SDL's own start and end. A graphics card draws where there is
// one; otherwise SDL's software renderer does, which is far cheaper than emulated OpenGL.
#pragma once

#include "base/error.h"

#include <SDL.h>

enum { DISPLAY_MIN_WIDTH = 480, DISPLAY_MIN_HEIGHT = 270, DISPLAY_MAX_SIDE = 8192 }; // pixels

typedef struct {
    SDL_Window *window;
    SDL_Renderer *renderer;
    const char *renderer_name;
    bool vsync;
} Display;

// Starts SDL, or says that there is no display. Opens no window yet.
bool display_connect(Error *error);

// A size of 0 picks one that suits the screen.
bool display_open(Display *display, int width, int height, Error *error);
void display_close(Display *display); // also after a failure above

void display_set_fullscreen(Display *display, bool fullscreen);

// The least seconds from one frame to the next, so that the loop never spins.
double display_frame_period(const Display *display);

// Output pixels for one of the window's own coordinates: above 1 on a dense screen.
float display_density(const Display *display);

// Seconds from some fixed moment.
double display_now(void);
