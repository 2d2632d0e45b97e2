// make-sprites ASSETS: reads ASSETS/sprites/*.txt and writes the game's two sheets and its icons
// into ASSETS.
#include "base/args.h"
#include "base/maths.h"
#include "base/paths.h"
#include "sprites/painters.h"
#include "sprites/source.h"

#include <stb/stb_image_write.h>
#include <stdio.h>
#include <string.h>

static const Syntax SYNTAX = {
    .usage = "make-sprites ASSETS",
    .summary = "Paint ASSETS/sprites/*.txt into the game's sheets and icons, in ASSETS.",
    .example = "make-sprites assets",
    .min_operands = 1,
    .max_operands = 1,
    .options = (const Option[]){{0}},
};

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

static bool make_sprites(const char *assets, Error *error) {
    Studio studio = {0};
    Arena *arena = &studio.arena;
    for (int i = 0; i < SHEETS; i++)
        studio.sheets[i] = brush_blank(arena, SHEET_SHAPES[i].width, sheet_height(i));
    bool done = paint(&studio, assets, error);
    for (int i = 0; done && i < SHEETS; i++)
        done = save(arena, studio.sheets[i],
                    arena_format(arena, "%s/%s", assets, SHEET_SHAPES[i].file), error);
    for (int i = 0; done && i < COUNT_OF(ICON_SIDES); i++)
        done = save(arena, paint_icon(&studio, ICON_SIDES[i]),
                    arena_format(arena, "%s/icon-%d.png", assets, ICON_SIDES[i]), error);
    arena_free(arena);
    return done;
}

int main(int argc, char **argv) {
    Args args;
    Error error;
    bool parsed = args_parse(&SYNTAX, argc - 1, argv + 1, &args, &error);
    if (parsed && args.help) {
        args_help(&SYNTAX, stdout);
    } else if (!parsed || !make_sprites(args.operands[0], &error)) {
        fprintf(stderr, "make-sprites: %s\n", error.text);
        return EXIT_BAD_INPUT;
    }
    return EXIT_DONE;
}
