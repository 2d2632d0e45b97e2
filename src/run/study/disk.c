#include "run/study/disk.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

bool disk_failed(const char *path, Error *error) {
    return FAIL(error, path, 0, "cannot save the study's data: %s", strerror(errno));
}

int disk_open(const char *path, Error *error) {
    int file = open(path, O_RDWR | O_APPEND | O_CREAT | O_CLOEXEC, 0666);
    if (file < 0)
        disk_failed(path, error);
    return file;
}

bool disk_add(int file, const char *path, const char *bytes, size_t size, Error *error) {
    while (size > 0) {
        ssize_t written = write(file, bytes, size);
        if (written < 0 && errno != EINTR)
            return disk_failed(path, error);
        if (written > 0)
            bytes += written, size -= (size_t)written;
    }
    return true;
}

bool disk_keep(int file, const char *path, size_t size, Error *error) {
    char last = '\n';
    if (ftruncate(file, (off_t)size) != 0 || (size && pread(file, &last, 1, (off_t)size - 1) != 1))
        return disk_failed(path, error);
    return last == '\n' || disk_add(file, path, "\n", 1, error);
}

bool disk_sync(int file, const char *path, Error *error) {
    return fdatasync(file) == 0 || errno == EINVAL || disk_failed(path, error);
}
