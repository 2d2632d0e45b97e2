// The picture fills any output crisply, the camera keeps up, and nothing is left over or lost.
#include "base/paths.h"
#include "easel.h"

#include <malloc.h>
#include <stdlib.h>

static const char HALL[] = "#############\n#...........#\n#...........#\n#...###.....#\n#.........."
                           ".#\n#.......*...#\n#...........#\nS...........E\n#############\n"
                           "[traps]\nspikes x=1 y=2\n";
enum { HALL_WIDTH = 13, HALL_HEIGHT = 9 };

TEST(any_output_is_filled_with_whole_pixels_and_shows_the_usual_room) {
    static const struct {
        int width, height, scale;
    } outputs[] = {{1280, 720, 2}, {1920, 1080, 3}, {1001, 703, 2}, {1366, 768, 2},
                   {641, 1003, 1}, {1921, 1082, 3}, {3, 1, 1}};
    for (int n = 0; n < COUNT_OF(outputs); n++) {
        int width = outputs[n].width, height = outputs[n].height, scale = outputs[n].scale;
        Easel easel = easel_open(t, width, height, (SceneOptions){0});
        easel_enter(&easel, level_of(t, HALL), (SceneRoom){.theme = n});
        assert_int_equal(scene_scale(easel.scene), scale);
        const uint32_t *pixels = easel_draw(&easel, 1);
        for (int i = 0; i < width * height; i++) {
            int x = i % width, y = i / width;
            CHECK(pixels[i] & 0xffffffU, "%d,%d of %dx%d is not drawn", x, y, width, height);
            CHECK(pixels[i] == pixels[(y - y % scale) * width + x - x % scale],
                  "%d,%d of %dx%d is not crisp", x, y, width, height);
        }
        SDL_Point from = scene_to_screen(easel.scene, 0, 0),
                  to = scene_to_screen(easel.scene, HALL_WIDTH * CELL, HALL_HEIGHT * CELL);
        assert_true(height == 1 || (from.x >= 0 && from.y >= SCENE_HUD_HEIGHT * scale &&
                                    to.x <= width && to.y <= height));
        easel_close(&easel);
    }
}

// The left edge of the player's helmet, in high contrast.
static int drawn_edge(Easel *easel, float fraction) {
    const uint32_t *pixels = easel_draw(easel, fraction);
    SDL_Point feet = easel_feet(easel);
    const uint32_t *row = pixels + (feet.y - 19) * easel->surface->w, dark = row[feet.x - 24];
    int left = feet.x - 24;
    while (row[left] == dark && left < feet.x + 24)
        left++;
    return left;
}

TEST(the_player_is_drawn_between_the_last_two_ticks) {
    Easel easel =
        easel_open(t, 640, 360, (SceneOptions){.high_contrast = true, .no_effects = true});
    easel_enter(&easel, level_of(t, HALL), (SceneRoom){0});
    easel_play(&easel, KEY_RIGHT, 71);
    int before = drawn_edge(&easel, 0), between = drawn_edge(&easel, 0.5F),
        after = drawn_edge(&easel, 1);
    assert_true(before < between && between < after);
    assert_in_range(after - before, 2, 3); // a tick's run is 2.5 pixels
    assert_in_range(easel_feet(&easel).x - after, 5, 8);
    easel_close(&easel);
}

TEST(the_camera_glides_to_the_next_room) {
    Easel easel = easel_open(t, 640, 360, (SceneOptions){.no_shake = true});
    Level hall = level_of(t, HALL);
    easel_enter(&easel, hall, (SceneRoom){0});
    assert_true(easel_play(&easel, KEY_RIGHT, 170) & EVENT_FINISH);
    easel_draw(&easel, 1);
    int rest = scene_to_screen(easel.scene, 0, 0).x, last = rest + (HALL_WIDTH - 1) * SCENE_CELL;
    easel_enter(&easel, hall,
                (SceneRoom){.origin = {HALL_WIDTH - 1, 0}, .joins = true, .theme = 1});
    for (int tick = 0; tick < 70; tick++) {
        easel_play(&easel, 0, 1);
        easel_draw(&easel, 1);
        int now = scene_to_screen(easel.scene, 0, 0).x;
        assert_in_range(last - now, 0, 26);
        last = now;
    }
    assert_int_equal(last, rest);
    easel_close(&easel);
}

static Level open_level(Fixture *t, int width, int height) {
    Level level = level_create(&t->arena, width, height);
    for (int i = 0; i < (width - 2) * (height - 2); i++)
        level_set(&level, 1 + i % (width - 2), 1 + i / (width - 2), 0);
    level.start = (Cell){1, 1};
    level.exit = (Cell){width - 2, 1};
    level_index(&t->arena, &level);
    return level;
}

TEST(the_camera_keeps_a_falling_player_in_view_in_the_largest_levels) {
    for (int tall = 0; tall < 2; tall++) {
        Easel easel = easel_open(t, 480, 300, (SceneOptions){0});
        easel_enter(&easel, open_level(t, tall ? 256 : LEVEL_MAX_SIDE, tall ? LEVEL_MAX_SIDE : 40),
                    (SceneRoom){0});
        for (int turn = 0; turn < 60; turn++) {
            easel_play(&easel, turn % 20 < 14 ? KEY_RIGHT : KEY_LEFT, 10);
            easel_draw(&easel, 1);
            SDL_Point feet = easel_feet(&easel);
            assert_in_range(feet.x, SCENE_CELL, 480 - SCENE_CELL);
            assert_in_range(feet.y, SCENE_HUD_HEIGHT + SCENE_CELL, 300 - SCENE_CELL);
        }
        easel_close(&easel);
    }
}

TEST(the_picture_is_the_same_whatever_was_cached_or_lost) {
    Easel used = easel_open(t, 640, 360, (SceneOptions){0}),
          fresh = easel_open(t, 640, 360, (SceneOptions){0});
    for (Easel *easel = &used; easel; easel = easel == &used ? &fresh : NULL) {
        easel_enter(easel, open_level(t, 20, 12), (SceneRoom){.theme = 2});
        for (int room = 0; room < 3; room++) {
            if (easel == &used) {
                easel_draw(easel, 1);
                scene_draw_icon(easel->scene, ICON_LOGO, 0, 0, 1);
            }
            easel_enter(easel, level_of(t, HALL),
                        (SceneRoom){.origin = {room * (HALL_WIDTH - 1), 0}, .joins = room > 0});
            easel_play(easel, 0, 20);
        }
        scene_forget_textures(easel->scene);
        easel_draw(easel, 1);
        scene_draw_icon(easel->scene, ICON_HEART, 8, 8, 2);
        SDL_RenderFlush(easel->renderer);
    }
    assert_memory_equal(used.surface->pixels, fresh.surface->pixels, easel_bytes(&used));
    assert_int_equal(((uint32_t *)used.surface->pixels)[20 * 640 + 20] & 0xffffffU,
                     0xff5547); // the heart's red
    easel_close(&used);
    easel_close(&fresh);
}

TEST(memory_stays_flat_over_a_thousand_rooms) {
    Easel easel = easel_open(t, 320, 200, (SceneOptions){0});
    Level hall = level_of(t, HALL);
    size_t early = 0;
    for (int room = 0; room < 1000; room++) {
        easel_enter(
            &easel, hall,
            (SceneRoom){.origin = {room * (HALL_WIDTH - 1), 0}, .joins = true, .theme = room / 5});
        easel_play(&easel, KEY_RIGHT, 3);
        if (room % 50 == 0)
            easel_draw(&easel, 1);
        if (room == 100)
            early = mallinfo2().uordblks + mallinfo2().hblkhd;
    }
    assert_true(mallinfo2().uordblks + mallinfo2().hblkhd < early + (256 << 10));
    easel_close(&easel);
}

TEST(a_missing_or_wrong_sheet_is_named) {
    const char *other = paths_shipped(&t->arena, "assets/scenery.png");
    size_t size;
    void *bytes = SDL_LoadFile(other, &size);
    setenv("FOOTHOLD_DATA", t->folder, 1);
    CHECK_REFUSED(scene_open(NULL, &t->error), "assets/sprites.png: cannot load");
    CHECK_OK(paths_make_parents(scratch_path(t, "assets/sprites.png"), &t->error));
    scratch_bytes(t, "assets/sprites.png", bytes, size);
    SDL_free(bytes);
    CHECK_REFUSED(scene_open(NULL, &t->error), "assets/sprites.png: the sheet must be 512x");
    unsetenv("FOOTHOLD_DATA");
}

RUN_CASES(CASE(any_output_is_filled_with_whole_pixels_and_shows_the_usual_room),
          CASE(the_player_is_drawn_between_the_last_two_ticks),
          CASE(the_camera_glides_to_the_next_room),
          CASE(the_camera_keeps_a_falling_player_in_view_in_the_largest_levels),
          CASE(the_picture_is_the_same_whatever_was_cached_or_lost),
          CASE(memory_stays_flat_over_a_thousand_rooms), CASE(a_missing_or_wrong_sheet_is_named))
