// The oracles, their audience and the learning bot.
#include "lab/learn/learner.h"
#include "lab/learn/oracle.h"
#include "support/check.h"

#include <math.h>

#define HALL                                                                                       \
    "###############\n"                                                                            \
    "#.............#\n"                                                                            \
    "#.............#\n"                                                                            \
    "#S...........E#\n"                                                                            \
    "###############\n"
#define SAWS HALL "[traps]\nsaw x=4 y=3 period=1.2 phase=0\nsaw x=9 y=3 period=1.3 phase=0\n"

static void check_weights(Fixture *t, const char *text, const double *expected) {
    Audience audience;
    CHECK_OK(audience_parse(text, &audience, &t->error));
    for (int skill = 0; skill < AUDIENCE_SKILLS; skill++)
        CHECK(fabs(audience.weights[skill] - expected[skill]) < 1e-4, "%s, skill %d: %f", text,
              skill, audience.weights[skill]);
}

// The expected values come from the distribution function, by Owen's T.
TEST(audience_is_a_truncated_skew_normal) {
    check_weights(t, "mixed", (double[]){0.03471, 0.24300, 0.41836, 0.24082, 0.06311});
    check_weights(t, "0,9 : 0.25:-3", (double[]){0.00486, 0.04093, 0.18709, 0.45214, 0.31498});
    check_weights(t, "Uniform", (double[]){0.2, 0.2, 0.2, 0.2, 0.2});
    Audience audience;
    const char *const wrong[] = {"0.5:0.2", "0.5:0.2:1:", "2:0.2:0", "0.5:0:0", "a:b:c", "::"};
    for (int i = 0; i < COUNT_OF(wrong); i++)
        CHECK_REFUSED(audience_parse(wrong[i], &audience, &t->error), "MU:SIGMA:ALPHA");
    CHECK_REFUSED(audience_parse("casul", &audience, &t->error), "casual");
}

TEST(gap_and_entropy_count_the_actions_tried) {
    Decision one_way = {.values = {1, 0, 0, 0, 0.9}, .visits = {1, 1, 1, 1}};
    CHECK(oracle_gap(&one_way) == 0.75 && oracle_entropy(&one_way) < 1e-6, "one good action");
    Decision any_way = {.values = {1, 1, 1, 1, 1, 1, 1}, .visits = {1, 1, 1, 1, 1, 1, 1}};
    CHECK(oracle_gap(&any_way) == 0 && fabs(oracle_entropy(&any_way) - 1) < 1e-9, "all alike");
    CHECK(oracle_gap(&(Decision){0}) == 0 && oracle_entropy(&(Decision){0}) == 0, "none tried");
}

static double measure(Fixture *t, const Oracle *oracle, const char *map) {
    Level level = level_of(t, map);
    Nav nav;
    nav_open(&nav);
    Rig rig = rig_open(&nav, &t->arena);
    double difficulty = oracle_measure(oracle, &rig, &level, 1);
    rig_close(&rig);
    nav_close(&nav);
    return difficulty;
}

TEST(saws_are_harder_than_a_hall) {
    const char *const kinds[] = {"survival", "reward", "heuristic", "peak-gap", "mastery"};
    for (int i = 0; i < COUNT_OF(kinds); i++) {
        Oracle oracle;
        CHECK_OK(oracle_open(&oracle, kinds[i], "mixed", "private", 20, &t->error));
        double hall = measure(t, &oracle, HALL), saws = measure(t, &oracle, SAWS);
        CHECK(hall < saws, "%s: %f and %f", kinds[i], hall, saws);
    }
}

TEST(a_room_is_harder_for_a_casual_audience) {
    Oracle casual, hardcore;
    CHECK_OK(oracle_open(&casual, "survival", "casual", "public", 50, &t->error));
    CHECK_OK(oracle_open(&hardcore, "survival", "hardcore", "public", 50, &t->error));
    CHECK(measure(t, &casual, SAWS) > measure(t, &hardcore, SAWS) + 0.1, "no difference");
}

// The same bot, with its memory wiped after each try, gets no better.
TEST(the_learner_improves_by_what_it_remembers) {
    enum { LEARNERS = 10, TRIES = 30, LATE = 10 };
    Level level = level_of(t, SAWS);
    Actor *actor = actor_open((Role){.is_agent = false}, 0);
    int wins[2] = {0};
    for (int n = 0; n < 2 * LEARNERS; n++) {
        bool forgets = n % 2;
        Learner learner = learner_begin(&t->arena, actor, &level, (uint64_t)n);
        for (int try = forgets ? TRIES - LATE : 0; try < TRIES; try++) {
            wins[forgets] += learner_try(&learner) && try >= TRIES - LATE;
            if (forgets)
                learner.lore = ARENA_NEW(&t->arena, Lore, level_slot_count(&level));
        }
    }
    actor_close(actor);
    print_message("late tries won: %d remembering, %d forgetting\n", wins[0], wins[1]);
    CHECK(wins[0] > wins[1] + LEARNERS * LATE / 4, "it has not learnt");
}

RUN_CASES(CASE(audience_is_a_truncated_skew_normal), CASE(gap_and_entropy_count_the_actions_tried),
          CASE(saws_are_harder_than_a_hall), CASE(a_room_is_harder_for_a_casual_audience),
          CASE(the_learner_improves_by_what_it_remembers))
