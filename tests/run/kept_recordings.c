// The recordings kept under tests/, all played by programs. If one fails, recordings that people
// hold no longer replay: a change to the physics needs a new RULES_VERSION, and one to the format
// or the hash a new RECORD_VERSION. tools/portable.sh verifies them from other compilers and on
// arm64.
#include "run/replay.h"
#include "support/check.h"

static const char *const KEPT[] = {"tests/run/sample.jsonl", "tests/run/recordings/adaptive.jsonl",
                                   "tests/run/recordings/maze.jsonl",
                                   "tests/run/recordings/level.jsonl",
                                   "tests/run/recordings/random_keys.jsonl"};

// Each is a set of bits.
typedef struct {
    unsigned modes, events, killers, doors;
} Seen;

static void watch(Fixture *t, const char *path, Seen *seen) {
    Replay *replay = replay_open(path, &t->error);
    CHECK_OK(replay);
    const Play *play = replay_play(replay);
    ReplayStatus status;
    while ((status = replay_step(replay, &t->error)) == REPLAY_PLAYING) {
        const Level *level = &play->room->level;
        seen->modes |= 1U << play->settings.mode;
        seen->events |= play->events;
        if (play->events & EVENT_DEATH)
            seen->killers |= 1U << level->traps[play->sim.motion.killer].kind;
        if (play->previous)
            seen->doors |= 1U << level_door_side(level, level->start);
    }
    CHECK_OK(status == REPLAY_COMPLETE);
    replay_close(replay);
}

TEST(they_verify_and_between_them_touch_every_rule) {
    Seen seen = {0};
    for (int i = 0; i < COUNT_OF(KEPT); i++)
        watch(t, KEPT[i], &seen);
    assert_int_equal(seen.modes, (1U << MODES) - 1);
    assert_int_equal(seen.killers, (1U << TRAP_KINDS) - 1);
    assert_int_equal(seen.doors, (1U << SIDE_NONE) - 1);
    assert_int_equal(seen.events, (2 * EVENT_FINISH - 1) | EVENT_RESPAWN | EVENT_GIVE_UP |
                                      EVENT_LEVEL_WON | EVENT_LEVEL_LOST);
}

RUN_CASES(CASE(they_verify_and_between_them_touch_every_rule))
