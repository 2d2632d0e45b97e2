// Seeking in a recording, and what a viewer shows beside the play.
#include "base/rng.h"
#include "run/hindsight.h"
#include "run/run.h"
#include "support/check.h"

#include <string.h>

#define SAMPLE "tests/run/sample.jsonl"
#define HALL "foothold-level 1\n[map]\n###########\n#.........#\n#S.*.....E#\n###########\n"
#define SAW "[traps]\nsaw x=6 y=2 period=2.0 phase=0\n"

static Run *start(Fixture *t, RunSettings settings) {
    Run *run = run_open(&settings, &t->error);
    CHECK_OK(run && run_record_file(run, scratch_path(t, "run.jsonl"), &t->error));
    return run;
}

static Footage *footage_of(Fixture *t, const char *path) {
    Footage *footage = footage_open(path, &t->error);
    CHECK_OK(footage);
    return footage;
}

// Random keys on a level file that is saved anew half-way.
static const char *record_hall(Fixture *t) {
    RunSettings settings = RUN_DEFAULT;
    settings.play.mode = MODE_LEVEL;
    settings.level = scratch_text(t, "level.txt", HALL SAW);
    Run *run = start(t, settings);
    Rng rng = rng_stream(1, "keys", 0);
    Keys keys = 0;
    for (int tick = 0; tick < 4000; tick++) {
        if (rng_percent(&rng, 8))
            keys = (Keys)(rng_below(&rng, 4) * KEY_JUMP | (rng_percent(&rng, 80) ? KEY_RIGHT : 0) |
                          (rng_percent(&rng, 3) ? KEY_GIVE_UP : 0));
        run_next_level(run);
        if (tick == 3000) {
            scratch_text(t, "level.txt", HALL);
            assert_int_equal(run_reload(run, &t->error), RELOAD_DONE);
            run_note(run, "pause", "on", 0);
        }
        CHECK_OK(run_step(run, keys, tick, &t->error));
    }
    CHECK_OK(run_close(run, &t->error));
    return scratch_path(t, "run.jsonl");
}

// Adds what a viewer draws, and play_hash leaves out.
static uint64_t look_of(const Play *play) {
    const int fields[] = {(int)play->events, play->keys,       play->origin.x,
                          play->origin.y,    play->room_count, play->score.ticks};
    uint64_t hash = hash_add(play_hash(play), level_hash(&play->room->level));
    for (int i = 0; i < COUNT_OF(fields); i++)
        hash = hash_add_int(hash, fields[i]);
    return hash_add(hash, play->previous ? level_hash(&play->previous->level) : 0);
}

static void check_seeks(Fixture *t, const char *path) {
    Footage *footage = footage_of(t, path);
    const Play *play = footage_play(footage);
    int ticks = footage_timeline(footage)->ticks;
    uint64_t *looks = ARENA_NEW(&t->arena, uint64_t, ticks + 1);
    Replay *replay = replay_open(path, &t->error);
    for (int tick = 0; tick <= ticks; tick++) {
        looks[tick] = look_of(replay_play(replay));
        CHECK(look_of(play) == looks[tick], "stepping differs at tick %d", tick);
        assert_int_equal(footage_keys(footage, tick), replay_play(replay)->keys);
        assert_int_equal(footage_step(footage), replay_step(replay, &t->error) == REPLAY_PLAYING);
    }
    replay_close(replay);
    int *order = ARENA_NEW(&t->arena, int, ticks + 1);
    Rng rng = rng_stream(1, "seeks", 0);
    rng_order(&rng, order, ticks + 1);
    for (int i = 0; i <= ticks; i++) {
        footage_seek(footage, order[i]);
        CHECK(look_of(play) == looks[order[i]], "seeking differs at tick %d", order[i]);
    }
    footage_seek(footage, -5);
    assert_int_equal(play->tick, 0);
    footage_seek(footage, ticks + 5);
    assert_int_equal(play->tick, ticks);
    footage_close(footage);
}

TEST(every_seek_gives_the_state_of_playing_straight_through) {
    check_seeks(t, SAMPLE);
    check_seeks(t, record_hall(t));
}

static void check_moments(Fixture *t, const char *path) {
    static const unsigned EVENTS[] = {[MOMENT_DEATH] = EVENTS_LIFE_LOST,
                                      [MOMENT_CLEAR] = EVENT_FINISH,
                                      [MOMENT_LEVEL_WON] = EVENT_LEVEL_WON,
                                      [MOMENT_LEVEL_LOST] = EVENT_LEVEL_LOST};
    Footage *footage = footage_of(t, path);
    const Timeline *timeline = footage_timeline(footage);
    const Play *play = footage_play(footage);
    int counts[MOMENT_NOTE + 1] = {0};
    for (int i = 0; i < timeline->moment_count; i++) {
        const Moment *moment = &timeline->moments[i];
        counts[moment->kind]++;
        footage_seek(footage, moment->tick);
        assert_true(footage_moments_past(footage) > i);
        if (moment->kind == MOMENT_ROOM)
            assert_ptr_equal(play->room, moment->room);
        else if (moment->kind == MOMENT_NOTE)
            assert_string_equal(moment->text, "pause on");
        else
            assert_true(play->events & EVENTS[moment->kind]);
        if (*play->room->state)
            assert_string_equal(footage_choice(footage)->state, play->room->state);
    }
    footage_seek(footage, timeline->ticks);
    assert_int_equal(timeline->ending, REPLAY_COMPLETE);
    assert_int_equal(counts[MOMENT_DEATH], play->total.deaths);
    assert_int_equal(counts[MOMENT_ROOM], play->room_count);
    assert_int_equal(counts[MOMENT_LEVEL_WON], play->history.levels_won);
    footage_close(footage);
}

TEST(the_timeline_marks_each_moment_where_the_play_shows_it) {
    check_moments(t, SAMPLE);
    check_moments(t, record_hall(t));
}

static bool same_place(const Player *a, const Player *b) {
    return a->x == b->x && a->y == b->y && a->stance == b->stance;
}

TEST(ghosts_and_the_path_are_where_the_player_was) {
    enum { AGE = 30, MOST = 100 };
    Footage *footage = footage_of(t, record_hall(t));
    const Play *play = footage_play(footage);
    Player path[MOST];
    Ghost ghosts[MOST], nearest[2];
    int others = 0, rooms = 1;
    while (footage_step(footage) && play->room->level.trap_count) {
        others += play->room_count != rooms || (play->events & EVENT_RESPAWN);
        rooms = play->room_count;
    }
    footage_seek(footage, 0);
    assert_in_range(others, 10, MOST);
    assert_int_equal(footage_ghosts(footage, ghosts, MOST), others);
    footage_seek(footage, AGE);
    footage_ghosts(footage, ghosts, MOST);
    for (int i = 0; i < others; i++) {
        footage_seek(footage, ghosts[i].start + AGE);
        if (ghosts[i].over) {
            assert_true(footage_path(footage, path, MOST) <= AGE);
            continue;
        }
        assert_true(same_place(&ghosts[i].player, &play->sim.motion.player));
        assert_int_equal(footage_path(footage, path, 5), 5);
        assert_true(same_place(&path[4], &play->sim.motion.player));
        assert_int_equal(footage_path(footage, path, MOST), AGE + 1);
        footage_seek(footage, ghosts[i].start);
        assert_true(same_place(&path[0], &play->sim.motion.player));
    }
    footage_seek(footage, ghosts[5].start);
    assert_int_equal(footage_ghosts(footage, nearest, 2), 2);
    assert_int_equal(nearest[0].start, ghosts[4].start);
    assert_int_equal(nearest[1].start, ghosts[6].start);
    footage_close(footage);
}

TEST(a_cut_or_damaged_recording_shows_what_is_sound) {
    char *text = read_whole(t, SAMPLE);
    Footage *footage = footage_of(t, scratch_bytes(t, "cut.jsonl", text, strlen(text) / 2));
    assert_int_equal(footage_timeline(footage)->ending, REPLAY_CUT);
    assert_in_range(footage_timeline(footage)->ticks, 1000, 4000);
    footage_close(footage);
    check_seeks(t, scratch_path(t, "cut.jsonl"));
    CHECK_REFUSED(footage_open(scratch_bytes(t, "cut.jsonl", text, strcspn(text, "\n")), &t->error),
                  "before its first room");

    Rng rng = rng_stream(1, "damage", 0);
    int faults = 0;
    for (int i = 0; i < 100; i++) {
        char *at = text + rng_below(&rng, (int)strlen(text)), was = *at;
        *at = "0189#."[rng_below(&rng, 6)];
        footage = footage_open(scratch_text(t, "bad.jsonl", text), &t->error);
        *at = was;
        if (!footage)
            continue;
        const Timeline *timeline = footage_timeline(footage);
        footage_seek(footage, timeline->ticks);
        assert_int_equal(footage_play(footage)->tick, timeline->ticks);
        faults += strstr(timeline->fault.text, "bad.jsonl:") != NULL;
        footage_close(footage);
    }
    assert_true(faults > 50);
}

static uint64_t mind_of(const Director *director) {
    uint64_t hash = hash_add_text(hash_add_int(0, director->position), director->reason);
    for (int state = 0; state < director->mdp.graph->count; state++) {
        const Belief *belief = &director->mdp.beliefs[state];
        hash = hash_add_int(hash, (int64_t)(1e9 * (belief->win + belief->utility)));
        hash = hash_add_int(hash, director->policy[state]);
    }
    return hash;
}

// Plays and closes a run that records to run.jsonl, and returns its continuation.
static Run *check_hindsight(Fixture *t, Run *run) {
    enum { TICKS = 3000 };
    uint64_t minds[TICKS + 1];
    Rng rng = rng_stream(2, "keys", 0);
    Keys keys = 0;
    for (int tick = 1; tick <= TICKS; tick++) {
        if (rng_percent(&rng, 5))
            keys = (Keys)rng_below(&rng, 8);
        run_next_level(run);
        CHECK_OK(run_step(run, tick % 400 ? keys : KEY_GIVE_UP, 0, &t->error));
        minds[tick] = mind_of(run_director(run));
    }
    assert_true(run_play(run)->history.level > 2);
    Kept kept = run_kept(run);
    Run *continued = run_continue(&kept, &t->error);
    json_decref(kept.memory);
    CHECK_OK(continued && run_close(run, &t->error));
    Footage *footage = footage_of(t, scratch_path(t, "run.jsonl"));
    Hindsight hindsight = {0};
    for (int i = 0; i < 200; i++) {
        int tick = i < 7 ? 400 * (i + 1) : rng_between(&rng, 1, TICKS);
        footage_seek(footage, tick);
        const Director *director = hindsight_director(&hindsight, footage, &t->error);
        CHECK_OK(director);
        CHECK(mind_of(director) == minds[tick], "the beliefs differ at tick %d", tick);
    }
    hindsight_close(&hindsight);
    footage_close(footage);
    return continued;
}

TEST(hindsight_has_the_live_directors_beliefs) {
    Run *continued = check_hindsight(t, start(t, RUN_DEFAULT));
    CHECK_OK(run_record_file(continued, scratch_path(t, "run.jsonl"), &t->error));
    CHECK_OK(run_close(check_hindsight(t, continued), &t->error));
}

TEST(hindsight_refuses_where_it_cannot_know) {
    CHECK_OK(run_close(start(t, RUN_DEFAULT), &t->error));
    Hindsight hindsight = {0};
    char *text = read_whole(t, scratch_path(t, "run.jsonl"));
    strstr(text, "\"win\":0.")[strlen("\"win\":0.")] = '1';
    Footage *footage = footage_of(t, scratch_text(t, "other.jsonl", text));
    CHECK_REFUSED(hindsight_director(&hindsight, footage, &t->error), "differs at tick 0");
    footage_close(footage);
    footage = footage_of(t, record_hall(t));
    CHECK_REFUSED(hindsight_director(&hindsight, footage, &t->error), "no director");
    assert_null(footage_choice(footage));
    hindsight_close(&hindsight);
    footage_close(footage);
}

RUN_CASES(CASE(every_seek_gives_the_state_of_playing_straight_through),
          CASE(the_timeline_marks_each_moment_where_the_play_shows_it),
          CASE(ghosts_and_the_path_are_where_the_player_was),
          CASE(a_cut_or_damaged_recording_shows_what_is_sound),
          CASE(hindsight_has_the_live_directors_beliefs),
          CASE(hindsight_refuses_where_it_cannot_know))
