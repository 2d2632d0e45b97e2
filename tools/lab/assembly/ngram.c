#include "lab/assembly/ngram.h"

#include "base/buffer.h"
#include "base/cells.h"
#include "base/maths.h"
#include "base/paths.h"
#include "base/text.h"

#include <dirent.h>
#include <jansson.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const TileLevel *level;
    int x; // of its newest column
    int successors;
    bool opens;
    int number; // in the table, from 1; 0 for a dead end
} State;

typedef struct {
    int from, to;
    bool removed;
} Edge;

// States and edges stand in the order in which the levels first show them.
typedef struct {
    Arena *arena;
    const NgramSettings *settings;
    State *states;
    Edge *edges;
    int state_count, edge_count;
    json_t *known; // the tiles of each state and edge, and its index
} Grams;

static int is_text_file(const struct dirent *entry) {
    const char *dot = strrchr(entry->d_name, '.');
    return *entry->d_name != '.' && dot && text_same(dot, ".txt");
}

bool ngram_add_files(Arena *arena, const char *path, LevelFiles *files, Error *error) {
    struct dirent **entries;
    int count = scandir(path, &entries, is_text_file, alphasort);
    if (count < 0) {
        ARENA_PUSH(arena, files->paths, files->count, path);
        return true;
    }
    for (int i = 0; i < count; i++) {
        const char *file = arena_format(arena, "%s/%s", path, entries[i]->d_name);
        ARENA_PUSH(arena, files->paths, files->count, file);
        free(entries[i]);
    }
    free(entries);
    return count > 0 || FAIL(error, path, 0, "the folder holds no .txt files");
}

static bool load_levels(Arena *arena, const LevelFiles *files, const NgramSettings *settings,
                        TileLevel *levels, Error *error) {
    int height = 0;
    for (int i = 0; i < files->count; i++) {
        if (!tile_level_load(arena, files->paths[i], settings->pad, &levels[i], error))
            return false;
        if (settings->vertical)
            tile_level_turn(arena, &levels[i]);
        if (!settings->pad && levels[i].height != levels[0].height)
            return FAIL(error, levels[i].path, 1,
                        "this level has %d %s where %s has %d; mend it, or fill the smaller with "
                        "--pad TILE",
                        levels[i].height, settings->vertical ? "columns" : "rows", levels[0].path,
                        levels[0].height);
        height = int_max(height, levels[i].height);
    }
    for (int i = 0; settings->pad && i < files->count; i++)
        tile_level_raise(arena, &levels[i], height, *settings->pad);
    return true;
}

static void add_column(Buffer *out, const TileLevel *level, int x) {
    for (int y = 0; y < level->height; y++)
        buffer_add(out, tile_at(level, x, y)->text, strlen(tile_at(level, x, y)->text));
}

// The index of `count` columns that end at x. Where they are new, it is `next`.
static int index_of(Grams *grams, const TileLevel *level, int x, int count, int next) {
    ArenaMark mark = arena_mark(grams->arena);
    Buffer key = {.arena = grams->arena};
    for (int column = x - count + 1; column <= x; column++)
        add_column(&key, level, column);
    const json_t *known = json_object_get(grams->known, key.bytes);
    if (!known)
        json_object_set_new_nocheck(grams->known, key.bytes, json_integer(next));
    arena_rewind(grams->arena, mark);
    return known ? (int)json_integer_value(known) : next;
}

static void add_level(Grams *grams, const TileLevel *level) {
    int n = grams->settings->n;
    for (int x = n - 2, from = -1; x < level->width; x++) {
        int state = index_of(grams, level, x, n - 1, grams->state_count);
        if (state == grams->state_count)
            grams->states[grams->state_count++] = (State){.level = level, .x = x};
        if (from < 0) {
            grams->states[state].opens = true;
        } else if (index_of(grams, level, x, n, grams->edge_count) == grams->edge_count) {
            grams->edges[grams->edge_count++] = (Edge){from, state, false};
            grams->states[from].successors++;
        }
        from = state;
    }
}

// Removing one dead end can make another.
static void remove_dead_ends(Grams *grams) {
    for (bool changed = true; changed;) {
        changed = false;
        for (int i = grams->edge_count - 1; i >= 0; i--) {
            Edge *edge = &grams->edges[i];
            if (edge->removed || grams->states[edge->to].successors > 0)
                continue;
            grams->states[edge->from].successors--;
            changed = edge->removed = true;
        }
    }
}

// The brackets keep a spreadsheet from trimming the tiles, or running "-X" as a formula.
static void print_state(const Grams *grams, const State *state, Buffer *out) {
    const NgramSettings *settings = grams->settings;
    const TileLevel *level = state->level;
    Buffer tiles = {.arena = grams->arena}, solid = {.arena = grams->arena};
    int solids = 0;
    bool enemy = false, gap = false;
    for (int y = 0; y < level->height; y++) {
        const char *tile = tile_at(level, state->x, y)->text;
        gap = !strstr(settings->solid, tile);
        solids += !gap;
        enemy |= strstr(settings->enemies, tile) != NULL;
        buffer_add(&solid, gap ? "." : "#", 1);
    }
    add_column(&tiles, level, state->x);
    buffer_format(out, "gram%d,segment,,%.17g,%g,%d,", state->number,
                  (double)solids / level->height, (enemy + (gap && !settings->vertical)) / 2.0,
                  enemy);
    cells_add_quoted(out, arena_format(grams->arena, "[%s]", tiles.bytes));
    if (settings->vertical)
        buffer_format(out, ",\n");
    else
        buffer_format(out, ",[%s]\n", solid.bytes);
}

static void print_tables(Grams *grams, Ngram *ngram) {
    Buffer states = {.arena = grams->arena}, edges = {.arena = grams->arena};
    buffer_format(&states, "id,kind,cell,density,leniency,designer_reward,tiles,solid\n");
    buffer_format(&edges, "from,to\n");
    for (int i = 0; i < grams->state_count; i++) {
        State *state = &grams->states[i];
        if (state->successors == 0)
            continue;
        state->number = ++ngram->states;
        ngram->edges += state->successors;
        ngram->most_edges = int_max(ngram->most_edges, state->successors);
        print_state(grams, state, &states);
        if (state->opens)
            buffer_format(&edges, "start,gram%d\n", state->number);
    }
    for (int i = 0; i < grams->edge_count; i++)
        if (!grams->edges[i].removed)
            buffer_format(&edges, "gram%d,gram%d\n", grams->states[grams->edges[i].from].number,
                          grams->states[grams->edges[i].to].number);
    ngram->dead_ends = grams->state_count - ngram->states;
    ngram->states_csv = states.bytes;
    ngram->edges_csv = edges.bytes;
}

bool ngram_build(Arena *arena, const LevelFiles *files, const NgramSettings *settings, Ngram *ngram,
                 Error *error) {
    TileLevel *levels = ARENA_NEW(arena, TileLevel, files->count);
    if (!load_levels(arena, files, settings, levels, error))
        return false;
    Grams grams = {.arena = arena, .settings = settings, .known = json_object()};
    size_t columns = 0;
    for (int i = 0; i < files->count; i++)
        columns += (size_t)levels[i].width;
    grams.states = ARENA_NEW(arena, State, columns);
    grams.edges = ARENA_NEW(arena, Edge, columns);
    for (int i = 0; i < files->count; i++)
        add_level(&grams, &levels[i]);
    json_decref(grams.known);
    remove_dead_ends(&grams);
    *ngram = (Ngram){0};
    print_tables(&grams, ngram);
    return ngram->states > 0 ||
           FAIL(error, files->count == 1 ? files->paths[0] : NULL, 0,
                "every state is a dead end: no run of %d %s comes round again; give more levels or "
                "a smaller --n",
                settings->n - 1, settings->vertical ? "rows" : "columns");
}

bool ngram_save(const Ngram *ngram, const LevelFiles *files, const char *states, const char *edges,
                Error *error) {
    for (int i = 0; i < files->count; i++)
        if (paths_same_file(files->paths[i], states) || paths_same_file(files->paths[i], edges))
            return FAIL(error, files->paths[i], 0, "a table would overwrite this level");
    return paths_write(states, ngram->states_csv, strlen(ngram->states_csv), error) &&
           paths_write(edges, ngram->edges_csv, strlen(ngram->edges_csv), error);
}
