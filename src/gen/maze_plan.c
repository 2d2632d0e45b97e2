#include "gen/maze_plan.h"

#include "base/maths.h"

enum { WALKS = 8 }; // tried for a way of the asked length

int maze_neighbour(const MazePlan *plan, int room, Side side) {
    Cell next = cell_towards((Cell){room % plan->columns, room / plan->columns}, side);
    return area_holds((Area){0, 0, plan->columns, plan->rows}, next)
               ? next.y * plan->columns + next.x
               : -1;
}

static int join(MazePlan *plan, int room, Side side) {
    int next = maze_neighbour(plan, room, side);
    plan->sides[room] |= (uint8_t)(1U << side);
    plan->sides[next] |= (uint8_t)(1U << side_opposite(side));
    return next;
}

// A random side beyond which lies a room that is not `taken`, or SIDE_NONE.
static Side fresh_side(const MazePlan *plan, const uint8_t *taken, int room, Rng *rng) {
    int order[SIDE_NONE];
    rng_order(rng, order, SIDE_NONE);
    for (int i = 0; i < SIDE_NONE; i++) {
        int next = maze_neighbour(plan, room, (Side)order[i]);
        if (next >= 0 && !taken[next])
            return (Side)order[i];
    }
    return SIDE_NONE;
}

// Goes depth first from a random room until it is `wanted` rooms deep, and writes the deepest way
// it saw, if that is deeper than `best`, to `way`. Returns the rooms now in `way`.
static int walk(Arena *arena, const MazePlan *plan, int wanted, Rng *rng, int *way, int best) {
    int count = plan->columns * plan->rows, room = rng_below(rng, count), depth = 1, end = -1;
    uint8_t *seen = ARENA_NEW(arena, uint8_t, count);
    int *before = ARENA_NEW(arena, int, count);
    for (seen[room] = 1; depth > 0 && best < wanted;) {
        Side side = fresh_side(plan, seen, room, rng);
        if (side == SIDE_NONE) {
            room = before[room];
            depth--;
            continue;
        }
        int next = maze_neighbour(plan, room, side);
        seen[next] = 1;
        before[next] = room;
        room = next;
        if (++depth > best)
            best = depth, end = room;
    }
    for (int i = best - 1; i >= 0 && end >= 0; i--, end = before[end])
        way[i] = end;
    return best;
}

// No branch can pass the exit, so in a single row or column the way must end in the last room.
static void slide_to_end(int *way, int length, int count) {
    int last = way[length - 1], shift = (last > way[0] ? count - 1 : 0) - last;
    for (int i = 0; i < length; i++)
        way[i] += shift;
}

static void lay_way(Arena *arena, MazePlan *plan, int length, Rng *rng) {
    int count = plan->columns * plan->rows,
        wanted = int_clamp((count * length + 50) / 100, 2, count);
    int *way = ARENA_NEW(arena, int, count), found = 0;
    for (int i = 0; i < WALKS && found < wanted; i++)
        found = walk(arena, plan, wanted, rng, way, found);
    if (plan->columns == 1 || plan->rows == 1)
        slide_to_end(way, found, count);
    for (int i = 1; i < found; i++)
        for (Side side = 0; side < SIDE_NONE; side++)
            if (maze_neighbour(plan, way[i - 1], side) == way[i])
                plan->exit = join(plan, way[i - 1], side);
    plan->start = way[0];
}

static void grow_branches(Arena *arena, MazePlan *plan, int branching, Rng *rng) {
    int count = plan->columns * plan->rows, active = 0;
    int *growing = ARENA_NEW(arena, int, count);
    for (int room = 0; room < count; room++)
        if (plan->sides[room] && room != plan->exit)
            growing[active++] = room;
    for (bool first = true; active > 0;) {
        int i = first || rng_percent(rng, branching) ? rng_below(rng, active) : active - 1;
        Side side = fresh_side(plan, plan->sides, growing[i], rng);
        first = side == SIDE_NONE;
        if (side == SIDE_NONE)
            growing[i] = growing[--active];
        else
            growing[active++] = join(plan, growing[i], side);
    }
}

static void add_loops(MazePlan *plan, int loops, Rng *rng) {
    for (int n = 0; n < 2 * plan->columns * plan->rows; n++) {
        Side side = n % 2 ? SIDE_BOTTOM : SIDE_RIGHT;
        int room = n / 2, next = maze_neighbour(plan, room, side);
        if (next >= 0 && plan->sides[room] && plan->sides[next] && room != plan->exit &&
            next != plan->exit && rng_percent(rng, loops))
            join(plan, room, side);
    }
}

// Column by column, with a climb or descent in each where there are rows for it.
static void lay_line(MazePlan *plan, Rng *rng) {
    int room = plan->start = plan->columns * rng_below(rng, plan->rows);
    if (plan->columns == 1)
        room = plan->start = 0;
    for (int column = 0; column < plan->columns; column++) {
        int row = plan->columns == 1 ? plan->rows - 1 : rng_below(rng, plan->rows);
        while (room / plan->columns != row)
            room = join(plan, room, room / plan->columns < row ? SIDE_BOTTOM : SIDE_TOP);
        if (column + 1 < plan->columns)
            room = join(plan, room, SIDE_RIGHT);
    }
    plan->exit = room;
}

MazePlan maze_plan(Arena *arena, const MazeShape *shape, Rng *rng) {
    MazePlan plan = {shape->columns, shape->rows,
                     .sides = ARENA_NEW(arena, uint8_t, shape->columns * shape->rows)};
    if (shape->linear) {
        lay_line(&plan, rng);
    } else {
        lay_way(arena, &plan, shape->length, rng);
        grow_branches(arena, &plan, shape->branching, rng);
        add_loops(&plan, shape->loops, rng);
    }
    return plan;
}
