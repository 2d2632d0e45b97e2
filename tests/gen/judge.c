// A generator with a judge: it serves what passes, or else the best that it made.
#include "gen/room.h"
#include "nav/proof.h"
#include "support/check.h"

typedef struct {
    int base; // the score of a room with no trap
    int *calls, *most;
} Taste;

static int count_traps(const void *context, Arena *scratch, const Survey *room) {
    (void)scratch;
    const Taste *taste = context;
    ++*taste->calls;
    *taste->most = int_max(*taste->most, room->level->trap_count);
    return taste->base + room->level->trap_count;
}

static Level build(Fixture *t, Generator *generator, uint64_t seed) {
    Rng rng = rng_stream(seed, "judge", 0);
    Draft frame = room_random_frame(&RECIPE_DEFAULT, 2, &rng);
    return room_build(generator, &t->arena, &RECIPE_DEFAULT, &frame, false, &rng);
}

TEST(rooms_pass_the_judge_or_are_its_best_and_are_proven) {
    enum { ROOMS = 10, WANTED = 3 };
    Generator generator;
    CHECK_OK(generator_open(&generator, NULL, NULL, &t->error));
    int calls = 0, most = 0, best_served = 0;
    Taste taste = {JUDGE_PASS - WANTED, &calls, &most};
    generator.judge = (Judge){count_traps, &taste};
    for (uint64_t seed = 0; seed < ROOMS; seed++) {
        long before = generator.tally.below_pass;
        int traps = build(t, &generator, seed).trap_count;
        assert_int_equal(traps < WANTED, generator.tally.below_pass - before);
    }
    assert_true(generator.tally.rejected[REJECT_QUALITY] > 0 && generator.tally.below_pass < 3);

    taste.base = 0; // nothing passes
    for (uint64_t seed = 0; seed < ROOMS; seed++) {
        calls = most = 0;
        Level level = build(t, &generator, seed);
        Graph graph = graph_build(&t->arena, &generator.nav.moves, &level);
        assert_int_equal(proof_of_level(&t->arena, &generator.nav, &graph, 0), FLAW_NONE);
        assert_in_range(calls, 1, 8);
        best_served += level.trap_count == most; // unless the best one failed its proof
    }
    assert_true(best_served >= ROOMS - 3 && generator.tally.fallbacks == 0);
    generator_close(&generator);
}

RUN_CASES(CASE(rooms_pass_the_judge_or_are_its_best_and_are_proven))
