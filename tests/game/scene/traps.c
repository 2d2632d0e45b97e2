// The pixels that reach the renderer against the simulation's shapes, at every age of each trap.
// A trap's pixels are those that differ from a picture of the room without it. They are found in
// high contrast, which has no glows, and must then be the same in the full look.
#include "easel.h"

enum {
    WIDTH = 320, // of the output, whose scale is then 1
    HEIGHT = 200,
    UNITS = CELL / SCENE_CELL, // to a pixel
    SPILL = 1,                 // pixels that a trap may be drawn beyond where it kills
    GAP = 3,          // pixels that a deadly spot may be from a drawn one, as between teeth
    SETTLE_TICKS = 4, // for a trap to draw back
};

// Passages one, two and three cells high.
#define ROOM "#########\n#S#.#...#\n###...#.#\n#E#.....#\n#########\n[traps]\n"

typedef struct {
    Easel plain, full;
    Trap trap;
    uint32_t *bare;
    const uint32_t *pixels; // in high contrast, at the age being checked
    SDL_Point corner;       // of the room
    Hazard hazard;
} Study;

// Without the player's doing: they stand in a cell of their own.
static const uint32_t *draw_at(Easel *easel, int age) {
    Motion *motion = &easel->sim.motion;
    motion->tick = (uint32_t)age;
    motion->fuse_count = easel->level.traps[0].kind == TRAP_MINE && age != MINE_IDLE;
    motion->fuses[0] = (Fuse){0, (int16_t)age};
    scene_tick(easel->scene, &easel->sim, 0);
    return easel_draw(easel, 1);
}

static Study study_open(Fixture *t, const char *trap, int theme) {
    Study study = {.plain = easel_open(t, WIDTH, HEIGHT,
                                       (SceneOptions){.no_effects = true, .high_contrast = true}),
                   .full = easel_open(t, WIDTH, HEIGHT, (SceneOptions){.no_effects = true})};
    Level level = level_of(t, arena_format(&t->arena, ROOM "%s\n", trap));
    easel_enter(&study.plain, level_of(t, ROOM), (SceneRoom){0});
    study.bare = (uint32_t *)easel_keep(&study.plain);
    study.corner = scene_to_screen(study.plain.scene, 0, 0);
    study.trap = level.traps[0];
    easel_enter(&study.plain, level, (SceneRoom){0});
    easel_enter(&study.full, level, (SceneRoom){.theme = theme});
    return study;
}

static void study_close(Study *study) {
    easel_close(&study->plain);
    easel_close(&study->full);
}

// x and y are pixels from the room's corner.
static int index_of(const Study *study, int x, int y) {
    return (study->corner.y + y) * WIDTH + study->corner.x + x;
}

static bool drawn_near(const Study *study, int x, int y, int reach) {
    for (int row = y - reach; row <= y + reach; row++)
        for (int column = x - reach; column <= x + reach; column++)
            if (!level_solid(&study->plain.level, column / SCENE_CELL, row / SCENE_CELL) &&
                study->pixels[index_of(study, column, row)] !=
                    study->bare[index_of(study, column, row)])
                return true;
    return false;
}

static bool deadly_near(const Study *study, int x, int y, int reach) {
    return hazard_touches(study->hazard, (Box){(x - reach) * UNITS, (y - reach) * UNITS,
                                               (x + reach + 1) * UNITS, (y + reach + 1) * UNITS});
}

// Returns the percentage of the hazard that is drawn on.
static int check_age(Study *study, int age) {
    bool strikes = trap_pose(&study->trap, age).stage == TRAP_STRIKES;
    study->hazard = trap_hazard(&study->trap, age);
    study->pixels = draw_at(&study->plain, age);
    const uint32_t *full = strikes ? draw_at(&study->full, age) : NULL;
    int deadly = 0, covered = 0, alike = 0;
    for (int y = SCENE_CELL; y < 4 * SCENE_CELL; y++) {
        for (int x = 3 * SCENE_CELL; x < 8 * SCENE_CELL; x++) {
            bool drawn = drawn_near(study, x, y, 0), kills = deadly_near(study, x, y, 0);
            CHECK(!drawn || deadly_near(study, x, y, SPILL),
                  "at age %d, pixel %d,%d is drawn but harmless", age, x, y);
            CHECK(!strikes || !kills || drawn_near(study, x, y, GAP),
                  "at age %d, pixel %d,%d kills unseen", age, x, y);
            deadly += kills;
            covered += kills && drawn;
            alike += full && kills && drawn &&
                     full[index_of(study, x, y)] == study->pixels[index_of(study, x, y)];
        }
    }
    CHECK(!strikes || alike * 100 >= covered * 90, "at age %d, the full look has %d of %d pixels",
          age, alike, covered);
    return covered * 100 / int_max(deadly, 1);
}

static void check_timed(Fixture *t, const char *trap, int theme) {
    Study study = study_open(t, trap, theme);
    int warnings = 0;
    for (int age = study.trap.kind == TRAP_MINE ? MINE_IDLE : 0; age < study.trap.period; age++) {
        TrapPose pose = trap_pose(&study.trap, age);
        int covered = check_age(&study, age);
        warnings += pose.stage == TRAP_WARNS;
        if (pose.stage == TRAP_WARNS)
            CHECK(covered >= 70, "%s warns on %d%% of its hazard at age %d", trap, covered, age);
        if (pose.stage == TRAP_RESTS && (pose.elapsed >= SETTLE_TICKS || age == MINE_IDLE))
            CHECK(covered > 0 && covered <= 35, "%s rests on %d%% of its hazard at age %d", trap,
                  covered, age);
    }
    assert_true(warnings >= 10);
    study_close(&study);
}

TEST(spikes_warn_and_are_drawn_where_they_kill) {
    check_timed(t, "spikes x=3 y=2 wall=left period=0.7", 0);
    check_timed(t, "spikes x=7 y=3 wall=right period=0.6", 1);
}

TEST(squeezes_of_each_height_warn_and_are_drawn_where_they_kill) {
    check_timed(t, "squeeze x=5 y=3 height=3 period=0.7", 2);
    check_timed(t, "squeeze x=4 y=3 height=2 period=0.6", 3);
    check_timed(t, "squeeze x=6 y=3 height=1 period=0.6", 0);
}

TEST(mines_warn_and_are_drawn_where_they_kill) {
    check_timed(t, "mine x=5 y=3 period=0.5", 3);
    check_timed(t, "mine x=5 y=2 period=0.5", 0);
}

TEST(a_saw_shows_its_track_and_is_drawn_where_it_kills) {
    Study study = study_open(t, "saw x=5 y=3 period=1.1", 1);
    int middle = 5 * SCENE_CELL + SCENE_CELL / 2, axle = 4 * SCENE_CELL - SAW_RADIUS / UNITS;
    // The track alone: each half of it, from when the blade is at the other end.
    uint32_t *track = arena_alloc(&t->arena, easel_bytes(&study.plain), 1);
    for (int right = 0; right < 2; right++) {
        int age = right ? 0 : study.trap.period / 2;
        const uint32_t *pixels = draw_at(&study.plain, age);
        draw_at(&study.full, age); // keeps the two blades turning together

        for (int i = 0; i < WIDTH * HEIGHT; i++)
            if ((i % WIDTH - study.corner.x >= middle) == right)
                track[i] = pixels[i];
    }
    study.pixels = track;
    for (int x = 4 * SCENE_CELL; x < 7 * SCENE_CELL; x++)
        CHECK(drawn_near(&study, x, axle, 1), "no track at %d", x);
    study.bare = track;
    for (int age = 0; age < study.trap.period; age++)
        check_age(&study, age);
    study_close(&study);
}

RUN_CASES(CASE(spikes_warn_and_are_drawn_where_they_kill),
          CASE(squeezes_of_each_height_warn_and_are_drawn_where_they_kill),
          CASE(mines_warn_and_are_drawn_where_they_kill),
          CASE(a_saw_shows_its_track_and_is_drawn_where_it_kills))
