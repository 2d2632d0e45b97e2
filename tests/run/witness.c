// What a director is told of the traps in a life, and a run under a model of the user's own.
#include "run/witness.h"

#include "model/rating.h"
#include "run/rerate.h"
#include "support/check.h"

#include <math.h>

enum { PERIOD = 2 * TICKS_PER_SECOND, STEP = 2 };

#define HALL "###########\n#S.......E#\n###########\n[traps]\nsqueeze x=5 y=1 period=2 phase=0\n"

// Waits, then runs to the right until the life ends.
static Encounter run_after(Fixture *t, Nav *nav, const Room *room, int wait) {
    ChallengeModel model;
    CHECK_OK(challenge_model_load(NULL, &model, &t->error));
    Witness witness;
    witness_enter(&witness, &t->arena, &nav->moves, &model, &room->level);
    Play play = play_begin(PLAY_DEFAULT, NULL);
    play_enter(&play, room);
    while (!(play.events & (EVENT_DEATH | EVENT_FINISH))) {
        play_step(&play, play.tick < wait ? 0 : KEY_RIGHT);
        witness_watch(&witness, &play);
    }
    Attempt attempt;
    witness_tell(&witness, &attempt);
    assert_int_equal(attempt.encounter_count, 1);
    Encounter met = attempt.encounters[0];
    assert_int_equal(met.peril, PERIL_SQUEEZE);
    assert_int_equal(met.passed, (play.events & EVENT_FINISH) != 0);
    assert_float_equal(met.predicted, rating_of(&t->arena, nav, &model, &room->level).success,
                       0.001);
    return met;
}

TEST(closeness_is_where_in_the_safe_time_the_pass_lay) {
    enum { TRIES = PERIOD / STEP };
    Room room = {.level = level_of(t, HALL), .state = ""};
    Nav nav;
    nav_open(&nav);
    Encounter tries[TRIES];
    for (int i = 0; i < TRIES; i++)
        tries[i] = run_after(t, &nav, &room, 10 + i * STEP);
    nav_close(&nav);
    int deaths = 0;
    for (int i = 0; i < TRIES; i++) {
        deaths += !tries[i].passed;
        int early = 0, late = 0;
        while (late < TRIES && tries[(i + late) % TRIES].passed)
            late++;
        while (early < TRIES && tries[(i + TRIES - early) % TRIES].passed)
            early++;
        double expected = late ? fabs((double)early - late) / (early + late) : CLOSENESS_UNKNOWN;
        assert_float_equal(tries[i].closeness, expected, 0.05);
    }
    assert_in_range(deaths, 5, TRIES - 5);
}

TEST(a_harsher_model_raises_the_designer_rewards) {
    SegmentGraph graph;
    Generator generator;
    ChallengeModel model;
    scratch_text(t, "hall.txt", "foothold-level 1\n[map]\n" HALL);
    CHECK_OK(generator_open(&generator, NULL, NULL, &t->error));
    CHECK_OK(segments_load_graph(
        &t->arena, scratch_text(t, "s.csv", "id,designer_reward,room\na,0.25,hall.txt\n"),
        scratch_text(t, "e.csv", "from,to\nstart,a\na,a\n"), &graph, &t->error));
    const Segment *segments = segments_read(&t->arena, &generator.nav, &graph, &t->error);
    CHECK_OK(segments && challenge_model_load(NULL, &model, &t->error));
    graph.states[0].designer_reward =
        1 - rating_of(&t->arena, &generator.nav, &model, &segments->room).success;
    double before = graph.states[0].designer_reward;
    model.weights[TERM_INTERCEPT] -= 0.3;
    CHECK_OK(rerate_graph(&generator, &model, segments, &graph, &t->error));
    assert_float_equal(graph.states[0].designer_reward, (before + 0.3), 1e-6);
    generator_close(&generator);
}

RUN_CASES(CASE(closeness_is_where_in_the_safe_time_the_pass_lay),
          CASE(a_harsher_model_raises_the_designer_rewards))
