// What all commands share: the check of their outputs, their results as lines, and their jobs.
#include "base/paths.h"
#include "lab/files.h"
#include "lab/parallel.h"
#include "support/check.h"

#include <unistd.h>

// Were the work begun, it would take minutes or fail for want of its input.
TEST(a_bad_output_is_refused_before_the_work) {
    static const char *const CASES[][2] = {
        {"arena -o nowhere/a.html", "nowhere/a.html: cannot write: No such file"},
        {"sample -o .", "cannot write: Is a directory"},
        {"archive -o file/a.json", "file/a.json: cannot write: Not a directory"},
        {"generate -o ''", "-o names no place"},
        {"range -o x.png --sheet ./x.png", "-o and --sheet name one file"},
        {"fit run.jsonl -o x --histogram link/x", "-o and --histogram name one file"},
        {"forest labels.csv -o x --plot x", "-o and --plot name one file"},
        {"archive -o new/x --map new/x", "-o and --map name one file"},
        {"oracles --plot x.png", "end its name with .svg"},
    };
    scratch_text(t, "file", "");
    assert_int_equal(symlink(".", scratch_path(t, "link")), 0);
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        Ran ran = run_lab(t, "%s", CASES[i][0]);
        assert_int_equal(ran.status, EXIT_BAD_INPUT);
        CHECK_HAS(ran.err, CASES[i][1]);
    }
    assert_false(files_lies_in("/no/parts2/x", "/no/parts"));
}

TEST(fit_replaces_its_own_files_among_the_data_and_no_others) {
    const char *recording = read_whole(t, "tests/run/sample.jsonl");
    CHECK_OK(paths_make_parents(scratch_path(t, "data/"), &t->error));
    const char *path = scratch_text(t, "data/run.jsonl", recording);
    CHECK_HAS(run_lab(t, "fit data -o data/run.jsonl").err, "would overwrite a file of the data");
    CHECK_HAS(run_lab(t, "fit . --histogram data/run.jsonl").err, "would overwrite");
    assert_string_equal(read_whole(t, path), recording);
    scratch_text(t, "data/model.txt", read_whole(t, "levels/models/challenge.txt"));
    CHECK_HAS(run_lab(t, "fit data -o data/model.txt").err, "too little play");
}

TEST(a_list_of_objects_prints_as_a_table) {
    scratch_text(t, "states.csv", "id,density,leniency,designer_reward\na,0.2,0.4,0.5\n");
    scratch_text(t, "edges.csv", "from,to\nstart,a\na,a\n");
    Ran ran = run_lab(t, "simulate --player good-hard --runs 1 --levels 1 --segments 2 "
                         "--states states.csv --edges edges.csv");
    CHECK_HAS(ran.out, "complete_sd: 0.0\n"
                       "by_level:\n"
                       "reward  complete  won\n"
                       "------  --------  ---\n"
                       "0.6          1.0  1.0\n");
}

static void fail_from_five(const void *context, int number, Worker *worker) {
    (void)context;
    worker->counters[0]++;
    worker->failed = number >= 5 && !FAIL(&worker->error, NULL, 0, "job %d failed", number);
}

TEST(the_first_failure_stops_the_jobs_and_is_the_one_told) {
    for (int threads = 1; threads <= 3; threads += 2) {
        Jobs jobs = {"jobs", 50, fail_from_five, .forest = "none"};
        CHECK_REFUSED(parallel_run(&jobs, threads, &t->error), "job 5 failed");
        assert_in_range(jobs.counters[0], 6, 5 + threads);
    }
}

RUN_CASES(CASE(a_bad_output_is_refused_before_the_work),
          CASE(fit_replaces_its_own_files_among_the_data_and_no_others),
          CASE(a_list_of_objects_prints_as_a_table),
          CASE(the_first_failure_stops_the_jobs_and_is_the_one_told))
