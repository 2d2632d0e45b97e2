#include "run/record_file.h"

#include "base/paths.h"

#include <errno.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

char *record_folder(Arena *arena) {
    return paths_user(arena, PATHS_SAVES, "recordings");
}

static bool cannot_write(const RecordFile *file, Error *error) {
    return FAIL(error, file->path, 0, "cannot write the recording: %s", strerror(errno));
}

static char *dated_path(Arena *arena, Mode mode, int copy) {
    char date[32];
    struct tm local;
    time_t now = time(NULL);
    strftime(date, sizeof date, "%Y-%m-%d_%H-%M-%S", localtime_r(&now, &local));
    return arena_format(arena, "%s/%s_%s%s.jsonl", record_folder(arena), date, MODE_NAMES[mode],
                        copy > 1 ? arena_format(arena, "_%d", copy) : "");
}

bool record_file_open(Arena *arena, const char *path, Mode mode, RecordFile *file, Error *error) {
    for (int copy = 1;; copy++) {
        file->path = path ? arena_string(arena, path) : dated_path(arena, mode, copy);
        if (!paths_make_parents(file->path, error))
            return false;
        file->stream = fopen(file->path, path ? "wb" : "wbx");
        if (file->stream)
            return true;
        if (path || errno != EEXIST)
            return cannot_write(file, error);
    }
}

static bool write_to_file(void *context, const char *bytes, size_t size, Error *error) {
    RecordFile *file = context;
    return (fwrite(bytes, 1, size, file->stream) == size && fflush(file->stream) == 0) ||
           cannot_write(file, error);
}

Sink record_file_sink(RecordFile *file) {
    return (Sink){write_to_file, file};
}

bool record_file_close(RecordFile *file, Error *error) {
    if (!file->stream)
        return true;
    // An earlier failure has been reported, and a pipe or device cannot be synced.
    bool sound = ferror(file->stream) || fsync(fileno(file->stream)) == 0 || errno == EINVAL ||
                 cannot_write(file, error);
    fclose(file->stream);
    file->stream = NULL;
    return sound;
}
