// foothold-lab analyze, on scripted participants whose deaths and answers are known.
#include "base/paths.h"
#include "lab/analysis/splits.h"
#include "support/sitter.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define MARKUP "<script>alert(1)</script>"
#define SAW_HALL                                                                                   \
    "foothold-level 1\n[map]\n###########\n#.........#\n#S.......E#\n###########\n"                \
    "[traps]\nsaw x=6 y=2 period=2.0 phase=0\n"

typedef struct {
    const char *id, *bot;
    int give_ups; // in each level of the condition "a"; one more in "b"
    int rating;   // after "a"; twice as much after "b"
    bool quits;   // at the first question
} Sitting;

static const Study *two_conditions(Fixture *t, const char *design) {
    return sitter_study(t,
                        arena_format(&t->arena,
                                     "[study]\ntitle = " MARKUP "\nconsent = Agree?\ndesign = %s\n"
                                     "[condition a]\nfiles = short.txt, short.txt\n"
                                     "[condition b]\nfiles = short.txt, short.txt\n"
                                     "[question fun]\nwhen = block\ntype = likert\npoints = 9\n"
                                     "labels = " MARKUP " | Yes\ntext = " MARKUP "\n"
                                     "[question more]\ntype = text\ntext = More?\n",
                                     design));
}

static void sit(Fixture *t, const Study *study, Sitting sitting) {
    FlowOptions options = {scratch_path(t, "data"), sitting.id, .bot = sitting.bot};
    options.group = FLOW_GROUP_BY_ID;
    Flow *flow = flow_open(study, &options, &t->error);
    CHECK_OK(flow && flow_consent(flow, true, &t->error));
    for (const FlowView *view = flow_view(flow); view->step != STEP_FINISHED;) {
        bool b = view->block && view->group[2 * view->block - 2] == 'b';
        if (view->step == STEP_PLAY) {
            const Play *play = run_play(view->run);
            bool owes = play->total.deaths < sitting.give_ups + b;
            CHECK_OK(flow_tick(flow,
                               !owes        ? KEY_RIGHT
                               : play->keys ? 0
                                            : KEY_GIVE_UP,
                               0, &t->error));
        } else if (view->step != STEP_QUESTION) {
            CHECK_OK(flow_continue(flow, &t->error));
        } else if (sitting.quits) {
            break;
        } else {
            const char **points = view->question->options;
            CHECK_OK(flow_answer(flow, points ? points[sitting.rating * (1 + b) - 1] : MARKUP,
                                 &t->error));
        }
    }
    sitter_close(t, flow);
}

// Each has as many give-ups as their number, less one, and that number as their rating.
static void sit_many(Fixture *t, const char *design, int count) {
    const Study *study = two_conditions(t, design);
    for (int i = 0; i < count; i++)
        sit(t, study,
            (Sitting){arena_format(&t->arena, "p%d", i + 1), .give_ups = i, .rating = i % 4 + 1});
}

static Ran analyze(Fixture *t, const char *options) {
    Ran ran = run_lab(t, "analyze data -o report.html --json %s", options);
    CHECK(ran.status == EXIT_DONE, "%s", ran.err);
    return ran;
}

static const char *page_of(Fixture *t) {
    const char *page = read_whole(t, scratch_path(t, "report.html"));
    CHECK(!strstr(page, "<script") && !strstr(page, "nan") && !strstr(page, "(null)"), "%s", page);
    return page;
}

// The number at a path such as "comparisons/0/g/value"; NaN for null.
static double figure(Fixture *t, const Ran *ran, const char *path) {
    json_t *root = json_loads(ran->out, 0, NULL), *json = root;
    char *rest = arena_string(&t->arena, path);
    for (const char *key; (key = strsep(&rest, "/"));)
        json = json_is_array(json) ? json_array_get(json, strtoul(key, NULL, 10))
                                   : json_object_get(json, key);
    bool found = json;
    double value = json_is_number(json) ? json_number_value(json) : NAN;
    json_decref(root);
    CHECK(found, "no %s in %s", path, ran->out);
    return value;
}

#define CHECK_FIGURE(path, known)                                                                  \
    CHECK(fabs(figure(t, &ran, path) - (known)) < 1e-6, "%s is %.7f", path, figure(t, &ran, path))

// Survival is 1, 1/2, 1/3 and 1/4 in a, and 1/2 to 1/5 in b. The tests' values are R's.
TEST(within_subjects_is_paired) {
    sit_many(t, "within", 4);
    Ran ran = analyze(t, "");
    CHECK_FIGURE("deaths", 32);
    CHECK_FIGURE("conditions/a/survival/value", 25.0 / 48);
    CHECK_FIGURE("comparisons/0/difference/value", 0.2);
    CHECK_FIGURE("comparisons/0/difference/t", 1.9424021);
    CHECK_FIGURE("comparisons/0/difference/df", 3);
    CHECK_FIGURE("conditions/b/answer:fun/value", 5);
    const char *page = page_of(t);
    CHECK_HAS(page, "32 deaths, 16 clears; 4 participants");
    CHECK_HAS(page, "Yes (9)"); // which nobody chose
    CHECK_HAS(page, "<td>&#60;script&#62;alert(1)&#60;/script&#62;</td>");
    assert_null(strstr(page, "Bot"));
}

// Survival is 1, 1/3 and 1/5 in a, and 1/3, 1/5 and 1/7 in b.
TEST(between_subjects_is_welch) {
    sit_many(t, "between", 6);
    Ran ran = analyze(t, "");
    CHECK_FIGURE("comparisons/0/difference/value", 2.0 / 7);
    CHECK_FIGURE("comparisons/0/difference/t", 1.1257038);
    CHECK_FIGURE("comparisons/0/difference/df", 2.2074704);
    assert_true(isnan(figure(t, &ran, "splits")));
}

TEST(two_participants_get_no_test) {
    sit_many(t, "within", 2);
    Ran ran = analyze(t, "");
    assert_true(isnan(figure(t, &ran, "comparisons/0/difference/p")));
    assert_true(isnan(figure(t, &ran, "conditions/a/survival/low")));
    CHECK_HAS(page_of(t), "Too little data: a comparison needs 3 participants");
}

TEST(people_bots_and_plain_recordings_are_never_pooled) {
    const Study *study = two_conditions(t, "between");
    sit(t, study, (Sitting){MARKUP, .rating = 1});
    sit(t, study, (Sitting){"b1", "novice", .rating = 1});
    sit(t, study, (Sitting){"b2", "novice", .quits = true});
    scratch_text(t, "data/run.jsonl", read_whole(t, "tests/run/sample.jsonl"));
    Ran ran = analyze(t, "");
    CHECK_FIGURE("participants", 1);
    CHECK_FIGURE("bots", 0);
    CHECK_FIGURE("left_out", 3);
    CHECK_HAS(page_of(t), "Left out: 2 bots");
    ran = analyze(t, "--bots");
    CHECK_FIGURE("bots", 2);
    CHECK_FIGURE("groups/b/unfinished", 1);
    CHECK_HAS(page_of(t), "<p class=\"warning\">Bot data.");
    ran = analyze(t, "--bots --finished");
    CHECK_FIGURE("participants", 1);
    ran = analyze(t, "--plain");
    CHECK_HAS(page_of(t), "These recordings come from no study");
    ran = run_lab(t, "analyze data -o report.html --study Other");
    assert_int_equal(ran.status, EXIT_BAD_INPUT);
    CHECK_HAS(ran.err, "'Other'");
}

TEST(damage_is_named_and_the_rest_go_on) {
    sit_many(t, "between", 3);
    const char *cut = scratch_path(t, "data/id-p1/002.jsonl");
    assert_int_equal(truncate(cut, (off_t)strlen(read_whole(t, cut)) - 200), 0);
    scratch_text(t, "data/id-p2/001.jsonl", "rubbish\n");
    Ran ran = analyze(t, "");
    CHECK_FIGURE("participants", 3);
    CHECK_FIGURE("levels", 4);
    CHECK_HAS(page_of(t), "<td>id-p1/002.jsonl</td>");
    CHECK_HAS(page_of(t), "<td>id-p2/001.jsonl:1: ");
}

TEST(an_earlier_revisions_options_are_found_behind_a_later_one) {
    sit(t, two_conditions(t, "within"), (Sitting){"p2", .rating = 1});
    sit(t,
        sitter_study(t, "[study]\ntitle = " MARKUP "\nconsent = Agree?\nrevision = 2\n"
                        "design = within\n[condition a]\nfiles = short.txt\n"
                        "[condition b]\nfiles = short.txt\n"),
        (Sitting){"p1", .rating = 1});
    analyze(t, "");
    CHECK_HAS(page_of(t), "Yes (9)");
}

TEST(a_bundle_is_read_like_a_folder) {
    CHECK_OK(paths_make_parents(scratch_path(t, "data/p.foothold"), &t->error));
    FlowOptions options = {scratch_path(t, "home"), "p",
                           .bundle = scratch_path(t, "data/p.foothold")};
    Flow *flow = flow_open(two_conditions(t, "within"), &options, &t->error);
    CHECK_OK(flow);
    sitter_finish(t, flow);
    sitter_close(t, flow);
    Ran ran = analyze(t, "");
    CHECK_FIGURE("levels", 4);
    CHECK_HAS(page_of(t), "One that nobody chose is not shown."); // the study file is not there
}

TEST(an_empty_folder_gets_a_page_and_data_is_never_replaced) {
    CHECK_OK(paths_make_parents(scratch_path(t, "data/notes.txt"), &t->error));
    const char *notes = scratch_text(t, "data/notes.txt", "mine");
    Ran ran = analyze(t, "");
    CHECK_FIGURE("participants", 0);
    CHECK_HAS(page_of(t), "there is no participant");
    assert_int_equal(run_lab(t, "analyze data -o data/./notes.txt").status, EXIT_BAD_INPUT);
    assert_string_equal(read_whole(t, notes), "mine");
    assert_int_equal(run_lab(t, "analyze nowhere -o report.html").status, EXIT_BAD_INPUT);
}

TEST(bots_at_a_saw_agree_with_the_export) {
    scratch_text(t, "saw.txt", SAW_HALL);
    sitter_study(t, "[study]\ntitle = Saw\nconsent = Agree?\ntutorials = saw.txt\n"
                    "[condition led]\ndirector = static\nlevels = 2\n"
                    "[condition set]\nfiles = saw.txt, saw.txt, saw.txt\n");
    for (int i = 1; i <= 2; i++)
        run_lab(t, "play --bot skill:0 --study study.ini --participant %d --out data", i);
    Ran ran = analyze(t, "");
    run_lab(t, "export data -o tables");
    int deaths = 0;
    char *rest = read_whole(t, scratch_path(t, "tables/attempts.csv"));
    for (const char *line; (line = strsep(&rest, "\n"));)
        deaths += strstr(line, "\"died\"") && (strstr(line, "\"led\"") || strstr(line, "\"set\""));
    CHECK_FIGURE("deaths", deaths);
    CHECK_FIGURE("levels", 5);
    assert_true(figure(t, &ran, "traces") >= 3);
    CHECK_HAS(page_of(t), "Under a director");
}

// Twelve players meet traps of every bin, and pass the slow ones more often. Each plays four halls
// whose saws slow down, and dies in them as `deaths` says.
static Dataset invent(Fixture *t, const int deaths[4]) {
    enum { PEOPLE = 12, ROOMS = 4, TRACES = 4 * HISTOGRAM_BINS };
    Dataset data = {&t->arena, ARENA_NEW(&t->arena, Person, PEOPLE), PEOPLE, .rooms = rooms_open()};
    Level level = level_of(t, strstr(SAW_HALL, "#"));
    Rng rng = rng_stream(1, "test", 0);
    for (Person *person = data.people; person < data.people + PEOPLE; person++) {
        for (int i = 0; i < TRACES; i++) {
            Challenge challenge = histogram_centre(i % HISTOGRAM_BINS);
            ARENA_PUSH(&t->arena, person->subject.traces, person->subject.trace_count,
                       (Trace){challenge, .success = rng_unit(&rng) < challenge.t_cycle / 2.2});
        }
        for (int i = 0; i < ROOMS; i++) {
            level.traps[0].period = 75 + 15 * i;
            ARENA_PUSH(&t->arena, person->stays, person->stay_count,
                       (Stay){"c", .stored = rooms_store(&data.rooms, &level), .deaths = deaths[i],
                              .trace_count = i ? 0 : TRACES, .trapped = true, .ended = true});
        }
    }
    nav_open(&data.nav);
    return data;
}

static Splits *split(Fixture *t, const int deaths[4], uint64_t seed) {
    Dataset data = invent(t, deaths);
    Splits *splits = ARENA_NEW(&t->arena, Splits, 1);
    CHECK_OK(splits_run(&t->arena, &data, seed, splits, &t->error));
    dataset_close(&data);
    return splits;
}

TEST(splits_find_a_slope_only_where_there_is_one) {
    const Splits *rising = split(t, (int[]){6, 3, 2, 0}, 1),
                 *none = split(t, (int[]){1, 0, 0, 1}, 1);
    assert_int_equal(rising->count, SPLITS);
    for (int i = 0; i < SPLITS; i++) {
        const Verification *all = &rising->results[i][GROUP_ALL];
        assert_int_equal(all->line.slope.count, 24);
        assert_int_equal(rising->results[i][GROUP_BAD].line.slope.count, 8);
        assert_true(all->line.slope.t > 10 && all->accuracy == 1 && all->flat_accuracy < 0.7);
        assert_true(fabs(none->results[i][GROUP_ALL].line.slope.t) < 0.1);
    }
    double slope = rising->results[0][GROUP_ALL].line.slope.estimate.value;
    assert_true(slope != rising->results[1][GROUP_ALL].line.slope.estimate.value);
    assert_true(slope ==
                split(t, (int[]){6, 3, 2, 0}, 1)->results[0][GROUP_ALL].line.slope.estimate.value);
    assert_true(splits_accuracy((double[]){1, 4, 0, NAN, 1}, (double[]){2, 1, 0, 3, 4}) == 0.5);
}

RUN_CASES(CASE(within_subjects_is_paired), CASE(between_subjects_is_welch),
          CASE(two_participants_get_no_test),
          CASE(people_bots_and_plain_recordings_are_never_pooled),
          CASE(damage_is_named_and_the_rest_go_on),
          CASE(an_earlier_revisions_options_are_found_behind_a_later_one),
          CASE(a_bundle_is_read_like_a_folder),
          CASE(an_empty_folder_gets_a_page_and_data_is_never_replaced),
          CASE(bots_at_a_saw_agree_with_the_export),
          CASE(splits_find_a_slope_only_where_there_is_one))
