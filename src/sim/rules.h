// The physics' constants, from Koens 4.2. At 3,600 units a metre and 60 ticks a second all of them
// are whole. x grows to the right and y downward, like columns and rows.
// Changing any number here, or the code of a tick, is a new RULES_VERSION.
#pragma once

enum {
    RULES_VERSION = 1,
    TICKS_PER_SECOND = 60,
    METRE = 3600,     // units
    CELL = 2 * METRE, // units

    BODY_HALF_WIDTH = 1188, // units: 0.66 m in all
    BODY_HEIGHT = 5400,     // units: 1.5 m
    RUN_SPEED = 570,        // units a tick: 9.5 m/s
    JUMP_SPEED = 960,       // units a tick: 16 m/s
    GRAVITY = 40,           // units a tick, each tick: 40 m/s²
    MAX_FALL_SPEED = 2400,  // units a tick: 40 m/s, a third of a cell, so no floor is skipped
    AIR_DRAG = 20,          // percent of speed lost each tick with no arrow held
    GROUND_DRAG = 80,       // percent

    GRAB_REACH = 540,  // units between body and wall within which a ledge is caught
    GRAB_DEPTH = 1080, // units that the hands may already be below the ledge
    REGRAB_TICKS = 10, // after letting go: long enough to fall past GRAB_DEPTH

    SAW_RADIUS = 2160,   // units: 0.6 m; the blade rests on the floor
    SPIKE_LENGTH = 4500, // units out of the wall
    SPIKE_INSET = 450,   // units spared at the cell's top and bottom
    JAW_WIDTH = 4950,    // units: the squeeze's blocks
    STRIKE_SHARE = 40,   // percent of a period in which spikes and squeeze kill
    WARNING_TICKS = 20,  // before a strike
    BLAST_TICKS = 12,    // a mine kills in its own cell for the last ticks of its period
    GEM_RADIUS = 2520,   // units from the middle of its cell: a body in the cell touches it

    MAX_GRACE_TICKS = 30, // limit of both settings below
};

// What a playthrough may set. With both at 0 the jump is the thesis's.
typedef struct {
    int coyote_ticks; // a jump still counts this long after running off an edge
    int buffer_ticks; // a jump pressed this long before landing still counts
} Rules;

#define RULES_DEFAULT ((Rules){.coyote_ticks = 6, .buffer_ticks = 6})
