// foothold-lab analyze: a folder of study data or recordings as one HTML report.
#include "base/maths.h"
#include "base/text.h"
#include "lab/analysis/report.h"
#include "lab/export/gather.h"
#include "lab/lab.h"
#include "run/stored.h"

#include <string.h>

// The page may lie among the data, but it must not take the place of any.
static bool spares_data(Lab *lab, const char *page) {
    const char *ending = strrchr(page, '.');
    return !lab_replaces_data(lab, page) ||
           (ending && (text_same(ending, ".html") || text_same(ending, ".htm"))) ||
           FAIL(&lab->error, page, 0,
                "-o would overwrite a file of the data; name it something.html");
}

static bool read_options(Lab *lab, ReportOptions *options) {
    const Args *args = &lab->args;
    bool plain = args_text(args, "--plain");
    if (plain && args_text(args, "--study"))
        return FAIL(&lab->error, NULL, 0, "give either --study or --plain");
    *options =
        (ReportOptions){args->operands[0], .model = args_text(args, "--model"),
                        .selection = {plain ? "" : args_text(args, "--study"),
                                      args_text(args, "--bots"), args_text(args, "--finished")},
                        .seed = 1, .log = stderr};
    return lab_output(lab, "-o", true, &options->to) &&
           args_seed(args, "--seed", &options->seed, &lab->error) &&
           gather_is_folder(options->from, &lab->error) && spares_data(lab, options->to);
}

static int analyze(Lab *lab) {
    static const char *const BRIEF[] = {"participants", "bots", "left_out", "levels", "deaths"};
    ReportOptions options;
    json_t *figures = json_object();
    bool done = read_options(lab, &options) && report_write(&options, figures, &lab->error);
    if (done) {
        lab_report(lab, "{so}", "report", stored_text(options.to));
        for (int i = 0; i < COUNT_OF(BRIEF); i++)
            json_object_set(lab->result, BRIEF[i], json_object_get(figures, BRIEF[i]));
        if (args_text(&lab->args, "--json"))
            json_object_update(lab->result, figures);
    }
    json_decref(figures);
    return done ? EXIT_DONE : EXIT_BAD_INPUT;
}

static const Option OPTIONS[] = {
    {"-o", "HTML", "the report: one page that needs no other file"},
    {"--finished", NULL, "leave out those who did not finish"},
    {"--bots", NULL, "report on the bots, where the folder holds people too"},
    {"--study", "TITLE", "report on this study, where the folder holds several"},
    {"--plain", NULL, "report on the recordings from outside any study"},
    {"--model", "FILE", "predict difficulty by this challenge model, not the shipped one"},
    {"--seed", "N", "of the random splits (default 1)"},
    {"--json", NULL, "print the report's main figures as one JSON object"},
    {0},
};

const Command COMMAND_analyze = {
    {"foothold-lab analyze DIR -o HTML [options]",
     "Write a report with plots on a study's data, or on any recordings",
     "foothold-lab analyze data -o report.html", 1, 1, OPTIONS},
    analyze,
};
