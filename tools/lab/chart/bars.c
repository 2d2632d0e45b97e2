#include "lab/chart/bars.h"

#include <math.h>
#include <string.h>

enum { WIDTH = 720, ROW = 24, LABEL_GAP = 8, VALUE_ROOM = 64, BOTTOM_MARGIN = 46 }; // pixels
enum { TICK_GAP = 56 };      // pixels, at least
enum { MOST_SAMPLES = 150 }; // drawn in a row

void bars_add(Bars *bars, Bar bar) {
    ARENA_PUSH(bars->arena, bars->rows, bars->count, bar);
}

static bool same(const char *a, const char *b) {
    return a && b ? strcmp(a, b) == 0 : a == b;
}

// One key for each row; only a group's first row has a name.
static LegendKey *make_keys(const Bars *bars) {
    LegendKey *keys = ARENA_NEW(bars->arena, LegendKey, bars->count);
    for (int i = 0, groups = 0; i < bars->count; i++) {
        int first = 0;
        while (!same(bars->rows[first].group, bars->rows[i].group))
            first++;
        keys[i] = first < i && !bars->coloured
                      ? (LegendKey){.colour = keys[first].colour}
                      : (LegendKey){bars->rows[i].group, svg_colour(groups++),
                                    bars->dots ? KEY_DOT : KEY_BOX};
    }
    return keys;
}

static Scale fit_scale(const Bars *bars, int width) {
    Scale x = scale_begin(bars->axis);
    double widest = 0;
    for (int i = 0; i < bars->count; i++) {
        const Bar *bar = &bars->rows[i];
        scale_include(&x, bar->value);
        if (bar->low < bar->high) {
            scale_include(&x, bar->low);
            scale_include(&x, bar->high);
        }
        for (int s = 0; s < bar->sample_count; s++)
            scale_include(&x, bar->samples[s]);
        widest = fmax(widest, svg_text_width(bar->label));
    }
    if (!bars->dots)
        scale_include(&x, 0);
    if (bars->target_label)
        scale_include(&x, bars->target);
    x.from = fmin(widest, width * 0.36) + 2 * LABEL_GAP;
    x.to = width - VALUE_ROOM;
    scale_settle(&x, (int)(x.to - x.from) / TICK_GAP);
    return x;
}

static const char *value_text(Arena *arena, const Scale *x, double value) {
    if (!scale_shows(x, value))
        return "no data";
    if (x->axis.percent)
        return arena_format(arena, "%.1f%%", 100 * value);
    return arena_format(arena, fabs(value) >= 100 && fabs(value) < 1e7 ? "%.0f" : "%.3g", value);
}

static void draw_samples(Buffer *out, const Scale *x, const Bar *bar, double y, Rgb colour) {
    static const double GOLDEN = 0.618034; // spreads the dots evenly across the row
    int stride = 1 + (bar->sample_count - 1) / MOST_SAMPLES;
    for (int i = 0, drawn = 0; i < bar->sample_count; i += stride, drawn++)
        if (scale_shows(x, bar->samples[i]))
            svg_disc(out,
                     (Spot){scale_pixel(x, bar->samples[i]),
                            y + (fmod(0.5 + drawn * GOLDEN, 1) - 0.5) * ROW * 0.6},
                     2, colour, 0.3);
}

static void draw_row(Buffer *out, const Bars *bars, const Scale *x, int row, double y, Rgb colour) {
    const Bar *bar = &bars->rows[row];
    svg_text(out, (Spot){x->to + VALUE_ROOM - LABEL_GAP, y},
             (Lettering){.anchor = ANCHOR_END, .colour = INK_SOFT},
             value_text(bars->arena, x, bar->value));
    if (!scale_shows(x, bar->value))
        return;
    double at = scale_pixel(x, bar->value), zero = scale_pixel(x, 0);
    if (!bars->dots)
        svg_rect(out, (Spot){fmin(at, zero), y - ROW * 0.35}, fabs(at - zero), ROW * 0.7, colour,
                 0.85);
    draw_samples(out, x, bar, y, bars->dots ? colour : INK);
    if (bar->low < bar->high)
        svg_line(out, (Spot){scale_pixel(x, bar->low), y}, (Spot){scale_pixel(x, bar->high), y},
                 (Stroke){bars->dots ? colour : INK, bars->dots ? 2.5 : 1.5, false});
    if (bars->dots) {
        svg_disc(out, (Spot){at, y}, 6, PAPER, 1);
        svg_disc(out, (Spot){at, y}, 5, colour, 1);
    }
}

static bool opens_label(const Bars *bars, int row) {
    return row == 0 || !same(bars->rows[row].label, bars->rows[row - 1].label);
}

Figure bars_draw(const Bars *bars) {
    int width = bars->width ? bars->width : WIDTH;
    Buffer out = {.arena = bars->arena};
    LegendKey *keys = make_keys(bars);
    double top = heading_draw(&out, width, bars->title, keys, bars->count);
    if (!bars->count) {
        no_data_draw(&out, (Spot){width / 2.0, top + SVG_FONT});
        return svg_finish(&out, width, top + BOTTOM_MARGIN, bars->title);
    }
    top += bars->target_label ? SVG_FONT : 0;
    double *middles = ARENA_NEW(bars->arena, double, bars->count), bottom = top;
    for (int i = 0; i < bars->count; i++) {
        bottom += ROW + (i > 0 && bars->rows[i].group && opens_label(bars, i) ? LABEL_GAP : 0);
        middles[i] = bottom - ROW / 2.0;
    }
    Scale x = fit_scale(bars, width);
    scale_draw_x(&out, &x, top, bottom);
    for (int i = 0; i < bars->count; i++) {
        if (opens_label(bars, i))
            svg_text(&out, (Spot){x.from - LABEL_GAP, middles[i]},
                     (Lettering){ANCHOR_END, INK, .room = x.from - 2 * LABEL_GAP},
                     bars->rows[i].label);
        draw_row(&out, bars, &x, i, middles[i], keys[i].colour);
    }
    if (bars->target_label && scale_shows(&x, bars->target)) {
        double at = scale_pixel(&x, bars->target);
        svg_line(&out, (Spot){at, top}, (Spot){at, bottom}, (Stroke){INK_SOFT, 1.2, true});
        svg_text(&out, (Spot){at, top - LABEL_GAP},
                 (Lettering){ANCHOR_MIDDLE, INK, .room = 2 * fmin(at, width - at)},
                 bars->target_label);
    }
    return svg_finish(&out, width, bottom + (bars->axis.label ? BOTTOM_MARGIN : ROW), bars->title);
}
