// What a bot's survival depends on: the directions of the human data, and each of its traits.
#include "bots/bot.h"
#include "support/check.h"

enum { TRIES = 500, CLEARLY = TRIES / 25 };

static int survivals(const Level *level, Traits traits) {
    Bot *bot = bot_open(traits, 1);
    int survived = 0;
    for (int i = 0; i < TRIES; i++) {
        Sim sim = sim_begin(level, RULES_DEFAULT);
        sim.motion.tick = (uint32_t)i;
        Outcome outcome = bot_try(bot, level, &sim);
        CHECK(outcome != OUTCOME_RUNNING, "stuck in try %d", i);
        survived += outcome == OUTCOME_FINISHED;
    }
    bot_close(bot);
    return survived;
}

static Level corridor(Fixture *t, const char *period, int mines) {
    const char *map = arena_format(&t->arena,
                                   "#########\n#S.....E#\n#########\n[traps]\n"
                                   "squeeze x=5 y=1 period=%s phase=0\n",
                                   period);
    for (int i = 0; i < mines; i++)
        map = arena_format(&t->arena, "%smine x=%d y=1 period=0.9 phase=0\n", map, 4 - i);
    return level_of(t, map);
}

static void check_falls(const Level *levels, int count) {
    int before = survivals(&levels[0], traits_of_skill(0.4));
    for (int i = 1; i < count; i++) {
        int now = survivals(&levels[i], traits_of_skill(0.4));
        CHECK(now + CLEARLY < before, "level %d: %d after %d", i, now, before);
        before = now;
    }
}

TEST(shorter_cycles_kill_more) {
    Level levels[] = {corridor(t, "3.0", 0), corridor(t, "1.8", 0), corridor(t, "1.0", 0)};
    check_falls(levels, COUNT_OF(levels));
}

TEST(more_mines_kill_more) {
    Level levels[] = {corridor(t, "2.4", 0), corridor(t, "2.4", 1), corridor(t, "2.4", 2)};
    check_falls(levels, COUNT_OF(levels));
}

// Two mines and a squeeze each time, on the flat and up two steps.
TEST(jumps_before_a_trap_kill_more) {
    Level levels[] = {corridor(t, "1.6", 2), level_of(t, "#########\n"
                                                         "#....####\n"
                                                         "#......E#\n"
                                                         "#...#####\n"
                                                         "#S.######\n"
                                                         "#########\n"
                                                         "[traps]\n"
                                                         "mine x=3 y=3 period=0.9 phase=0\n"
                                                         "mine x=4 y=2 period=0.9 phase=0\n"
                                                         "squeeze x=5 y=2 period=1.6 phase=0\n")};
    check_falls(levels, COUNT_OF(levels));
}

TEST(skill_spans_a_wide_range) {
    Level hard = corridor(t, "1.0", 2), gentle = corridor(t, "2.8", 0);
    int before = 0;
    for (int quarter = 0; quarter <= 4; quarter++) {
        int now = survivals(&hard, traits_of_skill(quarter / 4.0));
        CHECK(now > before, "skill %d/4: %d after %d", quarter, now, before);
        before = now;
    }
    Traits novice, expert;
    CHECK_OK(traits_of_name("novice", &novice, &t->error));
    CHECK_OK(traits_of_name("expert", &expert, &t->error));
    assert_in_range(survivals(&hard, novice), 1, TRIES / 2);
    assert_in_range(survivals(&gentle, novice), TRIES * 3 / 4, TRIES - 1);
    assert_in_range(survivals(&hard, expert), TRIES * 3 / 4, TRIES - 1);
}

TEST(a_bot_can_be_weak_at_one_kind_of_trap) {
    Level squeeze = corridor(t, "1.6", 0);
    Traits usual = traits_of_skill(0.9), weak = usual, weak_elsewhere = usual;
    weak.timing[TRAP_SQUEEZE] *= 4;
    weak_elsewhere.timing[TRAP_SAW] *= 4;
    assert_true(survivals(&squeeze, weak) + CLEARLY < survivals(&squeeze, usual));
    assert_int_equal(survivals(&squeeze, weak_elsewhere), survivals(&squeeze, usual));
}

TEST(impatience_kills) {
    Level level = corridor(t, "1.6", 0);
    Traits patient = traits_of_skill(0.5), hasty = patient;
    patient.impatience = 0;
    hasty.impatience = 1;
    assert_true(survivals(&level, hasty) + CLEARLY < survivals(&level, patient));
}

TEST(lapses_kill_and_fumbles_do_where_there_is_a_jump) {
    Level flat = corridor(t, "1.6", 0);
    Level ledge = level_of(t, "######\n#...E#\n#..###\n#S.###\n######\n"
                              "[traps]\nspikes x=2 y=2 wall=right period=1.6 phase=0\n");
    Traits steady = traits_of_skill(0.7);
    steady.lapse = steady.fumble = 0;
    Traits lapsing = steady, fumbling = steady;
    lapsing.lapse = fumbling.fumble = 0.5;
    assert_true(survivals(&flat, lapsing) + CLEARLY < survivals(&flat, steady));
    assert_int_equal(survivals(&flat, fumbling), survivals(&flat, steady));
    assert_true(survivals(&ledge, fumbling) + CLEARLY < survivals(&ledge, steady));
}

TEST(bots_are_named_or_given_a_skill) {
    Traits named, given;
    CHECK_OK(traits_of_name("average", &named, &t->error));
    CHECK_OK(traits_of_name("skill:0,5", &given, &t->error));
    assert_memory_equal(&named, &given, sizeof(Traits));
    const char *bad[] = {"", "pro", "skill:", "skill:1.01", "skill:-0.1", "skill:nan", "skill:1x"};
    for (int i = 0; i < COUNT_OF(bad); i++)
        CHECK_REFUSED(traits_of_name(bad[i], &given, &t->error), "choose novice, average");
}

RUN_CASES(CASE(shorter_cycles_kill_more), CASE(more_mines_kill_more),
          CASE(jumps_before_a_trap_kill_more), CASE(skill_spans_a_wide_range),
          CASE(a_bot_can_be_weak_at_one_kind_of_trap), CASE(impatience_kills),
          CASE(lapses_kill_and_fumbles_do_where_there_is_a_jump),
          CASE(bots_are_named_or_given_a_skill))
