// A window must say exactly what the traps' own rule says.
#include "bots/window.h"
#include "base/rng.h"
#include "support/check.h"

TEST(a_window_agrees_with_the_traps_at_every_delay) {
    enum { CASES = 20000 };
    Rng rng = rng_stream(1, "window", 0);
    int narrowed = 0;
    for (int i = 0; i < CASES; i++) {
        Trap trap = {(TrapKind)(i % TRAP_MINE), {4, 4}, .wall = (Side)(i / 3 % 2), .height = 1};
        trap.period = rng_between(&rng, TRAP_MIN_PERIOD, i % 10 ? 240 : TRAP_MAX_PERIOD);
        trap.phase = rng_below(&rng, trap.period);
        Player player = {.x = rng_between(&rng, 2 * CELL, 7 * CELL)};
        player.y = rng_between(&rng, 4 * CELL, 5 * CELL);
        int tick = rng_between(&rng, WINDOW_NOW * WINDOW_STEP, 100000);
        Window window = window_of_trap(&trap, player_body(&player), tick);
        narrowed += window != WINDOW_ALWAYS;
        for (int bit = 0; bit < WINDOW_BITS; bit++) {
            int age = trap_age_at(&trap, (uint32_t)(tick + (bit - WINDOW_NOW) * WINDOW_STEP));
            CHECK(trap_kills(&trap, age, player_body(&player)) == !(window >> bit & 1),
                  "case %d, bit %d", i, bit);
        }
    }
    assert_true(narrowed > CASES / 10);
}

TEST(the_best_start_is_the_middle_of_the_widest_gap) {
    Window narrow = (Window)0x7 << 20, wide = (Window)0x7ff << 40; // 3 and 11 steps
    assert_int_equal(window_margin(narrow | wide, WINDOW_FROM_NOW), 5);
    assert_int_equal(window_first(narrow | wide, WINDOW_FROM_NOW, 5),
                     (45 - WINDOW_NOW) * WINDOW_STEP);
    assert_int_equal(window_first(narrow | wide, WINDOW_FROM_NOW, 1),
                     (21 - WINDOW_NOW) * WINDOW_STEP);
    assert_int_equal(window_margin(narrow | wide, WINDOW_AT_ONCE), WINDOW_SHUT);
}

RUN_CASES(CASE(a_window_agrees_with_the_traps_at_every_delay),
          CASE(the_best_start_is_the_middle_of_the_widest_gap))
