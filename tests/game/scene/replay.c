// What the scene does for a play as a whole: giving up, and skipping ahead in a room.
#include "easel.h"
#include "run/play.h"

enum { WIDTH = 448, HEIGHT = 256, WAIT_TICKS = 40 };

static const char HALL[] =
    "#########\n#.......#\nS.......E\n#########\n[traps]\nsaw x=6 y=2 period=2\n";

static Easel open_hall(Fixture *t, SceneOptions options) {
    Easel easel = easel_open(t, WIDTH, HEIGHT, options);
    easel_enter(&easel, level_of(t, HALL), (SceneRoom){0});
    return easel;
}

static const uint32_t *after_respawn(Fixture *t, unsigned events) {
    Easel easel = open_hall(t, (SceneOptions){0});
    easel_play(&easel, KEY_RIGHT, 30);
    sim_respawn(&easel.sim, &easel.level);
    scene_tick(easel.scene, &easel.sim, events);
    easel_play(&easel, 0, WAIT_TICKS);
    const uint32_t *picture = easel_keep(&easel);
    easel_close(&easel);
    return picture;
}

TEST(giving_up_leaves_a_ragdoll) {
    const uint32_t *plain = after_respawn(t, EVENT_RESPAWN);
    size_t bytes = sizeof *plain * WIDTH * HEIGHT;
    assert_memory_equal(plain, after_respawn(t, EVENT_RESPAWN), bytes);
    assert_true(memcmp(plain, after_respawn(t, EVENT_RESPAWN | EVENT_GIVE_UP), bytes) != 0);
}

// These options leave out all that depends on the way there, but for the player's breathing.
TEST(a_skip_shows_the_gate_and_the_traps_as_playing_there_does) {
    const SceneOptions plain = {.no_effects = true, .high_contrast = true};
    Easel played = open_hall(t, plain), skipped = open_hall(t, plain);
    easel_play(&played, 0, 30);
    assert_true(memcmp(easel_draw(&played, 1), easel_draw(&skipped, 1), easel_bytes(&played)) != 0);
    scene_skip(skipped.scene, &played.sim, 30);
    assert_memory_equal(easel_draw(&played, 1), easel_draw(&skipped, 1), easel_bytes(&played));
    easel_close(&played);
    easel_close(&skipped);
}

RUN_CASES(CASE(giving_up_leaves_a_ragdoll),
          CASE(a_skip_shows_the_gate_and_the_traps_as_playing_there_does))
