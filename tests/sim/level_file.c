// Levels as text.
#include "sim/level_file.h"
#include "support/check.h"

#include <string.h>

#define MAP "foothold-level 1\n[map]\n#######\n#..*..#\n#S...E#\n#######\n"
static const char CLEAN[] = MAP "[marks]\nroom x=0 y=0 width=7 height=4\ncheckpoint x=2 y=2\n"
                                "sign x=1 y=2 text=\"Say \"\"hi\"\"; x=1\"\n"
                                "[traps]\nsaw x=3 y=2 period=1.50 phase=0.25\n"
                                "spikes x=5 y=1 period=2.00 phase=0.00 wall=right\n"
                                "squeeze x=2 y=2 period=2.00 phase=1.50 height=2\n";

static bool parse(Fixture *t, const char *text, Level *level) {
    return level_from_string(&t->arena, "level", text, level, &t->error);
}

TEST(an_untidy_file_reads_like_the_clean_one) {
    Level level;
    CHECK_OK(parse(t,
                   "\xef\xbb\xbf\r\nFoothold-Level 1\r\n[TRAPS]\r\n# mine\r\n"
                   "Saw X=3, Y=2, Period=1,5, Phase=0,25\r\nspikes y=1 x=5\r\n\r\n"
                   "squeeze\tx=2\ty=2 phase=-0.5\r\n[ Map ]\r\n  #######  \r\n#..*..#\r\n\r\n"
                   "#s...e#\r\n#######\r\n[marks]\r\nroom x=0 y=0 width=7 height=4\r\n"
                   "checkpoint x=2 y=2\r\nsign x=1 y=2 text=\"Say \"\"hi\"\"; x=1\"",
                   &level));
    assert_string_equal(level_print(&t->arena, &level), CLEAN);
}

TEST(every_period_and_phase_survives_printing) {
    Level level, read;
    CHECK_OK(parse(t, CLEAN, &level));
    for (int period = TRAP_MIN_PERIOD; period <= 400; period++) {
        uint64_t before = level_hash(&level);
        level.traps[0].period = period;
        level.traps[0].phase = period - 1;
        CHECK_OK(parse(t, level_print(&t->arena, &level), &read));
        assert_true(level_hash(&read) == level_hash(&level) && level_hash(&read) != before);
    }
}

TEST(each_fault_names_its_line_and_cause) {
    static const char *const cases[][2] = {
        {"", "level:1: the first line must be 'foothold-level 1'"},
        {"foothold-level 2\n", "level:1: foothold-level version 2 is newer"},
        {"foothold-level 1\nS.E\n", "level:2: expected [map]"},
        {"foothold-level 1\n[map]\nS.E\n##\n", "level:4: this row has 2 cells"},
        {"foothold-level 1\n[map]\nS\xc3\xa9"
         "E\n",
         "level:3: unknown tile '\xc3\xa9' at x=1"},
        {"foothold-level 1\n[map]\nS..\n", "level:2: the map has no exit"},
        {"foothold-level 1\n[map]\nS.E\n.S.\n", "level:4: a second S"},
        {MAP "[trap]\n", "level:7: unknown section 'trap'; did you mean 'traps'?"},
        {MAP "[traps]\nsaww x=3 y=2", "level:8: unknown trap 'saww'; did you mean 'saw'?"},
        {MAP "[traps]\nsaw x=3", "level:8: saw needs y="},
        {MAP "[traps]\nsaw x=30 y=2", "level:8: x must be a whole number from 0 to 6"},
        {MAP "[traps]\nsaw x=1 y=2", "level:8: saw needs x=0 y=2 open"},
        {MAP "[traps]\nsaw x=3 y=2 period=0", "level:8: period must be from"},
        {MAP "[traps]\nsaw x=3 y=2 period=1e30", "level:8: period must be from"},
        {MAP "[traps]\nsaw x=3 y=2 peroid=2", "did you mean 'period'?"},
        {MAP "[traps]\nspikes x=3 y=2", "level:8: spikes need a solid cell beside them"},
        {MAP "[traps]\nmine x=3 y=2 period=1 phase=0.9", "level:8: this mine would blast"},
        {MAP "[marks]\ncheckpoint x=0 y=0", "level:8: checkpoint needs x=0 y=0 open"},
    };
    Level level;
    for (int i = 0; i < COUNT_OF(cases); i++)
        CHECK_REFUSED(parse(t, cases[i][0], &level), cases[i][1]);
    char *wide = memset(ARENA_NEW(&t->arena, char, LEVEL_MAX_SIDE), '.', LEVEL_MAX_SIDE - 1);
    CHECK_REFUSED(parse(t, arena_format(&t->arena, "foothold-level 1\n[map]\nS%sE", wide), &level),
                  "over the limit");
}

RUN_CASES(CASE(an_untidy_file_reads_like_the_clean_one),
          CASE(every_period_and_phase_survives_printing), CASE(each_fault_names_its_line_and_cause))
