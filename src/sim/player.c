#include "sim/player.h"

#include "base/maths.h"

const char *const STANCE_NAMES[STANCES] = {"stand", "air", "hang", "dead"};

// The body stays on the map and moves less than a cell a tick, so the rim spares a bounds check.
static inline bool solid(const Level *level, int x, int y) {
    return level->tiles[level_slot(level, x, y)] & TILE_SOLID;
}

static inline bool row_blocks(const Level *level, int x, int row) {
    return solid(level, cell_of(x - BODY_HALF_WIDTH), row) ||
           solid(level, cell_of(x + BODY_HALF_WIDTH - 1), row);
}

static inline int flush_with(int wall_column, int facing) {
    return facing > 0 ? wall_column * CELL - BODY_HALF_WIDTH
                      : (wall_column + 1) * CELL + BODY_HALF_WIDTH;
}

// The column that lies `ahead` units beyond the body's front edge.
static inline int column_ahead(int x, int facing, int ahead) {
    return cell_of(facing > 0 ? x + BODY_HALF_WIDTH - 1 + ahead : x - BODY_HALF_WIDTH - ahead);
}

Player player_at_rest(const Level *level, Cell cell) {
    return (Player){.x = cell.x * CELL + CELL / 2,
                    .y = (cell.y + 1) * CELL,
                    .facing = (int16_t)(cell.x == level->width - 1 ? -1 : 1),
                    .stance = level_solid(level, cell.x, cell.y + 1) ? STANCE_STAND : STANCE_AIR};
}

Player player_hanging(Cell cell, int facing) {
    return (Player){.x = flush_with(cell.x + facing, facing),
                    .y = cell.y * CELL + BODY_HEIGHT,
                    .facing = (int16_t)facing,
                    .stance = STANCE_HANG};
}

bool player_can_hang(const Level *level, Cell cell, int facing) {
    return solid(level, cell.x + facing, cell.y) && !solid(level, cell.x + facing, cell.y - 1) &&
           !solid(level, cell.x, cell.y - 1) && !solid(level, cell.x, cell.y) &&
           !solid(level, cell.x, cell.y + 1);
}

// Starts a jump if one is asked for and allowed, and cuts a rising one whose key is up.
static inline unsigned jump(Player *player, Rules rules, Keys keys) {
    bool pressed = keys & ~player->keys & KEY_JUMP;
    bool wanted = pressed || player->buffer > 0;
    bool allowed = player->stance != STANCE_AIR || player->coyote > 0;
    player->keys = keys;
    if (wanted && allowed) {
        player->stance = STANCE_AIR;
        player->vy = -JUMP_SPEED;
        player->coyote = player->buffer = player->regrab = 0;
        return EVENT_JUMP;
    }
    player->buffer =
        (uint8_t)(pressed ? rules.buffer_ticks : player->buffer - (player->buffer > 0));
    player->coyote = (uint8_t)(player->coyote - (player->coyote > 0));
    if (player->vy < 0 && !(keys & KEY_JUMP))
        player->vy = 0;
    return 0;
}

static inline void move_across(Player *player, const Level *level, Keys keys) {
    int steer = (keys & KEY_RIGHT ? 1 : 0) - (keys & KEY_LEFT ? 1 : 0);
    if (steer) {
        player->vx = (int16_t)(steer * RUN_SPEED);
        player->facing = (int16_t)steer;
    } else {
        int drag = player->stance == STANCE_STAND ? GROUND_DRAG : AIR_DRAG;
        player->vx = (int16_t)(player->vx * (100 - drag) / 100);
        if (!player->vx)
            return;
    }
    player->x += player->vx;
    int column = column_ahead(player->x, player->facing, 0);
    if (solid(level, column, cell_of(player->y - BODY_HEIGHT)) ||
        solid(level, column, cell_of(player->y - 1))) {
        player->x = flush_with(column, player->facing);
        player->vx = 0;
    }
}

// The body has a pointed roof: where its middle is clear of a ceiling's corner, it slips past.
static inline unsigned rise(Player *player, const Level *level) {
    int row = cell_of(player->y - BODY_HEIGHT), middle = cell_of(player->x);
    if (!row_blocks(level, player->x, row))
        return 0;
    if (!solid(level, middle, row)) {
        player->x = int_clamp(player->x, flush_with(middle - 1, -1), flush_with(middle + 1, 1));
        return 0;
    }
    player->y = (row + 1) * CELL + BODY_HEIGHT;
    player->vy = 0;
    return EVENT_BUMP;
}

static inline unsigned catch_ledge(Player *player, const Level *level, int fallen) {
    int hands = player->y - BODY_HEIGHT;
    Cell cell = {cell_of(player->x), cell_of(hands)};
    if (hands - fallen > cell.y * CELL + GRAB_DEPTH ||
        column_ahead(player->x, player->facing, GRAB_REACH) == cell.x ||
        !player_can_hang(level, cell, player->facing))
        return 0;
    Player hanging = player_hanging(cell, player->facing);
    hanging.keys = player->keys;
    hanging.buffer = player->buffer;
    *player = hanging;
    return EVENT_GRAB;
}

static inline unsigned fall(Player *player, const Level *level, Keys keys, int fallen) {
    int row = cell_of(player->y);
    if (row_blocks(level, player->x, row)) {
        player->y = row * CELL;
        player->vy = 0;
        player->stance = STANCE_STAND;
        player->coyote = player->regrab = 0;
        return EVENT_LAND;
    }
    if (player->regrab > 0) {
        player->regrab--;
        return 0;
    }
    return keys & KEY_DOWN ? 0 : catch_ledge(player, level, fallen);
}

unsigned player_step(Player *player, const Level *level, Rules rules, Keys keys) {
    unsigned events = jump(player, rules, keys);
    if (player->stance == STANCE_HANG) {
        if (!(keys & KEY_DOWN))
            return events;
        player->stance = STANCE_AIR;
        player->regrab = REGRAB_TICKS;
        events |= EVENT_LET_GO;
    }
    move_across(player, level, keys);
    if (player->stance == STANCE_STAND) {
        if (row_blocks(level, player->x, cell_of(player->y)))
            return events;
        player->stance = STANCE_AIR;
        player->coyote = (uint8_t)rules.coyote_ticks;
    }
    // Moving by the tick's mean speed keeps the arc on the true parabola: 3.2 m at the top.
    int speed = int_min(player->vy + GRAVITY, MAX_FALL_SPEED), dy = (player->vy + speed) / 2;
    player->vy = (int16_t)speed;
    player->y += dy;
    return events | (dy < 0 ? rise(player, level) : fall(player, level, keys, dy));
}
