#include "base/typeface.h"

#include "base/maths.h"
#include "base/paths.h"

#include <glob.h>
#include <unistd.h>

enum { FOLDER_DEPTH = 4 };

const char *const TYPEFACE_SHIPPED[FACES] = {"fonts/regular.ttf", "fonts/bold.ttf",
                                             "fonts/black.ttf"};

// In order of preference.
static const char *const FAMILIES[][FACES] = {
    {"Lato-Regular.ttf", "Lato-Bold.ttf", "Lato-Black.ttf"},
    {"NotoSans-Regular.ttf", "NotoSans-Bold.ttf", "NotoSans-Bold.ttf"},
    {"LiberationSans-Regular.ttf", "LiberationSans-Bold.ttf", "LiberationSans-Bold.ttf"},
    {"DejaVuSans.ttf", "DejaVuSans-Bold.ttf", "DejaVuSans-Bold.ttf"},
    {"*Sans*.[ot]tf", "*Sans*.[ot]tf", "*Sans*.[ot]tf"},
    {"*.[ot]tf", "*.[ot]tf", "*.[ot]tf"},
};

static const char *find_under(Arena *arena, const char *folder, const char *name) {
    const char *found = NULL;
    for (int depth = 0; !found && depth < FOLDER_DEPTH; depth++) {
        glob_t matches;
        const char *pattern = arena_format(arena, "%s/%.*s%s", folder, 2 * depth, "*/*/*/", name);
        if (glob(pattern, GLOB_TILDE, NULL, &matches) == 0)
            found = arena_string(arena, matches.gl_pathv[0]);
        globfree(&matches);
    }
    return found;
}

const char *typeface_find(Arena *arena, Face face, Error *error) {
    static const char *const folders[] = {"/usr/share/fonts", "/usr/local/share/fonts",
                                          "~/.local/share/fonts", "~/.fonts"};
    const char *shipped = paths_shipped(arena, TYPEFACE_SHIPPED[face]);
    const char *found = access(shipped, R_OK) == 0 ? shipped : NULL;
    for (int family = 0; !found && family < COUNT_OF(FAMILIES); family++)
        for (int folder = 0; !found && folder < COUNT_OF(folders); folder++)
            found = find_under(arena, folders[folder], FAMILIES[family][face]);
    if (!found)
        error_set(error, folders[0], 0, "no font found; install fonts-lato");
    return found;
}
