// Who took part, who stopped and where, and which of their files are not whole.
#include "lab/analysis/section.h"

#include "base/maths.h"

enum { MOST_LISTED = 1000, MOST_FILES = 200 };

// The condition of the last room that they entered; NULL before any, or in the tutorials.
static const char *last_condition(const Person *person) {
    return person->stay_count ? person->stays[person->stay_count - 1].condition : NULL;
}

static void add_rate(Sheet *sheet, int part, int whole) {
    Estimate rate = stats_wilson(part, whole);
    sheet_interval(sheet, 100 * rate.value, 100 * rate.low, 100 * rate.high, 0);
}

static bool opens_group(const Dataset *data, int person) {
    for (int i = 0; i < person; i++)
        if (data->people[i].group == data->people[person].group)
            return false;
    return true;
}

static void add_group(Sheet *sheet, json_t *groups, const Dataset *data, const char *group) {
    int counts[STATUSES] = {0}, all = 0;
    for (int i = 0; i < data->count; i++) {
        bool member = !group || data->people[i].group == group;
        counts[data->people[i].status] += member;
        all += member;
    }
    sheet_row(sheet, "%s", group ? group : "All");
    sheet_number(sheet, all, 0);
    json_t *json = json_pack("{si}", "assigned", all);
    for (Status status = 0; status < STATUSES; status++) {
        sheet_number(sheet, counts[status], 0);
        json_object_set_new(json, STATUS_NAMES[status], json_integer(counts[status]));
    }
    add_rate(sheet, all - counts[STATUS_FINISHED], all);
    json_object_set_new(group ? groups : NULL, group, json);
}

static void tell_groups(Report *report) {
    const Dataset *data = report->data;
    Sheet sheet = {.arena = report->arena};
    json_t *groups = json_object();
    SHEET_HEAD(&sheet, data->people[0].within ? "Order of conditions" : "Condition", "Assigned",
               "Finished", "Unfinished", "Withdrew", "Drop-out, %");
    for (int i = 0; i < data->count; i++)
        if (opens_group(data, i))
            add_group(&sheet, groups, data, data->people[i].group);
    sheet_sort(&sheet);
    if (sheet.row_count > 2)
        add_group(&sheet, groups, data, NULL);
    page_table(&report->page, &sheet,
               "Everyone who consented, by the group they were given. Drop-out is the share who "
               "are unfinished or withdrew, with its Wilson interval. Someone who is still playing "
               "is unfinished too. What a drop-out did play counts below.");
    report_figure(report, "groups", groups);
}

static void tell_stops(Report *report) {
    const Dataset *data = report->data;
    Sheet sheet = {.arena = report->arena};
    SHEET_HEAD(&sheet, "Last played", "Began it", "Stopped there", "Stopped, %");
    int all_stops = 0;
    for (int c = -1; c < data->condition_count; c++) {
        const char *condition = c < 0 ? NULL : data->conditions[c];
        int began = 0, stopped = 0;
        for (const Person *person = data->people; person < data->people + data->count; person++) {
            began += !condition || totals_of(person, condition).rooms > 0;
            stopped += person->status != STATUS_FINISHED && last_condition(person) == condition;
        }
        sheet_row(&sheet, "%s", condition ? condition : "The tutorials, or nothing");
        sheet_number(&sheet, began, 0);
        sheet_number(&sheet, stopped, 0);
        add_rate(&sheet, stopped, began);
        all_stops += stopped;
    }
    if (all_stops)
        page_table(&report->page, &sheet,
                   "Where the drop-outs stopped. If one condition loses more than the others, "
                   "those who stayed in it are a selected few, and comparisons may flatter it.");
}

static void tell_revisions(Report *report) {
    const Dataset *data = report->data;
    int first = data->people[0].revision, last = first;
    for (int i = 1; i < data->count; i++) {
        first = int_min(first, data->people[i].revision);
        last = int_max(last, data->people[i].revision);
    }
    if (first < last)
        page_notice(&report->page, NOTICE_WARNING,
                    "The study was changed while it ran. This report pools revisions %d to %d.",
                    first, last);
}

static void tell_recordings(Report *report) {
    const Dataset *data = report->data;
    Sheet sheet = {.arena = report->arena};
    SHEET_HEAD(&sheet, "Played", "Recordings");
    for (int c = 0; c < data->condition_count; c++) {
        int count = 0;
        for (int i = 0; i < data->count; i++)
            count += data->people[i].group == data->conditions[c];
        sheet_row(&sheet, "%s", data->conditions[c]);
        sheet_number(&sheet, count, 0);
    }
    page_table(&report->page, &sheet, "The recordings, by director or kind of play.");
}

static void list_people(Report *report) {
    const Dataset *data = report->data;
    bool study = *data->chosen.study;
    Sheet sheet = {.arena = report->arena};
    SHEET_HEAD(&sheet, study ? "Id" : "Recording", "Group", "Levels", "Deaths", "Minutes",
               "Traps passed", "Notes");
    for (int i = 0; i < int_min(data->count, MOST_LISTED); i++) {
        const Person *person = &data->people[i];
        Totals totals = totals_of(person, NULL);
        sheet_row(&sheet, "%s", person->subject.id);
        sheet_cell(&sheet, "%s", person->group);
        sheet_number(&sheet, totals.levels, 0);
        sheet_number(&sheet, totals.deaths + totals.give_ups, 0);
        sheet_number(&sheet, minutes_of(totals.ticks), 1);
        sheet_percent(&sheet, totals_measure(&totals, MEASURE_SCORE), 0);
        sheet_cell(&sheet, "%s %s%s%s",
                   person->status == STATUS_FINISHED ? "" : STATUS_NAMES[person->status],
                   person->damaged ? "damaged " : "", *person->subject.bot ? "bot " : "",
                   person->subject.bot);
    }
    page_folded_table(&report->page, &sheet,
                      data->count > MOST_LISTED
                          ? arena_format(report->arena, "The first %d, one by one", MOST_LISTED)
                          : "One by one");
}

static void name_files(Report *report, const char *key, const char *head, const char *caption) {
    const json_t *files = json_object_get(report->data->found, key);
    int count = (int)json_array_size(files);
    Sheet sheet = {.arena = report->arena};
    SHEET_HEAD(&sheet, head);
    for (int i = 0; i < int_min(count, MOST_FILES); i++)
        sheet_row(&sheet, "%s", json_string_value(json_array_get(files, (size_t)i)));
    if (count > MOST_FILES)
        sheet_row(&sheet, "and %d more, which --json lists", count - MOST_FILES);
    if (count)
        page_table(&report->page, &sheet, "%s", caption);
}

static void tell_files(Report *report) {
    const json_t *found = report->data->found;
    long erased = json_integer_value(json_object_get(found, "erased"));
    long copies = json_integer_value(json_object_get(found, "duplicates"));
    if (erased)
        page_text(&report->page,
                  "%s withdrew and had their data erased. They are in none of these figures.",
                  words_count(report->arena, erased, "further participant"));
    if (copies)
        page_text(&report->page, "%s only repeated other data, which counts once.",
                  words_count(report->arena, copies, "file"));
    name_files(report, "damaged", "Damaged or missing",
               "Each counts up to the last check that held, and not at all where its header "
               "cannot be read.");
    name_files(report, "cut", "Cut off",
               "These stop short, as after a crash or while play goes on. Each counts up to the "
               "cut.");
}

void section_participants(Report *report) {
    if (report->data->count) {
        page_section(&report->page, "Participants");
        if (*report->data->chosen.study) {
            tell_revisions(report);
            tell_groups(report);
            tell_stops(report);
        } else {
            tell_recordings(report);
        }
        list_people(report);
    }
    tell_files(report);
}
