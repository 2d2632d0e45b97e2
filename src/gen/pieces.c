#include "gen/pieces.h"

#include "nav/proof.h"

#include <string.h>

enum {
    FORMAT_VERSION = 1,
    MARGIN = 4,     // cells around a piece that is being played
    BUDGET = 50000, // states
};

// The piece in rock, or in thin air: it must not count on either.
static Level surround(Arena *arena, const Piece *piece, bool rock) {
    Level level = level_create(arena, piece->width + 2 * MARGIN, piece->height + 2 * MARGIN);
    Area own = {MARGIN, MARGIN, piece->width, piece->height};
    for (int y = 0; y < level.height; y++) {
        for (int x = 0; x < level.width; x++) {
            int symbol = area_holds(own, (Cell){x, y}) ? piece->rows[y - MARGIN][x - MARGIN] : '?';
            level_set(&level, x, y, symbol == '#' || (symbol == '?' && rock) ? TILE_SOLID : 0);
        }
    }
    level_index(arena, &level);
    return level;
}

static bool playable(Arena *arena, Nav *nav, const Piece *piece, Cell from, Cell to) {
    ArenaMark mark = arena_mark(arena);
    bool solved = true;
    for (int rock = 0; rock < 2 && solved; rock++) {
        Level level = surround(arena, piece, rock);
        level.start = (Cell){from.x + MARGIN, from.y + MARGIN};
        level.exit = (Cell){to.x + MARGIN, to.y + MARGIN};
        Graph graph = graph_build(arena, &nav->moves, &level);
        Solver solver = solver_prepare(arena, nav, &graph, &level, RULES_STRICT, BUDGET);
        solved = solver_run(arena, &solver, solver_at_start(&level)).verdict == SOLVED;
    }
    arena_rewind(arena, mark);
    return solved;
}

static int list_connections(Piece *piece) {
    int count = 0;
    for (int y = 0; y < piece->height; y++)
        for (int x = 0; x < piece->width; x++)
            if (piece->rows[y][x] == 'C' && count++ < PIECE_MAX_CONNECTIONS)
                piece->connections[count - 1] = (Cell){x, y};
    return piece->connection_count = count;
}

static bool check(Arena *arena, Nav *nav, Piece *piece, const char *file, int line, Error *error) {
    int count = list_connections(piece);
    if (count < 2 || count > PIECE_MAX_CONNECTIONS)
        return FAIL(error, file, line, "piece '%s' needs 2 to %d connections (C), but has %d",
                    piece->name, PIECE_MAX_CONNECTIONS, count);
    for (int i = 0; i < count; i++) {
        Cell cell = piece->connections[i];
        if (cell.y + 1 == piece->height || piece->rows[cell.y + 1][cell.x] != '#')
            return FAIL(error, file, line, "piece '%s' needs a # under its connection at x=%d y=%d",
                        piece->name, cell.x, cell.y);
    }
    for (int n = 0; n < count * count; n++) {
        Cell from = piece->connections[n / count], to = piece->connections[n % count];
        if (!cell_same(from, to) && !playable(arena, nav, piece, from, to))
            return FAIL(error, file, line,
                        "piece '%s' cannot be played both ways: no keys lead from x=%d y=%d to "
                        "x=%d y=%d",
                        piece->name, from.x, from.y, to.x, to.y);
    }
    return true;
}

static bool add_row(const Text *text, const char *row, Piece *piece, Error *error) {
    int width = (int)strspn(row, "Cc.#?");
    if (row[width])
        return FAIL(error, text->name, text->line,
                    "piece '%s' has an unknown cell at x=%d; cells are C . # ?", piece->name,
                    width);
    if (width > PIECE_MAX_SIDE || piece->height == PIECE_MAX_SIDE)
        return FAIL(error, text->name, text->line, "piece '%s' is larger than %dx%d", piece->name,
                    PIECE_MAX_SIDE, PIECE_MAX_SIDE);
    if (piece->height > 0 && width != piece->width)
        return FAIL(error, text->name, text->line,
                    "this row of piece '%s' has %d cells, but the first has %d", piece->name, width,
                    piece->width);
    for (int x = 0; x < width; x++)
        piece->rows[piece->height][x] = (char)(row[x] == 'c' ? 'C' : row[x]);
    piece->width = width;
    piece->height++;
    return true;
}

static void add_with_mirror(Arena *arena, Pieces *pieces, const Piece *piece) {
    Piece mirrored = *piece;
    for (int y = 0; y < piece->height; y++)
        for (int x = 0; x < piece->width; x++)
            mirrored.rows[y][x] = piece->rows[y][piece->width - 1 - x];
    list_connections(&mirrored);
    ARENA_PUSH(arena, pieces->pieces, pieces->count, *piece);
    if (memcmp(mirrored.rows, piece->rows, sizeof piece->rows) != 0)
        ARENA_PUSH(arena, pieces->pieces, pieces->count, mirrored);
}

bool pieces_parse(Arena *arena, Nav *nav, Text *text, Pieces *pieces, Error *error) {
    *pieces = (Pieces){0};
    if (!text_expect_format(text, "foothold-pieces", FORMAT_VERSION, error))
        return false;
    char *line = text_line(text);
    const char *name = line ? text_section(line) : NULL;
    if (!name)
        return FAIL(error, text->name, text->line, "expected a piece, starting with its [name]");
    for (int count = 0; name; count++) {
        Piece piece = {.name = name};
        int first_line = text->line;
        if (count == PIECES_MAX)
            return FAIL(error, text->name, text->line, "more than %d pieces", PIECES_MAX);
        for (name = NULL; (line = text_line(text)) && !(name = text_section(line));)
            if (!add_row(text, line, &piece, error))
                return false;
        if (!check(arena, nav, &piece, text->name, first_line, error))
            return false;
        add_with_mirror(arena, pieces, &piece);
    }
    return true;
}
