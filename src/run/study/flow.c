#include "run/study/flow.h"

#include "base/maths.h"
#include "base/text.h"
#include "run/stored.h"
#include "run/study/bundle.h"
#include "run/study/code.h"
#include "run/study/roster.h"
#include "run/study/stint.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

struct Flow {
    Arena arena;
    const Study *study;
    FlowOptions options;
    Home home;
    int group;
    Task task;
    int64_t shown; // when the task came up
    Stint stint;
    FlowView view;
};

static void show(Flow *flow, Step step, const char *text) {
    flow->view =
        (FlowView){.step = step, .text = text, .group = flow->view.group, .ticks_left = -1};
}

// Passes on the result of a write; a failed one stops the study.
static bool saved(Flow *flow, bool written, const Error *error) {
    if (written)
        return true;
    stint_close(&flow->stint, &(Error){0});
    show(flow, STEP_FAILED, arena_string(&flow->arena, error->text));
    return false;
}

static bool expect(const Flow *flow, bool fits, Error *error) {
    if (flow->view.step == STEP_FAILED)
        return FAIL(error, NULL, 0, "%s", flow->view.text);
    return fits || FAIL(error, NULL, 0, "that is not possible at this step of the study");
}

static bool enrolled(const Flow *flow) {
    return flow->home.file >= 0;
}

static bool under_way(const Flow *flow) {
    return flow->view.step > STEP_CONSENT && flow->view.step < STEP_FINISHED;
}

static bool add(Flow *flow, Entry entry, Error *error) {
    const Task *task = &flow->task;
    entry.block = task->block;
    entry.level = task->level;
    entry.condition = task->condition ? task->condition->name : NULL;
    return home_add(&flow->home, entry, error);
}

static bool write_bundle(Flow *flow, Error *error) {
    return !flow->options.bundle || !enrolled(flow) ||
           bundle_write(flow->home.folder, home_recordings(&flow->home), flow->options.bundle,
                        error);
}

static bool end_level(Flow *flow, const char *outcome, Error *error) {
    flow->view.step = STEP_SUMMARY;
    flow->view.may_skip = flow->view.resumed = false;
    return stint_end(&flow->stint, outcome, &flow->home, error);
}

// Brings the view up to date with the play, and ends a level that is over or out of time.
static bool follow_play(Flow *flow, Error *error) {
    const Play *play = run_play(flow->stint.run);
    FlowView *view = &flow->view;
    view->may_skip = flow->study->may_skip && play->tick >= flow->study->skip_ticks;
    if (flow->task.ticks_left)
        view->ticks_left = int_max(flow->task.ticks_left - play->tick, 0);
    if (play_level_over(play))
        return end_level(flow, play->phase == PLAY_LEVEL_WON ? "won" : "lost", error);
    return view->ticks_left != 0 || end_level(flow, "timeout", error);
}

static bool begin_play(Flow *flow, Error *error) {
    if (!stint_open(&flow->stint, flow->study, &flow->task, &flow->home, error))
        return false;
    flow->view.run = flow->stint.run;
    flow->view.resumed = run_play(flow->stint.run)->tick > 0;
    return follow_play(flow, error);
}

static bool finish(Flow *flow, Error *error) {
    const Entry *earlier = journal_last(&flow->home.journal, ENTRY_FINISH);
    const char *code = earlier ? earlier->value : code_draw(&flow->arena, error);
    flow->view.code = code;
    return code && (earlier || add(flow, (Entry){ENTRY_FINISH, .value = code}, error)) &&
           write_bundle(flow, error);
}

static bool next_task(Flow *flow, Error *error) {
    if (!stint_close(&flow->stint, error))
        return false;
    Task task = flow->task = agenda_next(flow->study, flow->group, &flow->home.journal);
    flow->shown = home_now();
    show(flow, task.step, task.text);
    FlowView *view = &flow->view;
    view->question = task.question;
    view->block = task.block;
    view->level = task.level;
    view->levels = task.condition ? task.condition->max_levels
                   : task.level   ? flow->study->tutorial_count
                                  : 0;
    return task.step == STEP_PLAY       ? begin_play(flow, error)
           : task.step == STEP_FINISHED ? finish(flow, error)
                                        : true;
}

static bool erase_data(Flow *flow, Error *error) {
    const char *bundle = flow->options.bundle;
    if (bundle && bundle_is_one(bundle) && unlink(bundle) != 0)
        return FAIL(error, bundle, 0, "cannot delete: %s", strerror(errno));
    return home_erase(&flow->home, error);
}

// A later revision may have moved the participant's group, so it is found by name.
static bool recognise(Flow *flow, Error *error) {
    const Journal *journal = &flow->home.journal;
    const char *path = flow->home.path;
    if (strcmp(journal->participant, flow->options.participant) != 0)
        return FAIL(error, path, 1, "this is the journal of '%.64s'", journal->participant);
    if (strcmp(journal->bot, flow->options.bot ? flow->options.bot : "") != 0)
        return FAIL(error, path, 1, "this id belongs to %s%.64s; choose another",
                    *journal->bot ? "the bot " : "a person", journal->bot);
    flow->view.group = journal->condition;
    for (flow->group = 1; flow->group <= study_groups(flow->study); flow->group++)
        if (!strcmp(study_group_name(&flow->arena, flow->study, flow->group), journal->condition))
            return true;
    return FAIL(error, flow->study->path, 0,
                "the participant's group, '%.200s', is no longer there", journal->condition);
}

static bool resume(Flow *flow, Error *error) {
    if (!roster_admits(&flow->arena, flow->options.folder, flow->study, error) ||
        !home_open(&flow->home, error) ||
        (journal_to_be_erased(&flow->home.journal) && !erase_data(flow, error)))
        return false;
    if (!enrolled(flow))
        return true;
    bool revised = flow->study->revision > flow->home.journal.revision;
    if (!recognise(flow, error) ||
        (revised && !roster_copy_study(&flow->arena, flow->options.folder, flow->study, error)))
        return false;
    const char *revision = arena_format(&flow->arena, "%d", flow->study->revision);
    flow->task = agenda_next(flow->study, flow->group, &flow->home.journal);
    bool over = strcmp(journal_status(&flow->home.journal), "unfinished") != 0;
    return (over || add(flow, (Entry){ENTRY_RESUME, .value = revision}, error)) &&
           next_task(flow, error);
}

static bool is_utf8(const char *text) {
    json_t *json = json_string(text);
    bool valid = json != NULL;
    json_decref(json);
    return valid;
}

static bool is_blank(Flow *flow, const char *text) {
    return !*text_trim(arena_string(&flow->arena, text));
}

static bool check_options(Flow *flow, Error *error) {
    const FlowOptions *options = &flow->options;
    const char *id = options->participant;
    if (!id || is_blank(flow, id) || strlen(id) > FLOW_MAX_ID || !is_utf8(id))
        return FAIL(error, NULL, 0, "a participant id must be 1 to %d bytes of UTF-8", FLOW_MAX_ID);
    for (; *id; id++)
        if ((unsigned char)*id < ' ' || *id == '\x7f')
            return FAIL(error, NULL, 0, "a participant id cannot hold a tab or a line end");
    if (!options->folder || !*options->folder)
        return FAIL(error, NULL, 0, "no folder is named for the data");
    return (options->group >= FLOW_GROUP_BY_ID && options->group <= study_groups(flow->study)) ||
           FAIL(error, flow->study->path, 0, "there is no group %d; the last is %d", options->group,
                study_groups(flow->study));
}

static void release(Flow *flow) {
    stint_close(&flow->stint, &(Error){0});
    home_close(&flow->home);
    Arena arena = flow->arena;
    arena_free(&arena);
}

Flow *flow_open(const Study *study, const FlowOptions *options, Error *error) {
    // Past a limit on file size a write must fail, as on a full disk, and not end the program.
    signal(SIGXFSZ, SIG_IGN);
    Arena arena = {0};
    Flow *flow = ARENA_NEW(&arena, Flow, 1);
    *flow = (Flow){arena, study, *options, .home.file = -1, .stint = STINT_NONE, .view.group = ""};
    FlowOptions *own = &flow->options;
    const char **texts[] = {&own->folder, &own->participant, &own->bot, &own->bundle};
    for (int i = 0; i < COUNT_OF(texts); i++)
        *texts[i] = *texts[i] && **texts[i] ? arena_string(&flow->arena, *texts[i]) : NULL;
    show(flow, STEP_CONSENT, study->consent);
    if (check_options(flow, error)) {
        flow->home =
            home_at(&flow->arena, roster_home(&flow->arena, own->folder, own->participant));
        if (resume(flow, error))
            return flow;
    }
    release(flow);
    return NULL;
}

bool flow_close(Flow *flow, Error *error) {
    if (!flow)
        return true;
    bool closed = stint_close(&flow->stint, error) &&
                  (!under_way(flow) || add(flow, (Entry){.type = ENTRY_QUIT}, error));
    closed = write_bundle(flow, error) && closed;
    release(flow);
    return closed;
}

const FlowView *flow_view(const Flow *flow) {
    return &flow->view;
}

bool flow_consent(Flow *flow, bool agreed, Error *error) {
    if (!expect(flow, flow->view.step == STEP_CONSENT, error))
        return false;
    if (!agreed) {
        show(flow, STEP_DECLINED, "");
        return true;
    }
    bool begun =
        roster_enrol(&flow->arena, flow->study, &flow->options, home_now(), error) &&
        home_open(&flow->home, error) &&
        (enrolled(flow) || FAIL(error, flow->home.path, 0, "deleted at another station")) &&
        recognise(flow, error);
    if (!begun)
        home_close(&flow->home);
    return saved(flow, begun && next_task(flow, error), error);
}

static int time_on_show(const Flow *flow) {
    int64_t ms = home_now() - flow->shown;
    return ms < 0 ? 0 : ms > STORED_MAX_COUNT ? STORED_MAX_COUNT : (int)ms;
}

bool flow_continue(Flow *flow, Error *error) {
    bool summary = flow->view.step == STEP_SUMMARY;
    return expect(flow, summary || flow->view.step == STEP_INSTRUCTIONS, error) &&
           saved(flow,
                 (summary || add(flow, (Entry){ENTRY_READ, .ms = time_on_show(flow)}, error)) &&
                     next_task(flow, error),
                 error);
}

// The label of the option that `answer` is, "" for free text or none, or NULL if it is not allowed.
static const char *label_of(Flow *flow, const char *answer, Error *error) {
    const Question *question = flow->task.question;
    for (int i = 0; i < question->option_count; i++)
        if (strcmp(answer, question->options[i]) == 0)
            return question->labels[i];
    if (question->required && is_blank(flow, answer))
        error_set(error, NULL, 0, "this question needs an answer");
    else if (*answer && question->kind != QUESTION_TEXT)
        error_set(error, NULL, 0, "'%.60s' is not one of this question's answers", answer);
    else if (strlen(answer) > FLOW_MAX_ANSWER || !is_utf8(answer))
        error_set(error, NULL, 0, "an answer must be UTF-8 of at most %d bytes", FLOW_MAX_ANSWER);
    else
        return "";
    return NULL;
}

bool flow_answer(Flow *flow, const char *answer, Error *error) {
    const char *label = expect(flow, flow->view.step == STEP_QUESTION, error)
                            ? label_of(flow, answer, error)
                            : NULL;
    if (!label)
        return false;
    const Question *question = flow->task.question;
    Entry entry = {.type = ENTRY_ANSWER,
                   .name = question->name,
                   .value = arena_string(&flow->arena, answer),
                   .kind = QUESTION_KIND_NAMES[question->kind],
                   .when = ASK_TIME_NAMES[question->when],
                   .text = question->text,
                   .label = label,
                   .ms = time_on_show(flow)};
    return saved(flow, add(flow, entry, error) && next_task(flow, error), error);
}

bool flow_tick(Flow *flow, Keys keys, int64_t ms, Error *error) {
    if (!expect(flow, flow->view.step == STEP_PLAY, error))
        return false;
    flow->view.resumed = false;
    Stint *stint = &flow->stint;
    return saved(
        flow, run_step(stint->run, keys, stint_clock(stint, ms), error) && follow_play(flow, error),
        error);
}

bool flow_skip(Flow *flow, Error *error) {
    return expect(flow, flow->view.may_skip, error) &&
           saved(flow, end_level(flow, "skipped", error) && next_task(flow, error), error);
}

bool flow_note(Flow *flow, const char *name, const char *value, int64_t ms, Error *error) {
    if (!under_way(flow))
        return true;
    if (flow->view.step == STEP_PLAY) {
        run_note(flow->stint.run, name, value, stint_clock(&flow->stint, ms));
        return saved(flow, run_recorded(flow->stint.run, error), error);
    }
    Entry entry = {ENTRY_NOTE, .name = arena_string(&flow->arena, name),
                   .value = arena_string(&flow->arena, value)};
    return saved(flow, add(flow, entry, error), error);
}

// A full disk must not stand in the way of deleting.
bool flow_withdraw(Flow *flow, bool erase, Error *error) {
    if (!enrolled(flow))
        return FAIL(error, NULL, 0, "there is no data to withdraw");
    bool closed = stint_close(&flow->stint, error);
    bool noted = add(flow, (Entry){ENTRY_WITHDRAW, .value = erase ? "erase" : "keep"}, error);
    show(flow, STEP_WITHDRAWN, "");
    return saved(flow,
                 erase ? erase_data(flow, error) : closed && noted && write_bundle(flow, error),
                 error);
}
