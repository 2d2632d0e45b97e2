// One HTML page that stands alone: no script, and nothing fetched. Every text is escaped, and there
// is no way to add markup. Figures come from plot.h, bars.h and heat.h, and tables from tabular.h.
// A page with three sections or more opens with links to them.
//
//     Page page = page_begin(arena, "Arena");
//     page_section(&page, "Survival");
//     page_text(&page, "%d players took part.", count);
//     page_figure(&page, plot_draw(&plot), "Each line is a director.");
//     page_save(&page, path, error);
#pragma once

#include "lab/chart/svg.h"
#include "lab/chart/tabular.h"

#define PAGE_PRINTF(at) __attribute__((format(printf, (at), (at) + 1)))

typedef struct {
    const char *title;
    Buffer opening, contents, body; // the opening is what precedes the first section
    int sections;
} Page;

typedef enum { NOTICE_INFO, NOTICE_WARNING } Notice;

Page page_begin(Arena *arena, const char *title);

void page_section(Page *page, const char *format, ...) PAGE_PRINTF(2);
void page_heading(Page *page, const char *format, ...) PAGE_PRINTF(2); // within a section
void page_text(Page *page, const char *format, ...) PAGE_PRINTF(2);    // a paragraph
void page_notice(Page *page, Notice notice, const char *format, ...) PAGE_PRINTF(3);

// The caption says what it shows and how to read it; "%s", "" gives none.
void page_figure(Page *page, Figure figure, const char *caption, ...) PAGE_PRINTF(3);
void page_figures(Page *page, const Figure *figures, int count, const char *caption, ...)
    PAGE_PRINTF(4); // side by side, as far as they fit
void page_table(Page *page, const Tabular *table, const char *caption, ...) PAGE_PRINTF(3);
void page_folded_table(Page *page, const Tabular *table, const char *summary); // opens on a click

const char *page_html(const Page *page);
bool page_save(const Page *page, const char *path, Error *error);
