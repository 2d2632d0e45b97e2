// What a designer gets from the command line: the solver's word on a level, and a bot to watch.
#include "game/rig.h"

#define MAP "foothold-level 1\n[map]\n"
#define OPEN MAP "######\n#....#\n#S..E#\n######\n"

TEST(a_level_with_no_way_out_or_a_pit_is_reported_and_still_played) {
    const char *path = scratch_text(t, "level.txt", MAP "######\n#..#.#\n#S.#E#\n######\n");
    App *app = rig_open(t, arena_format(&t->arena, "--level %s", path));
    CHECK_HAS(app->notice.text, "level.txt: impossible");
    CHECK_HAS(app->notice.text, "farthest place reached is x=");
    rig_ticks(app, 8);
    assert_int_equal(rig_play(app)->tick, 8);
    scratch_text(t, "level.txt", OPEN);
    rig_ticks(app, 1);
    assert_string_equal(app->notice.text, "");
    scratch_text(t, "level.txt",
                 MAP "######\n#....#\n#S..E#\n##.###\n##.###\n##.###\n##.###\n##.###\n######\n");
    rig_ticks(app, 1);
    CHECK_HAS(app->notice.text, "pit: no way to the exit was found from x=2 y=7");
    app_close(app);
}

TEST(a_bot_plays_as_in_the_lab_and_is_named_in_its_recording) {
    const char *path = scratch_path(t, "run.jsonl");
    App *app = rig_open(t, arena_format(&t->arena, "--bot novice --seed 3 --record %s", path));
    Ran lab = run_lab(t, "play --bot novice --seed 3 --attempts 1 --record lab.jsonl --json");
    rig_ticks(app, (int)ran_number(&lab, "ticks"));
    char hash[RECORD_HASH_SIZE];
    CHECK_HAS(read_whole(t, scratch_path(t, "lab.jsonl")), record_hash(rig_play(app), hash));
    app_close(app);
    CHECK_HAS(read_whole(t, path), "\"bot\":\"novice\"");
}

RUN_CASES(CASE(a_level_with_no_way_out_or_a_pit_is_reported_and_still_played),
          CASE(a_bot_plays_as_in_the_lab_and_is_named_in_its_recording))
