#include "lab/pack/libraries.h"

#include "base/maths.h"
#include "base/text.h"

#include <string.h>
#include <unistd.h>

static const char *const OF_GLIBC[] = {"libc.",    "libm.",   "libpthread.", "libdl.",   "librt.",
                                       "libmvec.", "libanl.", "libresolv.",  "libutil.", "/"};
static const char *const OURS[] = {"libSDL", "libchipmunk", "libjansson", "libcsv", "libinih"};

static bool starts_as_one_of(const char *name, const char *const *starts, int count) {
    for (int i = 0; i < count; i++)
        if (strncmp(name, starts[i], strlen(starts[i])) == 0)
            return true;
    return false;
}

// Without its tables, Xlib neither names a window nor takes letters beyond ASCII.
static bool pack_x11_locales(Crate *crate) {
    static const char *const folders[] = {"", "/C", "/en_US.UTF-8", "/iso8859-1"};
    for (int i = 0; i < COUNT_OF(folders); i++) {
        const char *source = arena_format(crate->arena, X11_LOCALES "%s", folders[i]);
        if (access(source, R_OK) == 0 &&
            !crate_copy_folder(crate, arena_format(crate->arena, SPARE_LOCALES "%s", folders[i]),
                               source, NULL))
            return false;
    }
    return true;
}

// ldd's lines read "NAME => PATH (ADDRESS)" or "NAME => not found".
bool libraries_pack(Crate *crate, const char *game) {
    char *rest = crate_ask(crate, (const char *[]){"ldd", game, NULL});
    if (!strstr(rest, " => "))
        return FAIL(crate->error, game, 0, "ldd does not list its libraries");
    for (char *line; (line = strtok_r(NULL, "\n", &rest));) {
        char *arrow = strstr(line, " => "), *address = strrchr(line, '(');
        if (!arrow)
            continue;
        *arrow = '\0';
        const char *name = text_trim(line);
        if (!address)
            return FAIL(crate->error, game, 0, "it needs %s, which is not installed", name);
        *address = '\0';
        const char *folder = starts_as_one_of(name, OURS, COUNT_OF(OURS)) ? "lib" : "lib/spare";
        if (!starts_as_one_of(name, OF_GLIBC, COUNT_OF(OF_GLIBC)) &&
            !crate_borrow(crate, arena_format(crate->arena, "%s/%s", folder, name),
                          text_trim(arrow + strlen(" => "))))
            return false;
    }
    return pack_x11_locales(crate);
}
