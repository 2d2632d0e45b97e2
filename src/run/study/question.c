// Reads a [question NAME] section.
#include "run/study/parts.h"

#include <string.h>

enum { DEFAULT_POINTS = 5, MAX_POINTS = 11, MAX_CHOICES = 20 };

const char *const QUESTION_KIND_NAMES[QUESTION_KINDS] = {"likert", "choice", "text"};
const char *const ASK_TIME_NAMES[ASK_TIMES] = {"before", "level", "block", "after"};

static void read_scale(Form form, Question *question) {
    Arena *arena = form.sheet->arena;
    Items labels = form_phrases(form, "labels");
    int points = labels.count > 2 && labels.count <= MAX_POINTS ? labels.count : DEFAULT_POINTS;
    form_number(form, "points", 1, 2, MAX_POINTS, &points);
    question->option_count = points;
    question->options = ARENA_NEW(arena, const char *, points);
    question->labels = ARENA_NEW(arena, const char *, points);
    for (int i = 0; i < points; i++) {
        question->options[i] = arena_format(arena, "%d", i + 1);
        question->labels[i] = labels.count == points ? labels.items[i] : "";
    }
    if (labels.count == 0 || labels.count == 2) {
        question->labels[0] = labels.count ? labels.items[0] : "Strongly disagree";
        question->labels[points - 1] = labels.count ? labels.items[1] : "Strongly agree";
    } else if (labels.count != points) {
        sheet_fault(form.sheet, form_line(form, "labels"),
                    "give 2 labels, for the ends, or all %d, with '|' between them; found %d",
                    points, labels.count);
    }
}

static void read_choices(Form form, Question *question) {
    Items choices = form_phrases(form, "choices");
    int line = form_line(form, "choices");
    if (choices.count < 2 || choices.count > MAX_CHOICES) {
        sheet_fault(form.sheet, line,
                    "give 2 to %d 'choices', one a line or with '|' between them; found %d",
                    MAX_CHOICES, choices.count);
        return;
    }
    for (int i = 0; i < choices.count; i++)
        for (int j = 0; j < i; j++)
            if (strcmp(choices.items[i], choices.items[j]) == 0)
                sheet_fault(form.sheet, line, "the choice '%.60s' is there twice",
                            choices.items[i]);
    question->options = question->labels = choices.items;
    question->option_count = choices.count;
}

Question question_read(Form form) {
    static const char *const KEYS[] = {"text",   "type",   "when",    "every", "required",
                                       "points", "labels", "choices", NULL};
    form_allow(form, KEYS);
    int kind = form_has(form, "choices") ? QUESTION_CHOICE : QUESTION_LIKERT, when = ASK_AFTER;
    form_required_prose(form, "type");
    form_choice(form, "type", QUESTION_KIND_NAMES, QUESTION_KINDS, &kind);
    form_choice(form, "when", ASK_TIME_NAMES, ASK_TIMES, &when);
    Question question = {.name = form.section->name,
                         .text = form_required_prose(form, "text"),
                         .kind = (QuestionKind)kind,
                         .when = (AskTime)when,
                         .every = 1,
                         .line = form.section->line,
                         .required = kind != QUESTION_TEXT};
    form_flag(form, "required", &question.required);
    form_number(form, "every", 1, 1, STUDY_MAX_LEVELS, &question.every);
    if (when != ASK_LEVEL)
        form_forbid(form, (const char *[]){"every", NULL}, "without 'when = level'");
    if (kind == QUESTION_LIKERT)
        read_scale(form, &question);
    else
        form_forbid(form, (const char *[]){"points", "labels", NULL}, "without 'type = likert'");
    if (kind == QUESTION_CHOICE)
        read_choices(form, &question);
    else
        form_forbid(form, (const char *[]){"choices", NULL}, "without 'type = choice'");
    return question;
}
