#include "model/passage.h"

#include "base/maths.h"
#include "bots/window.h"

enum {
    CLIMB_TICKS = 8,                  // for a jump to lift the feet by a cell
    FULL_RISE = JUMP_SPEED / GRAVITY, // ticks
    PASS_TICKS = 32,                  // before and after the trap's middle
};

// Ticks for which a jump over the trap rises before the head would meet a roof.
static int rise_of(const Level *level, const Trap *trap) {
    Area cells = trap_cells(trap);
    int headroom = 3 * CELL;
    for (int up = 2; up > 0; up--)
        for (int x = cells.x; x < cells.x + cells.width; x++)
            if (level_solid(level, x, cells.y - up))
                headroom = up * CELL;
    int rise = FULL_RISE;
    while (GRAVITY * rise * rise / 2 > headroom - BODY_HEIGHT)
        rise--;
    return rise;
}

double passage_window(const Level *level, const Trap *trap, bool climbs) {
    Box cell = cell_box(trap->cell);
    int rise = trap->kind == TRAP_SAW ? rise_of(level, trap) : 0;
    int stay = climbs && trap->kind != TRAP_SAW ? CLIMB_TICKS : 0;
    Trap from_rest = *trap; // so that the result does not depend on the phase
    from_rest.phase = 0;
    Window window = WINDOW_ALWAYS;
    for (int tick = -PASS_TICKS; tick <= PASS_TICKS + stay; tick++) {
        int along = tick - int_clamp(tick, 0, stay);
        Player player = {.x = cell.left + CELL / 2 + along * RUN_SPEED,
                         .y = cell.bottom - int_max(GRAVITY * (rise * rise - tick * tick) / 2, 0)};
        window &= window_of_trap(&from_rest, player_body(&player), tick);
    }
    return int_min(window_longest_run(window) * WINDOW_STEP, trap->period) /
           (double)TICKS_PER_SECOND;
}
