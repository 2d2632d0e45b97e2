#include "gen/layout.h"

#include "base/heap.h"
#include "base/maths.h"

#include <string.h>

enum {
    ROWS = DRAFT_MAX_HEIGHT,
    UNREACHED = 255,
    MAX_WANDER = 4, // pieces placed with no aim at first; fewer where many exits need the space
    NOISE = 1000,   // in the order of pieces
    PULL = 800,     // of one step nearer an exit, against that noise
};

// A set of cells, a bit a column. The spare rows let a piece hang over the end.
typedef struct {
    uint32_t rows[ROWS + PIECE_MAX_SIDE];
} Cells;

typedef struct {
    Cells open, solid, connections;
    Cells exits_left;
} Path;

typedef struct {
    Arena *arena;
    const Pieces *pieces;
    Rng *rng;
    int width, height;
    Cells exits;
    int iterations;
    Path solution;
} Layout;

// What holds for every branch from one path.
typedef struct {
    Cells *fits; // by piece: the top left corners at which it meets C0, C1 and C3
    uint8_t steps[ROWS][DRAFT_MAX_WIDTH]; // pieces to the nearest exit left
} Outlook;

static bool has(const Cells *cells, Cell cell) {
    return cell.x >= 0 && cell.y >= 0 && (cells->rows[cell.y] >> cell.x & 1);
}

static uint32_t bit_of(Cell cell) {
    return 1U << ((unsigned)cell.x % 32);
}

static void put(Cells *cells, Cell cell) {
    cells->rows[cell.y] |= bit_of(cell);
}

static bool empty(const Cells *cells) {
    return memcmp(cells, &(Cells){0}, sizeof *cells) == 0;
}

static Cells fits_of(const Layout *layout, const Path *path, const Cells *not_for_air,
                     const Piece *piece) {
    Cells fits = {0};
    if (piece->width > layout->width)
        return fits;
    for (int y = 0; y + piece->height <= layout->height; y++)
        fits.rows[y] = (2U << (layout->width - piece->width)) - 1;
    for (int dy = 0; dy < piece->height; dy++) {
        for (int dx = 0; dx < piece->width; dx++) {
            char symbol = piece->rows[dy][dx];
            const Cells *clash = symbol == '#'   ? &path->open
                                 : symbol == 'C' ? &path->solid
                                                 : not_for_air;
            if (symbol != '?')
                for (int y = 0; y < ROWS; y++)
                    fits.rows[y] &= ~(clash->rows[y + dy] >> dx);
        }
    }
    return fits;
}

// The cells one piece away from `from` and not yet in `seen`, to which it adds them.
static Cells spread(const Layout *layout, const Outlook *outlook, Cells from, Cells *seen) {
    Cells next = {0};
    for (int i = 0; i < layout->pieces->count; i++) {
        const Piece *piece = &layout->pieces->pieces[i];
        uint32_t corners[ROWS] = {0};
        for (int c = 0; c < piece->connection_count; c++)
            for (int y = 0; y < ROWS; y++)
                corners[y] |= from.rows[y + piece->connections[c].y] >> piece->connections[c].x;
        for (int y = 0; y < ROWS; y++)
            corners[y] &= outlook->fits[i].rows[y];
        for (int c = 0; c < piece->connection_count; c++)
            for (int y = 0; y < ROWS; y++)
                next.rows[y + piece->connections[c].y] |= corners[y] << piece->connections[c].x;
    }
    for (int y = 0; y < ROWS; y++) {
        next.rows[y] &= ~seen->rows[y];
        seen->rows[y] |= next.rows[y];
    }
    return next;
}

// False where the path has cut off an exit.
static bool look_ahead(const Layout *layout, const Path *path, Outlook *outlook) {
    Cells not_for_air = path->solid;
    for (int y = 0; y < ROWS; y++)
        not_for_air.rows[y] |= layout->exits.rows[y];
    outlook->fits = ARENA_NEW(layout->arena, Cells, layout->pieces->count);
    for (int i = 0; i < layout->pieces->count; i++)
        outlook->fits[i] = fits_of(layout, path, &not_for_air, &layout->pieces->pieces[i]);
    Cells seen = path->connections, front = seen;
    while (!empty(&front))
        front = spread(layout, outlook, front, &seen);
    for (int y = 0; y < ROWS; y++)
        if (path->exits_left.rows[y] & ~seen.rows[y])
            return false;
    memset(outlook->steps, UNREACHED, sizeof outlook->steps);
    seen = front = path->exits_left;
    for (uint8_t steps = 0; !empty(&front); steps++) {
        for (int y = 0; y < ROWS; y++) {
            for (uint32_t row = front.rows[y]; row; row &= row - 1)
                outlook->steps[y][__builtin_ctz(row)] = steps;
            front.rows[y] &= ~path->connections.rows[y]; // by C2 a branch cannot pass through these
        }
        front = spread(layout, outlook, front, &seen);
    }
    return true;
}

// Adds the piece to the path, and its new connections to `fresh`.
static void place(Path *path, const Piece *piece, Cell corner, Cells *fresh) {
    for (int dy = 0; dy < piece->height; dy++) {
        for (int dx = 0; dx < piece->width; dx++) {
            Cell cell = {corner.x + dx, corner.y + dy};
            char symbol = piece->rows[dy][dx];
            if (symbol != '?')
                put(symbol == '#' ? &path->solid : &path->open, cell);
            if (symbol != 'C' || has(&path->connections, cell))
                continue;
            put(&path->connections, cell);
            put(fresh, cell);
            path->exits_left.rows[cell.y] &= ~bit_of(cell);
        }
    }
}

static Cell corner_for(const Piece *piece, int connection, Cell start) {
    return (Cell){start.x - piece->connections[connection].x,
                  start.y - piece->connections[connection].y};
}

// Steps from the piece's best new connection to an exit; UNREACHED where it adds none (C2).
static int steps_after(const Path *path, const Outlook *outlook, const Piece *piece, Cell corner) {
    int least = UNREACHED;
    for (int c = 0; c < piece->connection_count; c++) {
        Cell cell = cell_shifted(piece->connections[c], corner);
        if (!has(&path->connections, cell))
            least = int_min(least, outlook->steps[cell.y][cell.x]);
    }
    return least;
}

static int order_of(Layout *layout, int steps, int wander) {
    return rng_below(layout->rng, NOISE) + (wander > 0 ? 0 : steps * PULL);
}

static bool extend(Layout *layout, const Path *path, const Cells *starts, int wander);

static bool extend_from(Layout *layout, const Path *path, const Outlook *outlook, Cell start,
                        int wander) {
    Heap choices = {.arena = layout->arena};
    for (int i = 0; i < layout->pieces->count; i++) {
        const Piece *piece = &layout->pieces->pieces[i];
        for (int c = 0; c < piece->connection_count; c++) {
            if (++layout->iterations > LAYOUT_MAX_ITERATIONS)
                return false;
            Cell corner = corner_for(piece, c, start);
            int steps = has(&outlook->fits[i], corner) ? steps_after(path, outlook, piece, corner)
                                                       : UNREACHED;
            if (steps != UNREACHED)
                heap_push(&choices, order_of(layout, steps, wander), i * PIECE_MAX_CONNECTIONS + c);
        }
    }
    for (int order, choice;
         layout->iterations <= LAYOUT_MAX_ITERATIONS && heap_pop(&choices, &order, &choice);) {
        const Piece *piece = &layout->pieces->pieces[choice / PIECE_MAX_CONNECTIONS];
        Path longer = *path;
        Cells fresh = {0};
        place(&longer, piece, corner_for(piece, choice % PIECE_MAX_CONNECTIONS, start), &fresh);
        bool met_exit = memcmp(&longer.exits_left, &path->exits_left, sizeof(Cells)) != 0;
        if (met_exit ? extend(layout, &longer, &longer.connections, rng_below(layout->rng, 2))
                     : extend(layout, &longer, &fresh, wander - 1))
            return true;
    }
    return false;
}

static bool extend(Layout *layout, const Path *path, const Cells *starts, int wander) {
    if (empty(&path->exits_left)) {
        layout->solution = *path;
        return true;
    }
    ArenaMark mark = arena_mark(layout->arena);
    Outlook outlook;
    Heap points = {.arena = layout->arena};
    bool found = false, hopeful = look_ahead(layout, path, &outlook);
    for (int y = 0; y < ROWS && hopeful; y++) {
        for (uint32_t row = starts->rows[y]; row; row &= row - 1) {
            int x = __builtin_ctz(row), steps = outlook.steps[y][x];
            if (steps != UNREACHED)
                heap_push(&points, order_of(layout, steps, wander), y * DRAFT_MAX_WIDTH + x);
        }
    }
    for (int order, point; !found && heap_pop(&points, &order, &point);)
        found = extend_from(layout, path, &outlook,
                            (Cell){point % DRAFT_MAX_WIDTH, point / DRAFT_MAX_WIDTH}, wander);
    arena_rewind(layout->arena, mark);
    return found;
}

static Path first_path(const Draft *draft, Cells *exits) {
    Path path = {0};
    for (int y = 0; y < draft->height; y++) {
        for (int x = 0; x < draft->width; x++) {
            if (draft->cells[y][x] == PLOT_FIXED_AIR)
                put(&path.open, (Cell){x, y});
            if (draft->cells[y][x] == PLOT_FIXED_ROCK || !draft_inside(draft, x, y))
                put(&path.solid, (Cell){x, y}); // no piece may use a gap in the wall
        }
    }
    for (int i = 0; i < draft->door_count; i++)
        put(exits, draft_port(draft, draft->doors[i]));
    put(&path.connections, draft_port(draft, draft->doors[0]));
    for (int y = 0; y < ROWS; y++)
        path.exits_left.rows[y] = exits->rows[y] & ~path.connections.rows[y];
    return path;
}

bool layout_search(Arena *scratch, const Pieces *pieces, Rng *rng, Draft *draft) {
    Layout layout = {.arena = scratch,
                     .pieces = pieces,
                     .rng = rng,
                     .width = draft->width,
                     .height = draft->height};
    Path path = first_path(draft, &layout.exits);
    if (!extend(&layout, &path, &path.connections,
                rng_between(rng, 1, draft->door_count > 3 ? MAX_WANDER / 2 : MAX_WANDER)))
        return false;
    for (int y = 1; y < draft->height - 1; y++) {
        for (int x = 1; x < draft->width - 1; x++) {
            if (has(&layout.solution.open, (Cell){x, y}))
                draft->cells[y][x] = PLOT_FIXED_AIR;
            if (has(&layout.solution.solid, (Cell){x, y}))
                draft->cells[y][x] = PLOT_FIXED_ROCK;
        }
    }
    return true;
}
