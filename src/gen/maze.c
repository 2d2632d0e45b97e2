#include "gen/maze.h"

#include "nav/proof.h"

enum { ATTEMPTS = 6 };

typedef struct {
    Generator *generator;
    Arena *arena;
    const Recipe *recipe;
    Rng *rng;
    MazePlan plan;
    Draft *frames; // by room
    Level level;
    int gems;
} Maze;

// Puts a door in the wall between two rooms, as far from their other doors as it can.
static void align_door(Draft *first, Draft *second, Side side, Rng *rng) {
    int order[ROOM_MAX_WIDTH], length = draft_side_length(first, side);
    rng_order(rng, order, length);
    for (int apart = DOOR_DISTANCE; apart >= 0; apart--) {
        for (int i = 0; i < length; i++) {
            Door out = draft_door_at(first, side, order[i] + 1);
            Door in = draft_door_at(second, side_opposite(side), order[i] + 1);
            if (draft_port_distance(first, out) < apart || draft_port_distance(second, in) < apart)
                continue;
            Draft trial = *first;
            if (draft_add_door(&trial, out) && draft_add_door(second, in)) {
                *first = trial;
                return;
            }
        }
    }
}

static void frame_rooms(Maze *maze) {
    int count = maze->plan.columns * maze->plan.rows;
    maze->frames = ARENA_NEW(maze->arena, Draft, count);
    for (int room = 0; room < count; room++)
        maze->frames[room] = draft_create(maze->recipe->width, maze->recipe->height);
    for (int n = 0; n < 2 * count; n++) {
        Side side = n % 2 ? SIDE_BOTTOM : SIDE_RIGHT;
        if (maze->plan.sides[n / 2] & (1U << side))
            align_door(&maze->frames[n / 2],
                       &maze->frames[maze_neighbour(&maze->plan, n / 2, side)], side, maze->rng);
    }
}

static void paste(Maze *maze, const Level *room, Cell origin, bool with_gems) {
    Level *level = &maze->level;
    for (int y = 0; y < room->height; y++)
        for (int x = 0; x < room->width; x++)
            level_set(level, origin.x + x, origin.y + y, level_tile(room, x, y) & TILE_SOLID);
    for (int i = 0; i < room->gem_count && with_gems && maze->gems < LEVEL_MAX_GEMS; i++) {
        level_set(level, origin.x + room->gems[i].x, origin.y + room->gems[i].y, TILE_GEM);
        maze->gems++;
    }
    for (int i = 0; i < room->trap_count; i++) {
        Trap trap = room->traps[i];
        trap.cell = cell_shifted(trap.cell, origin);
        ARENA_PUSH(maze->arena, level->traps, level->trap_count, trap);
    }
    ARENA_PUSH(maze->arena, level->marks, level->mark_count,
               (Mark){MARK_ROOM, {origin.x, origin.y, room->width, room->height}, NULL});
}

// One for each door: in a side wall's gap, or on the landing under a hole.
static void add_checkpoints(Maze *maze, const Draft *frame, Cell origin) {
    for (const Door *door = frame->doors; door < frame->doors + frame->door_count; door++) {
        Cell cell =
            cell_shifted(door->side == SIDE_TOP ? draft_port(frame, *door) : door->cell, origin);
        if (door->side == SIDE_LEFT || door->side == SIDE_TOP)
            ARENA_PUSH(maze->arena, maze->level.marks, maze->level.mark_count,
                       (Mark){MARK_CHECKPOINT, {cell.x, cell.y, 1, 1}, NULL});
    }
}

// A room is proven from its first door, and a place inside it that ends play must be its second.
static void put_last_door_at(Draft *frame, int index) {
    Door last = frame->doors[frame->door_count - 1];
    frame->doors[frame->door_count - 1] = frame->doors[index];
    frame->doors[index] = last;
}

static void build_room(Maze *maze, int room) {
    Draft *frame = &maze->frames[room];
    Cell origin = {room % maze->plan.columns * (frame->width - 1),
                   room / maze->plan.columns * (frame->height - 1)};
    bool start = room == maze->plan.start, exit = room == maze->plan.exit;
    bool dead_end = frame->door_count == 1 && !start && !exit;
    if (start || frame->door_count == 1)
        room_add_door(frame, SIDE_NONE, maze->rng);
    Cell inside = cell_shifted(frame->doors[frame->door_count - 1].cell, origin);
    if (start) {
        put_last_door_at(frame, 0);
        maze->level.start = inside;
    } else if (exit) {
        maze->level.exit = inside;
    }
    Arena scratch = {0};
    Level built = room_build(maze->generator, &scratch, maze->recipe, frame, dead_end, maze->rng);
    paste(maze, &built, origin, !exit); // a gem there might lie behind the exit
    add_checkpoints(maze, frame, origin);
    arena_free(&scratch);
}

static bool attempt(Maze *maze, const MazeShape *shape) {
    maze->plan = maze_plan(maze->arena, shape, maze->rng);
    frame_rooms(maze);
    for (int room = 0; room < shape->columns * shape->rows; room++)
        if (maze->plan.sides[room])
            build_room(maze, room);
    if (maze->level.trap_count > LEVEL_MAX_TRAPS)
        return false;
    level_index(maze->arena, &maze->level);
    Graph graph = graph_build(maze->arena, &maze->generator->nav.moves, &maze->level);
    return proof_of_level(maze->arena, &maze->generator->nav, &graph, SOLVER_FULL_BUDGET) ==
           FLAW_NONE;
}

bool maze_build(Generator *generator, Arena *arena, const MazeShape *shape, const Recipe *recipe,
                Rng *rng, Level *level, Error *error) {
    int width = shape->columns * (recipe->width + 1) + 1;
    int height = shape->rows * (recipe->height + 1) + 1;
    if (shape->columns * shape->rows < 2)
        return FAIL(error, NULL, 0, "a maze needs at least two rooms");
    if (width * height > LEVEL_MAX_CELLS)
        return FAIL(error, NULL, 0, "that maze would have %d cells; the limit is %d",
                    width * height, LEVEL_MAX_CELLS);
    for (int i = 0; i < ATTEMPTS; i++) {
        Arena *work = &generator->work;
        ArenaMark mark = arena_mark(work);
        Maze maze = {generator, work, recipe, rng, .level = level_create(work, width, height)};
        bool proven = attempt(&maze, shape);
        if (proven)
            *level = level_copy(arena, &maze.level);
        arena_rewind(work, mark);
        if (proven)
            return true;
        generator->tally.mazes_rejected++;
    }
    return FAIL(error, NULL, 0, "none of %d mazes could be proven; try fewer rooms or traps",
                ATTEMPTS);
}
