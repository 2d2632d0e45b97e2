// A level: a grid of tiles, a start, an exit, traps, gems and marks. It never changes in play.
// Build one with level_create, fill it in, then call level_index. Everything outside the map is
// solid. A start or exit in the map's outermost cells is a door: rooms join there.
#pragma once

#include "base/arena.h"
#include "sim/trap.h"

#include <stdint.h>

enum {
    LEVEL_MAX_SIDE = 2048,     // cells
    LEVEL_MAX_CELLS = 1 << 19, // width times height
    LEVEL_MAX_TRAPS = 32000,
    LEVEL_MAX_GEMS = 4096,
    LEVEL_MAX_MARKS = 32000,
};

enum {
    TILE_SOLID = 1,
    TILE_GEM = 2,
    TILE_TRAP = 4,        // of a saw, spikes or squeeze; set by level_index
    TILE_MINE = 8,        // set by level_index
    TILE_CHECKPOINT = 16, // set by level_index
    TILE_DANGER = TILE_TRAP | TILE_MINE,
};

typedef enum { MARK_ROOM, MARK_CHECKPOINT, MARK_SIGN, MARK_KINDS } MarkKind;
extern const char *const MARK_NAMES[MARK_KINDS];

// A room of a maze (its walls included), a place to respawn, or words shown to the player.
typedef struct {
    MarkKind kind;
    Area area;        // one cell, but for a room
    const char *text; // a sign's
} Mark;

// One trap of those on a cell.
typedef struct {
    int trap;
    int next; // the next link on the cell, or 0
} TrapLink;

typedef struct {
    int width, height;
    uint8_t *tiles; // by level_slot, with a solid rim one cell wide
    Cell start, exit;
    Trap *traps;
    int trap_count;
    Mark *marks;
    int mark_count;

    // Made by level_index.
    Cell *gems; // in reading order
    int gem_count;
    int *first_link; // by level_slot; 0 for none
    TrapLink *links;
} Level;

Level level_create(Arena *arena, int width, int height); // all solid
void level_index(Arena *arena, Level *level);
Level level_copy(Arena *arena, const Level *level);

// The same level, sharing its memory, with start and exit swapped.
Level level_reversed(const Level *level);

// Covers everything that affects play: tiles, start, exit, traps and checkpoints.
uint64_t level_hash(const Level *level);

int level_gem_number(const Level *level, Cell cell); // -1 where there is none

// The wall that the cell is a door in, or SIDE_NONE for a cell further in.
Side level_door_side(const Level *level, Cell cell);

// For cells of the map and of its rim.
static inline int level_slot(const Level *level, int x, int y) {
    return (y + 1) * (level->width + 2) + x + 1;
}

static inline Cell level_slot_cell(const Level *level, int slot) {
    return (Cell){slot % (level->width + 2) - 1, slot / (level->width + 2) - 1};
}

static inline int level_slot_count(const Level *level) {
    return (level->width + 2) * (level->height + 2);
}

static inline bool level_holds(const Level *level, int x, int y) {
    return x >= 0 && y >= 0 && x < level->width && y < level->height;
}

// For any cell at all.
static inline unsigned level_tile(const Level *level, int x, int y) {
    return level_holds(level, x, y) ? level->tiles[level_slot(level, x, y)] : TILE_SOLID;
}

static inline bool level_solid(const Level *level, int x, int y) {
    return level_tile(level, x, y) & TILE_SOLID;
}

static inline void level_set(Level *level, int x, int y, unsigned tile) {
    level->tiles[level_slot(level, x, y)] = (uint8_t)tile;
}
