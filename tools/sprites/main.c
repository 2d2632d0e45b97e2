// make-sprites ASSETS: reads ASSETS/sprites/*.txt and writes the game's two sheets and its icons
// into ASSETS.
#include "base/maths.h"
#include "base/paths.h"
#include "sprites/painters.h"
#include "sprites/source.h"

#include <stb/stb_image_write.h>
#include <stdio.h>
#include <string.h>

static const char *const SOURCES[] = {"palette", "hero", "traps", "things", "plants", "icons"};
static const int ICON_SIDES[] = {32, 48, 64, 128, 256}; // pixels

static bool paint(Studio *studio, const char *assets, Error *error) {
    for (int i = 0; i < COUNT_OF(SOURCES); i++)
        if (!source_read(studio,
                         arena_format(&studio->arena, "%s/sprites/%s.txt", assets, SOURCES[i]),
                         error))
            return false;
    paint_stone(studio);
    paint_backdrops(studio);
    paint_shapes(studio);
    paint_logo(studio);
    memcpy(studio_next(studio, SPRITE_PALETTE).pixels, studio->palette, sizeof studio->palette);
    for (int i = 0; i < SPRITES; i++)
        if (studio->painted[i] != SPRITE_SHAPES[i].frames)
            return FAIL(error, assets, 0, "%s needs %d frames, and has %d", SPRITE_SHAPES[i].name,
                        SPRITE_SHAPES[i].frames, studio->painted[i]);
    return true;
}

typedef struct {
    const char *path;
    Error *error;
    bool written;
} Output;

static void write_bytes(void *context, void *bytes, int size) {
    Output *output = context;
    output->written = paths_write(output->path, bytes, (size_t)size, output->error);
}

static bool save(Arena *arena, Picture sheet, const char *path, Error *error) {
    static const int shifts[] = {16, 8, 0, 24};
    enum { CHANNELS = COUNT_OF(shifts) };
    int size = sheet.width * sheet.height * CHANNELS;
    uint8_t *bytes = ARENA_NEW(arena, uint8_t, size);
    for (int i = 0; i < size; i++)
        bytes[i] = (uint8_t)(sheet.pixels[i / CHANNELS] >> shifts[i % CHANNELS]);
    Output output = {path, error, false};
    stbi_write_force_png_filter = 0; // flat colours pack best unfiltered
    if (!stbi_write_png_to_func(write_bytes, &output, sheet.width, sheet.height, CHANNELS, bytes,
                                0))
        return FAIL(error, path, 0, "cannot encode the picture");
    return output.written;
}

int main(int count, char **arguments) {
    if (count != 2 || arguments[1][0] == '-') {
        bool asked = count == 2 && strcmp(arguments[1], "--help") == 0;
        fputs("Usage: make-sprites ASSETS\nPaints ASSETS/sprites/*.txt into the game's PNGs.\n"
              "Example: build/make-sprites assets\n",
              asked ? stdout : stderr);
        return asked ? EXIT_DONE : EXIT_BAD_INPUT;
    }
    Studio studio = {0};
    Error error;
    for (int i = 0; i < SHEETS; i++)
        studio.sheets[i] = brush_blank(&studio.arena, SHEET_SHAPES[i].width, sheet_height(i));
    bool done = paint(&studio, arguments[1], &error);
    for (int i = 0; done && i < SHEETS; i++)
        done =
            save(&studio.arena, studio.sheets[i],
                 arena_format(&studio.arena, "%s/%s", arguments[1], SHEET_SHAPES[i].file), &error);
    for (int i = 0; done && i < COUNT_OF(ICON_SIDES); i++)
        done = save(&studio.arena, paint_icon(&studio, ICON_SIDES[i]),
                    arena_format(&studio.arena, "%s/icon-%d.png", arguments[1], ICON_SIDES[i]),
                    &error);
    if (!done)
        fprintf(stderr, "make-sprites: %s\n", error.text);
    arena_free(&studio.arena);
    return done ? EXIT_DONE : EXIT_BAD_INPUT;
}
