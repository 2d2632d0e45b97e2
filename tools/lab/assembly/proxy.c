#include "lab/assembly/proxy.h"

#include "base/maths.h"

#include <string.h>

enum { MAX_HEIGHT = 1000 }; // of the agent's columns

static const char *const TASTE_NAMES[TASTES] = {"hard", "easy", "density", "leniency"};
static const struct {
    const char *name;
    Proxy proxy;
} SKILLS[] = {
    {"bad", {.threshold = 0.5, .least = 0.10, .most = 0.40}},
    {"mediocre", {.threshold = 1.0, .least = 0.40, .most = 0.70}},
    {"good", {.threshold = 1.5, .least = 0.60, .most = 0.95}},
};
enum { PAIRS = COUNT_OF(SKILLS) * TASTES };

static bool read_columns(Arena *arena, const SegmentGraph *graph, Proxy *proxy, Error *error) {
    const Table *table = &graph->table;
    int column = table_column(table, "solid");
    *proxy = (Proxy){.taste = TASTE_DENSITY,
                     .columns = ARENA_NEW(arena, const char *, graph->count),
                     .height = (int)strlen(table_text(table, 0, column)) - 2};
    for (int state = 0; state < graph->count; state++) {
        const char *cell = table_text(table, state, column);
        int height = *cell == '[' ? (int)strspn(cell + 1, ".#") : 0;
        if (height == 0 || height != proxy->height || height > MAX_HEIGHT ||
            strcmp(cell + 1 + height, "]") != 0 || graph->states[state].link)
            return FAIL(error, table->name, table->rows[state].line,
                        PROXY_AGENT " cannot play '%.60s': each state must be a segment with a "
                                    "`solid` cell of one height, such as [..#], as ngram writes "
                                    "for levels that run from left to right",
                        graph->states[state].id);
        proxy->columns[state] = cell + 1;
    }
    return true;
}

bool proxy_of_name(Arena *arena, const char *name, const SegmentGraph *graph, Proxy *proxy,
                   Error *error) {
    const char *names[PAIRS + 1] = {[PAIRS] = PROXY_AGENT};
    for (int i = 0; i < PAIRS; i++)
        names[i] = arena_format(arena, "%s-%s", SKILLS[i / TASTES].name, TASTE_NAMES[i % TASTES]);
    int pair = text_choose(name, "player", names, COUNT_OF(names), NULL, 0, error);
    if (pair < 0)
        return false;
    if (pair == PAIRS)
        return read_columns(arena, graph, proxy, error);
    *proxy = SKILLS[pair / TASTES].proxy;
    proxy->taste = (Taste)(pair % TASTES);
    return true;
}

double proxy_taste(const Proxy *proxy, const GraphState *state) {
    double hardness = (state->density + state->leniency) / 2;
    const double tastes[TASTES] = {hardness, 1 - hardness, state->density, state->leniency};
    return tastes[proxy->taste];
}

double proxy_progress(const Proxy *proxy, const GraphState *state, Rng *rng) {
    if (state->density + state->leniency < proxy->threshold)
        return 1;
    return proxy->least + (proxy->most - proxy->least) * rng_unit(rng);
}
