#include "lab/assembly/tile_agent.h"

#include "base/heap.h"
#include "base/maths.h"

enum { RUN_UP = 2 }; // columns of floor at each end

// A pose's phase counts the steps of its jump. FALLING is also that of one who stands.
enum { FALLING = AGENT_RISE + AGENT_GLIDE, PHASES };

typedef struct {
    int x, y, phase; // y counts upwards from the lowest row
} Pose;

typedef struct {
    const char *const *columns;
    int count, height;
    int width, ceiling; // of all that can be reached
    int *steps;         // by pose: one more than the fewest found; 0 for none
    Heap open;
} Search;

static bool is_solid(const Search *search, int x, int y) {
    if (x < 0 || x >= search->width)
        return true;
    if (x < RUN_UP || x >= RUN_UP + search->count)
        return y == 0;
    return y >= 0 && y < search->height &&
           search->columns[x - RUN_UP][search->height - 1 - y] == '#';
}

static int index_of(const Search *search, Pose pose) {
    return (pose.x * search->ceiling + pose.y) * PHASES + pose.phase;
}

static Pose pose_of(const Search *search, int index) {
    return (Pose){index / PHASES / search->ceiling, index / PHASES % search->ceiling,
                  index % PHASES};
}

// No step gains more than a column, so those that are left never overestimate.
static void reach(Search *search, Pose pose, int steps) {
    int index = index_of(search, pose);
    if (search->steps[index] && search->steps[index] <= steps)
        return;
    search->steps[index] = steps;
    heap_push(&search->open, steps + search->width - 1 - pose.x, index);
}

// Left, straight and right. A diagonal step cannot pass between two solid corners.
static void move(Search *search, Pose from, int rise, int phase) {
    int y = from.y + rise;
    for (int x = from.x - 1; x <= from.x + 1; x++)
        if (y >= 0 && !is_solid(search, x, y) &&
            !(is_solid(search, x, from.y) && is_solid(search, from.x, y)))
            reach(search, (Pose){x, y, phase}, search->steps[index_of(search, from)] + 1);
}

static void expand(Search *search, Pose pose) {
    if (is_solid(search, pose.x, pose.y - 1)) {
        move(search, pose, 0, FALLING);
        move(search, pose, 1, 1);
        return;
    }
    move(search, pose, -1, FALLING);
    if (pose.phase < AGENT_RISE)
        move(search, pose, 1, pose.phase + 1);
    if (pose.phase < FALLING)
        move(search, pose, 0, int_max(pose.phase, AGENT_RISE) + 1);
}

int tile_agent_play(Arena *arena, const char *const *columns, int count, int height) {
    ArenaMark mark = arena_mark(arena);
    Search search = {.columns = columns,
                     .count = count,
                     .height = height,
                     .width = count + 2 * RUN_UP,
                     .ceiling = height + AGENT_RISE + 1,
                     .open = {.arena = arena}};
    search.steps = ARENA_NEW(arena, int, search.width *search.ceiling *PHASES);
    reach(&search, (Pose){0, 1, FALLING}, 1);
    int farthest = 0;
    for (int key, index; farthest < RUN_UP + count && heap_pop(&search.open, &key, &index);) {
        Pose pose = pose_of(&search, index);
        farthest = int_max(farthest, pose.x);
        expand(&search, pose);
    }
    arena_rewind(arena, mark);
    return int_max(farthest - RUN_UP, 0);
}
