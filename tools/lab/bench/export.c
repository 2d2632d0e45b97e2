#include "lab/bench/export.h"

#include "base/buffer.h"
#include "base/paths.h"
#include "lab/cohort.h"
#include "lab/export/export.h"
#include "lab/parallel.h"
#include "run/study/data.h"

#include <errno.h>
#include <malloc.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { PARTICIPANTS = 1000, PLAYERS = 20, MINUTES = 15, MAX_SECONDS = 60, MAX_MEGABYTES = 64 };

static bool file_under(Arena *arena, const DataSource *source, const char *folder, int number,
                       Error *error) {
    Participant data;
    if (!data_load(arena, source, folder, &data, error))
        return false;
    Journal *journal = &data.journal;
    journal->participant = journal->token = arena_format(arena, "P%04d", number);
    const char *home = arena_format(arena, "%s/%s", folder, journal->participant);
    const char *path = arena_format(arena, "%s/" JOURNAL_FILE, home);
    Buffer text = {.arena = arena};
    buffer_format(&text, "%s", journal_print_header(arena, journal));
    for (int i = 0; i < journal->entry_count; i++)
        buffer_format(&text, "%s", journal_print_entry(arena, &journal->entries[i]));
    if (!paths_make_parents(path, error) || !paths_write(path, text.bytes, text.size, error))
        return false;
    for (int i = 0; i < data.level_count; i++)
        if (link(data.levels[i].recording, journal_recording(arena, home, i + 1)) != 0)
            return FAIL(error, home, 0, "cannot link a recording: %s", strerror(errno));
    return true;
}

static bool gather(Bench *bench, const char *played, const char *data, int count) {
    Lab *lab = bench->lab;
    Study study;
    DataList list;
    Cohort players = {&study, PLAYERS / bench->divisor, .seed = bench->seed};
    bool sound = study_load(&lab->arena, paths_shipped(&lab->arena, "levels/studies/directors.ini"),
                            &study, &lab->error) &&
                 cohort_play(&lab->arena, &players, SHARD_WHOLE, played, parallel_processors(),
                             &lab->error) &&
                 data_list(&lab->arena, played, &list, &lab->error);
    for (int i = 0; sound && i < count; i++) {
        Arena scratch = {0};
        sound = file_under(&scratch, &list.sources[i % list.count], data, i, &lab->error);
        arena_free(&scratch);
    }
    return sound;
}

// In a process of its own, for the sake of its peak memory. Returns the summary, or NULL.
static json_t *export_apart(const ExportOptions *options, const char *path, struct rusage *usage) {
    malloc_trim(0);
    pid_t child = fork();
    if (child == 0) {
        json_t *summary = json_object();
        Error error;
        if (export_folder(options, summary, &error))
            json_dump_file(summary, path, 0);
        else
            fprintf(stderr, "%s\n", error.text);
        _exit(EXIT_DONE);
    }
    return child > 0 && wait4(child, NULL, 0, usage) == child ? json_load_file(path, 0, NULL)
                                                              : NULL;
}

static double clock_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

static double seconds_of(struct timeval time) {
    return (double)time.tv_sec + (double)time.tv_usec * 1e-6;
}

bool bench_export(Bench *bench, const char *folder) {
    Arena *arena = &bench->lab->arena;
    int count = PARTICIPANTS / bench->divisor;
    ExportOptions options = {arena_format(arena, "%s/data", folder),
                             arena_format(arena, "%s/tables", folder), .log = stderr};
    if (!gather(bench, arena_format(arena, "%s/played", folder), options.from, count))
        return false;
    struct rusage usage = {0};
    double start = clock_seconds();
    json_t *summary = export_apart(&options, arena_format(arena, "%s/summary", folder), &usage);
    double seconds = clock_seconds() - start;
    json_int_t keys = json_integer_value(json_object_get(summary, "keys"));
    bool whole = json_integer_value(json_object_get(summary, "participants")) == count &&
                 json_array_size(json_object_get(summary, "damaged")) == 0;
    json_decref(summary);
    if (!whole)
        return FAIL(&bench->lab->error, NULL, 0, "the export did not take in every participant");
    lab_report(bench->lab, "{s{si si sI sf sf}}", "export", "participants", count, "minutes_each",
               MINUTES, "key_rows", keys, "key_rows_a_second_of_play",
               (double)keys / (count * MINUTES * 60.0), "processor_seconds",
               seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime));
    bench_figure(bench, "export_wall_seconds", seconds, AT_MOST,
                 (double)MAX_SECONDS / bench->divisor);
    bench_figure(bench, "export_peak_megabytes", (double)usage.ru_maxrss / 1024, AT_MOST,
                 MAX_MEGABYTES);
    return true;
}
