#include "run/study/check.h"

#include "base/maths.h"
#include "nav/proof.h"
#include "run/run.h"
#include "run/study/course.h"
#include "run/study/parts.h"

#include <string.h>

static void prove_file(Sheet *sheet, Rules rules, const Course *course) {
    if (!course->level.tiles)
        return;
    Nav nav;
    Error finding;
    nav_open(&nav);
    if (!proof_of_drawing(&nav, &course->level, rules, SOLVER_FULL_BUDGET, course->path, &finding))
        sheet_fault(sheet, course->line, "%s", finding.text);
    nav_close(&nav);
}

static bool same_order(const Course *a, const Course *b) {
    return !a->seeded && a->shape.columns == b->shape.columns && a->shape.rows == b->shape.rows &&
           memcmp(&a->recipe, &b->recipe, sizeof a->recipe) == 0;
}

// Where each participant gets their own seeds, one sample of each kind of level is built.
static void try_courses(Sheet *sheet, const Study *study, const Condition *condition) {
    for (int i = 0; i < condition->course_count; i++) {
        Course course = condition->courses[i];
        Arena scratch = {0};
        Error error;
        if (course.path)
            prove_file(sheet, study->rules, &course);
        else if ((i == 0 || !same_order(&course, &condition->courses[i - 1])) &&
                 !course_build(&scratch, &condition->run, &course, &error))
            sheet_fault(sheet, course.line, "level %d: %s", i + 1, error.text);
        arena_free(&scratch);
    }
}

static void try_director(Sheet *sheet, const Condition *condition) {
    if (!condition->run.states != !condition->run.edges)
        return;
    Error error;
    Run *run = run_open(&condition->run, &error);
    if (!run)
        sheet_fault(sheet, condition->line, "%s", error.text);
    run_close(run, &error);
}

static void find_unasked(Sheet *sheet, const Study *study) {
    int most = 0;
    for (int i = 0; i < study->condition_count; i++) {
        int levels = study->conditions[i].max_levels;
        most = int_max(most, levels ? levels : STUDY_MAX_LEVELS);
    }
    for (int i = 0; most && i < study->question_count; i++)
        if (study->questions[i].every > most)
            sheet_fault(sheet, study->questions[i].line,
                        "this is never asked: 'every' is %d, but no condition has over %d levels",
                        study->questions[i].every, most);
}

bool study_check(Arena *arena, const char *path, Study *study, Sheet *sheet, Error *error) {
    if (!sheet_load(arena, path, sheet, error))
        return false;
    study_read(sheet, study);
    for (int i = 0; i < study->tutorial_count; i++)
        prove_file(sheet, study->rules, &study->tutorials[i]);
    for (int i = 0; i < study->condition_count; i++) {
        const Condition *condition = &study->conditions[i];
        if (condition->run.play.mode == MODE_ADAPTIVE)
            try_director(sheet, condition);
        else
            try_courses(sheet, study, condition);
    }
    find_unasked(sheet, study);
    return true;
}
