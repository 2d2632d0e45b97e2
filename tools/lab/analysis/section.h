// What the sections of a report share. Each adds to the page and to the figures.
#pragma once

#include "lab/analysis/totals.h"
#include "lab/chart/bars.h"
#include "lab/chart/page.h"
#include "lab/chart/plot.h"
#include "lab/chart/words.h"
#include "lab/stats/compare.h"

enum { LEAST_GROUP = 3 }; // participants, for an interval or a test
#define SIGNIFICANCE 0.05

typedef struct {
    Arena *arena;
    Dataset *data;
    const ChallengeModel *model; // behind each stay's difficulty
    const char *model_name;      // as it reads in a sentence
    uint64_t seed;
    Page page;
    json_t *figures;
} Report;

void section_participants(Report *report);
void section_course(Report *report);
void section_contrasts(Report *report);
void section_answers(Report *report);
void section_deaths(Report *report);
void section_fit(Report *report);
void section_checks(Report *report);
void section_training(Report *report); // a part of the checks
void section_skill(Report *report);

// Stands in place of a figure, and says what it would need.
void report_lack(Report *report, const char *format, ...) PAGE_PRINTF(2);

void report_figure(Report *report, const char *key, json_t *value); // takes the value; NULL is null

// A figure's title, which says so where the data is bots', in case it is copied elsewhere.
const char *report_title(const Report *report, const char *title);
Plot report_plot(const Report *report, const char *title, Axis x, Axis y); // half the page wide

Subject *report_subjects(const Report *report); // one for each participant

// Drops the interval for fewer than LEAST_GROUP people, and cuts it at 0 and, for a share, at 1.
Estimate report_bound(Estimate estimate, int people, bool share);
Estimate report_mean(const double *values, int count, bool share); // bound so

// A test on participants, without its figures where there are fewer than LEAST_GROUP.
TTest report_test(const double *values, int count);

// "0.31 (95% interval 0.20 to 0.42; t(52) = 5.6, p < 0.001)"
const char *report_test_words(const Report *report, TTest test, int decimals);

// The condition that an answer speaks of: its block's or, between subjects, the participant's.
const char *answer_condition(const Person *person, const Answer *answer);
