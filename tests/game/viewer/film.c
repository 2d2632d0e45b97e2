// `foothold replay --frames` and `--video`, with no display. A script stands in for ffmpeg.
#include "support/check.h"

#include <stb/stb_image.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { WIDTH = 481, HEIGHT = 271 };

// Copies the pictures into the file that is named last, as ffmpeg would encode them.
#define COPIER "#!/bin/sh\nfor last; do :; done\n/bin/cat >\"${last#file:}\"\n"

static void record(Fixture *t) {
    assert_int_equal(run_lab(t, "play --bot novice --attempts 1 --record run.jsonl").status, 0);
}

// Only the scratch folder is on PATH.
static Ran film(Fixture *t, int status, const char *arguments) {
    int ended = system(arena_format(
        &t->arena, "cd '%s' && env -u DISPLAY PATH=\"$PWD\" '%s' replay --window %dx%d %s >o 2>e",
        t->folder, program_path(t, "foothold"), WIDTH, HEIGHT, arguments));
    Ran ran = {WEXITSTATUS(ended), read_whole(t, scratch_path(t, "o")),
               read_whole(t, scratch_path(t, "e"))};
    CHECK(ran.status == status && !strstr(ran.err, "Sanitizer"), "%s: %s", arguments, ran.err);
    return ran;
}

static void install_ffmpeg(Fixture *t, const char *script) {
    assert_int_equal(chmod(scratch_text(t, "ffmpeg", script), S_IRWXU), 0);
}

// 0 where there is no such picture.
static uint64_t frame_hash(Fixture *t, const char *folder, int tick) {
    int width, height;
    const char *path = scratch_path(t, arena_format(&t->arena, "%s/tick-%07d.png", folder, tick));
    unsigned char *pixels = stbi_load(path, &width, &height, NULL, 3);
    uint64_t hash = 0;
    CHECK(!pixels || (width == WIDTH && height == HEIGHT), "%s is %dx%d", path, width, height);
    for (int i = 0; pixels && i < 3 * WIDTH * HEIGHT; i++)
        hash = hash_add(hash, pixels[i]);
    stbi_image_free(pixels);
    return hash;
}

TEST(frames_are_named_by_tick_and_the_same_each_time) {
    record(t);
    CHECK_HAS(film(t, EXIT_DONE, "run.jsonl --from 1 --to 1.05 --frames new/a").out, "frames: 3");
    for (int tick = 59; tick <= 63; tick++)
        assert_int_equal(frame_hash(t, "new/a", tick) != 0, tick >= 60 && tick < 63);
    assert_true(frame_hash(t, "new/a", 60) != frame_hash(t, "new/a", 61));
    film(t, EXIT_DONE, "run.jsonl --from 1 --to 1.02 --frames b");
    assert_true(frame_hash(t, "new/a", 60) == frame_hash(t, "b", 60));
    CHECK_HAS(film(t, EXIT_BAD_INPUT, "run.jsonl --frames b").err, "holds frames already");
    CHECK_HAS(film(t, EXIT_BAD_INPUT, "run.jsonl --from 900 --frames c").err, "recording lasts");
}

TEST(a_video_gets_every_frame_and_replaces_nothing_on_failure) {
    record(t);
    const char *recording = read_whole(t, scratch_path(t, "run.jsonl"));
    const char *old = scratch_text(t, "old.mp4", "an earlier video");
    CHECK_HAS(film(t, EXIT_BAD_INPUT, "run.jsonl --video old.mp4").err, "not installed");
    install_ffmpeg(t, "#!/bin/sh\necho no such codec >&2\nexit 1\n");
    CHECK_HAS(film(t, EXIT_BAD_INPUT, "run.jsonl --video old.mp4").err, "failed: no such codec");
    assert_string_equal(read_whole(t, old), "an earlier video");

    install_ffmpeg(t, COPIER);
    assert_int_equal(symlink("run.jsonl", scratch_path(t, "link.mp4")), 0);
    CHECK_HAS(film(t, EXIT_BAD_INPUT, "link.mp4 --video ./run.jsonl").err, "replace the recording");
    assert_string_equal(read_whole(t, scratch_path(t, "run.jsonl")), recording);
    film(t, EXIT_DONE, "run.jsonl --to 0.1 --video 'a $b; %d.mp4'");
    struct stat video;
    assert_int_equal(stat(scratch_path(t, "a $b; %d.mp4"), &video), 0);
    assert_int_equal(video.st_size, 6 * 4 * WIDTH * HEIGHT);
}

RUN_CASES(CASE(frames_are_named_by_tick_and_the_same_each_time),
          CASE(a_video_gets_every_frame_and_replaces_nothing_on_failure))
