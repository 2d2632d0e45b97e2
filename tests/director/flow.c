// `flow` on a ladder of segments, against scripted players whose chances are known.
#include "director/flow.h"

#include "base/buffer.h"
#include "base/rng.h"
#include "support/check.h"

#include <math.h>
#include <string.h>

enum { RUNGS = 12, STATES = RUNGS * PERIL_KINDS };

// State n has one trap of kind n % 3, whose chance falls from 0.95 with its rung.
static double predicted_of(int state) {
    int rung = state / PERIL_KINDS;
    return 0.95 - 0.06 * rung;
}

static Director open_on(Fixture *t, const char *states, const char *edges, const char *target) {
    SegmentGraph *graph = ARENA_NEW(&t->arena, SegmentGraph, 1);
    Director director;
    CHECK_OK(segment_graph_load(&t->arena, scratch_text(t, "s.csv", states),
                                scratch_text(t, "e.csv", edges), graph, &t->error) &&
             director_create(&t->arena, graph, "flow", NULL, 1, &director, &t->error) &&
             director_aim(&director, target, &t->error));
    return director;
}

static Director open_ladder(Fixture *t, const char *target) {
    Buffer states = {.arena = &t->arena}, edges = {.arena = &t->arena};
    buffer_format(&states, "id,designer_reward,saws,spikes,squeezes\n");
    buffer_format(&edges, "from,to\n");
    for (int n = 0; n < STATES; n++) {
        buffer_format(&states, "s%d,%.2f,%d,%d,%d\n", n, 1 - predicted_of(n), n % 3 == 0,
                      n % 3 == 1, n % 3 == 2);
        buffer_format(&edges, "start,s%d\n", n);
        for (int to = 0; to < STATES; to++)
            buffer_format(&edges, "s%d,s%d\n", n, to);
    }
    return open_on(t, states.bytes, edges.bytes, target);
}

typedef struct {
    double skills[PERIL_KINDS]; // log odds above the challenge model
    double closeness;           // of every pass
} Scripted;

static double chance_of(const Scripted *player, int state) {
    double odds = predicted_of(state) / (1 - predicted_of(state)) * exp(player->skills[state % 3]);
    return odds / (1 + odds);
}

// One life a segment. Returns the mean true chance of the second half.
static double play(Director *director, Scripted player, int attempts, Rng *rng) {
    double sum = 0;
    int counted = attempts / 2;
    for (int i = 0; i < attempts; i++) {
        director_plan(director);
        int state = director_advance(director);
        bool passed = rng_unit(rng) < chance_of(&player, state);
        Encounter met = {(Peril)(state % 3), passed, predicted_of(state),
                         passed ? player.closeness : CLOSENESS_UNKNOWN};
        director_report(director, (Attempt){passed, 0, &met, 1});
        sum += i >= attempts - counted ? chance_of(&player, state) : 0;
    }
    return sum / counted;
}

static Scripted even(double skill) {
    return (Scripted){{skill, skill, skill}, CLOSENESS_UNKNOWN};
}

TEST(it_holds_weak_and_strong_players_near_the_target) {
    Rng rng = rng_stream(1, "flow", 0);
    for (int skill = -1; skill <= 1; skill++) {
        Director usual = open_ladder(t, NULL), gentle = open_ladder(t, "0.85");
        assert_float_equal(play(&usual, even(skill), 200, &rng), 0.7, 0.08);
        if (skill >= 0) // only the top rung is that easy for the weakest
            assert_float_equal(play(&gentle, even(skill), 200, &rng), 0.85, 0.08);
    }
}

TEST(it_follows_a_curve_and_starts_it_again_after_a_lost_level) {
    Director director = open_ladder(t, "0.9 0.5 0.7");
    static const double RATES[] = {0.9, 0.5, 0.9, 0.5, 0.7, 0.9};
    for (int i = 0; i < COUNT_OF(RATES); i++) {
        director_plan(&director);
        int state = director_advance(&director);
        assert_float_equal(director.mdp.beliefs[state].win, RATES[i], 0.05);
        if (i % 2)
            director_end_level(&director, i > 1);
    }
}

TEST(it_learns_which_trap_a_player_is_weak_at) {
    Skill skill = skill_prior();
    for (int i = 0; i < 30; i++) {
        skill_age(&skill);
        skill_observe(&skill, &(Encounter){(Peril)(i % 3), i % 3 != PERIL_SPIKES || i == 4, 0.7,
                                           CLOSENESS_UNKNOWN});
    }
    SkillSummary summary = skill_summary(&skill);
    assert_true(summary.leans[PERIL_SPIKES] < -0.7);
    assert_true(summary.leans[PERIL_SAW] > -0.1 && summary.leans[PERIL_SQUEEZE] > -0.1);
}

TEST(narrow_passes_count_for_less_but_deaths_have_the_last_word) {
    Skill neat = skill_prior(), narrow = neat;
    for (int i = 0; i < 4; i++) {
        skill_observe(&neat, &(Encounter){PERIL_SAW, true, 0.7, 0.05});
        skill_observe(&narrow, &(Encounter){PERIL_SAW, true, 0.7, 0.9});
    }
    assert_true(skill_summary(&neat).overall > skill_summary(&narrow).overall + 0.4);
    Rng rng = rng_stream(2, "flow", 0);
    Director director = open_ladder(t, NULL);
    assert_float_equal(play(&director, (Scripted){{1, 1, 1}, 0.9}, 200, &rng), 0.7, 0.1);
}

TEST(it_notices_another_player_and_says_so) {
    Rng rng = rng_stream(3, "flow", 0);
    Director director = open_ladder(t, NULL);
    play(&director, even(30), 40, &rng);
    CHECK_HAS(director.reason, "more surely than most");
    assert_null(strstr(director.reason, "changed"));
    double before = predicted_of(director.position);
    play(&director, even(-30), 4, &rng);
    CHECK_HAS(director.reason, "Your play has just changed");
    assert_true(predicted_of(director.position) > before + 0.2);
}

TEST(it_looks_past_a_tempting_dead_end_and_heeds_a_preference) {
    Director director = open_on(t,
                                "id,designer_reward,saws,preference\nlure,0.27,1,\nplain,0.1,1,\n"
                                "wall,0.95,1,\nfit,0.27,1,\nliked,0.27,1,1\n",
                                "from,to\nstart,lure\nstart,plain\nlure,wall\nwall,wall\n"
                                "plain,fit\nplain,liked\nfit,plain\nliked,plain\n",
                                NULL);
    director_plan(&director);
    const Belief *beliefs = director.mdp.beliefs;
    assert_true(beliefs[0].reward > beliefs[1].reward);
    assert_string_equal(director.mdp.graph->states[director_advance(&director)].id, "plain");
    director_plan(&director);
    assert_string_equal(director.mdp.graph->states[director_advance(&director)].id, "liked");
}

TEST(on_a_graph_with_no_counts_it_learns_from_outcomes) {
    Director director = open_on(t, "id,designer_reward\na,0\nb,3\nc,10\n",
                                "from,to\nstart,b\na,b\nb,c\nc,a\n", NULL);
    director_plan(&director);
    const Belief *beliefs = director.mdp.beliefs;
    double before = beliefs[1].win;
    assert_true(beliefs[0].win > before && before > beliefs[2].win);
    director_advance(&director);
    director_report(&director, (Attempt){.progress = 0.5});
    assert_true(beliefs[1].win < before - 0.02);
}

TEST(a_bad_column_and_a_damaged_save_are_refused) {
    SegmentGraph graph;
    CHECK_OK(segment_graph_load(
        &t->arena, scratch_text(t, "s.csv", "id,designer_reward,Saws\na,0.2,1\nb,7,1\n"),
        scratch_text(t, "e.csv", "from,to\nstart,a\na,b\nb,a\n"), &graph, &t->error));
    Director director;
    CHECK_REFUSED(director_create(&t->arena, &graph, "flow", NULL, 1, &director, &t->error),
                  "s.csv:3");
    director = open_ladder(t, NULL);
    json_t *save = director_save(&director);
    json_t *grid = json_object_get(json_object_get(save, "flow"), "grid");
    assert_true(director_save_is_sound(save));
    json_array_set_new(grid, 9, json_real(0));
    assert_false(director_save_is_sound(save));
    json_array_clear(grid);
    assert_false(director_save_is_sound(save));
    json_decref(save);
}

RUN_CASES(CASE(it_holds_weak_and_strong_players_near_the_target),
          CASE(it_follows_a_curve_and_starts_it_again_after_a_lost_level),
          CASE(it_learns_which_trap_a_player_is_weak_at),
          CASE(narrow_passes_count_for_less_but_deaths_have_the_last_word),
          CASE(it_notices_another_player_and_says_so),
          CASE(it_looks_past_a_tempting_dead_end_and_heeds_a_preference),
          CASE(on_a_graph_with_no_counts_it_learns_from_outcomes),
          CASE(a_bad_column_and_a_damaged_save_are_refused))
