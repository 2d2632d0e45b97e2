// foothold-lab reproduce: runs the experiments of the MDP and Thompson-sampling papers.
#include "lab/reproduce/reproduce.h"
#include "base/maths.h"
#include "base/paths.h"
#include "lab/assembly/outside.h"
#include "lab/lab.h"
#include "lab/threads.h"
#include "run/stored.h"

#include <unistd.h>

enum { DEFAULT_SEEDS = 5, MAX_SEEDS = 1000 };

static const struct {
    const char *name, *title;
    bool (*run)(Reproduction *work);
} PARTS[] = {
    {"table3", "Biemer and Cooper, Table 3", reproduce_table3},
    {"switch", "Biemer and Cooper, the switch of players", reproduce_switch},
    {"ngram", "Biemer and Cooper, the n-gram graph", reproduce_ngram},
    {"table1", "Biemer and Cooper, Table 1", reproduce_table1},
    {"thompson", "Shi and Chen, Thompson sampling", reproduce_thompson},
};

static bool read_parts(Lab *lab, bool *wanted) {
    const char *names[COUNT_OF(PARTS)];
    for (int part = 0; part < COUNT_OF(PARTS); part++) {
        names[part] = PARTS[part].name;
        wanted[part] = lab->args.operand_count == 0;
    }
    for (int i = 0; i < lab->args.operand_count; i++) {
        int part = text_choose(lab->args.operands[i], "part", names, COUNT_OF(PARTS), NULL, 0,
                               &lab->error);
        if (part < 0)
            return false;
        wanted[part] = true;
    }
    return true;
}

static bool read_options(Lab *lab, Reproduction *work) {
    const Args *args = &lab->args;
    const char *data = args_text(args, "--data");
    if (data && access(data, F_OK) != 0)
        return FAIL(&lab->error, data, 0, "there is no such folder");
    work->data = data ? data : outside_default(&lab->arena);
    return lab_output_deep(lab, "-o", true, &work->folder) &&
           args_seed(args, "--seed", &work->seed, &lab->error) &&
           args_int(args, "--seeds", 2, MAX_SEEDS, &work->seeds, &lab->error) &&
           threads_read(lab, &work->threads);
}

static bool run_part(Lab *lab, int part, Reproduction *work) {
    const char *path = arena_format(&lab->arena, "%s/%s.md", work->folder, PARTS[part].name);
    fprintf(stderr, "Reproducing: %s\n", PARTS[part].title);
    buffer_format(&work->page, "## %s\n", PARTS[part].title);
    bool named = lab->args.operand_count > 0; // and so not to be skipped
    if (!paths_make_parents(path, &lab->error) || !PARTS[part].run(work) ||
        (named && work->skipped) ||
        !paths_write(path, work->page.bytes, work->page.size, &lab->error))
        return false;
    if (!args_text(&lab->args, "--json"))
        puts(work->page.bytes);
    lab_report(lab, "{s{sb si si so}}", PARTS[part].name, "skipped", work->skipped, "checks",
               work->checks, "missed", work->misses, "file", stored_text(path));
    return true;
}

static int reproduce(Lab *lab) {
    Reproduction settings = {.arena = &lab->arena,
                             .error = &lab->error,
                             .seed = 1,
                             .seeds = DEFAULT_SEEDS,
                             .page = {.arena = &lab->arena}};
    bool wanted[COUNT_OF(PARTS)];
    if (!read_parts(lab, wanted) || !read_options(lab, &settings))
        return EXIT_BAD_INPUT;
    int misses = 0;
    for (int part = 0; part < COUNT_OF(PARTS); part++) {
        Reproduction work = settings;
        if (wanted[part] && !run_part(lab, part, &work))
            return EXIT_BAD_INPUT;
        misses += work.misses;
    }
    lab_report(lab, "{si}", "missed", misses);
    return misses ? EXIT_ANSWER_NO : EXIT_DONE;
}

static const Option OPTIONS[] = {
    {"-o", "FOLDER", "write a Markdown file for each part here"},
    {"--data", "FOLDER", "holds icarus/ and mario/ (default " OUTSIDE_DATA ")"},
    {"--seed", "N", "the first seed (default 1)"},
    {"--seeds", "N", "thompson: runs of each bot in each condition (default 5)"},
    OPTION_THREADS,
    OPTION_JSON,
    {0},
};

const Command COMMAND_reproduce = {
    {"foothold-lab reproduce [table3] [switch] [ngram] [table1] [thompson] -o FOLDER [options]",
     "Set the MDP and Thompson-sampling papers' results beside ours",
     "foothold-lab reproduce thompson --seeds 2 -o tables", 0, COUNT_OF(PARTS), OPTIONS},
    reproduce,
};
