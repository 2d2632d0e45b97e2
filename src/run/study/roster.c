#include "run/study/roster.h"

#include "base/maths.h"
#include "base/paths.h"
#include "base/rng.h"
#include "run/study/code.h"
#include "run/study/disk.h"
#include "run/study/journal.h"

#include <ctype.h>
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#define HOME_PREFIX "id-"

typedef struct {
    Journal *headers;
    int count;
} Roster;

char *roster_home(Arena *arena, const char *folder, const char *id) {
    Buffer home = {.arena = arena};
    buffer_format(&home, "%s/" HOME_PREFIX, folder);
    for (const unsigned char *c = (const unsigned char *)id; *c; c++)
        if (isupper(*c))
            buffer_format(&home, "+%c", tolower(*c));
        else
            buffer_format(&home, isalnum(*c) || *c == '-' || *c == '_' ? "%c" : "%%%02x", *c);
    return home.bytes;
}

static Roster read_roster(Arena *arena, const char *folder) {
    Roster roster = {0};
    DIR *listing = opendir(folder);
    for (const struct dirent *item; listing && (item = readdir(listing));) {
        Journal header;
        if (strncmp(item->d_name, HOME_PREFIX, strlen(HOME_PREFIX)) == 0 &&
            journal_load_header(arena,
                                arena_format(arena, "%s/%s/" JOURNAL_FILE, folder, item->d_name),
                                &header, &(Error){0}))
            ARENA_PUSH(arena, roster.headers, roster.count, header);
    }
    if (listing)
        closedir(listing);
    return roster;
}

static const char *fingerprint(Arena *arena, const Study *study) {
    return arena_format(arena, "%016" PRIx64, study->fingerprint);
}

static const char *copy_path(Arena *arena, const char *folder, int revision) {
    return arena_format(arena, "%s/study-%d.ini", folder, revision);
}

static bool admits(Arena *arena, const Roster *roster, const char *folder, const Study *study,
                   Error *error) {
    int latest =
        study->revision + (access(copy_path(arena, folder, study->revision + 1), F_OK) == 0);
    for (int i = 0; i < roster->count; i++) {
        const Journal *other = &roster->headers[i];
        if (strcmp(other->study, study->title) != 0)
            return FAIL(error, folder, 0, "this folder holds the study '%.200s'; use another",
                        other->study);
        latest = int_max(latest, other->revision);
        if (other->revision == study->revision &&
            strcmp(other->fingerprint, fingerprint(arena, study)) != 0)
            return FAIL(error, study->path, 0,
                        "the study, or a file it names, has changed since it was run as "
                        "%s/study-%d.ini; undo the change, use another folder, or set "
                        "'revision = %d' under [study]",
                        folder, study->revision, study->revision + 1);
    }
    return latest == study->revision ||
           FAIL(error, study->path, 0, "this is revision %d, but %s is at revision %d",
                study->revision, folder, latest);
}

bool roster_admits(Arena *arena, const char *folder, const Study *study, Error *error) {
    Roster roster = read_roster(arena, folder);
    return admits(arena, &roster, folder, study, error);
}

bool roster_copy_study(Arena *arena, const char *folder, const Study *study, Error *error) {
    return paths_write(copy_path(arena, folder, study->revision), study->source,
                       strlen(study->source), error);
}

// The smallest group; among equals, by an order drawn anew for each round. With nobody deleted that
// is randomisation in blocks. Bots and people are balanced apart, so a pilot shifts nothing.
static int smallest_group(Arena *arena, const Roster *roster, const Study *study, bool bot) {
    int groups = study_groups(study), least = roster->count;
    int *sizes = ARENA_NEW(arena, int, groups), *order = ARENA_NEW(arena, int, groups);
    for (int group = 0; group < groups; group++) {
        const char *name = study_group_name(arena, study, group + 1);
        for (int i = 0; i < roster->count; i++)
            sizes[group] += strcmp(roster->headers[i].condition, name) == 0 &&
                            (*roster->headers[i].bot != '\0') == bot;
        least = int_min(least, sizes[group]);
    }
    Rng rng = rng_stream(study->seed, "assignment", (uint64_t)least);
    rng_order(&rng, order, groups);
    while (sizes[*order] > least)
        order++;
    return *order + 1;
}

static int group_by_id(const char *id, int groups) {
    const char *end = id + strlen(id), *digit = end;
    while (digit > id && isdigit((unsigned char)digit[-1]))
        digit--;
    if (digit == end)
        return (int)(hash_add_text(0, id) % (uint64_t)groups) + 1;
    int rest = 0;
    for (; digit < end; digit++)
        rest = (rest * 10 + *digit - '0') % groups;
    return int_wrap(rest - 1, groups) + 1;
}

// So that a power cut cannot leave synced files in a folder that has forgotten them.
static void sync_folder(const char *path) {
    int folder = open(path, O_RDONLY | O_CLOEXEC);
    if (folder < 0)
        return;
    fsync(folder);
    close(folder);
}

static bool enrol(Arena *arena, const Study *study, const FlowOptions *options, int64_t time,
                  Error *error) {
    const char *folder = options->folder, *home = roster_home(arena, folder, options->participant);
    const char *path = arena_format(arena, "%s/" JOURNAL_FILE, home);
    if (access(path, F_OK) == 0)
        return true;
    Roster roster = read_roster(arena, folder);
    const char *token = code_draw(arena, error);
    if (!token || !admits(arena, &roster, folder, study, error))
        return false;
    int group = options->group;
    if (group == FLOW_GROUP_BALANCED)
        group = smallest_group(arena, &roster, study, options->bot != NULL);
    else if (group == FLOW_GROUP_BY_ID)
        group = group_by_id(options->participant, study_groups(study));
    const char *header = journal_print_header(
        arena, &(Journal){options->participant, token, options->bot, study->title,
                          fingerprint(arena, study), study->revision, DESIGN_NAMES[study->design],
                          group, study_group_name(arena, study, group), .time = time});
    bool first = true;
    for (int i = 0; i < roster.count; i++)
        first &= roster.headers[i].revision != study->revision;
    if ((first && !roster_copy_study(arena, folder, study, error)) ||
        !paths_make_parents(path, error) || !paths_write(path, header, strlen(header), error))
        return false;
    sync_folder(home);
    sync_folder(folder);
    return true;
}

bool roster_enrol(Arena *arena, const Study *study, const FlowOptions *options, int64_t time,
                  Error *error) {
    const char *path = arena_format(arena, "%s/lock", options->folder);
    int lock = paths_make_parents(path, error) ? disk_open(path, error) : -1;
    if (lock < 0)
        return false;
    int status;
    do
        status = flock(lock, LOCK_EX);
    while (status != 0 && errno == EINTR);
    bool enrolled = status == 0 ? enrol(arena, study, options, time, error)
                                : FAIL(error, path, 0, "cannot lock: %s", strerror(errno));
    close(lock);
    return enrolled;
}
