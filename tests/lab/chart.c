#include "lab/chart/bars.h"
#include "lab/chart/heat.h"
#include "lab/chart/page.h"
#include "lab/chart/plot.h"
#include "support/check.h"

#include <math.h>
#include <string.h>

enum { KINDS = 4 };

// Every kind of figure, of the same values and with one text in every place.
static void draw_all(Arena *arena, const double *values, int count, const char *text,
                     Figure figures[KINDS]) {
    Plot plot = {.arena = arena, .title = text, .x.label = text, .y.label = text};
    Plot histogram = plot;
    Bars bars = {.arena = arena, .title = text, .axis.label = text, .target_label = text};
    for (SeriesKind kind = SERIES_LINE; kind <= SERIES_COLUMNS; kind++) {
        plot_series(&plot, kind, text);
        for (int i = 0; i < count; i++)
            plot_point_within(&plot, i, values[i], values[i] - 1, values[i] + 1);
    }
    plot_fitted_line(&plot, text, 0, count ? values[0] : NAN);
    plot_target(&plot, 0.7, text);
    plot_histogram(&histogram, text, values, count, 10);
    const char **labels = ARENA_NEW(arena, const char *, count + 1);
    for (int i = 0; i < count; i++) {
        bars_add(&bars, (Bar){text, values[i], values[i] - 1, values[i] + 1, text, values, count});
        labels[i] = text;
    }
    figures[0] = plot_draw(&plot);
    figures[1] = plot_draw(&histogram);
    figures[2] = bars_draw(&bars);
    figures[3] = heat_draw(&(HeatMap){arena, text, count, 1, values, false, text, text, labels,
                                      labels, .scale.label = text, .numbers = true});
}

TEST(text_stays_text) {
    const char *text = "\"><script>alert('&')</script>\xff\x01";
    Figure figures[KINDS];
    draw_all(&t->arena, (double[]){1, 2, 3}, 3, text, figures);
    Tabular table = {.arena = &t->arena};
    TABULAR_HEAD(&table, text);
    tabular_row(&table, "%s", text);
    Page page = page_begin(&t->arena, text);
    for (int i = 0; i < 3; i++)
        page_section(&page, "%s", text);
    page_heading(&page, "%s", text);
    page_text(&page, "%s", text);
    page_notice(&page, NOTICE_WARNING, "%s", text);
    page_figures(&page, figures, KINDS, "%s", text);
    page_table(&page, &table, "%s", text);
    page_folded_table(&page, &table, text);
    const char *html = page_html(&page);
    assert_true(!strstr(html, "<script") && !strpbrk(html, "\xff\x01"));
    CHECK_HAS(html, "<p>&#34;&#62;&#60;script&#62;alert(&#39;&#38;&#39;)&#60;/script&#62;��</p>");
}

TEST(odd_values_give_sound_figures) {
    static const double VALUES[] = {5, 5, NAN, INFINITY, -1e300, 1e-300, 0, -3e12};
    for (int first = 0; first < COUNT_OF(VALUES); first++)
        for (int count = 0; first + count <= COUNT_OF(VALUES); count++) {
            Figure figures[KINDS];
            draw_all(&t->arena, VALUES + first, count, NULL, figures);
            for (int i = 0; i < KINDS; i++) {
                const char *svg = figures[i].svg;
                CHECK(!strstr(svg, "nan") && !strstr(svg, "inf") && !strstr(svg, "h=\"-"), "%s",
                      svg);
                assert_true(count > 0 || strstr(svg, "No data"));
            }
        }
}

static const char *ticks_of(Fixture *t, Axis axis) {
    Scale scale = scale_begin(axis);
    scale_settle(&scale, 5);
    Buffer out = {.arena = &t->arena};
    for (int i = 0; i < scale.tick_count; i++)
        buffer_format(&out, "%s ", scale_text(&t->arena, &scale, scale.ticks[i]));
    return out.bytes;
}

TEST(ticks_are_round) {
    assert_string_equal(ticks_of(t, (Axis){.low = -0.13, .high = 0.29}),
                        "-0.2 -0.1 0 0.1 0.2 0.3 ");
    assert_string_equal(ticks_of(t, (Axis){NULL, 0, 1, .percent = true}),
                        "0% 20% 40% 60% 80% 100% ");
    assert_string_equal(ticks_of(t, (Axis){NULL, 1, 2, .whole = true}), "1 2 ");
    assert_string_equal(ticks_of(t, (Axis){NULL, 0.03, 7, .logarithmic = true}), "0.01 0.1 1 10 ");
}

TEST(histograms_count_every_value) {
    Plot plot = {.arena = &t->arena};
    const Series *bins = plot_histogram(&plot, NULL, (double[]){0, 0.3, 0.35, 0.5, NAN}, 5, 5);
    assert_int_equal(bins->count, 5);
    assert_true(bins->points[0].y == 1 && bins->points[3].y == 2 && bins->points[4].y == 1);
}

TEST(long_labels_are_cut_between_characters) {
    Buffer out = {.arena = &t->arena};
    svg_text(&out, (Spot){0, 0}, (Lettering){.room = 40}, "éééééééééé");
    CHECK_HAS(out.bytes, "<title>éééééééééé</title>éééé…</text>");
}

TEST(tables_as_text_and_markdown) {
    Tabular table = {.arena = &t->arena};
    TABULAR_HEAD(&table, "Name", "Miss", "p");
    tabular_row(&table, "é|\n<b>");
    tabular_interval(&table, -0.01, -1, 1, 1);
    tabular_p(&table, 1e-5);
    tabular_row(&table, "api");
    tabular_percent(&table, NAN, 0);
    assert_string_equal(tabular_text(&table), "Name               Miss       p\n"
                                              "------  ---------------  ------\n"
                                              "é| <b>  0.0 [-1.0, 1.0]  <0.001\n"
                                              "api                   –\n");
    assert_string_equal(tabular_markdown(&table), "| Name     |            Miss |      p |\n"
                                                  "| -------- | --------------: | -----: |\n"
                                                  "| é\\| \\<b> | 0.0 [-1.0, 1.0] | <0.001 |\n"
                                                  "| api      |               – |        |\n");
}

RUN_CASES(CASE(text_stays_text), CASE(odd_values_give_sound_figures), CASE(ticks_are_round),
          CASE(histograms_count_every_value), CASE(long_labels_are_cut_between_characters),
          CASE(tables_as_text_and_markdown))
