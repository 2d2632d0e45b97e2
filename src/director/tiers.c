#include "director/tiers.h"

#include "base/maths.h"

#include <stdlib.h>

static int ascending(const void *a, const void *b) {
    double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

static void rank_rewards(Arena *arena, const SegmentGraph *graph, int *tiers) {
    double *rewards = ARENA_NEW(arena, double, graph->count);
    int count = 0, distinct = 1;
    for (int state = 0; state < graph->count; state++)
        if (!graph->states[state].link)
            rewards[count++] = graph->states[state].designer_reward;
    qsort(rewards, (size_t)count, sizeof *rewards, ascending);
    for (int i = 1; i < count; i++)
        if (rewards[i] != rewards[distinct - 1])
            rewards[distinct++] = rewards[i];
    for (int state = 0; state < graph->count; state++) {
        const double *found = bsearch(&graph->states[state].designer_reward, rewards,
                                      (size_t)distinct, sizeof *rewards, ascending);
        if (found)
            tiers[state] = (int)((found - rewards) * int_min(distinct, TIERS) / distinct);
    }
}

static bool names_tiers(const SegmentGraph *graph, int column) {
    for (int state = 0; state < graph->count; state++)
        if (!graph->states[state].link && *table_text(&graph->table, state, column))
            return true;
    return false;
}

static bool read_column(const SegmentGraph *graph, int column, int *tiers, Error *error) {
    const Table *table = &graph->table;
    for (int state = 0; state < graph->count; state++) {
        if (graph->states[state].link)
            continue;
        if (!*table_text(table, state, column))
            return FAIL(error, table->name, table->rows[state].line,
                        "segment '%.60s' has no tier, though others have", graph->states[state].id);
        if (!table_int(table, state, column, 1, TIERS, &tiers[state], error))
            return false;
        tiers[state]--;
    }
    return true;
}

bool tiers_read(Arena *arena, const SegmentGraph *graph, Tiers *tiers, Error *error) {
    *tiers = (Tiers){.of = ARENA_NEW(arena, int, graph->count)};
    int column = table_column(&graph->table, "tier");
    if (!names_tiers(graph, column))
        rank_rewards(arena, graph, tiers->of);
    else if (!read_column(graph, column, tiers->of, error))
        return false;
    for (int state = 0; state < graph->count; state++) {
        int tier = tiers->of[state];
        if (graph->states[state].link)
            tiers->of[state] = NO_TIER;
        else
            ARENA_PUSH(arena, tiers->states[tier], tiers->sizes[tier], state);
    }
    return true;
}
