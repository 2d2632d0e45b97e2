#include "bots/window.h"

#include "base/maths.h"

#include <math.h>

enum { LAST_TICK = (WINDOW_BITS - 1) * WINDOW_STEP };

// The delays at which the trap's age is from `first` to `last`.
static Window while_aged(const Trap *trap, int tick, int first, int last) {
    int age = int_wrap(tick + trap->phase - WINDOW_NOW * WINDOW_STEP, trap->period);
    Window delays = 0;
    for (int cycle = -age; cycle + first <= LAST_TICK; cycle += trap->period) {
        if (cycle + last < 0)
            continue;
        int low = (int_max(cycle + first, 0) + WINDOW_STEP - 1) / WINDOW_STEP;
        int high = int_min(cycle + last, LAST_TICK) / WINDOW_STEP;
        delays |= WINDOW_ALWAYS << low & WINDOW_ALWAYS >> (WINDOW_BITS - 1 - high);
    }
    return delays;
}

// The blade meets the body over one stretch of its track, on the way out and on the way back.
static Window under_saw(const Trap *trap, Box body, int tick) {
    Box blade = trap_hazard(trap, 0).box;
    int x = blade.left + SAW_RADIUS, y = blade.top + SAW_RADIUS;
    int above = int_clamp(y, body.top, body.bottom) - y;
    int chord = SAW_RADIUS * SAW_RADIUS - above * above;
    if (chord <= 0)
        return 0;
    int reach = (int)sqrt(chord - 1), lap = 2 * (trap_cells(trap).width * CELL - 2 * SAW_RADIUS);
    int near = int_max(body.left - reach - x, 0), far = body.right + reach - x;
    int first = (near * trap->period + lap - 1) / lap;
    int last = int_min(((far + 1) * trap->period - 1) / lap, trap->period / 2);
    if (far < 0 || first > last)
        return 0;
    return while_aged(trap, tick, first, last) |
           while_aged(trap, tick, trap->period - last, trap->period - int_max(first, 1));
}

Window window_of_trap(const Trap *trap, Box body, int tick) {
    if (trap->kind == TRAP_SAW)
        return ~under_saw(trap, body, tick);
    int last = trap->period - 1;
    if (!trap_kills(trap, last, body))
        return WINDOW_ALWAYS;
    return ~while_aged(trap, tick, last - trap_pose(trap, last).elapsed, last);
}

static Window shrink(Window window) {
    return window & window << 1 & window >> 1;
}

int window_margin(Window window, Window starts) {
    int margin = WINDOW_SHUT;
    for (; (window & starts) && margin < WINDOW_NOW; window = shrink(window))
        margin++;
    return margin;
}

int window_first(Window window, Window starts, int margin) {
    for (; margin > 0; margin--)
        window = shrink(window);
    int bit = WINDOW_NOW;
    while (bit < WINDOW_BITS - 1 && !((window & starts) >> bit & 1))
        bit++;
    return (bit - WINDOW_NOW) * WINDOW_STEP;
}

int window_longest_run(Window window) {
    int length = 0;
    for (; window; window &= window << 1)
        length++;
    return length;
}
