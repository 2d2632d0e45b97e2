#include "lab/pack/notices.h"

#include "base/buffer.h"
#include "base/paths.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define COMMON_LICENCES "/usr/share/common-licenses"

static const char PREFACE[] =
    "Foothold's own licence is in foothold.txt. The libraries and fonts below are unchanged\n"
    "copies from the system that packed this study, each under the terms in its package's file\n"
    "here. Where those refer to " COMMON_LICENCES ", see common/. Their source is that\n"
    "of the source package named, which the researcher can send you.\n\n";

// Lines of "PACKAGE[:ARCHITECTURE]: PATH". dpkg may know /usr/lib as /lib, so it is asked for both.
static const char *ask_owners(Crate *crate) {
    const char **command = ARENA_NEW(crate->arena, const char *, 2 * crate->borrowed_count + 3);
    command[0] = "dpkg-query";
    command[1] = "--search";
    for (int i = 0, count = 2; i < crate->borrowed_count; i++) {
        command[count++] = crate->borrowed[i];
        if (strncmp(crate->borrowed[i], "/usr/lib", strlen("/usr/lib")) == 0)
            command[count++] = crate->borrowed[i] + strlen("/usr");
    }
    return crate_ask(crate, command);
}

static const char *owner_of(Crate *crate, const char *owners, const char *path) {
    char *rest = arena_string(crate->arena, owners);
    for (char *line; (line = strtok_r(NULL, "\n", &rest));)
        if (strstr(line, ": /") && paths_same_file(strstr(line, ": /") + 2, path))
            return arena_format(crate->arena, "%.*s", (int)strcspn(line, ":, "), line);
    return NULL;
}

static const char *source_of(Crate *crate, const char *sources, const char *package) {
    const char *line = strstr(sources, arena_format(crate->arena, "\n%s, ", package));
    return line ? arena_format(crate->arena, "%.*s", (int)strcspn(line + 1, "\n"), line + 1)
                : package;
}

bool notices_pack(Crate *crate, int *missing) {
    Arena *arena = crate->arena;
    Buffer list = {.arena = arena};
    const char *owners = ask_owners(crate);
    const char *sources = crate_ask(
        crate, (const char *[]){"dpkg-query", "--show", "--showformat",
                                "\\n${Package}, source ${source:Package} ${source:Version}", NULL});
    buffer_format(&list, "%s", PREFACE);
    for (int i = 0; i < crate->borrowed_count; i++) {
        const char *path = crate->borrowed[i], *package = owner_of(crate, owners, path);
        const char *notice =
            package ? arena_format(arena, "/usr/share/doc/%s/copyright", package) : "";
        bool known = package && access(notice, R_OK) == 0;
        buffer_format(&list, "%s: %s\n", paths_name(path),
                      known ? source_of(crate, sources, package) : "no notice was found");
        if (!known) {
            fprintf(stderr, "%s: no licence notice was found; add one to licences/\n", path);
            ++*missing;
        } else if (!crate_copy(crate, arena_format(arena, "licences/%s.txt", package), notice)) {
            return false;
        }
    }
    return crate_write(crate, "licences/README.txt", list.bytes) &&
           crate_copy(crate, "licences/foothold.txt", paths_shipped(arena, "LICENSE")) &&
           (access(COMMON_LICENCES, R_OK) != 0 ||
            crate_copy_folder(crate, "licences/common", COMMON_LICENCES, NULL));
}
