#include "lab/reproduce/reproduce.h"

void reproduce_check(Reproduction *work, Sheet *sheet, bool met) {
    work->checks++;
    work->misses += !met;
    sheet_cell(sheet, "%s", met ? "met" : "MISSED");
}

void reproduce_table(Reproduction *work, const Sheet *sheet, const char *caption) {
    buffer_format(&work->page, "\n%s\n\n%s", caption, sheet_markdown(sheet));
}
