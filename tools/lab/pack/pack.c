#include "lab/pack/pack.h"

#include "base/maths.h"
#include "base/paths.h"
#include "base/typeface.h"
#include "lab/files.h"
#include "lab/pack/libraries.h"
#include "lab/pack/notices.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

// $ORIGIN is the loader's word for the game's folder, and holds whatever that is called.
#define START_SCRIPT                                                                               \
    "#!/bin/sh\n"                                                                                  \
    "# Starts the study. Options such as --participant ID or --fullscreen go to the game.\n"       \
    "here=$(dirname \"$(readlink -f \"$0\")\")\n"                                                  \
    "out=$here\n"                                                                                  \
    "[ -w \"$out\" ] || out=$HOME/foothold-study-%08x\n"                                           \
    "LD_LIBRARY_PATH='$ORIGIN/../lib'\n"                                                           \
    "for own in \"/usr/lib/$(uname -m)-linux-gnu\" \"/lib/$(uname -m)-linux-gnu\" /usr/lib64 "     \
    "/usr/lib; do\n"                                                                               \
    "    LD_LIBRARY_PATH=$LD_LIBRARY_PATH:$own:$own/pulseaudio\n"                                  \
    "done\n"                                                                                       \
    "export LD_LIBRARY_PATH=\"$LD_LIBRARY_PATH\"':$ORIGIN/../lib/spare' FOOTHOLD_DATA=\"$here\"\n" \
    "[ -d " X11_LOCALES " ] || export XLOCALEDIR=\"${XLOCALEDIR:-$here/" SPARE_LOCALES "}\"\n"     \
    "if ! \"$here/bin/foothold\" --help >/dev/null; then\n"                                        \
    "    echo 'This study needs %s.' >&2\n"                                                        \
    "    exit 2\n"                                                                                 \
    "fi\n"                                                                                         \
    "exec \"$here/bin/foothold\" study \"$here/%s\" --out \"$out/data\" --bundles \"$out\" \\\n"   \
    "    --group %s \"$@\"\n"

#define NOTE                                                                                       \
    "%s\n\n"                                                                                       \
    "1. Run the file start.sh in this folder: double-click it, or type ./start.sh in a\n"          \
    "   terminal. Nothing is installed, and nothing is sent over the network.\n"                   \
    "2. Type the participant id that you were given, and follow the screens. Escape opens a\n"     \
    "   menu, from which you can stop and go on later, or withdraw.\n"                             \
    "3. At the end, send the researcher the one file whose name ends in .foothold. It is in\n"     \
    "   this folder, and the last screen names it.\n\n"                                            \
    "Afterwards you can delete this folder. If it is read-only, your data goes into a folder\n"    \
    "foothold-study-... in your home folder instead.\n\n"                                          \
    "It needs %s, and a desktop. The licences are in licences/.\n"

static bool pack_game(Crate *crate) {
    const char *game = paths_beside(crate->arena, paths_program(crate->arena), "foothold");
    if (access(game, X_OK) != 0)
        return FAIL(crate->error, game, 0,
                    "a pack needs the game here, beside the lab: run make, or make install");
    return crate_copy(crate, "bin/foothold", game) && crate_make_runnable(crate, "bin/foothold") &&
           libraries_pack(crate, game);
}

static bool pack_data(Crate *crate) {
    if (!crate_copy_folder(crate, "assets", paths_shipped(crate->arena, "assets"), "sprites") ||
        !crate_copy_folder(crate, "levels", paths_shipped(crate->arena, "levels"), "studies"))
        return false;
    for (Face face = 0; face < FACES; face++) {
        const char *font = typeface_find(crate->arena, face, crate->error);
        if (!font || !crate_borrow(crate, TYPEFACE_SHIPPED[face], font))
            return false;
    }
    return true;
}

// How many folders above its start a relative path reaches.
static int climb_of(const char *path) {
    int depth = 0, most = 0;
    for (size_t length; path[length = strcspn(path, "/")]; path += length + 1) {
        depth += strncmp(path, "../", 3) == 0 ? -1 : length > 0 && strncmp(path, "./", 2) != 0;
        most = int_max(most, -depth);
    }
    return most;
}

// The files keep their places beside the study file, which lies as deep as "../" requires.
// `study->path` holds a "/./" that an absolute path in the study will lack.
static const char *pack_study_files(Crate *crate, const Study *study) {
    Arena *arena = crate->arena;
    size_t lead = (size_t)(paths_name(study->path) - study->path);
    int climb = 0;
    for (int i = 1; i < study->file_count; i++) {
        if (strncmp(study->files[i], study->path, lead) != 0) {
            error_set(crate->error, study->files[i], 0,
                      "a participant will not have this path; name it relative to the study file");
            return NULL;
        }
        climb = int_max(climb, climb_of(study->files[i] + lead));
    }
    const char *home = "study";
    while (climb-- > 0)
        home = arena_format(arena, "%s/in", home);
    for (int i = 0; i < study->file_count; i++) {
        const char *name = i ? study->files[i] + lead : "study.ini";
        if (!crate_copy(crate, arena_format(arena, "%s/%s", home, name), study->files[i]))
            return NULL;
    }
    return arena_format(arena, "%s/study.ini", home);
}

static bool check_copy(Crate *crate, const Study *study, const char *name) {
    Study copy;
    Error cause = {"it differs from the original"};
    return (study_load(crate->arena, arena_format(crate->arena, "%s/%s", crate->folder, name),
                       &copy, &cause) &&
            copy.fingerprint == study->fingerprint) ||
           FAIL(crate->error, NULL, 0, "the packed study is not sound: %s", cause.text);
}

static bool fill(Crate *crate, const Study *study, int group, Packed *packed) {
    Arena *arena = crate->arena;
    const char *name = pack_study_files(crate, study);
    if (!name || !check_copy(crate, study, name) || !pack_game(crate) || !pack_data(crate) ||
        !notices_pack(crate, &packed->missing_notices))
        return false;
    struct utsname system = {0};
    uname(&system);
    const char *needs = arena_format(arena, "Linux on %s with glibc 2.%d or later", system.machine,
                                     crate->glibc_minor);
    const char *script = arena_format(arena, START_SCRIPT, (unsigned)hash_add_text(0, study->title),
                                      needs, name, group ? arena_format(arena, "%d", group) : "id");
    return crate_write(crate, "README.txt", arena_format(arena, NOTE, study->title, needs)) &&
           crate_write(crate, "start.sh", script) && crate_make_runnable(crate, "start.sh");
}

bool pack_study(Arena *arena, const char *study_path, int group, const char *folder, Packed *packed,
                Error *error) {
    Study study;
    const char *file = paths_name(study_path);
    if (!study_load(arena,
                    arena_format(arena, "%.*s./%s", (int)(file - study_path), study_path, file),
                    &study, error))
        return false;
    char *target = arena_string(arena, folder);
    for (size_t end = strlen(target); end > 1 && target[end - 1] == '/';)
        target[--end] = '\0';
    if (!*target || access(target, F_OK) == 0)
        return FAIL(error, target, 0, "name a folder that is not there yet");
    Crate crate = {arena, arena_format(arena, "%s.%ld.tmp", target, (long)getpid()),
                   .error = error};
    *packed = (Packed){0};
    bool made = fill(&crate, &study, group, packed) &&
                (rename(crate.folder, target) == 0 ||
                 FAIL(error, target, 0, "cannot make the folder: %s", strerror(errno)));
    if (!made)
        files_remove_folder(crate.folder);
    packed->glibc_minor = crate.glibc_minor;
    packed->bytes = crate.bytes;
    return made;
}
