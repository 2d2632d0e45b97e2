// foothold-lab export: a folder of study data or recordings as CSV tables and one SQLite file.
#include "lab/export/export.h"
#include "lab/lab.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>

static bool is_folder(const char *path, Error *error) {
    struct stat info;
    if (stat(path, &info) != 0)
        return FAIL(error, path, 0, "cannot read: %s", strerror(errno));
    return S_ISDIR(info.st_mode) ||
           FAIL(error, path, 0, "this is a file; name the folder that holds it");
}

static int export(Lab *lab) {
    ExportOptions options = {.from = lab->args.operands[0],
                             .semicolons = args_text(&lab->args, "--semicolons"),
                             .log = stderr};
    signal(SIGXFSZ, SIG_IGN); // a limit on file size is then reported like a full disk
    return lab_output(lab, "-o", true, &options.to) && is_folder(options.from, &lab->error) &&
                   export_folder(&options, lab->result, &lab->error)
               ? EXIT_DONE
               : EXIT_BAD_INPUT;
}

static const Option OPTIONS[] = {
    {"-o", "FOLDER", "where the tables go; replaces an earlier export there"},
    {"--semicolons", NULL, "semicolons and decimal commas, for Excel in much of Europe"},
    OPTION_JSON,
    {0},
};

const Command COMMAND_export = {
    {"foothold-lab export DIR -o FOLDER [options]",
     "Turn a study's data, or any recordings, into CSV tables and SQLite",
     "foothold-lab export data -o tables", 1, 1, OPTIONS},
    export,
};
