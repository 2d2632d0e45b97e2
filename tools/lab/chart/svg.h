// A drawing in SVG, from which every plot is made. Text gets in only through functions that escape
// it. A finished drawing is a Figure, which goes into a page (page.h) or a file of its own.
// Lengths are pixels from the top left corner.
#pragma once

#include "base/buffer.h"
#include "lab/canvas.h"

enum { SVG_FONT = 12 }; // pixels

typedef struct {
    const char *svg;
} Figure;

bool figure_save(Figure figure, const char *path, Error *error);

typedef struct {
    double x, y;
} Spot;

typedef struct {
    Rgb colour;
    double width;
    bool dashed;
} Stroke;

typedef enum { ANCHOR_START, ANCHOR_MIDDLE, ANCHOR_END } Anchor;

typedef struct {
    Anchor anchor;
    Rgb colour;
    bool bold, upward;
    double room; // a longer text is cut to this width, and shown whole under the pointer; 0: any
    double size; // pixels; 0 for SVG_FONT
} Lettering;

// Adds text for HTML or SVG, fit for content and for a quoted attribute. Control characters and
// bytes that are not UTF-8 become U+FFFD.
void markup_escape(Buffer *out, const char *text);

// Colours that stay apart for colour-blind readers (Okabe and Ito); they repeat after SVG_COLOURS.
enum { SVG_COLOURS = 8 };
Rgb svg_colour(int index);

double svg_text_width(const char *text); // an estimate, since the reader's font is unknown

void svg_line(Buffer *out, Spot from, Spot to, Stroke stroke);
void svg_path(Buffer *out, const Spot *spots, int count, Stroke stroke);
void svg_area(Buffer *out, const Spot *spots, int count, Rgb colour, double opacity);
void svg_disc(Buffer *out, Spot centre, double radius, Rgb colour, double opacity);
void svg_rect(Buffer *out, Spot corner, double width, double height, Rgb colour, double opacity);
void svg_text(Buffer *out, Spot middle, Lettering lettering, const char *text); // NULL: nothing

// Each holds for what is drawn until svg_group_end: `tip` shows under the pointer; edges keep to
// whole pixels, so that tiles have no seams.
void svg_tip_begin(Buffer *out, const char *tip);
void svg_crisp_begin(Buffer *out);
void svg_group_end(Buffer *out);

// Wraps what was drawn. The title is what a screen reader says.
Figure svg_finish(const Buffer *drawn, double width, double height, const char *title);
