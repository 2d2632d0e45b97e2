#include "lab/chart/axis.h"

#include <math.h>

static const double LARGEST = 1e100; // leaves room for arithmetic on the span
static const double SLACK = 1e-9;    // of a step: rounding must not add a tick
enum { ONE_BY_ONE = 10 };            // an axis of whole numbers up to this has a tick for each
enum { EDGE = 8, ROW = 20, KEY_WIDTH = 18, KEY_ROOM = 260 }; // pixels

Scale scale_begin(Axis axis) {
    Scale scale = {.axis = axis, .low = INFINITY, .high = -INFINITY};
    if (axis.low < axis.high) {
        scale_include(&scale, axis.low);
        scale_include(&scale, axis.high);
    }
    if (axis.from_zero)
        scale_include(&scale, 0);
    return scale;
}

bool scale_shows(const Scale *scale, double value) {
    return fabs(value) < LARGEST && (!scale->axis.logarithmic || value > 1 / LARGEST);
}

void scale_include(Scale *scale, double value) {
    if (!scale_shows(scale, value))
        return;
    scale->low = fmin(scale->low, value);
    scale->high = fmax(scale->high, value);
}

double scale_round_step(double rough) {
    double power = pow(10, floor(log10(rough))), lead = rough / power - SLACK;
    return power * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
}

void scale_settle(Scale *scale, int ticks) {
    bool logarithmic = scale->axis.logarithmic, empty = scale->low > scale->high;
    double low = empty ? 0 : logarithmic ? log10(scale->low) : scale->low;
    double high = empty ? 1 : logarithmic ? log10(scale->high) : scale->high;
    bool flat = high - low <= SLACK * fabs(high) + 1 / LARGEST;
    if (flat && scale->axis.percent && low >= 0 && high <= 1) {
        low = 0;
        high = 1;
    } else if (flat) {
        double pad = fabs(high) > SLACK ? fabs(high) / 10 : 1;
        low -= low == 0 ? 0 : pad;
        high += pad;
    }
    double step = scale_round_step((high - low) / fmin(fmax(ticks, 2), SCALE_MAX_TICKS - 3));
    if (logarithmic || scale->axis.whole)
        step = fmax(step, 1);
    if (scale->axis.whole && low >= 0 && high <= fmin(2 * ticks, ONE_BY_ONE))
        step = 1;
    double first = floor(low / step + SLACK);
    scale->tick_count = (int)fmax(ceil(high / step - SLACK) - first, 1) + 1;
    for (int i = 0; i < scale->tick_count; i++)
        scale->ticks[i] = logarithmic ? pow(10, (first + i) * step) : (first + i) * step;
    scale->low = scale->ticks[0];
    scale->high = scale->ticks[scale->tick_count - 1];
}

double scale_pixel(const Scale *scale, double value) {
    value = fmin(fmax(value, scale->low), scale->high);
    double share = scale->axis.logarithmic ? log(value / scale->low) / log(scale->high / scale->low)
                                           : (value - scale->low) / (scale->high - scale->low);
    return scale->from + share * (scale->to - scale->from);
}

const char *scale_text(Arena *arena, const Scale *scale, double value) {
    bool percent = scale->axis.percent;
    return arena_format(arena, "%.8g%s", value * (percent ? 100 : 1) + 0.0, percent ? "%" : "");
}

static Stroke grid_stroke(double tick) {
    return (Stroke){tick == 0 ? colour_blend(INK_FAINT, INK_SOFT, 0.5) : INK_FAINT, 1, false};
}

void scale_draw_x(Buffer *out, const Scale *x, double top, double bottom) {
    for (int i = 0; i < x->tick_count; i++) {
        double at = scale_pixel(x, x->ticks[i]);
        svg_line(out, (Spot){at, top}, (Spot){at, bottom}, grid_stroke(x->ticks[i]));
        svg_text(out, (Spot){at, bottom + 13},
                 (Lettering){.anchor = ANCHOR_MIDDLE, .colour = INK_SOFT},
                 scale_text(out->arena, x, x->ticks[i]));
    }
    svg_text(out, (Spot){(x->from + x->to) / 2, bottom + 13 + ROW},
             (Lettering){.anchor = ANCHOR_MIDDLE, .colour = INK, .room = x->to - x->from},
             x->axis.label);
}

void scale_draw_y(Buffer *out, const Scale *y, double left, double right) {
    for (int i = 0; i < y->tick_count; i++) {
        double at = scale_pixel(y, y->ticks[i]);
        svg_line(out, (Spot){left, at}, (Spot){right, at}, grid_stroke(y->ticks[i]));
        svg_text(out, (Spot){left - EDGE, at},
                 (Lettering){.anchor = ANCHOR_END, .colour = INK_SOFT},
                 scale_text(out->arena, y, y->ticks[i]));
    }
    svg_text(out, (Spot){EDGE + SVG_FONT / 2.0, (y->from + y->to) / 2},
             (Lettering){ANCHOR_MIDDLE, INK, .upward = true, .room = y->from - y->to + 2 * ROW},
             y->axis.label);
}

double scale_margin(Arena *arena, const Scale *y) {
    double widest = 0;
    for (int i = 0; i < y->tick_count; i++)
        widest = fmax(widest, svg_text_width(scale_text(arena, y, y->ticks[i])));
    return widest + 2 * EDGE + (y->axis.label ? ROW + 4 : 0);
}

static void key_draw(Buffer *out, Spot at, const LegendKey *key, double room) {
    if (key->shape == KEY_DOT)
        svg_disc(out, (Spot){at.x + KEY_WIDTH / 2.0, at.y}, 4, key->colour, 1);
    else if (key->shape == KEY_BOX)
        svg_rect(out, (Spot){at.x + 3, at.y - 6}, 12, 12, key->colour, 1);
    else
        svg_line(out, at, (Spot){at.x + KEY_WIDTH, at.y},
                 (Stroke){key->colour, 2, key->shape == KEY_DASHES});
    svg_text(out, (Spot){at.x + KEY_WIDTH + 5, at.y}, (Lettering){.colour = INK, .room = room},
             key->name);
}

double heading_draw(Buffer *out, double width, const char *title, const LegendKey *keys,
                    int count) {
    Spot at = {width, title ? 14 : 14 - ROW};
    svg_text(out, (Spot){EDGE, at.y},
             (Lettering){.colour = INK, .bold = true, .room = width - 2 * EDGE}, title);
    for (int i = 0; i < count; i++) {
        if (!keys[i].name)
            continue;
        double room = fmin(svg_text_width(keys[i].name), KEY_ROOM);
        if (at.x + KEY_WIDTH + EDGE + room > width)
            at = (Spot){EDGE, at.y + ROW};
        key_draw(out, at, &keys[i], room);
        at.x += KEY_WIDTH + room + 2 * EDGE;
    }
    return at.y + ROW;
}

void no_data_draw(Buffer *out, Spot middle) {
    svg_text(out, middle, (Lettering){.anchor = ANCHOR_MIDDLE, .colour = INK_SOFT}, "No data");
}
