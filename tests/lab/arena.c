// The arena's measures on bouts whose figures are known, and its true chances.
#include "director/director.h"
#include "lab/arena/report.h"
#include "support/check.h"

#include <math.h>
#include <string.h>

static Bout bout_at(double chance) {
    Bout bout = {.count = BOUT_MAX_ATTEMPTS};
    for (int i = 0; i < bout.count; i++)
        bout.servings[i] = (Serving){i % 7, true, chance};
    return bout;
}

TEST(a_bout_is_measured_over_its_first_thirty_attempts) {
    Bout bout = bout_at(0.8);
    for (int i = 27; i < 40; i++)
        bout.servings[i] = (Serving){i, false, 0.3};
    bout.servings[3].survived = false;
    assert_float_equal(bout_measure(&bout, BOUT_MISS, 0.7), ((27 * 0.1 + 3 * 0.4) / 30), 1e-6);
    assert_float_equal(bout_measure(&bout, BOUT_SURVIVAL, 0.7), (26.0 / 30), 1e-6);
    assert_float_equal(bout_measure(&bout, BOUT_VARIETY, 0.7), 10, 0);
    assert_float_equal(bout_measure(&bout, BOUT_STREAK, 0.7), 3, 0);
    assert_int_equal(bout_recovery(&bout, 30, 0.7), 10);
    assert_int_equal(bout_recovery(&bout, 60, 0.7), 0);
    bout = bout_at(0.55);
    assert_int_equal(bout_recovery(&bout, 60, 0.7), POPULATION_ATTEMPTS);
}

TEST(each_rival_stands_at_its_best_setting) {
    Tournament tournament =
        tournament_begin(&t->arena, (ArenaTerms){1, POPULATION_HELD_OUT, 2, 2, 0.7});
    for (int i = 0; i < tournament.rounds * ENTRANT_COUNT; i++) {
        const Entrant *entrant = &ENTRANTS[i % ENTRANT_COUNT];
        bool rival = strcmp(entrant_setting(entrant), "fading") == 0;
        bool flow = strcmp(entrant->director, "flow") == 0;
        bool other = strcmp(entrant->director, "random") == 0;
        tournament.bouts[i] = bout_at(rival ? 0.5 : flow ? 0.75 : other ? 0.7 : 1);
    }
    Standings standings = standings_of(&t->arena, &tournament);
    assert_string_equal(entrant_setting(&ENTRANTS[standings.rival->entrant]), "fading");
    assert_float_equal(standings.ratio.value, 0.25, 1e-6);
    json_t *json = standings_json(&tournament, &standings);
    double miss, survival, recovery;
    assert_int_equal(json_unpack(json, "{s{s{sF sF sF}}}", "directors", "api", "miss", &miss,
                                 "survival", &survival, "recovery", &recovery),
                     0);
    assert_float_equal(miss, 0.2, 1e-6);
    assert_float_equal(recovery, POPULATION_ATTEMPTS, 0);
    assert_int_equal(json_object_size(json_object_get(json, "directors")), DIRECTOR_KINDS);
    json_decref(json);
    CHECK_OK(
        arena_report(&t->arena, &tournament, &standings, scratch_path(t, "a.html"), &t->error));
    CHECK_HAS(read_whole(t, scratch_path(t, "a.html")), "0.25 times that of api");
}

TEST(the_reported_bots_are_not_those_of_development) {
    Population held = population_of(&t->arena, POPULATION_HELD_OUT);
    Population other = population_of(&t->arena, POPULATION_DEVELOPMENT);
    const Contestant *last = &held.contestants[held.count - 1];
    assert_true(last->switches && contestant_attempts(last) == BOUT_MAX_ATTEMPTS);
    assert_string_equal(held.forms[contestant_form(last, 29)].name, "skill:0.90");
    assert_string_equal(held.forms[contestant_form(last, 30)].name, "skill:0.15");
    for (int i = 0; i < held.count - 1; i++)
        for (int n = 0; n < other.count; n++)
            assert_string_not_equal(held.contestants[i].name, other.contestants[n].name);
}

TEST(true_chances_are_measured_where_wanted) {
    Population population = population_of(&t->arena, POPULATION_QUICK);
    const Contestant *last = &population.contestants[population.count - 1];
    int expert = last->forms[0], novice = last->forms[1];
    Chances chances = {.tour = {.seed = 1, .rooms = 20, .threads = 2}};
    CHECK_OK(chances_open(&t->arena, "levels/segments", &chances, &t->error));
    int middling = chances.tour.graph.count / 2;
    chances_want(&chances, expert, middling);
    chances_want(&chances, novice, middling);
    chances_want(&chances, novice, 0);
    CHECK_OK(chances_measure(&chances, &population, 0.7, &t->error));
    assert_true(chances_of(&chances, expert)[middling] >
                chances_of(&chances, novice)[middling] + 0.1);
    assert_float_equal(chances_of(&chances, novice)[0], 1, 0);
    assert_true(isnan(chances_of(&chances, expert)[0]));
}

RUN_CASES(CASE(a_bout_is_measured_over_its_first_thirty_attempts),
          CASE(each_rival_stands_at_its_best_setting),
          CASE(the_reported_bots_are_not_those_of_development),
          CASE(true_chances_are_measured_where_wanted))
