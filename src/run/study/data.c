#include "run/study/data.h"

#include "base/maths.h"
#include "run/study/bundle.h"

#include <dirent.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { MAX_DEPTH = 8 };

static bool read_source(Arena *arena, const DataSource *source, const char *folder,
                        Journal *journal, Error *error) {
    return source->bundle ? bundle_read(arena, source->path, folder, journal, error)
                          : journal_load(arena, source->path, journal, error);
}

static void add_problem(Arena *arena, const char *path, const Error *error, DataList *list) {
    DataSource source = {.path = path, .participant = "", .token = "", .code = ""};
    source.problem = arena_string(arena, error->text);
    ARENA_PUSH(arena, list->sources, list->count, source);
}

static void add_source(Arena *arena, DataSource source, DataList *list) {
    Arena scratch = {0};
    Journal journal;
    Error error;
    read_source(&scratch, &source, NULL, &journal, &error);
    if (!journal.participant) {
        add_problem(arena, source.path, &error, list);
    } else if (journal_to_be_erased(&journal)) {
        list->erased++;
    } else {
        const Entry *finish = journal_last(&journal, ENTRY_FINISH);
        source.participant = arena_string(arena, journal.participant);
        source.token = arena_string(arena, journal.token);
        source.code = arena_string(arena, finish ? finish->value : "");
        source.entry_count = journal.entry_count;
        ARENA_PUSH(arena, list->sources, list->count, source);
    }
    arena_free(&scratch);
}

static int count_lines(const char *path) {
    FILE *stream = fopen(path, "rb");
    int lines = 0;
    for (int c; stream && lines < JOURNAL_MAX_RECORDINGS && (c = getc(stream)) != EOF;)
        lines += c == '\n';
    if (stream)
        fclose(stream);
    return lines;
}

static bool ends_with(const char *name, const char *ending) {
    const char *dot = strrchr(name, '.');
    return dot && strcmp(dot, ending) == 0;
}

// A browser or mail program may have renamed a bundle, so any other file is looked at too.
static void add_file(Arena *arena, const char *path, const char *name, off_t size, DataList *list) {
    bool journal = strcmp(name, JOURNAL_FILE) == 0;
    if (strcmp(name, JOURNAL_ERASED_FILE) == 0)
        list->erased += count_lines(path);
    else if (journal || ends_with(name, BUNDLE_ENDING) ||
             (!ends_with(name, ".jsonl") && !ends_with(name, ".tmp") && bundle_is_one(path)))
        add_source(
            arena,
            (DataSource){.path = arena_string(arena, path), .bundle = !journal, .size = size},
            list);
}

// Follows no link to a folder, and opens only ordinary files.
static bool walk(Arena *arena, const char *folder, int depth, DataList *list, Error *error) {
    DIR *listing = opendir(folder);
    if (!listing)
        return FAIL(error, folder, 0, "cannot read the folder: %s", strerror(errno));
    Arena scratch = {0};
    for (const struct dirent *item; (item = readdir(listing));) {
        const char *path = arena_format(&scratch, "%s/%s", folder, item->d_name);
        struct stat info;
        if (item->d_name[0] == '.' || lstat(path, &info) != 0)
            continue;
        if (S_ISDIR(info.st_mode)) {
            if (depth < MAX_DEPTH && !walk(arena, path, depth + 1, list, error))
                add_problem(arena, arena_string(arena, path), error, list);
        } else if (stat(path, &info) == 0 && S_ISREG(info.st_mode)) {
            add_file(arena, path, item->d_name, info.st_size, list);
        }
    }
    arena_free(&scratch);
    closedir(listing);
    return true;
}

// The fullest copy of a journal comes first. Of equals, a bundle may have been cut off.
static int compare(const void *first, const void *second) {
    const DataSource *a = first, *b = second;
    const int orders[] = {strcmp(a->participant, b->participant), strcmp(a->token, b->token),
                          b->entry_count - a->entry_count, a->bundle - b->bundle,
                          (b->size > a->size) - (b->size < a->size)};
    for (int i = 0; i < COUNT_OF(orders); i++)
        if (orders[i])
            return orders[i];
    return strcmp(a->path, b->path);
}

bool data_list(Arena *arena, const char *folder, DataList *list, Error *error) {
    *list = (DataList){0};
    if (!walk(arena, folder, 0, list, error))
        return false;
    if (list->count > 1)
        qsort(list->sources, (size_t)list->count, sizeof(DataSource), compare);
    for (int i = 1; i < list->count; i++) {
        DataSource *source = &list->sources[i], *before = source - 1;
        if (!source->problem && strcmp(source->participant, before->participant) == 0 &&
            strcmp(source->token, before->token) == 0)
            source->copy_of = before->copy_of ? before->copy_of : before->path;
    }
    return true;
}

static void list_levels(Arena *arena, const char *folder, Participant *participant) {
    for (int i = 0; i < participant->journal.entry_count; i++) {
        const Entry *entry = &participant->journal.entries[i];
        if (entry->type == ENTRY_START)
            ARENA_PUSH(arena, participant->levels, participant->level_count,
                       (DataLevel){journal_recording(arena, folder, entry->recording), entry->block,
                                   entry->level, entry->condition, entry->name, "unfinished",
                                   entry->time});
        if (entry->type == ENTRY_END && entry->recording > 0 &&
            entry->recording <= participant->level_count)
            participant->levels[entry->recording - 1].outcome = entry->value;
    }
}

bool data_load(Arena *arena, const DataSource *source, const char *unpack_folder,
               Participant *participant, Error *error) {
    *participant = (Participant){0};
    uint64_t who = hash_add_text(hash_add_text(0, source->participant), source->token);
    char *folder = source->bundle ? arena_format(arena, "%s/%016" PRIx64, unpack_folder, who)
                                  : arena_string(arena, source->path);
    if (!source->bundle)
        folder[strlen(folder) - strlen("/" JOURNAL_FILE)] = '\0';
    if (!read_source(arena, source, folder, &participant->journal, error))
        participant->damage = arena_string(arena, error->text);
    list_levels(arena, folder, participant);
    return participant->journal.participant != NULL;
}
