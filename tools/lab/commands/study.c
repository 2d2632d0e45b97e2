// foothold-lab study: checks a study file, packs it for participants, and looks up a completion
// code.
#include "base/maths.h"
#include "lab/lab.h"
#include "lab/pack/pack.h"
#include "run/stored.h"
#include "run/study/check.h"
#include "run/study/code.h"
#include "run/study/data.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static const char *describe_course(Arena *arena, const Course *course) {
    if (course->name)
        return course->name;
    const MazeShape *shape = &course->shape;
    const Recipe *recipe = &course->recipe;
    return arena_format(
        arena, "%s%s %dx%d, traps %g, cycles %.3g to %.3g s",
        course->seeded ? arena_format(arena, "seed %" PRIu64 ", ", course->seed) : "",
        shape->columns * shape->rows == 1 ? "room"
        : shape->linear                   ? "linear"
                                          : "maze",
        shape->columns, shape->rows, recipe->trap_share / 100.0,
        (double)recipe->cycle_min / TICKS_PER_SECOND, (double)recipe->cycle_max / TICKS_PER_SECOND);
}

// Levels in a row that are alike share a line.
static json_t *describe_courses(Arena *arena, const Course *courses, int count) {
    json_t *json = json_object();
    for (int first = 0, next; first < count; first = next) {
        const char *text = describe_course(arena, &courses[first]);
        next = first + 1;
        while (next < count && strcmp(text, describe_course(arena, &courses[next])) == 0)
            next++;
        json_object_set_new(json,
                            arena_format(arena, next > first + 1 ? "%d-%d" : "%d", first + 1, next),
                            stored_text(text));
    }
    return json;
}

static json_t *describe_condition(Arena *arena, const Condition *condition) {
    const RunSettings *run = &condition->run;
    json_t *json = json_pack(
        "{so* so*}", "levels", condition->max_levels ? json_integer(condition->max_levels) : NULL,
        "minutes",
        condition->max_ticks ? json_real(condition->max_ticks / (60.0 * TICKS_PER_SECOND)) : NULL);
    json_object_update_new(
        json,
        run->play.mode == MODE_ADAPTIVE
            ? json_pack("{ss ss si si}", "director", run->director, "reward", run->reward,
                        "segments", run->play.segments, "lives", run->play.lives)
            : json_pack("{ss so}", "order", condition->shuffled ? "shuffled" : "fixed", "plays",
                        describe_courses(arena, condition->courses, condition->course_count)));
    return json;
}

static json_t *describe_question(const Question *question) {
    return json_sprintf("%s, %s, when = %s", QUESTION_KIND_NAMES[question->kind],
                        question->required ? "required" : "optional",
                        ASK_TIME_NAMES[question->when]);
}

static void describe(Lab *lab, const Study *study) {
    Arena *arena = &lab->arena;
    json_t *groups = json_object(), *conditions = json_object(), *questions = json_object();
    json_t *files = json_array();
    for (int group = 1; group <= study_groups(study); group++)
        json_object_set_new(groups, arena_format(arena, "%d", group),
                            stored_text(study_group_name(arena, study, group)));
    for (int i = 0; i < study->condition_count; i++)
        json_object_set_new(conditions, study->conditions[i].name,
                            describe_condition(arena, &study->conditions[i]));
    for (int i = 0; i < study->question_count; i++)
        json_object_set_new(questions, study->questions[i].name,
                            describe_question(&study->questions[i]));
    for (int i = 0; i < study->file_count; i++)
        json_array_append_new(files, stored_text(study->files[i]));
    lab_report(lab, "{so si ss so so so sb so so}", "title", stored_text(study->title), "revision",
               study->revision, "design", DESIGN_NAMES[study->design], "groups", groups,
               "tutorials", describe_courses(arena, study->tutorials, study->tutorial_count),
               "conditions", conditions, "skip", study->may_skip, "questions", questions, "files",
               files);
}

// No file says which old code page it is in, and a wrong guess would garble the consent text.
static void warn_of_code_page(const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file)
        return;
    char *bytes = NULL;
    size_t capacity = 0;
    ssize_t size = getdelim(&bytes, &capacity, '\0', file);
    json_t *utf8 = size > 0 ? json_string(bytes) : NULL;
    if (size > 0 && !utf8 && bytes[size - 1] != '\0') // a zero byte is UTF-16's
        fprintf(stderr,
                "%s: not UTF-8, so read as Windows-1252; if its letters come out wrong, save it as "
                "UTF-8\n",
                path);
    json_decref(utf8);
    free(bytes);
    fclose(file);
}

static bool is_sound(Lab *lab, Study *study) {
    Sheet sheet;
    if (!study_check(&lab->arena, lab->args.operands[1], study, &sheet, &lab->error))
        return false;
    warn_of_code_page(sheet.path);
    for (int i = 0; i < sheet.mistake_count; i++)
        fprintf(stderr, "%s\n", sheet.mistakes[i].text);
    return sheet.mistake_count == 0 ||
           FAIL(&lab->error, NULL, 0, "%d mistake%s in %s", sheet.mistake_count,
                sheet.mistake_count > 1 ? "s" : "", sheet.path);
}

static int check(Lab *lab) {
    Study study;
    if (!is_sound(lab, &study))
        return EXIT_BAD_INPUT;
    describe(lab, &study);
    return EXIT_DONE;
}

static int pack(Lab *lab) {
    Study study;
    Packed packed;
    const char *folder;
    int group = 0;
    if (!args_required(&lab->args, "-o", &folder, &lab->error) || !is_sound(lab, &study) ||
        !args_int(&lab->args, "--group", 1, study_groups(&study), &group, &lab->error) ||
        !pack_study(&lab->arena, study.path, group, folder, &packed, &lab->error))
        return EXIT_BAD_INPUT;
    lab_report(lab, "{so si so si}", "folder", stored_text(folder), "megabytes",
               (int)(packed.bytes / 1000000), "glibc", json_sprintf("2.%d", packed.glibc_minor),
               "missing_notices", packed.missing_notices);
    return EXIT_DONE;
}

static int look_up_code(Lab *lab) {
    const char *folder = lab->args.operands[1], *id = args_text(&lab->args, "--participant");
    DataList list;
    if (!data_list(&lab->arena, folder, &list, &lab->error))
        return EXIT_BAD_INPUT;
    const char *owner = NULL;
    for (int i = 0; i < list.count; i++) {
        if (list.sources[i].problem)
            fprintf(stderr, "%s\n", list.sources[i].problem);
        if (code_matches(list.sources[i].code, lab->args.operands[2]))
            owner = list.sources[i].participant;
    }
    bool valid = owner && (!id || strcmp(id, owner) == 0);
    lab_report(lab, "{sb so}", "valid", valid, "participant", stored_text(owner));
    if (!owner)
        fprintf(stderr, "Nobody in %s was given this code.\n", folder);
    else if (!valid)
        fprintf(stderr, "This is another participant's code.\n");
    return valid ? EXIT_DONE : EXIT_ANSWER_NO;
}

static int study(Lab *lab) {
    static const char *const NAMES[] = {"check", "pack", "code"};
    static const struct {
        int (*run)(Lab *lab);
        int operand_count;
        const char *operands;
    } ACTIONS[COUNT_OF(NAMES)] = {
        {check, 1, "STUDY"}, {pack, 1, "STUDY -o FOLDER"}, {look_up_code, 2, "DIR CODE"}};
    int action =
        text_choose(lab->args.operands[0], "action", NAMES, COUNT_OF(NAMES), NULL, 0, &lab->error);
    if (action < 0)
        return EXIT_BAD_INPUT;
    if (lab->args.operand_count == 1 + ACTIONS[action].operand_count)
        return ACTIONS[action].run(lab);
    error_set(&lab->error, NULL, 0, "usage: foothold-lab study %s %s", NAMES[action],
              ACTIONS[action].operands);
    return EXIT_BAD_INPUT;
}

static const Option OPTIONS[] = {
    {"-o", "FOLDER", "pack: the folder to make"},
    {"--group", "N", "pack: for this group alone (default: the id's number decides)"},
    {"--participant", "ID", "code: it must also be this participant's"},
    OPTION_JSON,
    {0},
};

const Command COMMAND_study = {
    {"foothold-lab study check STUDY [--json]\n"
     "       foothold-lab study pack STUDY -o FOLDER [--group N] [--json]\n"
     "       foothold-lab study code DIR CODE [--participant ID] [--json]",
     "Find the mistakes in a study file, pack it to send out, or check a completion code",
     "foothold-lab study check levels/studies/thesis.ini", 1, 3, OPTIONS},
    study,
};
