// Times verifying and seeking in an hour of a bot's adaptive play, and exporting a study.
#include "base/clock.h"
#include "base/rng.h"
#include "lab/bench/bench.h"
#include "lab/bench/export.h"
#include "lab/files.h"
#include "lab/stats/stats.h"
#include "run/driver.h"
#include "run/footage.h"
#include "run/run.h"

#include <errno.h>
#include <math.h>
#include <string.h>

enum {
    HOUR = 3600 * TICKS_PER_SECOND,
    VERIFIES = 5,
    SEEKS = 20000,
    PATH = 2 * TICKS_PER_SECOND,
    GHOSTS = 64,
};

static bool record_hour(Bench *bench, const char *path) {
    Error *error = &bench->lab->error;
    RunSettings settings = {.play = PLAY_DEFAULT, .seed = bench->seed, .bot = "skill:0.5"};
    Run *run = run_open(&settings, error);
    if (!run)
        return false;
    const Play *play = run_play(run);
    Driver driver = {.actor = actor_open((Role){.traits = traits_of_skill(0.5)}, bench->seed)};
    bool sound = run_record_file(run, path, error);
    while (sound && play->tick < HOUR) {
        run_next_level(run);
        sound = run_step(run, driver_keys(&driver, play), driver_ms(play->tick + 1), error);
    }
    actor_close(driver.actor);
    return run_close(run, error) && sound;
}

static bool time_verify(Bench *bench, const char *path) {
    double times[VERIFIES];
    for (int i = 0; i < VERIFIES; i++) {
        double start = clock_processor_seconds();
        Replay *replay = replay_open(path, &bench->lab->error);
        ReplayStatus status = replay ? REPLAY_PLAYING : REPLAY_BROKEN;
        while (status == REPLAY_PLAYING)
            status = replay_step(replay, &bench->lab->error);
        replay_close(replay);
        if (status != REPLAY_COMPLETE)
            return false;
        times[i] = clock_processor_seconds() - start;
    }
    bench_figure(bench, "verify_hour_seconds", stats_median(times, VERIFIES), AT_MOST, 0.2);
    return true;
}

// Each seek also fetches the path and the ghosts, as a viewer's frame does.
static bool time_seeks(Bench *bench, const char *path) {
    Footage *footage = footage_open(path, &bench->lab->error);
    if (!footage)
        return false;
    Rng rng = rng_stream(bench->seed, "bench seeks", 0);
    Player players[PATH];
    Ghost ghosts[GHOSTS];
    double slowest = 0;
    for (int i = 0; i < SEEKS / bench->divisor; i++) {
        double start = clock_processor_seconds();
        footage_seek(footage, rng_between(&rng, 0, HOUR));
        footage_path(footage, players, PATH);
        footage_ghosts(footage, ghosts, GHOSTS);
        slowest = fmax(slowest, clock_processor_seconds() - start);
    }
    footage_close(footage);
    bench_figure(bench, "seek_slowest_ms", slowest * 1000, AT_MOST, 1000.0 / TICKS_PER_SECOND);
    return true;
}

bool bench_recordings(Bench *bench) {
    Arena *arena = &bench->lab->arena;
    const char *folder = files_temporary_folder(arena);
    if (!folder)
        return FAIL(&bench->lab->error, NULL, 0, "cannot make a temporary folder: %s",
                    strerror(errno));
    const char *hour = arena_format(arena, "%s/hour.jsonl", folder);
    bool done = record_hour(bench, hour) && time_verify(bench, hour) && time_seeks(bench, hour) &&
                bench_export(bench, folder);
    files_remove_folder(folder);
    return done;
}
