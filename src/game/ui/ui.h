// What screens draw with: a canvas of at least 1280x720 units, stretched over the window at its
// real resolution. Text is sharp at any size; frames and marks are made of whole art pixels.
#pragma once

#include "game/scene/scene.h"
#include "game/ui/fonts.h"

#define COLOUR_OF(hex) ((SDL_Color){(hex) >> 16, (hex) >> 8 & 0xff, (hex)&0xff, 0xff})
#define COLOUR_INK COLOUR_OF(0x0b0a14)
#define COLOUR_PANEL COLOUR_OF(0x242238)
#define COLOUR_WELL COLOUR_OF(0x171526)
#define COLOUR_RAISED COLOUR_OF(0x38364f)
#define COLOUR_EDGE COLOUR_OF(0x565a75)
#define COLOUR_DIM COLOUR_OF(0xa7b0c8)
#define COLOUR_TEXT COLOUR_OF(0xf7f6ee)
#define COLOUR_GOLD COLOUR_OF(0xffcb3d)
#define COLOUR_SAND COLOUR_OF(0xcfa068)
#define COLOUR_GOOD COLOUR_OF(0x57d6be)
#define COLOUR_BAD COLOUR_OF(0xff5547)

// Sizes of text, in units.
enum { TEXT_TINY = 15, TEXT_SMALL = 17, TEXT_BODY = 20, TEXT_ROW = 24, TEXT_HEADING = 36 };

typedef struct {
    SDL_Renderer *renderer;
    Fonts *fonts;
    Scene *scene;        // for its icons
    float width, height; // units
    float scale;         // output pixels a unit
    int pixel;           // output pixels an art pixel, which is about two units
} Ui;

typedef enum { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT } Align;

typedef struct {
    int size;
    Face face;
    SDL_Color colour;
    Align align;
    float limit; // the most units across, or 0
    bool shadow; // for text that lies on the world
} Style;

#define STYLE(text_size, text_face, text_colour, ...)                                              \
    ((Style){.size = (text_size), .face = (text_face), .colour = (text_colour), __VA_ARGS__})

// Fits the canvas to the output; call before each frame.
void ui_fit(Ui *ui);

SDL_Color ui_faded(SDL_Color colour, float opacity);
SDL_Color ui_mixed(SDL_Color from, SDL_Color to, float share);
SDL_FRect ui_inset(SDL_FRect area, float across, float down);
SDL_FRect ui_centred(const Ui *ui, float width, float height);
bool ui_holds(SDL_FRect area, SDL_FPoint point);

void ui_fill(const Ui *ui, SDL_FRect area, SDL_Color colour);
void ui_tile(const Ui *ui, SDL_FRect area, SDL_Color colour);    // with its corners notched
void ui_outline(const Ui *ui, SDL_FRect area, SDL_Color colour); // one art pixel, inside
void ui_dot(const Ui *ui, SDL_FPoint at, float radius, SDL_Color colour);
void ui_line(const Ui *ui, SDL_FPoint from, SDL_FPoint to, SDL_Color colour); // of art pixels
void ui_hairline(const Ui *ui, SDL_FPoint from, SDL_FPoint to, SDL_Color colour);
void ui_arrow(const Ui *ui, SDL_FPoint at, Side towards, SDL_Color colour);
void ui_dim(const Ui *ui); // darkens all that was drawn so far

// Centred on a point, at `size` art pixels for each of its own.
void ui_icon(const Ui *ui, SceneIcon icon, SDL_FPoint at, int size);

// One line, centred on y. Each returns its width.
float ui_text(const Ui *ui, float x, float y, Style style, const char *text);
float ui_print(const Ui *ui, float x, float y, Style style, const char *format, ...)
    __attribute__((format(printf, 5, 6)));
float ui_text_width(const Ui *ui, Style style, const char *text);
float ui_measure(const Ui *ui, Style style, const char *text); // renders nothing; has no limit

// Text that wraps at the style's limit, from its top left.
void ui_paragraph(const Ui *ui, float x, float y, Style style, const char *text);
SDL_FPoint ui_paragraph_size(const Ui *ui, Style style, const char *text);

void ui_button(const Ui *ui, SDL_FRect area, const char *label, bool selected, bool disabled);

// At the right of an area that shows some of `count` rows; nothing where it shows them all.
void ui_scroll_bar(const Ui *ui, SDL_FRect area, int first, int shown, int count);

// A key's cap, centred on y.
void ui_cap(const Ui *ui, float x, float y, const char *key);
float ui_cap_width(const Ui *ui, const char *key);

// A cap and what its key does. Returns the x at which the next may start.
float ui_prompt(const Ui *ui, float x, float y, const char *key, const char *meaning);

// A framed message about a fault, across the middle, from `top` down.
void ui_warning(const Ui *ui, float top, const char *text);
