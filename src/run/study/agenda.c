#include "run/study/agenda.h"

#include <string.h>

// Each function below is true where it has found the task, at the place that `task` holds.
typedef struct {
    const Study *study;
    const Journal *journal;
    Task task;
} Agenda;

static const Entry *find(const Agenda *agenda, EntryType type, const char *name) {
    for (int i = 0; i < agenda->journal->entry_count; i++) {
        const Entry *entry = &agenda->journal->entries[i];
        if (entry->type == type && entry->block == agenda->task.block &&
            entry->level == agenda->task.level && (!name || strcmp(entry->name, name) == 0))
            return entry;
    }
    return NULL;
}

static bool found(Agenda *agenda, Step step, const char *text) {
    agenda->task.step = step;
    agenda->task.text = text ? text : "";
    return true;
}

static bool instruct(Agenda *agenda, const char *text) {
    return text && !find(agenda, ENTRY_READ, NULL) && found(agenda, STEP_INSTRUCTIONS, text);
}

static bool ask(Agenda *agenda, AskTime when) {
    for (int i = 0; i < agenda->study->question_count; i++) {
        const Question *question = &agenda->study->questions[i];
        if (question->when == when && agenda->task.level % question->every == 0 &&
            !find(agenda, ENTRY_ANSWER, question->name)) {
            agenda->task.question = question;
            return found(agenda, STEP_QUESTION, question->text);
        }
    }
    return false;
}

static bool teach(Agenda *agenda) {
    for (agenda->task.level = 1; agenda->task.level <= agenda->study->tutorial_count;
         agenda->task.level++)
        if (!find(agenda, ENTRY_END, NULL))
            return found(agenda, STEP_PLAY, NULL);
    return false;
}

static bool play_levels(Agenda *agenda) {
    Task *task = &agenda->task;
    const Condition *condition = task->condition;
    task->ticks_left = condition->max_ticks;
    int last = condition->max_levels ? condition->max_levels : STUDY_MAX_LEVELS;
    for (task->level = 1; task->level <= last; task->level++) {
        const Entry *end = find(agenda, ENTRY_END, NULL);
        if (!end)
            return found(agenda, STEP_PLAY, NULL);
        task->kept = end->kept;
        task->ticks_left -= condition->max_ticks ? end->score.ticks : 0;
        if (ask(agenda, ASK_LEVEL))
            return true;
        if (condition->max_ticks && task->ticks_left <= 0)
            break;
    }
    task->level = 0;
    return false;
}

static bool play_blocks(Agenda *agenda, int group) {
    for (int block = 1; block <= study_blocks(agenda->study); block++) {
        const Condition *condition = study_condition(agenda->study, group, block);
        agenda->task = (Task){.block = block, .condition = condition};
        if (instruct(agenda, condition->instructions) || play_levels(agenda) ||
            ask(agenda, ASK_BLOCK))
            return true;
    }
    agenda->task = (Task){0};
    return false;
}

Task agenda_next(const Study *study, int group, const Journal *journal) {
    Agenda agenda = {.study = study, .journal = journal};
    if (journal_last(journal, ENTRY_WITHDRAW))
        found(&agenda, STEP_WITHDRAWN, NULL);
    else if (journal_last(journal, ENTRY_FINISH) ||
             !(instruct(&agenda, study->instructions) || ask(&agenda, ASK_BEFORE) ||
               teach(&agenda) || play_blocks(&agenda, group) || ask(&agenda, ASK_AFTER)))
        found(&agenda, STEP_FINISHED, study->debrief);
    return agenda.task;
}
