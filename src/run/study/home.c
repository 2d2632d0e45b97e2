#include "run/study/home.h"

#include "base/paths.h"
#include "run/study/disk.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>
#include <time.h>
#include <unistd.h>

int64_t home_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

Home home_at(Arena *arena, const char *folder) {
    return (Home){arena, folder, arena_format(arena, "%s/" JOURNAL_FILE, folder), .file = -1};
}

static bool lock(const Home *home, Error *error) {
    if (flock(home->file, LOCK_EX | LOCK_NB) == 0)
        return true;
    return errno == EWOULDBLOCK
               ? FAIL(error, home->folder, 0, "this participant id is in use at another station")
               : FAIL(error, home->path, 0, "cannot lock: %s", strerror(errno));
}

bool home_open(Home *home, Error *error) {
    home->file = open(home->path, O_RDWR | O_APPEND | O_CLOEXEC);
    if (home->file < 0)
        return errno == ENOENT || disk_failed(home->path, error);
    if (lock(home, error) && journal_load(home->arena, home->path, &home->journal, error) &&
        disk_keep(home->file, home->path, home->journal.size, error))
        return true;
    home_close(home);
    return false;
}

void home_close(Home *home) {
    if (home->file >= 0)
        close(home->file);
    home->file = -1;
    home->journal = (Journal){0};
}

bool home_add(Home *home, Entry entry, Error *error) {
    Journal *journal = &home->journal;
    entry.time = home_now();
    const char *line = journal_print_entry(home->arena, &entry);
    if (!disk_add(home->file, home->path, line, strlen(line), error) ||
        !disk_sync(home->file, home->path, error)) {
        disk_keep(home->file, home->path, journal->size, &(Error){0});
        return false;
    }
    journal->size = (size_t)lseek(home->file, 0, SEEK_END);
    ARENA_PUSH(home->arena, journal->entries, journal->entry_count, entry);
    return true;
}

int home_recordings(const Home *home) {
    const Entry *last = journal_last(&home->journal, ENTRY_START);
    return last ? last->recording : 0;
}

static bool erase_all_but_journal(const Home *home) {
    DIR *listing = opendir(home->folder);
    if (!listing)
        return false;
    int cause = 0;
    for (const struct dirent *item; (item = readdir(listing));)
        if (item->d_name[0] != '.' && strcmp(item->d_name, JOURNAL_FILE) != 0 &&
            unlinkat(dirfd(listing), item->d_name, 0) != 0)
            cause = errno;
    closedir(listing);
    errno = cause;
    return cause == 0;
}

// The count is a courtesy: failing to keep it must not look like a failure to delete.
static void log_erasure(const Home *home, int group) {
    char date[32];
    struct tm utc;
    time_t now = time(NULL);
    strftime(date, sizeof date, "%Y-%m-%d", gmtime_r(&now, &utc));
    const char *path = paths_beside(home->arena, home->folder, JOURNAL_ERASED_FILE);
    const char *line = arena_format(home->arena, "%s group %d\n", date, group);
    Error ignored;
    int file = disk_open(path, &ignored);
    if (file < 0)
        return;
    disk_add(file, path, line, strlen(line), &ignored);
    close(file);
}

// The journal goes last, so that after a kill it still says what is left to do.
bool home_erase(Home *home, Error *error) {
    if (!erase_all_but_journal(home) || unlink(home->path) != 0)
        return FAIL(error, home->folder, 0, "cannot delete: %s", strerror(errno));
    int group = home->journal.group;
    home_close(home);
    rmdir(home->folder);
    log_erasure(home, group);
    return true;
}
