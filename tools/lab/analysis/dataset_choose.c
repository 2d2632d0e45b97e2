#include "lab/analysis/dataset.h"

#include "base/text.h"

#include "run/study/parts.h"

#include <stdlib.h>
#include <string.h>

static bool belongs(const Person *person, const Party *party) {
    return person->study == party->study && (*person->subject.bot != '\0') == party->bots;
}

static void list_parties(Dataset *data) {
    for (int i = 0; i < data->count; i++) {
        const Person *person = &data->people[i];
        int party = 0;
        while (party < data->other_count && !belongs(person, &data->others[party]))
            party++;
        if (party == data->other_count)
            ARENA_PUSH(data->arena, data->others, data->other_count,
                       (Party){person->study, *person->subject.bot != '\0', 0});
        data->others[party].count++;
    }
}

static bool precedes(const Party *a, const Party *b) {
    if (a->bots != b->bots)
        return b->bots;
    return !*a->study != !*b->study ? !*b->study : a->count > b->count;
}

static Party *best_party(Dataset *data, Selection selection) {
    Party *best = NULL;
    for (int i = 0; i < data->other_count; i++) {
        Party *party = &data->others[i];
        bool wanted = (!selection.study || text_same(selection.study, party->study)) &&
                      (party->bots || !selection.bots);
        if (wanted && (!best || precedes(party, best)))
            best = party;
    }
    return best;
}

static void add_condition(Dataset *data, const char *condition) {
    for (int i = 0; i < data->condition_count; i++)
        if (data->conditions[i] == condition)
            return;
    if (condition && *condition)
        ARENA_PUSH(data->arena, data->conditions, data->condition_count, condition);
}

static int by_text(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static void list_conditions(Dataset *data) {
    for (int i = 0; i < data->count; i++) {
        const Person *person = &data->people[i];
        data->directed |= person->directed;
        add_condition(data, person->within ? NULL : person->group);
        for (int s = 0; s < person->stay_count; s++)
            add_condition(data, person->stays[s].condition);
    }
    if (data->condition_count)
        qsort(data->conditions, (size_t)data->condition_count, sizeof(char *), by_text);
}

static bool none_such(Selection selection, Error *error) {
    const char *whose = selection.bots ? "bots' " : "";
    if (!selection.study)
        return FAIL(error, NULL, 0, "the folder holds no bots' data");
    if (!*selection.study)
        return FAIL(error, NULL, 0, "the folder holds no %srecordings from outside a study", whose);
    return FAIL(error, NULL, 0, "the folder holds no %sdata of a study with the title '%s'", whose,
                selection.study);
}

bool dataset_choose(Dataset *data, Selection selection, Error *error) {
    list_parties(data);
    Party *best = best_party(data, selection);
    data->chosen = best ? *best : (Party){.study = ""};
    if (!best)
        return (!selection.study && !selection.bots) || none_such(selection, error);
    *best = data->others[--data->other_count];
    int kept = 0;
    for (int i = 0; i < data->count; i++) {
        const Person *person = &data->people[i];
        if (belongs(person, &data->chosen) &&
            (!selection.finished || person->status == STATUS_FINISHED))
            data->people[kept++] = *person;
    }
    data->unfinished_left_out = data->chosen.count - kept;
    data->count = kept;
    list_conditions(data);
    return true;
}

// Only the questions are read, since the files that a study names are not beside its copy.
static void read_questions(Dataset *data, const char *path) {
    Sheet *sheet = ARENA_NEW(data->arena, Sheet, 1);
    Error error;
    if (!sheet_load(data->arena, path, sheet, &error))
        return;
    for (int i = 0; i < sheet->count; i++) {
        if (!text_same(sheet->sections[i].kind, "question"))
            continue;
        Question *question = ARENA_NEW(data->arena, Question, 1);
        *question = question_read((Form){sheet, &sheet->sections[i]});
        for (Item *item = data->items; item < data->items + data->item_count; item++)
            if (question->text && strcmp(item->wording, question->text) == 0 &&
                strcmp(item->name, question->name) == 0 && item->kind == question->kind)
                item->question = question;
    }
}

// The least that somebody has above `revision`, or 0.
static int next_revision(const Dataset *data, int revision) {
    int next = 0;
    for (int i = 0; i < data->count; i++)
        if (data->people[i].revision > revision && (!next || data->people[i].revision < next))
            next = data->people[i].revision;
    return next;
}

void dataset_find_questions(Dataset *data, const char *folder) {
    for (int revision = 0; data->item_count && (revision = next_revision(data, revision));)
        read_questions(data, arena_format(data->arena, "%s/study-%d.ini", folder, revision));
}
