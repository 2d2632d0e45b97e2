#include "sim/trap.h"

#include "base/maths.h"

const char *const TRAP_NAMES[TRAP_KINDS] = {"saw", "spikes", "squeeze", "mine"};
const char *const WALL_NAMES[WALL_SIDES] = {[SIDE_LEFT] = "left", [SIDE_RIGHT] = "right"};

Area trap_cells(const Trap *trap) {
    if (trap->kind == TRAP_SAW)
        return (Area){trap->cell.x - 1, trap->cell.y, 3, 1};
    return (Area){trap->cell.x, trap->cell.y - trap->height + 1, 1, trap->height};
}

static int strike_age(const Trap *trap) {
    if (trap->kind == TRAP_SAW)
        return 0;
    if (trap->kind == TRAP_MINE)
        return int_max(trap->period - BLAST_TICKS, 1);
    return trap->period - trap->period * STRIKE_SHARE / 100;
}

TrapPose trap_pose(const Trap *trap, int age) {
    int strike = strike_age(trap);
    int warning = trap->kind == TRAP_MINE ? 0 : int_max(strike - WARNING_TICKS, strike / 2);
    if (age >= strike)
        return (TrapPose){TRAP_STRIKES, age - strike, trap->period - strike};
    if (age >= warning)
        return (TrapPose){TRAP_WARNS, age - warning, strike - warning};
    return (TrapPose){TRAP_RESTS, int_max(age, 0), int_max(warning, 1)};
}

Hazard trap_hazard(const Trap *trap, int age) {
    Box box = cell_box(trap->cell);
    switch (trap->kind) {
    case TRAP_SAW: {
        enum { TRAVEL = 3 * CELL - 2 * SAW_RADIUS };
        int along = 2 * TRAVEL * int_min(age, trap->period - age) / trap->period;
        int left = box.left - CELL + along;
        return (Hazard){{left, box.bottom - 2 * SAW_RADIUS, left + 2 * SAW_RADIUS, box.bottom},
                        true};
    }
    case TRAP_SPIKES:
        box.top += SPIKE_INSET;
        box.bottom -= SPIKE_INSET;
        if (trap->wall == SIDE_LEFT)
            box.right = box.left + SPIKE_LENGTH;
        else
            box.left = box.right - SPIKE_LENGTH;
        break;
    case TRAP_SQUEEZE:
        box.left += (CELL - JAW_WIDTH) / 2;
        box.right = box.left + JAW_WIDTH;
        box.top = box.bottom - trap->height * CELL;
        break;
    default:
        break;
    }
    return (Hazard){box, false};
}

bool hazard_touches(Hazard hazard, Box box) {
    if (!box_overlaps(hazard.box, box))
        return false;
    if (!hazard.round)
        return true;
    int radius = (hazard.box.right - hazard.box.left) / 2;
    int x = hazard.box.left + radius, y = hazard.box.top + radius;
    int dx = int_clamp(x, box.left, box.right) - x, dy = int_clamp(y, box.top, box.bottom) - y;
    return dx * dx + dy * dy < radius * radius;
}

bool trap_kills(const Trap *trap, int age, Box body) {
    return age >= strike_age(trap) && hazard_touches(trap_hazard(trap, age), body);
}
