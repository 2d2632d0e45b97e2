#include "sim/level.h"

#include "base/maths.h"

#include <string.h>

const char *const MARK_NAMES[MARK_KINDS] = {"room", "checkpoint", "sign"};

Level level_create(Arena *arena, int width, int height) {
    Level level = {.width = width, .height = height};
    level.tiles = ARENA_NEW(arena, uint8_t, level_slot_count(&level));
    memset(level.tiles, TILE_SOLID, (size_t)level_slot_count(&level));
    return level;
}

static void index_traps(Arena *arena, Level *level) {
    enum { MOST_CELLS = 3 }; // of a saw, and of the tallest squeeze
    _Static_assert((int)SQUEEZE_MAX_HEIGHT <= MOST_CELLS, "links must hold every trap's cells");
    level->first_link = ARENA_NEW(arena, int, level_slot_count(level));
    level->links = ARENA_NEW(arena, TrapLink, level->trap_count * MOST_CELLS + 1);
    int used = 0;
    for (int i = level->trap_count - 1; i >= 0; i--) {
        Area area = trap_cells(&level->traps[i]);
        for (int n = 0; n < area.width * area.height; n++) {
            int slot = level_slot(level, area.x + n % area.width, area.y + n / area.width);
            level->tiles[slot] |= level->traps[i].kind == TRAP_MINE ? TILE_MINE : TILE_TRAP;
            level->links[++used] = (TrapLink){i, level->first_link[slot]};
            level->first_link[slot] = used;
        }
    }
}

void level_index(Arena *arena, Level *level) {
    level->gems = NULL;
    level->gem_count = 0;
    for (int y = 0; y < level->height; y++) {
        for (int x = 0; x < level->width; x++) {
            uint8_t *tile = &level->tiles[level_slot(level, x, y)];
            *tile &= TILE_SOLID | TILE_GEM;
            if (*tile & TILE_GEM)
                ARENA_PUSH(arena, level->gems, level->gem_count, (Cell){x, y});
        }
    }
    index_traps(arena, level);
    for (int i = 0; i < level->mark_count; i++) {
        const Mark *mark = &level->marks[i];
        if (mark->kind == MARK_CHECKPOINT)
            level->tiles[level_slot(level, mark->area.x, mark->area.y)] |= TILE_CHECKPOINT;
    }
}

Level level_copy(Arena *arena, const Level *level) {
    Level copy = level_create(arena, level->width, level->height);
    memcpy(copy.tiles, level->tiles, (size_t)level_slot_count(level));
    copy.start = level->start;
    copy.exit = level->exit;
    for (int i = 0; i < level->trap_count; i++)
        ARENA_PUSH(arena, copy.traps, copy.trap_count, level->traps[i]);
    for (int i = 0; i < level->mark_count; i++) {
        Mark mark = level->marks[i];
        mark.text = mark.text ? arena_string(arena, mark.text) : NULL;
        ARENA_PUSH(arena, copy.marks, copy.mark_count, mark);
    }
    level_index(arena, &copy);
    return copy;
}

Level level_reversed(const Level *level) {
    Level reversed = *level;
    reversed.start = level->exit;
    reversed.exit = level->start;
    return reversed;
}

static uint64_t hash_cell(uint64_t hash, Cell cell) {
    return hash_add_int(hash_add_int(hash, cell.x), cell.y);
}

uint64_t level_hash(const Level *level) {
    uint64_t hash = hash_cell(0, (Cell){level->width, level->height});
    hash = hash_cell(hash_cell(hash, level->start), level->exit);
    for (int slot = 0; slot < level_slot_count(level); slot++)
        hash = hash_add(hash, level->tiles[slot]);
    for (int i = 0; i < level->trap_count; i++) {
        const Trap *trap = &level->traps[i];
        const int fields[] = {(int)trap->kind, trap->period, trap->phase, trap->height,
                              trap->kind == TRAP_SPIKES ? (int)trap->wall : 0};
        hash = hash_cell(hash, trap->cell);
        for (int n = 0; n < COUNT_OF(fields); n++)
            hash = hash_add_int(hash, fields[n]);
    }
    return hash;
}

int level_gem_number(const Level *level, Cell cell) {
    int low = 0, high = level->gem_count;
    while (low < high) {
        int middle = (low + high) / 2;
        Cell gem = level->gems[middle];
        if (cell_same(gem, cell))
            return middle;
        if (gem.y < cell.y || (gem.y == cell.y && gem.x < cell.x))
            low = middle + 1;
        else
            high = middle;
    }
    return -1;
}

Side level_door_side(const Level *level, Cell cell) {
    if (cell.x == 0)
        return SIDE_LEFT;
    if (cell.x == level->width - 1)
        return SIDE_RIGHT;
    if (cell.y == 0)
        return SIDE_TOP;
    return cell.y == level->height - 1 ? SIDE_BOTTOM : SIDE_NONE;
}
