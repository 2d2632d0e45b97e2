// Who took part, who stopped and where, and which of their files are not whole.
#include "lab/analysis/section.h"

#include "base/maths.h"

enum { MOST_LISTED = 1000, MOST_FILES = 200 };

// The condition of the last room that they entered; NULL before any, or in the tutorials.
static const char *last_condition(const Person *person) {
    return person->stay_count ? person->stays[person->stay_count - 1].condition : NULL;
}

static void add_rate(Tabular *table, int part, int whole) {
    Estimate rate = stats_wilson(part, whole);
    tabular_interval(table, 100 * rate.value, 100 * rate.low, 100 * rate.high, 0);
}

static bool opens_group(const Dataset *data, int person) {
    for (int i = 0; i < person; i++)
        if (data->people[i].group == data->people[person].group)
            return false;
    return true;
}

static void add_group(Tabular *table, json_t *groups, const Dataset *data, const char *group) {
    int counts[STATUSES] = {0}, all = 0;
    for (int i = 0; i < data->count; i++) {
        bool member = !group || data->people[i].group == group;
        counts[data->people[i].status] += member;
        all += member;
    }
    tabular_row(table, "%s", group ? group : "All");
    tabular_number(table, all, 0);
    json_t *json = json_pack("{si}", "assigned", all);
    for (Status status = 0; status < STATUSES; status++) {
        tabular_number(table, counts[status], 0);
        json_object_set_new(json, STATUS_NAMES[status], json_integer(counts[status]));
    }
    add_rate(table, all - counts[STATUS_FINISHED], all);
    if (group)
        json_object_set(groups, group, json);
    json_decref(json);
}

static void tell_groups(Report *report) {
    const Dataset *data = report->data;
    Tabular table = {.arena = report->arena};
    json_t *groups = json_object();
    TABULAR_HEAD(&table, data->people[0].within ? "Order of conditions" : "Condition", "Assigned",
                 "Finished", "Unfinished", "Withdrew", "Drop-out, %");
    for (int i = 0; i < data->count; i++)
        if (opens_group(data, i))
            add_group(&table, groups, data, data->people[i].group);
    tabular_sort(&table);
    if (table.row_count > 2)
        add_group(&table, groups, data, NULL);
    page_table(&report->page, &table,
               "Everyone who consented, by the group they were given. Drop-out is the share who "
               "are unfinished or withdrew, with its Wilson interval. Someone who is still playing "
               "is unfinished too. What a drop-out did play counts below.");
    report_figure(report, "groups", groups);
}

static void tell_stops(Report *report) {
    const Dataset *data = report->data;
    Tabular table = {.arena = report->arena};
    TABULAR_HEAD(&table, "Last played", "Began it", "Stopped there", "Stopped, %");
    int all_stops = 0;
    for (int c = -1; c < data->condition_count; c++) {
        const char *condition = c < 0 ? NULL : data->conditions[c];
        int began = 0, stopped = 0;
        for (const Person *person = data->people; person < data->people + data->count; person++) {
            began += !condition || totals_of(person, condition).rooms > 0;
            stopped += person->status != STATUS_FINISHED && last_condition(person) == condition;
        }
        tabular_row(&table, "%s", condition ? condition : "The tutorials, or nothing");
        tabular_number(&table, began, 0);
        tabular_number(&table, stopped, 0);
        add_rate(&table, stopped, began);
        all_stops += stopped;
    }
    if (all_stops)
        page_table(&report->page, &table,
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
    Tabular table = {.arena = report->arena};
    TABULAR_HEAD(&table, "Played", "Recordings");
    for (int c = 0; c < data->condition_count; c++) {
        int count = 0;
        for (int i = 0; i < data->count; i++)
            count += data->people[i].group == data->conditions[c];
        tabular_row(&table, "%s", data->conditions[c]);
        tabular_number(&table, count, 0);
    }
    page_table(&report->page, &table, "The recordings, by director or kind of play.");
}

static void list_people(Report *report) {
    const Dataset *data = report->data;
    bool study = *data->chosen.study;
    Tabular table = {.arena = report->arena};
    TABULAR_HEAD(&table, study ? "Id" : "Recording", "Group", "Levels", "Deaths", "Minutes",
                 "Traps passed", "Notes");
    for (int i = 0; i < int_min(data->count, MOST_LISTED); i++) {
        const Person *person = &data->people[i];
        Totals totals = totals_of(person, NULL);
        tabular_row(&table, "%s", person->subject.id);
        tabular_cell(&table, "%s", person->group);
        tabular_number(&table, totals.levels, 0);
        tabular_number(&table, totals.deaths + totals.give_ups, 0);
        tabular_number(&table, minutes_of(totals.ticks), 1);
        tabular_percent(&table, totals_measure(&totals, MEASURE_SCORE), 0);
        tabular_cell(&table, "%s %s%s%s",
                     person->status == STATUS_FINISHED ? "" : STATUS_NAMES[person->status],
                     person->damaged ? "damaged " : "", *person->subject.bot ? "bot " : "",
                     person->subject.bot);
    }
    page_folded_table(&report->page, &table,
                      data->count > MOST_LISTED
                          ? arena_format(report->arena, "The first %d, one by one", MOST_LISTED)
                          : "One by one");
}

static void name_files(Report *report, const char *key, const char *head, const char *caption) {
    const json_t *files = json_object_get(report->data->found, key);
    int count = (int)json_array_size(files);
    Tabular table = {.arena = report->arena};
    TABULAR_HEAD(&table, head);
    for (int i = 0; i < int_min(count, MOST_FILES); i++)
        tabular_row(&table, "%s", json_string_value(json_array_get(files, (size_t)i)));
    if (count > MOST_FILES)
        tabular_row(&table, "and %d more, which --json lists", count - MOST_FILES);
    if (count)
        page_table(&report->page, &table, "%s", caption);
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
