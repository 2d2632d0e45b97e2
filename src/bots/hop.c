#include "bots/hop.h"

#include "base/maths.h"
#include "nav/search.h"

#include <stdlib.h>

enum {
    ARROWS = KEY_LEFT | KEY_RIGHT,
    NEAR_ON_FOOT = 1500, // units from the middle of a cell that are not worth a tap
    NEAR_IN_AIR = 2400,  // likewise; a tap carries twice as far there
    COAST_TICKS = (100 - AIR_DRAG) / AIR_DRAG, // at full speed, that equal the drift after a tap
    MAX_TICKS = 3 * TICKS_PER_SECOND,
};

Keys hand_press(Hand *hand, Keys wish) {
    static const Keys FINGERS[] = {ARROWS, KEY_JUMP | KEY_DOWN};
    for (int i = 0; i < COUNT_OF(FINGERS); i++) {
        Keys change = (hand->keys ^ wish) & FINGERS[i];
        if (hand->busy[i]) {
            hand->busy[i]--;
        } else if (change) {
            hand->keys ^= change;
            hand->busy[i] = HOLD_TICKS - 1;
        }
    }
    return hand->keys;
}

static Keys arrow(int way) {
    return (Keys)(way > 0 ? KEY_RIGHT : way < 0 ? KEY_LEFT : 0);
}

static int middle_of(Node node) {
    return node.cell.x * CELL + CELL / 2;
}

static Keys steer_to_floor(const Hop *hop, const Player *player) {
    bool flying = player->stance != STANCE_STAND;
    int off =
        middle_of(hop->target) - player->x + (flying ? hop->aim - COAST_TICKS * player->vx : 0);
    Keys towards = arrow(off);
    if ((player->keys & towards) || abs(off) > (flying ? NEAR_IN_AIR : NEAR_ON_FOOT))
        return towards;
    // Still over the ledge that it means to drop from.
    return !flying && cell_of(player->y - 1) < hop->target.cell.y ? towards : 0;
}

// Keeps clear of the ledge's block while above or below it, and presses against it when beside.
static Keys steer_to_ledge(Node target, const Player *player) {
    int facing = node_facing(target.kind);
    Box cell = cell_box(target.cell), body = player_body(player);
    int gap = facing > 0 ? cell.right - body.right : body.left - cell.left;
    if (gap < 0)
        return arrow(-facing);
    bool beside = body.bottom > cell.top && body.top < cell.bottom;
    return beside || gap > CELL / 2 + BODY_HALF_WIDTH ? arrow(facing) : 0;
}

static bool runs_up(const Hop *hop, const Player *player) {
    bool blocked = (player->keys & arrow(hop->way)) && player->vx == 0;
    return (hop->launch - player->x) * hop->way > 0 && !blocked;
}

Keys hop_keys(const Hop *hop, Stride *stride, const Player *player, Hand *hand) {
    int tick = stride->ticks++;
    if (hop->script)
        return hand_press(hand, script_keys(hop->script, tick, &stride->cursor));
    if (tick < hop->pause)
        return hand_press(hand, 0);
    if (stride->flight == 0 && runs_up(hop, player))
        return hand_press(hand, arrow(hop->way));
    Keys wish = 0, take_off = 0, before = hand->keys;
    if (stride->flight >= hop->delay)
        wish = hop->target.kind == NODE_STAND ? steer_to_floor(hop, player)
                                              : steer_to_ledge(hop->target, player);
    if (stride->flight == 0 && (player->stance != STANCE_AIR || hop->way))
        take_off = hop->jump ? KEY_JUMP : player->stance == STANCE_HANG ? KEY_DOWN : 0;
    else if (stride->flight < hop->jump && player->vy < 0)
        wish |= before & KEY_JUMP;
    Keys keys = hand_press(hand, wish | (take_off & (Keys)~before));
    stride->flight += !take_off || (keys & ~before & take_off);
    stride->airborne |= player->stance == STANCE_AIR;
    bool stands = player->stance == STANCE_STAND && player->vx == 0;
    stride->still = stands && stride->flight > hop->delay ? stride->still + 1 : 0;
    return keys;
}

bool hop_over(const Hop *hop, const Stride *stride, const Player *player, const Level *level) {
    if (hop->script)
        return stride->ticks >= hop->script_ticks;
    if (player->stance == STANCE_AIR)
        return false;
    if (stride->flight == 0)
        return stride->ticks > MAX_TICKS;
    if (player->stance == STANCE_HANG || stride->still > HOLD_TICKS || stride->ticks > MAX_TICKS)
        return true;
    if (hop->target.kind != NODE_STAND || cell_of(player->y - 1) != hop->target.cell.y)
        return stride->airborne;
    return abs(player->x - middle_of(hop->target)) <= NEAR_ON_FOOT &&
           !cell_same(hop->target.cell, level->exit);
}
