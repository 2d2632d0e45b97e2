// The player against the tiles: running, jumping, catching ledges. Traps are in motion.h.
#pragma once

#include "sim/keys.h"
#include "sim/level.h"

// What happened in a tick, for sound and effects. A tick returns a set of these.
enum {
    EVENT_JUMP = 1 << 0,
    EVENT_LAND = 1 << 1,
    EVENT_GRAB = 1 << 2,
    EVENT_LET_GO = 1 << 3,
    EVENT_BUMP = 1 << 4, // head against a ceiling
    EVENT_MINE_LIT = 1 << 5,
    EVENT_MINE_BLAST = 1 << 6,
    EVENT_GEM = 1 << 7,
    EVENT_CHECKPOINT = 1 << 8,
    EVENT_DEATH = 1 << 9,
    EVENT_FINISH = 1 << 10,
};

typedef enum { STANCE_STAND, STANCE_AIR, STANCE_HANG, STANCE_DEAD, STANCES } Stance;
extern const char *const STANCE_NAMES[STANCES];

typedef struct {
    int32_t x, y;                   // the middle of the feet
    int16_t vx, vy;                 // units a tick
    int16_t facing;                 // -1 or 1; a hanging player faces the wall
    uint8_t stance;                 // a Stance
    Keys keys;                      // those of the last tick
    uint8_t coyote, buffer, regrab; // ticks left
} Player;

Player player_at_rest(const Level *level, Cell cell); // in the middle of the cell's floor
Player player_hanging(Cell cell, int facing);
unsigned player_step(Player *player, const Level *level, Rules rules, Keys keys);

// Whether a player in this cell can hang from the ledge on the side they face. A ledge one cell
// above a floor is not caught: it would snag every small hop.
bool player_can_hang(const Level *level, Cell cell, int facing);

static inline Box player_body(const Player *player) {
    return (Box){player->x - BODY_HALF_WIDTH, player->y - BODY_HEIGHT, player->x + BODY_HALF_WIDTH,
                 player->y};
}

// The cell that holds the middle of the body.
static inline Cell player_cell(const Player *player) {
    return (Cell){cell_of(player->x), cell_of(player->y - BODY_HEIGHT / 2)};
}

// The TILE_ flags of all the cells that the body touches.
static inline unsigned player_tiles(const Level *level, const Player *player) {
    Area cells = box_cells(player_body(player));
    const uint8_t *tile = level->tiles + level_slot(level, cells.x, cells.y);
    int across = cells.width - 1, down = (cells.height - 1) * (level->width + 2);
    return tile[0] | tile[across] | tile[down] | tile[down + across];
}
