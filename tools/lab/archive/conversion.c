#include "lab/archive/conversion.h"

#include "base/buffer.h"
#include "base/maths.h"
#include "base/paths.h"
#include "model/gp.h"
#include "sim/level_file.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { OPENINGS = 4, EDGE_REACH = 6 }; // rows
enum { SPARED_PERCENT = 10 };
static const double SMOOTHING = 0.03; // keeps the odds of a room that is always won finite

typedef struct {
    const Elite *elite;
    double rate;
    const char *id;
} Entry;

static int easier_first(const void *a, const void *b) {
    const Entry *one = a, *other = b;
    if (one->rate != other->rate)
        return one->rate > other->rate ? -1 : 1;
    // Cell order would put rooms that look alike side by side.
    uint64_t hash = level_hash(&one->elite->room), rival = level_hash(&other->elite->room);
    return (hash > rival) - (hash < rival);
}

static double log_odds(const Entry *entry) {
    return log((entry->rate + SMOOTHING) / (1 - entry->rate + SMOOTHING));
}

// Drops the room whose two neighbours lie closest together. The hardest stays, and so do the
// `spared` easiest: they may be all that a beginner can pass.
static void drop_most_crowded(Entry *entries, int count, int spared) {
    int crowded = spared;
    double least = INFINITY;
    for (int i = spared; i + 1 < count; i++) {
        double gap = log_odds(&entries[i - 1]) - log_odds(&entries[i + 1]);
        if (gap < least)
            least = gap, crowded = i;
    }
    memmove(&entries[crowded], &entries[crowded + 1],
            (size_t)(count - crowded - 1) * sizeof *entries);
}

static Buffer print_states(Arena *arena, const Entry *entries, int count) {
    Elite *elites = ARENA_NEW(arena, Elite, count);
    for (int i = 0; i < count; i++)
        elites[i] = *entries[i].elite;
    double *features = elites_features(arena, elites, count);
    gp_scale(features, count, BEHAVIOURS);
    Buffer out = {.arena = arena};
    buffer_format(&out,
                  "id,kind,cell,density,leniency,designer_reward,reachability,win_rate,room\n");
    for (int i = 0; i < count; i++, features += BEHAVIOURS)
        buffer_format(&out, "%s,segment,,%.3f,%.3f,%.3f,%.3f,%.3f,rooms/%s.txt\n", entries[i].id,
                      features[BEHAVIOUR_COVERAGE], features[BEHAVIOUR_LENIENCY],
                      1 - entries[i].rate, features[BEHAVIOUR_REACHABILITY], entries[i].rate,
                      entries[i].id);
    return out;
}

static Buffer print_edges(Arena *arena, const Entry *entries, int count) {
    Buffer out = {.arena = arena};
    buffer_format(&out, "from,to\n");
    for (int to = 0; to < int_min(OPENINGS, count); to++)
        buffer_format(&out, "start,%s\n", entries[to].id);
    for (int from = 0; from < count; from++)
        for (int to = int_max(from - EDGE_REACH, 0); to <= from + EDGE_REACH && to < count; to++)
            if (to != from || count == 1)
                buffer_format(&out, "%s,%s\n", entries[from].id, entries[to].id);
    return out;
}

static bool save_table(Buffer table, const char *folder, const char *name, Error *error) {
    return paths_write(arena_format(table.arena, "%s/%s", folder, name), table.bytes, table.size,
                       error);
}

static bool save_entries(Arena *arena, Entry *entries, int count, const char *folder,
                         Error *error) {
    for (Entry *entry = entries; entry < entries + count; entry++) {
        const int *behaviour = entry->elite->behaviour;
        entry->id = arena_format(arena, "c%d-l%d-r%d", behaviour[BEHAVIOUR_COVERAGE],
                                 behaviour[BEHAVIOUR_LENIENCY], behaviour[BEHAVIOUR_REACHABILITY]);
        const char *path = arena_format(arena, "%s/rooms/%s.txt", folder, entry->id);
        if (!paths_make_parents(path, error) || !level_save(&entry->elite->room, path, error))
            return false;
    }
    return save_table(print_states(arena, entries, count), folder, "states.csv", error) &&
           save_table(print_edges(arena, entries, count), folder, "edges.csv", error);
}

int conversion_save(const Archive *archive, const double *rates, int most, const char *folder,
                    Error *error) {
    Arena arena = {0};
    Entry *entries = ARENA_NEW(&arena, Entry, archive->count);
    int count = 0;
    for (int i = 0; i < archive->count; i++)
        if (rates[i] > 0)
            entries[count++] = (Entry){&archive->elites[i], .rate = rates[i]};
    qsort(entries, (size_t)count, sizeof *entries, easier_first);
    for (; count > most; count--)
        drop_most_crowded(entries, count, int_max(most * SPARED_PERCENT / 100, 1));
    bool saved = count > 0 ? save_entries(&arena, entries, count, folder, error)
                           : FAIL(error, folder, 0, "no graph: '%s' won none of the rooms",
                                  archive->plan.bot);
    arena_free(&arena);
    return saved ? count : 0;
}
