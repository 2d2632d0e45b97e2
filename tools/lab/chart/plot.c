#include "lab/chart/plot.h"

#include "base/maths.h"

#include <assert.h>
#include <math.h>

enum { WIDTH = 720, HEIGHT = 340, RIGHT_MARGIN = 22, BOTTOM_MARGIN = 46 }; // pixels
enum { X_TICK_GAP = 64, Y_TICK_GAP = 40 };                                 // pixels, at least
enum { FEW_POINTS = 30, MANY_POINTS = 300 };

Series *plot_series(Plot *plot, SeriesKind kind, const char *name) {
    int index = plot->series_count;
    if (kind == SERIES_LINE && index >= SVG_COLOURS) // the colours have begun to repeat
        kind = SERIES_DASHES;
    ARENA_PUSH(
        plot->arena, plot->series, plot->series_count,
        (Series){.kind = kind, .name = name, .colour = svg_colour(index), .column_width = 1});
    return &plot->series[index];
}

void plot_point_within(Plot *plot, double x, double y, double low, double high) {
    assert(plot->series_count > 0);
    Series *series = &plot->series[plot->series_count - 1];
    ARENA_PUSH(plot->arena, series->points, series->count, (PlotPoint){x, y, low, high});
}

void plot_point(Plot *plot, double x, double y) {
    plot_point_within(plot, x, y, NAN, NAN);
}

Series *plot_fitted_line(Plot *plot, const char *name, double intercept, double slope) {
    Scale x = scale_begin((Axis){0});
    for (int s = 0; s < plot->series_count; s++)
        for (int i = 0; i < plot->series[s].count; i++)
            scale_include(&x, plot->series[s].points[i].x);
    Series *series = plot_series(plot, SERIES_LINE, name);
    for (int end = 0; end < 2; end++) {
        double at = end ? x.high : x.low, y = intercept + slope * at, zero = -intercept / slope;
        bool cut = plot->y.from_zero && y < 0 && zero > x.low && zero < x.high;
        plot_point(plot, cut ? zero : at, cut ? 0 : y);
    }
    return series;
}

Series *plot_histogram(Plot *plot, const char *name, const double *values, int count, int bins) {
    Scale x = scale_begin(plot->x);
    for (int i = 0; i < count; i++)
        scale_include(&x, values[i]);
    scale_settle(&x, bins);
    int tallies[SCALE_MAX_TICKS] = {0}, last = x.tick_count - 2;
    double width = x.ticks[1] - x.ticks[0];
    for (int i = 0; i < count; i++)
        if (scale_shows(&x, values[i]))
            tallies[int_clamp((int)((values[i] - x.low) / width + 1e-9), 0, last)]++;
    Series *series = plot_series(plot, SERIES_COLUMNS, name);
    series->column_width = width;
    plot->y.whole = true;
    for (int i = 0; i <= last; i++)
        plot_point(plot, x.ticks[i] + width / 2, tallies[i] ? (double)tallies[i] : NAN);
    return series;
}

void plot_target(Plot *plot, double y, const char *label) {
    ARENA_PUSH(plot->arena, plot->rules, plot->rule_count, (PlotRule){false, y, label});
}

void plot_moment(Plot *plot, double x, const char *label) {
    ARENA_PUSH(plot->arena, plot->rules, plot->rule_count, (PlotRule){true, x, label});
}

typedef struct {
    Buffer out;
    Scale x, y;
} Frame;

static bool shown(const Frame *frame, const PlotPoint *point) {
    return scale_shows(&frame->x, point->x) && scale_shows(&frame->y, point->y);
}

static bool has_interval(const PlotPoint *point) {
    return isfinite(point->low) && isfinite(point->high);
}

static Spot spot_of(const Frame *frame, double x, double y) {
    return (Spot){scale_pixel(&frame->x, x), scale_pixel(&frame->y, y)};
}

// Returns how many points there are to show.
static int fit_frame(Frame *frame, const Plot *plot) {
    int points = 0;
    for (const Series *s = plot->series; s && s < plot->series + plot->series_count; s++)
        for (int i = 0; i < s->count; i++) {
            const PlotPoint *point = &s->points[i];
            if (!shown(frame, point))
                continue;
            bool column = s->kind == SERIES_COLUMNS;
            scale_include(&frame->x, point->x - (column ? s->column_width / 2 : 0));
            scale_include(&frame->x, point->x + (column ? s->column_width / 2 : 0));
            scale_include(&frame->y, column ? 0 : point->y);
            scale_include(&frame->y, point->y);
            scale_include(&frame->y, point->low);
            scale_include(&frame->y, point->high);
            points++;
        }
    for (int i = 0; i < plot->rule_count; i++)
        scale_include(plot->rules[i].upright ? &frame->x : &frame->y, plot->rules[i].at);
    return points;
}

static void draw_whisker(Frame *frame, const PlotPoint *point, Rgb colour) {
    if (has_interval(point))
        svg_line(&frame->out, spot_of(frame, point->x, point->low),
                 spot_of(frame, point->x, point->high), (Stroke){colour, 1.2, false});
}

static void draw_band(Frame *frame, const Series *series, const PlotPoint *points, int count) {
    Spot *spots = ARENA_NEW(frame->out.arena, Spot, 2 * count);
    for (int i = 0; i < count; i++) {
        spots[i] = spot_of(frame, points[i].x, points[i].high);
        spots[2 * count - 1 - i] = spot_of(frame, points[i].x, points[i].low);
    }
    if (count == 1)
        draw_whisker(frame, points, series->colour);
    else
        svg_area(&frame->out, spots, 2 * count, series->colour, 0.15);
}

static void draw_stretch(Frame *frame, const Series *series, const PlotPoint *points, int count) {
    Spot *spots = ARENA_NEW(frame->out.arena, Spot, count);
    bool dotted = series->kind == SERIES_LINE && series->count > 2 && series->count <= FEW_POINTS;
    for (int i = 0; i < count; i++) {
        spots[i] = spot_of(frame, points[i].x, points[i].y);
        if (dotted || count == 1)
            svg_disc(&frame->out, spots[i], 3, series->colour, 1);
    }
    svg_path(&frame->out, spots, count, (Stroke){series->colour, 2, series->kind == SERIES_DASHES});
}

// Draws each unbroken run of a line's points, or of their intervals.
static void draw_runs(Frame *frame, const Series *series, bool bands) {
    for (int first = 0, end = 0; first < series->count; first = ++end) {
        while (end < series->count && shown(frame, &series->points[end]) &&
               (!bands || has_interval(&series->points[end])))
            end++;
        if (end > first)
            (bands ? draw_band : draw_stretch)(frame, series, series->points + first, end - first);
    }
}

static void draw_mark(Frame *frame, const Series *series, const PlotPoint *point, bool alone) {
    if (series->kind == SERIES_SCATTER) {
        bool many = series->count > MANY_POINTS;
        draw_whisker(frame, point, series->colour);
        svg_disc(&frame->out, spot_of(frame, point->x, point->y), many ? 2 : 3.5, series->colour,
                 many ? 0.35 : 0.7);
        return;
    }
    Spot a = spot_of(frame, point->x - series->column_width / 2, fmax(point->y, 0));
    Spot b = spot_of(frame, point->x + series->column_width / 2, fmin(point->y, 0));
    svg_rect(&frame->out, (Spot){a.x + 0.5, a.y}, fmax(b.x - a.x - 1, 0.5), b.y - a.y,
             series->colour, alone ? 0.85 : 0.55);
    draw_whisker(frame, point, INK);
}

static bool is_line(const Series *series) {
    return series->kind == SERIES_LINE || series->kind == SERIES_DASHES;
}

static void draw_series(Frame *frame, const Plot *plot) {
    for (int s = 0; s < plot->series_count; s++)
        if (is_line(&plot->series[s]))
            draw_runs(frame, &plot->series[s], true);
    for (int s = 0; s < plot->series_count; s++) {
        const Series *series = &plot->series[s];
        if (is_line(series))
            draw_runs(frame, series, false);
        for (int i = 0; i < series->count && !is_line(series); i++)
            if (shown(frame, &series->points[i]))
                draw_mark(frame, series, &series->points[i], plot->series_count == 1);
    }
}

static void draw_rule(Frame *frame, const PlotRule *rule) {
    const Scale *x = &frame->x, *y = &frame->y;
    if (!scale_shows(rule->upright ? x : y, rule->at))
        return;
    Spot from = rule->upright ? spot_of(frame, rule->at, y->low) : spot_of(frame, x->low, rule->at);
    Spot to = rule->upright ? (Spot){from.x, y->to} : (Spot){x->to, from.y};
    svg_line(&frame->out, from, to, (Stroke){INK, 1.2, true});
    bool leftward = to.x > (x->from + x->to) / 2;
    svg_text(&frame->out, (Spot){to.x + (leftward ? -5 : 5), to.y - 9},
             (Lettering){leftward ? ANCHOR_END : ANCHOR_START, INK, .room = (x->to - x->from) / 2},
             rule->label);
}

Figure plot_draw(const Plot *plot) {
    static const KeyShape SHAPES[] = {KEY_LINE, KEY_DASHES, KEY_DOT, KEY_BOX};
    int width = plot->width ? plot->width : WIDTH, height = plot->height ? plot->height : HEIGHT;
    Frame frame = {{.arena = plot->arena}, scale_begin(plot->x), scale_begin(plot->y)};
    LegendKey *keys = ARENA_NEW(plot->arena, LegendKey, plot->series_count);
    for (int i = 0; i < plot->series_count; i++)
        keys[i] =
            (LegendKey){plot->series[i].name, plot->series[i].colour, SHAPES[plot->series[i].kind]};
    frame.y.to = heading_draw(&frame.out, width, plot->title, keys, plot->series_count);
    bool headroom = false; // for the labels of upright rules
    for (int i = 0; i < plot->rule_count; i++)
        headroom |= plot->rules[i].upright && plot->rules[i].label;
    frame.y.to += headroom ? SVG_FONT : 0;
    frame.y.from = fmax(height - BOTTOM_MARGIN, frame.y.to + height / 2.0);
    if (!fit_frame(&frame, plot)) {
        no_data_draw(&frame.out, (Spot){width / 2.0, frame.y.to + SVG_FONT});
        return svg_finish(&frame.out, width, frame.y.to + BOTTOM_MARGIN, plot->title);
    }
    scale_settle(&frame.y, (int)(frame.y.from - frame.y.to) / Y_TICK_GAP);
    frame.x.from = scale_margin(plot->arena, &frame.y);
    frame.x.to = width - RIGHT_MARGIN;
    scale_settle(&frame.x, (int)(frame.x.to - frame.x.from) / X_TICK_GAP);
    scale_draw_x(&frame.out, &frame.x, frame.y.to, frame.y.from);
    scale_draw_y(&frame.out, &frame.y, frame.x.from, frame.x.to);
    draw_series(&frame, plot);
    for (int i = 0; i < plot->rule_count; i++)
        draw_rule(&frame, &plot->rules[i]);
    return svg_finish(&frame.out, width, frame.y.from + BOTTOM_MARGIN, plot->title);
}
