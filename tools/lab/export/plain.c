#include "lab/export/plain.h"

#include "base/maths.h"
#include "run/record.h"
#include "run/study/journal.h"

#include <fts.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool is_recording(const FTSENT *entry) {
    const char *extension = strrchr(entry->fts_name, '.');
    struct stat info;
    return extension && strcmp(extension, ".jsonl") == 0 && stat(entry->fts_path, &info) == 0 &&
           S_ISREG(info.st_mode);
}

static bool is_beside_journal(const char *path) {
    char journal[PATH_MAX];
    snprintf(journal, sizeof journal, "%.*s/" JOURNAL_FILE, (int)(strrchr(path, '/') - path), path);
    return access(journal, F_OK) == 0;
}

static PlainFile *find_files(Arena *arena, const char *folder, int *count) {
    PlainFile *files = NULL;
    char *roots[] = {arena_string(arena, folder), NULL};
    FTS *walk = fts_open(roots, FTS_PHYSICAL | FTS_COMFOLLOW | FTS_NOCHDIR, NULL);
    if (!walk)
        return NULL;
    for (FTSENT *entry; (entry = fts_read(walk));) {
        if (entry->fts_level > 0 && entry->fts_name[0] == '.')
            fts_set(walk, entry, FTS_SKIP);
        else if (entry->fts_level > 0 && is_recording(entry))
            ARENA_PUSH(arena, files, *count,
                       (PlainFile){arena_string(arena, entry->fts_path),
                                   .in_study = is_beside_journal(entry->fts_path)});
    }
    fts_close(walk);
    return files;
}

// A copy that passed through Windows may have gained a byte-order mark and carriage returns.
static FILE *open_text(const char *path) {
    FILE *stream = fopen(path, "rb");
    char mark[3];
    if (stream && (!fread(mark, sizeof mark, 1, stream) || memcmp(mark, "\xef\xbb\xbf", 3) != 0))
        rewind(stream);
    return stream;
}

static int next_byte(FILE *stream) {
    int c;
    while ((c = getc_unlocked(stream)) == '\r')
        continue;
    return c;
}

// 0 for a file that is empty or unreadable: it is damaged, and no copy.
static uint64_t hash_header(const char *path) {
    FILE *stream = open_text(path);
    uint64_t hash = 0;
    if (!stream)
        return hash;
    for (int c, size = 0; size < RECORD_MAX_LINE && (c = next_byte(stream)) != EOF && c != '\n';
         size++)
        hash = hash_add_int(hash, c);
    fclose(stream);
    return hash;
}

// Where one file is the start of the other, the shorter is the copy. A study keeps its own.
static void compare(PlainFile *first, PlainFile *second) {
    FILE *one = open_text(first->path), *other = open_text(second->path);
    if (one && other) {
        int a, b;
        do
            a = next_byte(one), b = next_byte(other);
        while (a == b && a != EOF);
        if (b == EOF || (a == EOF && first->in_study))
            second->copy_of = first->path;
        else if (a == EOF)
            first->copy_of = second->path;
    }
    if (one)
        fclose(one);
    if (other)
        fclose(other);
}

static int by_path(const void *a, const void *b) {
    return strcmp(((const PlainFile *)a)->path, ((const PlainFile *)b)->path);
}

// Of equal files the first is kept, so "run" comes before "run (copy)".
static int by_header(const void *a, const void *b) {
    const PlainFile *first = a, *second = b;
    if (first->header != second->header)
        return first->header < second->header ? -1 : 1;
    if (first->in_study != second->in_study)
        return first->in_study ? -1 : 1;
    int longer = (int)strlen(first->path) - (int)strlen(second->path);
    return longer ? longer : by_path(a, b);
}

PlainFile *plain_list(Arena *arena, const char *folder, int *count) {
    *count = 0;
    PlainFile *files = find_files(arena, folder, count);
    if (!files)
        return NULL;
    for (int i = 0; i < *count; i++)
        files[i].header = hash_header(files[i].path);
    qsort(files, (size_t)*count, sizeof *files, by_header);
    for (int i = 0, group = 0; i < *count; i++) {
        if (files[i].header != files[group].header || !files[i].header)
            group = i;
        for (int j = group; j < i && !files[i].in_study && !files[i].copy_of; j++)
            if (!files[j].copy_of)
                compare(&files[j], &files[i]);
    }
    qsort(files, (size_t)*count, sizeof *files, by_path);
    return files;
}
