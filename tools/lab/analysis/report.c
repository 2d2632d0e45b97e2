#include "lab/analysis/report.h"

#include "base/paths.h"
#include "lab/analysis/section.h"
#include "run/stored.h"

static const char *party_words(Arena *arena, const Party *party) {
    if (!*party->study)
        return arena_format(arena, "%s by %s from outside any study",
                            words_count(arena, party->count, "recording"),
                            party->bots ? "bots" : "people");
    return arena_format(arena, "%s in “%s”",
                        words_count(arena, party->count, party->bots ? "bot" : "participant"),
                        party->study);
}

static void tell_left_out(Report *report, FILE *log) {
    const Dataset *data = report->data;
    int left_out = data->unfinished_left_out;
    for (int i = 0; i < data->other_count; i++) {
        const Party *party = &data->others[i];
        const char *option = party->study == data->chosen.study ? ""
                             : *party->study                    ? " --study and that title"
                                                                : " --plain";
        const char *text = arena_format(
            report->arena, "Left out: %s. For a report on them, run analyze %s%s%s.",
            party_words(report->arena, party), party->bots || *option ? "with" : "without --bots",
            party->bots ? " --bots" : "", option);
        page_notice(&report->page, NOTICE_WARNING, "%s", text);
        fprintf(log, "%s\n", text);
        left_out += party->count;
    }
    if (data->unfinished_left_out)
        page_notice(&report->page, NOTICE_WARNING,
                    "Left out by --finished: %s who did not finish. Drop-outs therefore do not "
                    "show below.",
                    words_count(report->arena, data->unfinished_left_out, "participant"));
    report_figure(report, "left_out", json_integer(left_out));
}

static void warn_of_damage(Report *report) {
    long files = (long)json_array_size(json_object_get(report->data->found, "damaged"));
    if (files)
        page_notice(
            &report->page, NOTICE_WARNING,
            "The data has gaps: %s in the folder could not be read in full. See the list below.",
            words_count(report->arena, files, "file"));
}

static void introduce(Report *report) {
    const Dataset *data = report->data;
    Arena *arena = report->arena;
    Page *page = &report->page;
    double minutes = 0;
    int levels = 0, deaths = 0, traces = 0;
    for (int i = 0; i < data->count; i++) {
        Totals totals = totals_of(&data->people[i], NULL);
        minutes += minutes_of(totals.ticks);
        levels += totals.levels;
        deaths += totals.deaths + totals.give_ups;
        traces += totals.traces;
    }
    page_text(page,
              "%s, with %s played to an end in %s minutes, %s and %s with a trap. Tutorials count "
              "only in the death maps. Intervals are 95%%, tests are two-sided, and each "
              "participant counts once unless a caption says otherwise.",
              words_count(arena, data->count, *data->chosen.study ? "participant" : "recording"),
              words_count(arena, levels, "level"), words_number(arena, minutes, minutes < 10),
              words_count(arena, deaths, "death"), words_count(arena, traces, "meeting"));
    if (!*data->chosen.study)
        page_notice(page, NOTICE_INFO,
                    "These recordings come from no study. Each counts as one participant, and what "
                    "was played stands for the condition. If one person made several, they are not "
                    "independent, and the intervals and tests claim too much.");
    json_object_update_new(report->figures, json_pack("{si si si}", "levels", levels, "deaths",
                                                      deaths, "traces", traces));
}

static void compose(Report *report, FILE *log) {
    const Dataset *data = report->data;
    const Party *chosen = &data->chosen;
    report->page =
        page_begin(report->arena, report_title(report, *chosen->study ? chosen->study
                                                       : data->count  ? "Recordings"
                                                                      : "Nothing to report yet"));
    json_object_update(report->figures, data->found);
    json_object_update_new(report->figures, json_pack("{si si so}", "participants", data->count,
                                                      "bots", chosen->bots ? data->count : 0,
                                                      "study", stored_text(chosen->study)));
    if (chosen->bots)
        page_notice(&report->page, NOTICE_WARNING,
                    "Bot data. Programs played all of this and gave all the answers. It can try "
                    "out a design or an analysis, but it is no evidence about people.");
    tell_left_out(report, log);
    warn_of_damage(report);
    if (!data->count) {
        report_lack(report, "there is no participant and no recording to report on. A report needs "
                            "the folder that a study was given as --out, .foothold files that "
                            "participants sent back, or .jsonl recordings");
        fputs("There is nothing to report on; the page says so.\n", log);
        section_participants(report);
        return;
    }
    introduce(report);
    section_participants(report);
    section_course(report);
    section_contrasts(report);
    section_answers(report);
    section_deaths(report);
    section_fit(report);
    section_checks(report);
    section_skill(report);
}

static const char *model_name(Arena *arena, const char *path) {
    return path ? arena_format(arena, "the model %s", paths_name(path)) : "the shipped model";
}

bool report_write(const ReportOptions *options, json_t *figures, Error *error) {
    ChallengeModel model;
    if (!challenge_model_load(options->model, &model, error))
        return false;
    Arena arena = {0};
    Dataset data;
    Report report = {&arena,        &data,
                     &model,        model_name(&arena, options->model),
                     options->seed, .figures = figures};
    bool done = dataset_load(&arena, options->from, &model, options->log, &data, error) &&
                dataset_choose(&data, options->selection, error);
    if (done) {
        dataset_find_questions(&data, options->from);
        compose(&report, options->log);
        done = rooms_check(&data.rooms, error) && page_save(&report.page, options->to, error);
    }
    dataset_close(&data);
    arena_free(&arena);
    return done;
}
