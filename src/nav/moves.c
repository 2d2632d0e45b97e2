#include "nav/moves.h"

#include "base/maths.h"

#include <pthread.h>

enum {
    MARGIN = 3,     // cells of the test level around the patch
    MAX_ACROSS = 4, // cells: longer jumps exist, but no route should ask for them
    MAX_TICKS = 90,
    RUN_UP = 4, // ticks
    AIR_DRIFT =
        RUN_SPEED * (100 - AIR_DRAG) / AIR_DRAG, // units coasted after letting go of an arrow
};

// One way to try a move: run, jump or drop, and after a delay steer for the target.
typedef struct {
    int run_up, jump, delay; // ticks
} Attempt;

static const Cell SOURCE = {MARGIN + PATCH_BEHIND, MARGIN + PATCH_ABOVE};

Player node_player(const Level *level, Node node) {
    return node.kind == NODE_STAND ? player_at_rest(level, node.cell)
                                   : player_hanging(node.cell, node_facing(node.kind));
}

static Keys steer(const Player *player, Node target) {
    Box cell = cell_box(target.cell), body = player_body(player);
    if (target.kind == NODE_HANG_RIGHT)
        return KEY_RIGHT;
    if (target.kind == NODE_STAND) {
        int coast = player->stance == STANCE_STAND ? 0 : AIR_DRIFT;
        return player->x + coast < cell.left + CELL / 2 ? KEY_RIGHT : 0;
    }
    bool beside_ledge = body.bottom > cell.top && body.top < cell.bottom;
    return body.left < cell.left ? KEY_RIGHT : beside_ledge ? KEY_LEFT : 0;
}

static Keys attempt_keys(Attempt attempt, int tick, const Player *player, Node target) {
    if (tick < attempt.run_up)
        return KEY_RIGHT;
    tick -= attempt.run_up;
    Keys keys = tick < attempt.delay ? 0 : steer(player, target);
    if (tick < attempt.jump)
        return keys | KEY_JUMP;
    return tick == 0 && player->stance == STANCE_HANG ? keys | KEY_DOWN : keys;
}

static bool sweep(const Player *player, uint64_t *swept) {
    Area cells = box_cells(player_body(player));
    int x = cells.x - MARGIN, y = cells.y - MARGIN;
    if (x < 0 || y < 0 || x + cells.width > PATCH_SIZE || y + cells.height > PATCH_SIZE)
        return false;
    uint64_t row = (cells.width == 1 ? UINT64_C(1) : 3) << (y * PATCH_SIZE + x);
    *swept |= cells.height == 1 ? row : row | row << PATCH_SIZE;
    return true;
}

static bool arrived(const Player *player, Node target) {
    if (!cell_same(player_cell(player), target.cell))
        return false;
    if (target.kind == NODE_STAND)
        return player->stance == STANCE_STAND && player->x % CELL >= CELL / 2 - RUN_SPEED;
    return player->stance == STANCE_HANG && player->facing == node_facing(target.kind);
}

static bool try_attempt(const Level *level, Node source, Node target, Attempt attempt,
                        Patch *patch) {
    Player player = node_player(level, source);
    *patch = (Patch){0};
    while (sweep(&player, &patch->swept) && patch->ticks < MAX_TICKS) {
        if (arrived(&player, target))
            return true;
        if (player.vy > 0 && player.y > (target.cell.y + 1) * CELL)
            return false;
        Keys keys = attempt_keys(attempt, patch->ticks++, &player, target);
        unsigned events = player_step(&player, level, (Rules){0}, keys);
        if ((events & EVENT_GRAB) && !arrived(&player, target))
            return false;
    }
    return false;
}

// Keeps only patches of which no other sweeps a subset.
static void add_patch(Move *move, Patch patch) {
    int kept = 0;
    for (int i = 0; i < move->patch_count; i++) {
        Patch *old = &move->patches[i];
        if (old->swept == patch.swept)
            old->ticks = int_min(old->ticks, patch.ticks);
        if (!(old->swept & ~patch.swept))
            return;
    }
    for (int i = 0; i < move->patch_count; i++)
        if (patch.swept & ~move->patches[i].swept)
            move->patches[kept++] = move->patches[i];
    if (kept < MOVE_MAX_PATCHES)
        move->patches[kept++] = patch;
    move->patch_count = kept;
}

static void try_fan(const Level *level, Node source, Node target, Move *move) {
    static const int jumps[] = {0, 4, 8, 12, 24}, delays[] = {0, 4, 8, 12, 20, 28};
    for (int run_up = 0; run_up <= (source.kind == NODE_STAND ? RUN_UP : 0); run_up += RUN_UP) {
        for (int n = 0; n < COUNT_OF(jumps) * COUNT_OF(delays); n++) {
            Attempt attempt = {run_up, jumps[n / COUNT_OF(delays)], delays[n % COUNT_OF(delays)]};
            Patch patch;
            if (try_attempt(level, source, target, attempt, &patch))
                add_patch(move, patch);
        }
    }
}

static bool holds_node(const Level *level, Node node) {
    return node.kind == NODE_STAND ? !level_solid(level, node.cell.x, node.cell.y)
                                   : player_can_hang(level, node.cell, node_facing(node.kind));
}

// Tries the move in a level that is empty but for the two nodes' supports.
static Move derive(Level *level, NodeKind from, Node offset) {
    Node source = {SOURCE, from};
    Node target = {{SOURCE.x + offset.cell.x, SOURCE.y + offset.cell.y}, offset.kind};
    Cell supports[] = {node_support(source), node_support(target)};
    Move move = {.target = offset};
    for (int i = 0; i < 2; i++)
        level_set(level, supports[i].x, supports[i].y, TILE_SOLID);
    if (holds_node(level, source) && holds_node(level, target) && !node_same(source, target))
        try_fan(level, source, target, &move);
    for (int i = 0; i < 2; i++)
        level_set(level, supports[i].x, supports[i].y, 0);
    return move;
}

static Moves derive_all(Arena *arena) {
    enum { SIDE = PATCH_SIZE + 2 * MARGIN };
    Moves moves = {0};
    Level level = level_create(arena, SIDE, SIDE);
    for (int n = 0; n < SIDE * SIDE; n++)
        level_set(&level, n % SIDE, n / SIDE, 0);
    for (NodeKind from = 0; from < NODE_KINDS; from++) {
        for (int n = 0; n < (MAX_ACROSS + 1) * PATCH_SIZE * NODE_KINDS; n++) {
            int place = n / NODE_KINDS;
            Node offset = {{place / PATCH_SIZE, place % PATCH_SIZE - PATCH_ABOVE},
                           (NodeKind)(n % NODE_KINDS)};
            Move move = derive(&level, from, offset);
            if (move.patch_count > 0)
                ARENA_PUSH(arena, moves.from[from], moves.count[from], move);
        }
    }
    return moves;
}

// A constant that is too long to write out: it is set once, and lasts as long as the process.
static struct {
    Arena arena;
    Moves moves;
} table;

static void fill_table(void) {
    table.moves = derive_all(&table.arena);
}

const Moves *moves_table(void) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, fill_table);
    return &table.moves;
}
