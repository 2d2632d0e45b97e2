#include "game/hush.h"

#include <fcntl.h>
#include <unistd.h>

Hush hush_begin(FILE *stream) {
    fflush(stream);
    Hush hush = {stream, fcntl(fileno(stream), F_DUPFD_CLOEXEC, 0)};
    int sink = hush.saved < 0 ? -1 : open("/dev/null", O_WRONLY | O_CLOEXEC);
    if (sink >= 0) {
        dup2(sink, fileno(stream));
        close(sink);
    }
    return hush;
}

void hush_end(Hush hush) {
    if (hush.saved < 0)
        return;
    fflush(hush.stream);
    dup2(hush.saved, fileno(hush.stream));
    close(hush.saved);
}
