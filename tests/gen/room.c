// What a generated room promises. tests/lab/generate.c audits their playability.
#include "gen/room.h"
#include "nav/routes.h"
#include "support/check.h"

#include <stdlib.h>

static Level build(Fixture *t, Generator *generator, Recipe recipe, int doors, int seed,
                   Draft *frame) {
    Rng rng = rng_stream((uint64_t)seed, "test", 0);
    *frame = room_random_frame(&recipe, doors, &rng);
    return room_build(generator, &t->arena, &recipe, frame, false, &rng);
}

static void check_traps(const Level *level, const Recipe *recipe, const Draft *frame) {
    int mines = 0;
    for (const Trap *trap = level->traps; trap < level->traps + level->trap_count; trap++) {
        mines = trap->kind == TRAP_MINE ? mines + 1 : 0; // they follow their trap in the list
        assert_true(mines <= recipe->mines && (trap > level->traps || !mines));
        if (trap->kind == TRAP_MINE)
            continue;
        assert_true(recipe->trap_kinds & (1U << trap->kind));
        assert_in_range(trap->period, recipe->cycle_min, recipe->cycle_max);
    }
    for (const Door *door = frame->doors; door < frame->doors + frame->door_count; door++) {
        Cell port = draft_port(frame, *door);
        assert_int_equal(level_tile(level, door->cell.x, door->cell.y), 0);
        assert_int_equal(level_tile(level, port.x, port.y) & ~(unsigned)TILE_GEM, 0);
    }
}

TEST(rooms_of_any_size_keep_to_their_recipe_and_have_no_sealed_cell) {
    Generator generator;
    CHECK_OK(generator_open(&generator, NULL, NULL, &t->error));
    for (int seed = 0; seed < 60; seed++) {
        Recipe recipe = {ROOM_MIN_WIDTH + seed % 18,
                         ROOM_MIN_HEIGHT + seed % 10,
                         0,
                         10 + seed,
                         60 + seed,
                         70 + seed,
                         seed % 3,
                         1 + (unsigned)seed % 7};
        Draft frame;
        Level level = build(t, &generator, recipe, 2 + seed / 20, seed, &frame);
        assert_true(level.width == recipe.width + 2 && level.height == recipe.height + 2);
        assert_true(level.trap_count > 0);
        check_traps(&level, &recipe, &frame);
        Graph graph = graph_build(&t->arena, &generator.nav.moves, &level);
        Field field = field_build(&t->arena, &graph, &level);
        int gaps = 0;
        for (int n = 0; n < level.width * level.height; n++) {
            Cell cell = {n % level.width, n / level.width};
            if (level_solid(&level, cell.x, cell.y))
                continue;
            assert_true(field_at(&field, cell) < FIELD_SEALED);
            gaps += level_door_side(&level, cell) != SIDE_NONE;
        }
        assert_int_equal(gaps, 2 + seed / 20);
    }
    assert_int_equal(generator.tally.fallbacks, 0);
    generator_close(&generator);
}

// The second squeeze of a pair lags the first by the time it takes to run one cell.
static int check_chains(const Level *level) {
    int chains = 0;
    for (const Trap *trap = level->traps + 1; trap < level->traps + level->trap_count; trap++) {
        if (trap->kind != TRAP_SQUEEZE || trap[-1].kind != TRAP_SQUEEZE ||
            trap->cell.y != trap[-1].cell.y || abs(trap->cell.x - trap[-1].cell.x) != 1)
            continue;
        int lag = int_wrap(trap[-1].phase - trap->phase, trap->period);
        assert_int_equal(trap->period, trap[-1].period);
        assert_in_range(int_min(lag, trap->period - lag), 12, 13);
        chains++;
    }
    return chains;
}

TEST(a_larger_share_gives_more_traps_and_chains) {
    Generator generator;
    CHECK_OK(generator_open(&generator, NULL, NULL, &t->error));
    const int shares[] = {0, 15, 50, 100};
    int before = -1, chains = 0;
    for (int i = 0; i < COUNT_OF(shares); i++) {
        Recipe recipe = RECIPE_DEFAULT;
        recipe.trap_share = shares[i];
        int traps = 0;
        for (int seed = 0; seed < 30; seed++) {
            Draft frame;
            Level level = build(t, &generator, recipe, 2, seed, &frame);
            traps += level.trap_count;
            chains += level.trap_count ? check_chains(&level) : 0;
        }
        CHECK(i ? traps > before : traps == 0, "%d traps at %d%%", traps, shares[i]);
        before = traps;
    }
    assert_true(chains > 0);
    generator_close(&generator);
}

TEST(pieces_that_cannot_climb_fall_back_to_a_playable_hall) {
    Generator generator;
    const char *flat = scratch_text(t, "flat.txt", "foothold-pieces 1\n[walk]\nCC\n##\n");
    CHECK_OK(generator_open(&generator, flat, NULL, &t->error));
    Draft frame;
    Level level = build(t, &generator, RECIPE_DEFAULT, 4, 1, &frame);
    assert_int_equal(generator.tally.fallbacks, 1);
    for (int n = 0; n < 16; n++) {
        level.start = frame.doors[n / 4].cell;
        level.exit = frame.doors[n % 4].cell;
        assert_int_equal(solver_solve(&t->arena, &generator.nav, &level, RULES_DEFAULT).verdict,
                         SOLVED);
    }
    generator_close(&generator);
}

TEST(clashing_doors_are_illegal_in_either_order) {
    const Draft blank = draft_create(11, 7);
    const Door pairs[][2] = {{{SIDE_LEFT, {0, 2}}, {SIDE_TOP, {1, 0}}},
                             {{SIDE_LEFT, {0, 7}}, {SIDE_BOTTOM, {1, 8}}},
                             {{SIDE_LEFT, {0, 3}}, {SIDE_TOP, {1, 0}}}};
    for (int n = 0; n < 6; n++) {
        Draft draft = blank;
        assert_true(draft_add_door(&draft, pairs[n / 2][n % 2]));
        assert_int_equal(draft_add_door(&draft, pairs[n / 2][1 - n % 2]), n >= 4);
    }
}

RUN_CASES(CASE(rooms_of_any_size_keep_to_their_recipe_and_have_no_sealed_cell),
          CASE(a_larger_share_gives_more_traps_and_chains),
          CASE(pieces_that_cannot_climb_fall_back_to_a_playable_hall),
          CASE(clashing_doors_are_illegal_in_either_order))
