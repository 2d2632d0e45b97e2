// foothold-lab export: a folder of study data or recordings as CSV tables and one SQLite file.
#include "lab/export/export.h"
#include "lab/export/gather.h"
#include "lab/lab.h"

static int export(Lab *lab) {
    ExportOptions options = {.from = lab->args.operands[0],
                             .semicolons = args_text(&lab->args, "--semicolons"),
                             .log = stderr};
    return lab_output_deep(lab, "-o", true, &options.to) &&
                   gather_is_folder(options.from, &lab->error) &&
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
