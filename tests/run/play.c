// Doors, lives and levels, on rooms drawn here.
#include "run/play.h"
#include "support/check.h"

static Room room_of(Fixture *t, const char *map, int difficulty) {
    return (Room){.level = level_of(t, map), .joined = true, .state = "", .difficulty = difficulty};
}

static Play begin_in(const Room *room, int segments) {
    PlaySettings settings = PLAY_DEFAULT;
    settings.segments = segments;
    Play play = play_begin(settings, NULL);
    play_enter(&play, room);
    return play;
}

static int hold_until(Play *play, Keys keys, unsigned event) {
    for (int ticks = 1; ticks < 1000; ticks++) {
        play_step(play, keys);
        if (play->events & event)
            return ticks;
    }
    CHECK(false, "no event %u", event);
}

TEST(a_door_carries_the_player_over_and_shuts_behind) {
    Room first = room_of(t, "#####\nS...E\n#####\n", 0);
    Room second = room_of(t, "#####\n#...#\n#...#\nS...E\n#####\n", 0);
    Play play = begin_in(&first, 5);
    hold_until(&play, KEY_RIGHT, EVENT_FINISH);
    assert_int_equal(play.phase, PLAY_AT_DOOR);
    Player before = play.sim.motion.player;
    play_enter(&play, &second);
    assert_true(play.previous == &first && cell_same(play.origin, (Cell){4, -2}));
    play_step(&play, KEY_RIGHT);
    const Player *player = &play.sim.motion.player;
    assert_int_equal(player->x + play.origin.x * CELL, before.x + RUN_SPEED);
    assert_int_equal(player->y + play.origin.y * CELL, before.y);
    for (int i = 0; i < 30; i++)
        play_step(&play, KEY_LEFT);
    assert_int_equal(player->x, BODY_HALF_WIDTH);
}

TEST(a_link_is_no_segment_and_the_last_segment_wins) {
    Room room = room_of(t, "#####\nS.*.E\n#####\n", 250), link = room;
    link.link = true;
    Play play = begin_in(&room, 2);
    hold_until(&play, KEY_RIGHT, EVENT_FINISH);
    play_enter(&play, &link);
    hold_until(&play, KEY_RIGHT, EVENT_FINISH);
    assert_true(play.segment == 1 && play.phase == PLAY_AT_DOOR);
    play_enter(&play, &room);
    hold_until(&play, KEY_RIGHT, EVENT_LEVEL_WON);
    assert_true(play.score.gems == 3 && play.score.gems_offered == 3);
    assert_int_equal(play.history.served_count, 2);
    assert_true(play.history.served[1].cleared && play.history.served[1].difficulty == 250);

    int tick = play.tick;
    play_step(&play, KEY_RIGHT);
    assert_true(play.tick == tick && play.events == 0);
    play_enter(&play, &room);
    assert_true(play.history.level == 2 && play.history.levels_won == 1 && play.segment == 1);
    assert_true(!play.previous && cell_same(play.origin, (Cell){0, 0}));
    assert_true(play.score.gems == 0 && play.total.gems == 3);
}

TEST(a_death_respawns_within_half_a_second_until_lives_run_out) {
    Room room = room_of(t, "#######\nS.....E\n#######\n[traps]\nsaw x=3 y=1\n", 0);
    Play play = begin_in(&room, 5);
    hold_until(&play, KEY_RIGHT, EVENT_DEATH);
    assert_in_range(hold_until(&play, 0, EVENT_RESPAWN), 1, TICKS_PER_SECOND / 2);
    assert_true(play.lives == 2 && play.sim.motion.player.x == CELL / 2);

    assert_int_equal(hold_until(&play, KEY_RIGHT | KEY_GIVE_UP, EVENT_RESPAWN), 1);
    hold_until(&play, KEY_RIGHT | KEY_GIVE_UP, EVENT_DEATH); // holding the key costs one life only
    hold_until(&play, 0, EVENT_LEVEL_LOST);
    assert_true(play.score.deaths == 3 && play.history.served[0].deaths == 3);
    play_enter(&play, &room);
    assert_true(play.lives == 3 && play.history.level == 2 && play.history.levels_won == 0);
}

TEST(the_history_keeps_the_latest_segments) {
    Room room = room_of(t, "###\nS.E\n###\n", 0);
    Play play = begin_in(&room, 5);
    while (++room.difficulty <= 100) {
        hold_until(&play, KEY_RIGHT, EVENT_FINISH);
        play_enter(&play, &room);
    }
    assert_int_equal(play.history.served_count, PLAY_HISTORY);
    assert_int_equal(play.history.served[0].difficulty, 101 - PLAY_HISTORY);
    assert_int_equal(play.history.served[PLAY_HISTORY - 1].level, 21);
}

RUN_CASES(CASE(a_door_carries_the_player_over_and_shuts_behind),
          CASE(a_link_is_no_segment_and_the_last_segment_wins),
          CASE(a_death_respawns_within_half_a_second_until_lives_run_out),
          CASE(the_history_keeps_the_latest_segments))
