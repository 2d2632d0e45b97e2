#include "sprites/source.h"

#include "base/fields.h"

#include <stdlib.h>
#include <string.h>

enum { FORMAT_VERSION = 1, MAX_ROWS = 64, HEX_DIGITS = 6 };

// A `sprite` line and the rows under it, in which frames stand side by side.
typedef struct {
    Sprite sprite;
    Colour outline;
    bool hangs;
    int line;
    int frames, width, height; // as drawn
    const char *rows[MAX_ROWS];
} Block;

static const char GAPS[] = " \t";

static Colour letter_colour(const Studio *studio, char letter) {
    return (unsigned char)letter < PALETTE_SIZE ? studio_colour(studio, letter) : 0;
}

static bool read_colour(Studio *studio, const Fields *fields, Error *error) {
    const Text *text = fields->text;
    if (!fields_allow(fields, (const char *const[]){"letter", "rgb", NULL}, error))
        return false;
    const char *letter = fields_text(fields, "letter"), *rgb = fields_text(fields, "rgb");
    if (!letter || strlen(letter) != 1 || *letter < 'A' || *letter > 'z')
        return FAIL(error, text->name, text->line, "a colour needs one letter, as in letter=k");
    if (studio_colour(studio, *letter))
        return FAIL(error, text->name, text->line, "'%s' already has a colour", letter);
    if (!rgb || strlen(rgb) != HEX_DIGITS || strspn(rgb, "0123456789abcdefABCDEF") != HEX_DIGITS)
        return FAIL(error, text->name, text->line, "a colour needs six hex digits: rgb=ffcb3d");
    studio->palette[(int)*letter] = 0xff000000U | (Colour)strtoul(rgb, NULL, 16);
    return true;
}

static bool open_block(const Studio *studio, const Fields *fields, Block *block, Error *error) {
    const Text *text = fields->text;
    if (!fields_allow(fields, (const char *const[]){"name", "outline", "anchor", NULL}, error))
        return false;
    const char *names[SPRITES], *name = fields_text(fields, "name");
    for (int i = 0; i < SPRITES; i++)
        names[i] = SPRITE_SHAPES[i].name;
    int sprite =
        text_choose(name ? name : "", "sprite", names, SPRITES, text->name, text->line, error);
    if (sprite < 0)
        return false;
    const char *outline = fields_text(fields, "outline"), *anchor = fields_text(fields, "anchor");
    if (outline && (strlen(outline) != 1 || !letter_colour(studio, *outline)))
        return FAIL(error, text->name, text->line, "outline '%s' is not in the palette", outline);
    int hangs =
        text_choose(anchor ? anchor : "bottom", "anchor", (const char *const[]){"bottom", "top"}, 2,
                    text->name, text->line, error);
    *block = (Block){.sprite = (Sprite)sprite,
                     .outline = outline ? letter_colour(studio, *outline) : 0,
                     .hangs = hangs > 0,
                     .line = text->line};
    return hangs >= 0;
}

static bool add_row(const Studio *studio, const Text *text, Block *block, const char *row,
                    Error *error) {
    if (!block->line)
        return FAIL(error, text->name, text->line, "pixels must follow a `sprite name=...` line");
    int frames = 0;
    for (const char *at = row; *at; at += strspn(at, GAPS), frames++) {
        int width = (int)strcspn(at, GAPS);
        block->width = block->width ? block->width : width;
        if (width != block->width)
            return FAIL(error, text->name, text->line, "frame %d is %d wide here, not %d",
                        frames + 1, width, block->width);
        for (int x = 0; x < width; x++, at++)
            if (*at != '.' && !letter_colour(studio, *at))
                return FAIL(error, text->name, text->line,
                            "pixel %d of frame %d is not in the palette", x + 1, frames + 1);
    }
    if (block->height && frames != block->frames)
        return FAIL(error, text->name, text->line, "%d frames here, not %d", frames, block->frames);
    if (block->height == MAX_ROWS)
        return FAIL(error, text->name, text->line, "more than %d rows", MAX_ROWS);
    block->frames = frames;
    block->rows[block->height++] = row;
    return true;
}

static bool paint_block(Studio *studio, const Text *text, Block *block, Error *error) {
    const SpriteShape *shape = &SPRITE_SHAPES[block->sprite];
    int margin = block->outline ? 1 : 0;
    if (!block->height)
        return FAIL(error, text->name, block->line, "%s has no pixels", shape->name);
    if (block->width + 2 * margin > shape->width || block->height + 2 * margin > shape->height)
        return FAIL(error, text->name, block->line, "%s must fit %dx%d, its outline included",
                    shape->name, shape->width, shape->height);
    if (studio->painted[block->sprite] + block->frames > shape->frames)
        return FAIL(error, text->name, block->line, "%s has only %d frames", shape->name,
                    shape->frames);
    int left = (shape->width - block->width) / 2;
    int top = block->hangs ? margin : shape->height - block->height - margin;
    for (int frame = 0; frame < block->frames; frame++) {
        Picture picture = studio_next(studio, block->sprite);
        for (int y = 0; y < block->height; y++) {
            const char *at = block->rows[y];
            for (int x = 0; x < block->width; x++)
                brush_dot(picture, left + x, top + y, studio_colour(studio, *at++));
            block->rows[y] = at + strspn(at, GAPS);
        }
        brush_outline(&studio->arena, picture, block->outline);
    }
    block->line = 0;
    return true;
}

static bool read_statement(Studio *studio, const Text *text, char *line, Block *block,
                           Error *error) {
    Fields fields;
    if ((block->line && !paint_block(studio, text, block, error)) ||
        !fields_split(text, line, &fields, error))
        return false;
    int kind = text_choose(fields.kind, "line", (const char *const[]){"colour", "sprite"}, 2,
                           text->name, text->line, error);
    return kind >= 0 &&
           (kind ? open_block(studio, &fields, block, error) : read_colour(studio, &fields, error));
}

bool source_read(Studio *studio, const char *path, Error *error) {
    Text text;
    if (!text_load(&studio->arena, path, &text, error) ||
        !text_expect_format(&text, "foothold-sprites", FORMAT_VERSION, error))
        return false;
    Block block = {0};
    for (char *line; (line = text_line(&text));)
        if (!(strchr(line, '=') ? read_statement(studio, &text, line, &block, error)
                                : add_row(studio, &text, &block, line, error)))
            return false;
    return !block.line || paint_block(studio, &text, &block, error);
}
