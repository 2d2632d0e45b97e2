// Feeds pictures to ffmpeg, one a tick. It is found on PATH and started without a shell, and picks
// the format by the file's ending. The video replaces its file only once it is whole.
// The caller ignores SIGPIPE.
#pragma once

#include "base/arena.h"
#include "base/error.h"

#include <SDL.h>
#include <stdio.h>
#include <sys/types.h>

typedef struct {
    const char *path, *partial;
    pid_t process; // 0 while there is none
    FILE *input;   // its standard input
    FILE *log;     // all that it prints
} Encoder;

// For pictures like this one, which is SDL_PIXELFORMAT_RGB888. Call encoder_close whatever happens.
bool encoder_open(Encoder *encoder, Arena *arena, const char *path, const SDL_Surface *picture,
                  Error *error);
bool encoder_write(Encoder *encoder, const SDL_Surface *picture, Error *error);
bool encoder_finish(Encoder *encoder, Error *error);

// Drops a video that was not finished. A zeroed Encoder is allowed.
void encoder_close(Encoder *encoder);
