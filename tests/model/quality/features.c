// Features, conflict rules and the paper's measures, on rooms small enough to count by eye.
#include "model/quality/features.h"
#include "lab/quality/merits.h"
#include "model/quality/conflicts.h"
#include "support/check.h"

#include <math.h>

#define CELLAR                                                                                     \
    "#########\n"                                                                                  \
    "S.......E\n"                                                                                  \
    "######.##\n"                                                                                  \
    "#.......#\n"                                                                                  \
    "#..#....#\n"                                                                                  \
    "#*..#...#\n"                                                                                  \
    "#########\n"

static Survey room_of(Fixture *t, const char *map) {
    Moves moves = *moves_table();
    Level level = level_of(t, map);
    return survey_of_room(&t->arena, &moves, &level);
}

// The ceiling is too low for a jump, so the way dips into the hole.
TEST(a_room_with_a_cellar_is_measured) {
    Survey room = room_of(t, CELLAR "[traps]\nsaw x=4 y=1 period=2 phase=0\n");
    Features features = features_of(&t->arena, &room);
    static const int expected[][2] = {
        {QUALITY_width, 7},
        {QUALITY_height, 5},
        {QUALITY_doors, 2},
        {QUALITY_open, 27 * 100 / 35},
        {QUALITY_islands, 1},
        {QUALITY_specks, 1},
        {QUALITY_corner_joins, 1},
        {QUALITY_hall, 9 * 100 / 27},
        {QUALITY_longest_floor, 5},
        {QUALITY_way_across, 100},
        {QUALITY_off_way, 15 * 100 / 27},
        {QUALITY_aside, 16 * 100 / 27},
        {QUALITY_wing, 18 * 100 / 27},
        {QUALITY_saws, 1},
        {QUALITY_first_trap, TRAP_SAW},
        {QUALITY_lead_in, 4},
        {QUALITY_gems, 1},
        {QUALITY_gem_detour, 8},
    };
    for (int i = 0; i < COUNT_OF(expected); i++)
        CHECK(features.of[expected[i][0]] == expected[i][1], "%s is %d, not %d",
              QUALITY_FEATURE_NAMES[expected[i][0]], features.of[expected[i][0]], expected[i][1]);
}

TEST(each_conflict_rule_finds_its_case) {
    static const struct {
        const char *map;
        Conflict conflict;
    } cases[] = {
        {CELLAR "[traps]\nsaw x=4 y=1 period=2 phase=0\n", CONFLICTS},
        {CELLAR "[traps]\nsaw x=4 y=1 period=2 phase=0\nsqueeze x=5 y=1 period=2 phase=0\n",
         CONFLICT_TRAP_ON_TRAP},
        {CELLAR "[traps]\nsaw x=2 y=1 period=2 phase=0\n", CONFLICT_TRAP_AT_DOOR},
        {"#####\nS..*E\n#####\n", CONFLICT_GEM_AT_DOOR},
        {"#######\n#..*..#\nS.*...E\n#######\n", CONFLICT_GEM_ON_GEM},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Survey room = room_of(t, cases[i].map);
        assert_int_equal(conflicts_find(&room), cases[i].conflict);
    }
}

// Landmarks at x = 1, 5 and 11 are safe for cells 0 to 2, 4 to 6 and 10 to 12.
TEST(the_papers_measures_in_a_corridor) {
    Survey room = room_of(t, "#############\nS.....*.....E\n#############\n[traps]\n"
                             "squeeze x=5 y=1 period=2 phase=0\n");
    double merits[MERITS];
    merits_of(&t->arena, &room, merits);
    assert_true(fabs(merits[MERIT_RESOURCE_CONTROL] - 4.0 / 6) < 1e-9);
    assert_true(fabs(merits[MERIT_AREA_CONTROL] - 9.0 / 13) < 1e-9);
    assert_true(merits[MERIT_BALANCE] == 1 && merits[MERIT_EXPLORATION] == 1);
    room = room_of(t, CELLAR);
    merits_of(&t->arena, &room, merits);
    assert_true(isnan(merits[MERIT_RESOURCE_CONTROL]));
    assert_true(fabs(merits[MERIT_EXPLORATION] - 11.0 / 29) < 1e-9);
}

RUN_CASES(CASE(a_room_with_a_cellar_is_measured), CASE(each_conflict_rule_finds_its_case),
          CASE(the_papers_measures_in_a_corridor))
