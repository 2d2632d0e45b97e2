// Levels from and to pictures.
#include "support/check.h"

#include <stb/stb_image.h>
#include <stb/stb_image_write.h>
#include <string.h>

// The colours are those of a paint program's palette, not the exact ones.
static void paint(Fixture *t, const char *cells, int width, int scale) {
    static const char symbols[] = "#. SE*wpqm?";
    static const uint8_t colours[][4] = {
        {30, 30, 35, 255},  {250, 250, 250, 255}, {0, 0, 0, 0},       {34, 177, 76, 255},
        {63, 72, 204, 255}, {255, 242, 0, 255},   {237, 28, 36, 255}, {255, 127, 39, 255},
        {0, 220, 232, 255}, {163, 73, 164, 255},  {128, 0, 255, 255}};
    int height = (int)strlen(cells) / width, across = width * scale;
    uint8_t *pixels = ARENA_NEW(&t->arena, uint8_t, 4 * across * height * scale);
    for (int n = 0; n < across * height * scale; n++) {
        char symbol = cells[n / across / scale * width + n % across / scale];
        memcpy(pixels + 4 * n, colours[strchr(symbols, symbol) - symbols], 4);
    }
    assert_true(stbi_write_png(scratch_path(t, "in.png"), across, height * scale, 4, pixels, 0));
}

TEST(a_painting_becomes_the_level_at_any_scale) {
    for (int scale = 1; scale <= 8; scale += 7) {
        paint(t,
              "##########"
              "#p  *  q.#"
              "#S.wwwmqE#"
              "##########",
              10, scale);
        assert_int_equal(run_lab(t, "import in.png -o level.txt").status, 0);
        assert_string_equal(
            read_whole(t, scratch_path(t, "level.txt")),
            "foothold-level 1\n[map]\n##########\n#...*....#\n#S......E#\n##########\n"
            "[traps]\nspikes x=1 y=1 period=2.00 phase=0.00 wall=left\n"
            "saw x=4 y=2 period=2.00 phase=0.00\nmine x=6 y=2 period=1.00 phase=0.00\n"
            "squeeze x=7 y=2 period=2.00 phase=0.00 height=2\n");
    }
}

TEST(a_bad_painting_is_refused_with_the_place) {
    static const char *const cases[][2] = {{"S.?.E", "in.png: the colour #8000ff at x=2 y=0"},
                                           {"S....", "in.png: the map has no exit"},
                                           {"Sww.E", "the saw at x=1 y=0 is 2 cells long"}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        paint(t, cases[i][0], 5, 1);
        CHECK_HAS(run_lab(t, "import in.png -o level.txt").err, cases[i][1]);
    }
    const char *const others[] = {"P6 11 0 255\n", "P6 1000 5 32767\n", "words", ""};
    for (int i = 0; i < COUNT_OF(others); i++) {
        scratch_text(t, "in.png", others[i]);
        CHECK_HAS(run_lab(t, "import in.png -o level.txt").err, "in.png: this is no PNG");
    }
    static const char CLAIMS_MORE[] = "\x89PNG\r\n\x1a\n\x2d\0\0\0IDAT....\0\0\0\0IEND";
    scratch_bytes(t, "in.png", CLAIMS_MORE, sizeof CLAIMS_MORE);
    CHECK_HAS(run_lab(t, "import in.png -o level.txt").err, "in.png: the picture is cut off");
    static const char EMPTY[] = "\x89PNG\r\n\x1a\n\0\0\0\0IEND";
    scratch_bytes(t, "in.png", EMPTY, sizeof EMPTY);
    CHECK_HAS(run_lab(t, "import in.png -o level.txt").err, "in.png: cannot read the picture");
}

static uint64_t rendered(Fixture *t, const char *options) {
    assert_int_equal(run_lab(t, "render level.txt -o out.png %s", options).status, 0);
    int width, height, channels;
    uint8_t *pixels = stbi_load(scratch_path(t, "out.png"), &width, &height, &channels, 3);
    CHECK(pixels && width == 13 * 32 && height == 9 * 32, "no picture of the room's size");
    uint64_t hash = 0;
    for (int n = 0; n < 3 * width * height; n++)
        hash = hash * 31 + pixels[n];
    stbi_image_free(pixels);
    return hash;
}

TEST(each_layer_of_a_render_shows) {
    run_lab(t, "generate --seed 1 -o level.txt");
    uint64_t plain = rendered(t, "");
    assert_true(plain == rendered(t, "--traps"));
    const char *const layers[] = {"--no-traps", "--graph", "--routes", "--solution"};
    for (int i = 0; i < COUNT_OF(layers); i++)
        CHECK(rendered(t, layers[i]) != plain, "%s changed nothing", layers[i]);
}

RUN_CASES(CASE(a_painting_becomes_the_level_at_any_scale),
          CASE(a_bad_painting_is_refused_with_the_place), CASE(each_layer_of_a_render_shows))
