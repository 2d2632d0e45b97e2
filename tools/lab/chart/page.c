#include "lab/chart/page.h"

#include "base/paths.h"
#include "lab/chart/words.h"

#include <string.h>

enum { SECTIONS_FOR_CONTENTS = 3 };

static const char HEAD[] =
    "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
    "<meta http-equiv=\"Content-Security-Policy\" "
    "content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
    "<style>\n"
    "body{font:16px/1.5 Lato,Helvetica,Arial,sans-serif;color:#1f2933;background:#fff;"
    "max-width:900px;margin:0 auto;padding:24px 20px 64px;overflow-wrap:break-word}\n"
    "h1{font-size:30px;line-height:1.2;margin:16px 0}\n"
    "h2{font-size:22px;margin:48px 0 12px;padding-bottom:4px;border-bottom:2px solid #e4e7eb}\n"
    "h3{font-size:17px;margin:32px 0 8px}\n"
    "nav{display:flex;flex-wrap:wrap;gap:6px;margin:20px 0}\n"
    "nav a{color:#005a8e;background:#eef4f9;padding:3px 12px;border-radius:14px;font-size:14px;"
    "text-decoration:none}\n"
    "figure{margin:20px 0;break-inside:avoid}\n"
    "figure>div{display:flex;flex-wrap:wrap;gap:12px 16px;align-items:flex-start}\n"
    "svg{max-width:100%;height:auto}\n"
    "figcaption{font-size:14px;color:#52606d;margin-top:8px}\n"
    ".table{overflow-x:auto}\n"
    "table{border-collapse:collapse;font-size:14px;font-variant-numeric:tabular-nums}\n"
    "th,td{padding:5px 10px;text-align:left;vertical-align:top;border-bottom:1px solid #e4e7eb}\n"
    "th{border-bottom:2px solid #9aa5b1;vertical-align:bottom}\n"
    "td{white-space:pre-line;max-width:620px}\n"
    ".n{text-align:right}td.n{white-space:nowrap}\n"
    "details{margin:12px 0}summary{cursor:pointer;color:#005a8e}\n"
    ".info,.warning{padding:10px 14px;border-left:4px solid #9aa5b1;background:#f5f7fa}\n"
    ".warning{border-color:#d55e00;background:#fff1e0;font-weight:bold}\n"
    "</style>\n";

Page page_begin(Arena *arena, const char *title) {
    Buffer empty = {.arena = arena};
    return (Page){arena_string(arena, title), empty, empty, empty, 0};
}

static Buffer *end_of(Page *page) {
    return page->sections ? &page->body : &page->opening;
}

static void add_element(Buffer *out, const char *name, const char *attributes, const char *text) {
    buffer_format(out, "<%s%s>", name, attributes);
    markup_escape(out, text);
    buffer_format(out, "</%s>\n", name);
}

void page_section(Page *page, const char *format, ...) {
    Arena *arena = page->body.arena;
    const char *text;
    WORDS_FORMAT(text, arena, format);
    page->sections++;
    add_element(&page->contents, "a", arena_format(arena, " href=\"#s%d\"", page->sections), text);
    add_element(&page->body, "h2", arena_format(arena, " id=\"s%d\"", page->sections), text);
}

void page_heading(Page *page, const char *format, ...) {
    const char *text;
    WORDS_FORMAT(text, page->body.arena, format);
    add_element(end_of(page), "h3", "", text);
}

void page_text(Page *page, const char *format, ...) {
    const char *text;
    WORDS_FORMAT(text, page->body.arena, format);
    add_element(end_of(page), "p", "", text);
}

void page_notice(Page *page, Notice notice, const char *format, ...) {
    const char *text;
    WORDS_FORMAT(text, page->body.arena, format);
    add_element(end_of(page), "p",
                notice == NOTICE_WARNING ? " class=\"warning\"" : " class=\"info\"", text);
}

static void end_figure(Buffer *out, const char *caption) {
    if (*caption)
        add_element(out, "figcaption", "", caption);
    buffer_format(out, "</figure>\n");
}

void page_figures(Page *page, const Figure *figures, int count, const char *caption, ...) {
    Buffer *out = end_of(page);
    const char *text;
    WORDS_FORMAT(text, out->arena, caption);
    buffer_format(out, "<figure><div>\n");
    for (int i = 0; i < count; i++)
        buffer_format(out, "%s", figures[i].svg);
    buffer_format(out, "</div>\n");
    end_figure(out, text);
}

void page_figure(Page *page, Figure figure, const char *caption, ...) {
    const char *text;
    WORDS_FORMAT(text, page->body.arena, caption);
    page_figures(page, &figure, 1, "%s", text);
}

static void add_table(Buffer *out, const Tabular *table) {
    bool *numeric = ARENA_NEW(out->arena, bool, table->column_count);
    for (int column = 0; column < table->column_count; column++)
        numeric[column] = tabular_is_numeric(table, column);
    buffer_format(out, "<div class=\"table\"><table>\n");
    for (int row = 0; row < table->row_count; row++) {
        buffer_format(out, "<tr>");
        for (int column = 0; column < table->column_count; column++)
            add_element(out, row ? "td" : "th", numeric[column] ? " class=\"n\"" : "",
                        tabular_at(table, row, column));
        buffer_format(out, "</tr>\n");
    }
    buffer_format(out, "</table></div>\n");
}

void page_table(Page *page, const Tabular *table, const char *caption, ...) {
    Buffer *out = end_of(page);
    const char *text;
    WORDS_FORMAT(text, out->arena, caption);
    buffer_format(out, "<figure>");
    add_table(out, table);
    end_figure(out, text);
}

void page_folded_table(Page *page, const Tabular *table, const char *summary) {
    Buffer *out = end_of(page);
    buffer_format(out, "<details>");
    add_element(out, "summary", "", summary);
    add_table(out, table);
    buffer_format(out, "</details>\n");
}

static const char *text_of(const Buffer *buffer) {
    return buffer->size ? buffer->bytes : "";
}

const char *page_html(const Page *page) {
    Buffer out = {.arena = page->body.arena};
    buffer_format(&out, "%s", HEAD);
    add_element(&out, "title", "", page->title);
    buffer_format(&out, "</head>\n<body>\n");
    add_element(&out, "h1", "", page->title);
    buffer_format(&out, "%s", text_of(&page->opening));
    if (page->sections >= SECTIONS_FOR_CONTENTS)
        buffer_format(&out, "<nav>\n%s</nav>\n", page->contents.bytes);
    buffer_format(&out, "%s</body>\n</html>\n", text_of(&page->body));
    return out.bytes;
}

bool page_save(const Page *page, const char *path, Error *error) {
    const char *html = page_html(page);
    return paths_write(path, html, strlen(html), error);
}
