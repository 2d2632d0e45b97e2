// The committed sprite sheets are what their sources give.
#include "support/check.h"

#include <glob.h>
#include <stb/stb_image.h>
#include <stdlib.h>
#include <string.h>

// Runs the tool on a scratch copy of assets/, after a shell command that changes the copy.
static int remake(Fixture *t, const char *change) {
    return system(arena_format(&t->arena,
                               "cp -r assets '%s' && cd '%s' && %s && '%s' assets >log 2>&1",
                               t->folder, t->folder, change, program_path(t, "make-sprites")));
}

static void check_same_pixels(Fixture *t, const char *path) {
    int width[2], height[2], channels;
    uint8_t *kept = stbi_load(path, &width[0], &height[0], &channels, 4);
    uint8_t *made = stbi_load(scratch_path(t, path), &width[1], &height[1], &channels, 4);
    bool same = kept && made && width[0] == width[1] && height[0] == height[1] &&
                memcmp(kept, made, 4 * (size_t)width[0] * (size_t)height[0]) == 0;
    stbi_image_free(kept);
    stbi_image_free(made);
    CHECK(same, "%s is not what its sources give; run make assets", path);
}

TEST(the_sprite_sheets_match_their_sources) {
    assert_int_equal(remake(t, "rm assets/*.png"), 0);
    glob_t sheets;
    assert_int_equal(glob("assets/*.png", 0, NULL, &sheets), 0);
    for (size_t i = 0; i < sheets.gl_pathc; i++)
        check_same_pixels(t, sheets.gl_pathv[i]);
    globfree(&sheets);
}

TEST(a_broken_sprite_source_is_refused_by_line) {
    assert_int_not_equal(remake(t, "sed -i '1i nonsense' assets/sprites/hero.txt"), 0);
    CHECK_HAS(read_whole(t, scratch_path(t, "log")), "hero.txt:1: ");
}

RUN_CASES(CASE(the_sprite_sheets_match_their_sources),
          CASE(a_broken_sprite_source_is_refused_by_line))
