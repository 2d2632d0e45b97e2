#include "bots/rehearsal.h"

#include "nav/search.h"

void rehearsal_restart(Rehearsal *rehearsal) {
    rehearsal->motion.fuse_count = 0;
    rehearsal->window = WINDOW_ALWAYS;
    rehearsal->ticks = rehearsal->lead = 0;
    rehearsal->kinds = 0;
}

static void meet_traps(Rehearsal *rehearsal) {
    const Level *level = &rehearsal->terrain->level;
    Box body = player_body(&rehearsal->motion.player);
    Area cells = box_cells(body);
    int tick = (int)rehearsal->motion.tick + rehearsal->skew;
    const Trap *last = NULL;
    for (int y = cells.y; y < cells.y + cells.height; y++) {
        for (int x = cells.x; x < cells.x + cells.width; x++) {
            int link = level->first_link[level_slot(level, x, y)];
            for (; link; link = level->links[link].next) {
                const Trap *trap = &level->traps[level->links[link].trap];
                if (!rehearsal_timed(rehearsal))
                    rehearsal->lead = rehearsal->ticks;
                rehearsal->kinds |= 1U << trap->kind;
                if (trap->kind != TRAP_MINE && trap != last)
                    rehearsal->window &= window_of_trap(trap, body, tick);
                last = trap;
            }
        }
    }
}

static bool in_danger(const Rehearsal *rehearsal) {
    return player_tiles(&rehearsal->terrain->level, &rehearsal->motion.player) & TILE_DANGER;
}

static void step(Rehearsal *rehearsal, Keys keys) {
    motion_step(&rehearsal->motion, &rehearsal->terrain->calm, rehearsal->rules, keys);
    rehearsal->ticks++;
    if (in_danger(rehearsal))
        meet_traps(rehearsal);
}

bool rehearsal_hop(Rehearsal *rehearsal, const Hop *hop) {
    const Player *player = &rehearsal->motion.player;
    int floor = (hop->target.cell.y + 1) * CELL;
    Stride stride = {0};
    do {
        step(rehearsal, hop_keys(hop, &stride, player, &rehearsal->hand));
        if (!rehearsal->window || (!hop->script && player->vy > 0 && player->y > floor + CELL))
            return false;
    } while (rehearsal->motion.outcome == OUTCOME_RUNNING &&
             !hop_over(hop, &stride, player, &rehearsal->terrain->level));
    return rehearsal->motion.outcome != OUTCOME_DEAD;
}

bool rehearsal_rest(Rehearsal *rehearsal) {
    if (rehearsal->motion.outcome != OUTCOME_RUNNING)
        return rehearsal->motion.outcome == OUTCOME_FINISHED;
    Rehearsal after = *rehearsal;
    const Player *player = &after.motion.player;
    while (player->stance != STANCE_AIR && !in_danger(&after)) {
        if (after.motion.outcome == OUTCOME_FINISHED || (hand_at_rest(after.hand) && !player->vx)) {
            *rehearsal = after;
            return true;
        }
        step(&after, hand_press(&after.hand, 0));
    }
    return false;
}
