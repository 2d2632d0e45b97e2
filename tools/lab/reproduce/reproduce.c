#include "lab/reproduce/reproduce.h"

void reproduce_check(Reproduction *work, Tabular *table, bool met) {
    work->checks++;
    work->misses += !met;
    tabular_cell(table, "%s", met ? "met" : "MISSED");
}

void reproduce_table(Reproduction *work, const Tabular *table, const char *caption) {
    buffer_format(&work->page, "\n%s\n\n%s", caption, tabular_markdown(table));
}
