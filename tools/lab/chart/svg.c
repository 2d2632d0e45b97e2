#include "lab/chart/svg.h"

#include "base/paths.h"

#include <string.h>

static const double LETTER_WIDTH = 0.56 * SVG_FONT, BASELINE_DROP = 0.35; // of the size

bool figure_save(Figure figure, const char *path, Error *error) {
    return paths_write(path, figure.svg, strlen(figure.svg), error);
}

static bool continues(char byte) {
    return ((unsigned char)byte & 0xc0) == 0x80;
}

// The bytes of the first character, or 0 where it is not one that XML allows.
static size_t character_size(const char *text) {
    static const unsigned LEAST[] = {0, 0, 0x80, 0x800, 0x10000};
    unsigned code = (unsigned char)text[0];
    if (code < 0x80)
        return code >= ' ' || code == '\n' || code == '\t' || code == '\r';
    if (code < 0xc0 || code >= 0xf8)
        return 0;
    size_t size = code < 0xe0 ? 2 : code < 0xf0 ? 3 : 4;
    code &= 0x7fU >> size;
    for (size_t i = 1; i < size; i++) {
        if (!continues(text[i]))
            return 0;
        code = code << 6 | ((unsigned char)text[i] & 0x3fU);
    }
    bool barred = (code >= 0xd800 && code < 0xe000) || code == 0xfffe || code == 0xffff;
    return code < LEAST[size] || code > 0x10ffff || barred ? 0 : size;
}

void markup_escape(Buffer *out, const char *text) {
    while (*text) {
        size_t size = character_size(text);
        if (!size)
            buffer_format(out, "\uFFFD");
        else if (strchr("<>&\"'", *text))
            buffer_format(out, "&#%d;", *text);
        else
            buffer_add(out, text, size);
        text += size ? size : 1;
    }
}

Rgb svg_colour(int index) {
    static const Rgb COLOURS[SVG_COLOURS] = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7,
                                             0xe69f00, 0x56b4e9, 0x000000, 0x999999};
    return COLOURS[index % SVG_COLOURS];
}

// Characters of three bytes or more are mostly East Asian, and wide.
static double byte_width(char byte) {
    return continues(byte) ? 0 : (unsigned char)byte >= 0xe3 ? SVG_FONT : LETTER_WIDTH;
}

double svg_text_width(const char *text) {
    double width = 0;
    for (; text && *text; text++)
        width += byte_width(*text);
    return width;
}

static void add_spots(Buffer *out, const char *element, const Spot *spots, int count) {
    buffer_format(out, "<%s points=\"", element);
    for (int i = 0; i < count; i++)
        buffer_format(out, "%s%.1f,%.1f", i ? " " : "", spots[i].x, spots[i].y);
    buffer_format(out, "\"");
}

static void end_filled(Buffer *out, Rgb colour, double opacity) {
    buffer_format(out, " fill=\"#%06x\"", colour);
    if (opacity < 1)
        buffer_format(out, " opacity=\"%.2f\"", opacity);
    buffer_format(out, "/>\n");
}

void svg_line(Buffer *out, Spot from, Spot to, Stroke stroke) {
    svg_path(out, (Spot[]){from, to}, 2, stroke);
}

void svg_path(Buffer *out, const Spot *spots, int count, Stroke stroke) {
    add_spots(out, "polyline", spots, count);
    buffer_format(out, " fill=\"none\" stroke=\"#%06x\" stroke-width=\"%g\"%s/>\n", stroke.colour,
                  stroke.width, stroke.dashed ? " stroke-dasharray=\"6 4\"" : "");
}

void svg_area(Buffer *out, const Spot *spots, int count, Rgb colour, double opacity) {
    add_spots(out, "polygon", spots, count);
    end_filled(out, colour, opacity);
}

void svg_disc(Buffer *out, Spot centre, double radius, Rgb colour, double opacity) {
    buffer_format(out, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\"", centre.x, centre.y, radius);
    end_filled(out, colour, opacity);
}

void svg_rect(Buffer *out, Spot corner, double width, double height, Rgb colour, double opacity) {
    buffer_format(out, "<rect x=\"%.5g\" y=\"%.5g\" width=\"%.4g\" height=\"%.4g\"", corner.x,
                  corner.y, width, height);
    end_filled(out, colour, opacity);
}

static void add_title(Buffer *out, const char *title) {
    buffer_format(out, "<title>");
    markup_escape(out, title);
    buffer_format(out, "</title>");
}

static const char *cut_to(Arena *arena, const char *text, double room) {
    int size = 0;
    for (double width = SVG_FONT; text[size] && (width += byte_width(text[size])) <= room;)
        size++;
    return arena_format(arena, "%.*s…", size, text);
}

void svg_text(Buffer *out, Spot middle, Lettering lettering, const char *text) {
    static const char *const ANCHORS[] = {"", " text-anchor=\"middle\"", " text-anchor=\"end\""};
    if (!text)
        return;
    buffer_format(out, "<text x=\"%.1f\" y=\"%.1f\" fill=\"#%06x\"%s%s", middle.x,
                  middle.y + BASELINE_DROP * (lettering.size > 0 ? lettering.size : SVG_FONT),
                  lettering.colour, ANCHORS[lettering.anchor],
                  lettering.bold ? " font-weight=\"bold\"" : "");
    if (lettering.size > 0)
        buffer_format(out, " font-size=\"%.1f\"", lettering.size);
    if (lettering.upward)
        buffer_format(out, " transform=\"rotate(-90 %.1f %.1f)\"", middle.x, middle.y);
    buffer_format(out, ">");
    if (lettering.room > 0 && svg_text_width(text) > lettering.room + 1) {
        add_title(out, text);
        text = cut_to(out->arena, text, lettering.room);
    }
    markup_escape(out, text);
    buffer_format(out, "</text>\n");
}

void svg_tip_begin(Buffer *out, const char *tip) {
    buffer_format(out, "<g>");
    add_title(out, tip);
}

void svg_crisp_begin(Buffer *out) {
    buffer_format(out, "<g shape-rendering=\"crispEdges\">");
}

void svg_group_end(Buffer *out) {
    buffer_format(out, "</g>\n");
}

Figure svg_finish(const Buffer *drawn, double width, double height, const char *title) {
    Buffer out = {.arena = drawn->arena};
    buffer_format(&out,
                  "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" "
                  "viewBox=\"0 0 %.0f %.0f\" font-family=\"Lato, Helvetica, Arial, sans-serif\" "
                  "font-size=\"%d\" stroke-linejoin=\"round\" role=\"img\" aria-label=\"",
                  width, height, width, height, SVG_FONT);
    markup_escape(&out, title ? title : "Figure");
    buffer_format(&out, "\">\n");
    svg_rect(&out, (Spot){0, 0}, width, height, PAPER, 1);
    if (drawn->size)
        buffer_add(&out, drawn->bytes, drawn->size);
    buffer_format(&out, "</svg>\n");
    return (Figure){out.bytes};
}
