#include "sim/motion.h"

const char *const OUTCOME_NAMES[OUTCOMES] = {"running", "dead", "finished"};

Motion motion_begin(Player player, uint32_t tick) {
    return (Motion){.player = player, .tick = tick};
}

static int fuse_age(const Motion *motion, int trap) {
    for (int i = 0; i < motion->fuse_count; i++)
        if (motion->fuses[i].trap == trap)
            return motion->fuses[i].age;
    return MINE_IDLE;
}

int motion_trap_age(const Motion *motion, const Level *level, int trap) {
    const Trap *asked = &level->traps[trap];
    return asked->kind == TRAP_MINE ? fuse_age(motion, trap) : trap_age_at(asked, motion->tick);
}

static unsigned burn_fuses(Motion *motion, const Level *level) {
    unsigned events = 0;
    uint8_t kept = 0;
    for (int i = 0; i < motion->fuse_count; i++) {
        Fuse fuse = motion->fuses[i];
        const Trap *mine = &level->traps[fuse.trap];
        motion->fuses[i] = (Fuse){0};
        if (++fuse.age >= mine->period)
            continue;
        TrapPose pose = trap_pose(mine, fuse.age);
        if (pose.stage == TRAP_STRIKES && pose.elapsed == 0)
            events |= EVENT_MINE_BLAST;
        motion->fuses[kept++] = fuse;
    }
    motion->fuse_count = kept;
    return events;
}

static unsigned meet_traps_on(Motion *motion, const Level *level, int slot, Box body) {
    unsigned events = 0;
    for (int link = level->first_link[slot]; link; link = level->links[link].next) {
        int number = level->links[link].trap, age = motion_trap_age(motion, level, number);
        const Trap *trap = &level->traps[number];
        if (age == MINE_IDLE && motion->fuse_count < MOTION_MAX_FUSES) {
            motion->fuses[motion->fuse_count++] = (Fuse){(int16_t)number, (int16_t)trap->phase};
            events |= EVENT_MINE_LIT;
        } else if (trap_kills(trap, age, body)) {
            motion->outcome = OUTCOME_DEAD;
            motion->player.stance = STANCE_DEAD;
            motion->killer = (int16_t)number;
            return events | EVENT_DEATH;
        }
    }
    return events;
}

// Every hazard lies within its trap's cells, so only the cells under the body matter.
static inline unsigned meet_traps(Motion *motion, const Level *level) {
    if (!(player_tiles(level, &motion->player) & TILE_DANGER))
        return 0;
    Box body = player_body(&motion->player);
    Area cells = box_cells(body);
    unsigned events = 0;
    for (int y = cells.y; y < cells.y + cells.height; y++)
        for (int x = cells.x; x < cells.x + cells.width && !(events & EVENT_DEATH); x++)
            events |= meet_traps_on(motion, level, level_slot(level, x, y), body);
    return events;
}

bool motion_at_exit(const Player *player, const Level *level) {
    if (!cell_same(player_cell(player), level->exit))
        return false;
    Box body = player_body(player), door = cell_box(level->exit);
    switch (level_door_side(level, level->exit)) {
    case SIDE_LEFT:
        return body.right <= door.right;
    case SIDE_RIGHT:
        return body.left >= door.left;
    case SIDE_TOP:
        return body.bottom <= door.bottom;
    case SIDE_BOTTOM:
        return body.top >= door.top;
    default:
        return true;
    }
}

unsigned motion_step(Motion *motion, const Level *level, Rules rules, Keys keys) {
    motion->tick++;
    unsigned events = motion->fuse_count ? burn_fuses(motion, level) : 0;
    if (motion->outcome != OUTCOME_RUNNING)
        return events;
    events |= player_step(&motion->player, level, rules, keys);
    events |= meet_traps(motion, level);
    if (!(events & EVENT_DEATH) && motion_at_exit(&motion->player, level)) {
        motion->outcome = OUTCOME_FINISHED;
        events |= EVENT_FINISH;
    }
    return events;
}
