// What the participants answered.
#include "lab/analysis/section.h"

#include "lab/chart/heat.h"

#include <math.h>
#include <string.h>

enum { MOST_QUESTIONS = 60, MOST_OPTIONS = 24, MOST_TEXTS = 200, OPEN_TEXTS = 12 };

typedef struct {
    int item;
    int asked, answered, times;   // participants; and answers in all
    Answer options[MOST_OPTIONS]; // in the study's order, or else a scale's
    int option_count;
    bool by_condition;
} Replies;

static int option_of(const Replies *replies, const char *text) {
    int option = 0;
    while (option < replies->option_count && strcmp(replies->options[option].text, text) != 0)
        option++;
    return option;
}

static void add_option(Replies *replies, Answer answer) {
    int place = option_of(replies, answer.text);
    if (place < replies->option_count || place == MOST_OPTIONS)
        return;
    for (; place > 0 && replies->options[place - 1].number > answer.number; place--)
        replies->options[place] = replies->options[place - 1];
    replies->options[place] = answer;
    replies->option_count++;
}

static bool gives(const Answer *answer, int item) {
    return answer->item == item && *answer->text;
}

static Replies replies_to(const Dataset *data, int item) {
    Replies replies = {.item = item};
    const Question *question = data->items[item].question;
    for (int i = 0; question && i < question->option_count; i++)
        add_option(&replies, (Answer){item, NULL, question->options[i], question->labels[i], NAN});
    for (const Person *person = data->people; person < data->people + data->count; person++) {
        bool asked = false, answered = false;
        for (const Answer *a = person->answers; a < person->answers + person->answer_count; a++) {
            asked |= a->item == item;
            if (!gives(a, item))
                continue;
            answered = true;
            replies.times++;
            replies.by_condition |= answer_condition(person, a) && data->condition_count > 1;
            add_option(&replies, *a);
        }
        replies.asked += asked;
        replies.answered += answered;
    }
    return replies;
}

// Shares of the options, in which each participant weighs the same. Returns how many there were.
static int fill_shares(const Dataset *data, const Replies *replies, const char *condition,
                       double shares[MOST_OPTIONS + 1]) {
    int people = 0;
    for (const Person *person = data->people; person < data->people + data->count; person++) {
        int counts[MOST_OPTIONS + 1] = {0}, all = 0;
        for (const Answer *a = person->answers; a < person->answers + person->answer_count; a++)
            if (gives(a, replies->item) &&
                (!condition || answer_condition(person, a) == condition)) {
                counts[option_of(replies, a->text)]++;
                all++;
            }
        people += all > 0;
        for (int option = 0; option < replies->option_count && all; option++)
            shares[option] += (double)counts[option] / all;
    }
    for (int option = 0; option < replies->option_count; option++)
        shares[option] = people ? shares[option] / people : NAN;
    return people;
}

static const char *option_label(Arena *arena, const Answer *option) {
    return *option->label && strcmp(option->label, option->text) != 0
               ? arena_format(arena, "%s (%s)", option->label, option->text)
               : option->text;
}

static Figure draw_shares(Report *report, const Replies *replies, const char *title) {
    double shares[MOST_OPTIONS + 1] = {0};
    fill_shares(report->data, replies, NULL, shares);
    Bars bars = {report->arena, title, .axis = {"Share of participants", .percent = true}};
    for (int i = 0; i < replies->option_count; i++)
        bars_add(&bars,
                 (Bar){option_label(report->arena, &replies->options[i]), .value = shares[i]});
    return bars_draw(&bars);
}

static Figure draw_by_condition(Report *report, const Replies *replies, const char *title) {
    Arena *arena = report->arena;
    const Dataset *data = report->data;
    int columns = data->condition_count, rows = replies->option_count;
    double *values = ARENA_NEW(arena, double, columns *rows);
    const char **names = ARENA_NEW(arena, const char *, columns), *options[MOST_OPTIONS];
    for (int c = 0; c < columns; c++) {
        double shares[MOST_OPTIONS + 1] = {0};
        int people = fill_shares(data, replies, data->conditions[c], shares);
        names[c] = arena_format(arena, "%s (%d)", data->conditions[c], people);
        for (int row = 0; row < rows; row++)
            values[row * columns + c] = shares[row];
    }
    for (int row = 0; row < rows; row++)
        options[row] = option_label(arena, &replies->options[row]);
    return heat_draw(&(HeatMap){arena, title, columns, rows, values, .column_labels = names,
                                .row_labels = options, .numbers = true,
                                .scale = {"Share", 0, 1, .percent = true}});
}

static void draw_options(Report *report, const Replies *replies) {
    const Item *item = &report->data->items[replies->item];
    const char *title = report_title(report, item->name);
    page_figure(
        &report->page,
        (replies->by_condition ? draw_by_condition : draw_shares)(report, replies, title),
        "How often each answer was chosen.%s%s%s",
        replies->by_condition
            ? " A column is a condition, with its participants in brackets, and adds up to 100%."
            : "",
        item->question ? "" : " One that nobody chose is not shown.",
        replies->times > replies->answered
            ? " Each participant weighs the same, however often they were asked."
            : "");
}

static void list_texts(Report *report, const Replies *replies) {
    const Dataset *data = report->data;
    Tabular table = {.arena = report->arena};
    TABULAR_HEAD(&table, "Id", "Condition", "Answer");
    for (const Person *person = data->people; person < data->people + data->count; person++)
        for (const Answer *a = person->answers; a < person->answers + person->answer_count; a++) {
            if (!gives(a, replies->item) || table.row_count > MOST_TEXTS)
                continue;
            tabular_row(&table, "%s", person->subject.id);
            tabular_cell(&table, "%s", a->condition ? a->condition : person->group);
            tabular_cell(&table, "%s", a->text);
        }
    if (replies->times <= OPEN_TEXTS)
        page_table(&report->page, &table, "As typed. One that ends in … may go on in the export.");
    else
        page_folded_table(&report->page, &table,
                          replies->times > MOST_TEXTS
                              ? arena_format(report->arena,
                                             "Read the first %d answers; the export has all %d",
                                             MOST_TEXTS, replies->times)
                              : "Read the answers");
}

static const char *asked_words(const Item *item) {
    static const char *const WORDS[ASK_TIMES] = {"before play", "after levels",
                                                 "after each condition", "at the end"};
    for (AskTime time = 0; time < ASK_TIMES; time++)
        if (strcmp(item->asked, ASK_TIME_NAMES[time]) == 0)
            return WORDS[time];
    return item->asked;
}

static void tell_question(Report *report, const Replies *replies) {
    const Item *item = &report->data->items[replies->item];
    page_heading(&report->page, "%s", item->wording);
    page_text(&report->page, "“%s”, asked %s. Of %s asked, %d answered.", item->name,
              asked_words(item), words_count(report->arena, replies->asked, "participant"),
              replies->answered);
    if (replies->answered)
        (item->kind == QUESTION_TEXT ? list_texts : draw_options)(report, replies);
}

void section_answers(Report *report) {
    const Dataset *data = report->data;
    if (!*data->chosen.study)
        return;
    page_section(&report->page, "Answers");
    int questions = 0;
    for (int item = 0; item < data->item_count; item++) {
        Replies replies = replies_to(data, item);
        if (replies.asked && ++questions <= MOST_QUESTIONS)
            tell_question(report, &replies);
    }
    if (!questions)
        page_text(&report->page, "Nobody has been asked a question.");
    if (questions > MOST_QUESTIONS)
        page_notice(&report->page, NOTICE_INFO, "The export has the other %s.",
                    words_count(report->arena, questions - MOST_QUESTIONS, "question"));
}
