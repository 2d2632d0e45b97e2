#include "lab/pack/crate.h"

#include "base/buffer.h"
#include "base/maths.h"
#include "base/paths.h"
#include "base/text.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static char *place_of(const Crate *crate, const char *name) {
    return arena_format(crate->arena, "%s/%s", crate->folder, name);
}

static bool put(Crate *crate, const char *name, const char *bytes, size_t size) {
    const char *path = place_of(crate, name);
    crate->bytes += size;
    if (!paths_make_parents(path, crate->error))
        return false;
    FILE *file = fopen(path, "wb"); // not paths_write, which would wait for the disk 200 times
    bool written = file && fwrite(bytes, 1, size, file) == size;
    return (file && fclose(file) == 0 && written) ||
           FAIL(crate->error, path, 0, "cannot write: %s", strerror(errno));
}

bool crate_write(Crate *crate, const char *name, const char *text) {
    return put(crate, name, text, strlen(text));
}

// Reads to the end, and closes the file.
static bool drain(int file, Buffer *out) {
    char chunk[1 << 16];
    ssize_t size;
    buffer_add(out, "", 0);
    while ((size = read(file, chunk, sizeof chunk)) > 0)
        buffer_add(out, chunk, (size_t)size);
    return close(file) == 0 && size == 0;
}

// A program names each version of the C library that it needs, as a string of its own.
static void note_glibc(Crate *crate, const Buffer *file) {
    static const char mark[] = "GLIBC_2.";
    for (const char *at = file->bytes; at < file->bytes + file->size; at += strlen(at) + 1)
        if (strncmp(at, mark, strlen(mark)) == 0)
            crate->glibc_minor =
                int_max(crate->glibc_minor, (int)strtol(at + strlen(mark), NULL, 10));
}

bool crate_copy(Crate *crate, const char *name, const char *source) {
    Arena scratch = {0};
    Buffer bytes = {.arena = &scratch};
    int file = open(source, O_RDONLY | O_CLOEXEC);
    bool copied = file >= 0 && drain(file, &bytes)
                      ? put(crate, name, bytes.bytes, bytes.size)
                      : FAIL(crate->error, source, 0, "cannot read: %s", strerror(errno));
    if (copied)
        note_glibc(crate, &bytes);
    arena_free(&scratch);
    return copied;
}

bool crate_copy_folder(Crate *crate, const char *name, const char *source, const char *but) {
    DIR *listing = opendir(source);
    if (!listing)
        return FAIL(crate->error, source, 0, "cannot read: %s", strerror(errno));
    bool copied = true;
    for (const struct dirent *item; copied && (item = readdir(listing));) {
        const char *path = arena_format(crate->arena, "%s/%s", source, item->d_name);
        struct stat info;
        if (item->d_name[0] == '.' || stat(path, &info) != 0)
            continue;
        const char *inner = arena_format(crate->arena, "%s/%s", name, item->d_name);
        if (S_ISREG(info.st_mode))
            copied = crate_copy(crate, inner, path);
        else if (S_ISDIR(info.st_mode) && but && !text_same(item->d_name, but))
            copied = crate_copy_folder(crate, inner, path, but);
    }
    closedir(listing);
    return copied;
}

bool crate_borrow(Crate *crate, const char *name, const char *source) {
    char real[PATH_MAX];
    const char *path = arena_string(crate->arena, realpath(source, real) ? real : source);
    ARENA_PUSH(crate->arena, crate->borrowed, crate->borrowed_count, path);
    return crate_copy(crate, name, source);
}

bool crate_make_runnable(Crate *crate, const char *name) {
    const char *path = place_of(crate, name);
    return chmod(path, 0755) == 0 ||
           FAIL(crate->error, path, 0, "cannot make it runnable: %s", strerror(errno));
}

char *crate_ask(Crate *crate, const char *const *command) {
    Buffer out = {.arena = crate->arena};
    int ends[2];
    if (pipe(ends) != 0)
        return arena_string(crate->arena, "");
    pid_t child = fork();
    if (child == 0) {
        int nowhere = open("/dev/null", O_WRONLY);
        dup2(ends[1], STDOUT_FILENO);
        dup2(nowhere, STDERR_FILENO);
        setenv("LC_ALL", "C", 1);
        execvp(command[0], (char *const *)command);
        _exit(EXIT_FAILURE);
    }
    close(ends[1]);
    drain(ends[0], &out);
    if (child > 0)
        waitpid(child, NULL, 0);
    return out.bytes;
}
