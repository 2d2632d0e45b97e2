// The four traps. A trap has no state of its own: all about it follows from its age, the ticks
// since its cycle began. The clock gives the age of saws, spikes and squeezes; a mine's cycle
// begins when it is touched (motion_trap_age covers both).
//
//   saw      crosses its three cells and returns, from the left end; always kills
//   spikes   out of the wall for the last STRIKE_SHARE of the period
//   squeeze  shut, then electrified, for the last STRIKE_SHARE of the period
//   mine     burns, blasts its own cell for the last BLAST_TICKS of the period, and is ready again
#pragma once

#include "sim/geometry.h"

#include <stdint.h>

typedef enum { TRAP_SAW, TRAP_SPIKES, TRAP_SQUEEZE, TRAP_MINE, TRAP_KINDS } TrapKind;
extern const char *const TRAP_NAMES[TRAP_KINDS];

enum { WALL_SIDES = SIDE_RIGHT + 1 };
extern const char *const WALL_NAMES[WALL_SIDES]; // by Side

enum {
    TRAP_MIN_PERIOD = 3,                     // ticks
    TRAP_MAX_PERIOD = 60 * TICKS_PER_SECOND, // ticks
    SQUEEZE_MAX_HEIGHT = 3,                  // cells
    MINE_IDLE = -1,                          // the age of a mine that nobody has touched
};

typedef struct {
    TrapKind kind;
    Cell cell;  // a saw's middle; a squeeze's lowest
    int period; // ticks
    int phase;  // its age at tick 0, or a mine's when touched; below the period
    Side wall;  // spikes: the side they come from
    int height; // squeeze: cells from floor to ceiling; 1 for the others
} Trap;

typedef enum { TRAP_RESTS, TRAP_WARNS, TRAP_STRIKES } TrapStage;

typedef struct {
    TrapStage stage;
    int elapsed, length; // ticks into the stage, and all that it lasts
} TrapPose;

// Where a trap kills while it strikes: the box, or the circle that fills it.
typedef struct {
    Box box;
    bool round;
} Hazard;

Area trap_cells(const Trap *trap);
TrapPose trap_pose(const Trap *trap, int age);
Hazard trap_hazard(const Trap *trap, int age);
bool hazard_touches(Hazard hazard, Box box);
bool trap_kills(const Trap *trap, int age, Box body);

static inline int trap_age_at(const Trap *trap, uint32_t tick) {
    return (int)((tick + (uint32_t)trap->phase) % (uint32_t)trap->period);
}
