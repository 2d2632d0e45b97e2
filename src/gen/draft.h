// A room while it is being made: Koens's cell values (3.3.2), its traps and its doors.
// A Draft is a plain value, so undoing a change is keeping the old copy.
#pragma once

#include "gen/recipe.h"
#include "sim/level.h"

enum {
    DRAFT_MAX_WIDTH = ROOM_MAX_WIDTH + 2,
    DRAFT_MAX_HEIGHT = ROOM_MAX_HEIGHT + 2,
    DRAFT_MAX_TRAPS = 48,
    DRAFT_MAX_DOORS = 6,
};

// Cell values, as they are written in trap patterns.
enum {
    PLOT_ROCK = '#',       // solid, but need not be
    PLOT_AIR = 'o',        // open, but need not be
    PLOT_FIXED_ROCK = '=', // obliged to be solid
    PLOT_FIXED_AIR = '.',  // obliged to be open
    PLOT_TRAP = 't',       // open, with a trap or a mine
    PLOT_HOUSING = 'd',    // a part of a trap that cannot be passed: solid
};

// A place that the room must connect: a gap in its wall or, with SIDE_NONE, a floor inside it.
// Cells count from the top left corner of the wall.
typedef struct {
    Side side;
    Cell cell;
} Door;

typedef struct {
    int width, height; // walls included
    char cells[DRAFT_MAX_HEIGHT][DRAFT_MAX_WIDTH];
    Door doors[DRAFT_MAX_DOORS]; // the first is the start, the second the exit
    int door_count;
    Trap traps[DRAFT_MAX_TRAPS];
    int trap_count;
} Draft;

// All rock, of the given inside size, with no doors.
Draft draft_create(int width, int height);

// Adds a door and the cells that it obliges. Refuses, changing nothing, a door whose cells
// contradict another's: that is what makes an exit configuration illegal.
bool draft_add_door(Draft *draft, Door door);

// The door at `offset` along a side: its row in a side wall, its column in floor or ceiling.
// Offsets run from 1 to draft_side_length. With SIDE_NONE they number the cells inside.
Door draft_door_at(const Draft *draft, Side side, int offset);
int draft_side_length(const Draft *draft, Side side);

// Koens's exit cell: where the player stands to use the door.
Cell draft_port(const Draft *draft, Door door);

// The distance from a door's port to the nearest port already there, in cells.
int draft_port_distance(const Draft *draft, Door door);

int draft_open_percent(const Draft *draft); // of the inside

Level draft_level(Arena *arena, const Draft *draft);

static inline bool draft_inside(const Draft *draft, int x, int y) {
    return x > 0 && y > 0 && x < draft->width - 1 && y < draft->height - 1;
}

static inline bool draft_solid(const Draft *draft, int x, int y) {
    if (x < 0 || y < 0 || x >= draft->width || y >= draft->height)
        return true;
    char plot = draft->cells[y][x];
    return plot == PLOT_ROCK || plot == PLOT_FIXED_ROCK || plot == PLOT_HOUSING;
}

// Opens or fills a cell unless it is obliged; tells whether that changed it.
bool draft_dig(Draft *draft, int x, int y);
bool draft_pile(Draft *draft, int x, int y);
