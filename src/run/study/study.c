#include "run/study/parts.h"

#include "base/maths.h"
#include "base/paths.h"
#include "sim/level_file.h"

#include <string.h>
#include <unistd.h>

enum { MAX_REVISION = 9999 };

const char *const DESIGN_NAMES[DESIGNS] = {"between", "within"};

bool study_need_file(Sheet *sheet, int line, const char *path, Study *study) {
    Arena scratch = {0};
    Text text;
    Error error;
    bool readable = text_load(&scratch, path, &text, &error);
    if (readable)
        study->fingerprint = hash_add_text(study->fingerprint, text.rest);
    else
        sheet_fault(sheet, line, "%s", error.text);
    arena_free(&scratch);
    for (int i = 0; i < study->file_count; i++)
        if (paths_same_file(study->files[i], path))
            return readable;
    ARENA_PUSH(sheet->arena, study->files, study->file_count, path);
    return readable;
}

static Course read_file(Sheet *sheet, int line, const char *name, Study *study) {
    Arena *arena = sheet->arena;
    Course course = {.name = name, .path = paths_beside(arena, sheet->path, name), .line = line};
    const char *shipped =
        paths_shipped(arena, arena_format(arena, "levels/tutorials/%s.txt", name));
    Error error;
    if (!strchr(name, '/') && access(shipped, F_OK) == 0)
        course.path = shipped;
    else if (!study_need_file(sheet, line, course.path, study))
        return course;
    if (!level_load(arena, course.path, &course.level, &error)) {
        sheet_fault(sheet, line, "%s", error.text);
        course.level = (Level){0};
    }
    return course;
}

Course *study_read_files(Form form, const char *key, Study *study, int *count) {
    Items names = form_names(form, key);
    int line = form_line(form, key);
    if (names.count > STUDY_MAX_LEVELS)
        sheet_fault(form.sheet, line, "over the limit of %d levels", STUDY_MAX_LEVELS);
    *count = int_min(names.count, STUDY_MAX_LEVELS);
    Course *courses = ARENA_NEW(form.sheet->arena, Course, *count);
    for (int i = 0; i < *count; i++)
        courses[i] = read_file(form.sheet, line, names.items[i], study);
    return courses;
}

static void read_general(Form form, Study *study) {
    static const char *const KEYS[] = {
        "format", "title", "revision",   "consent", "instructions", "debrief",   "design",
        "seed",   "skip",  "skip_after", "coyote",  "jump_buffer",  "tutorials", NULL};
    form_allow(form, KEYS);
    int version = STUDY_VERSION, design = DESIGN_BETWEEN;
    form_number(form, "format", 1, 1, MAX_REVISION, &version);
    if (version > STUDY_VERSION)
        sheet_fault(form.sheet, form_line(form, "format"),
                    "study format %d is newer than this program, which reads up to format %d",
                    version, STUDY_VERSION);
    study->title = form_required_prose(form, "title");
    study->consent = form_required_prose(form, "consent");
    study->instructions = form_prose(form, "instructions");
    study->debrief = form_prose(form, "debrief");
    form_number(form, "revision", 1, 1, MAX_REVISION, &study->revision);
    form_choice(form, "design", DESIGN_NAMES, DESIGNS, &design);
    study->design = (Design)design;
    form_seed(form, "seed", form_word(form, "seed"), &study->seed);
    form_flag(form, "skip", &study->may_skip);
    form_number(form, "skip_after", TICKS_PER_SECOND, 0, 60 * TICKS_PER_MINUTE, &study->skip_ticks);
    if (!study->may_skip)
        form_forbid(form, (const char *[]){"skip_after", NULL}, "without 'skip = yes'");
    form_number(form, "coyote", 1, 0, MAX_GRACE_TICKS, &study->rules.coyote_ticks);
    form_number(form, "jump_buffer", 1, 0, MAX_GRACE_TICKS, &study->rules.buffer_ticks);
    study->tutorials = study_read_files(form, "tutorials", study, &study->tutorial_count);
}

// Names become cells of tables and parts of a group's name.
static void check_name(Sheet *sheet, const Section *section, bool named) {
    const char *kind = section->kind, *name = section->name;
    if (named && !*name)
        sheet_fault(sheet, section->line, "a %s needs a name: [%s NAME]", kind, kind);
    if (strlen(name) > STUDY_MAX_NAME || strchr(name, '>'))
        sheet_fault(sheet, section->line, "a name has at most %d bytes, and no '>'",
                    STUDY_MAX_NAME);
    for (const Section *other = sheet->sections; other < section; other++)
        if (text_same(other->kind, kind) && (!named || text_same(other->name, name))) {
            sheet_fault(sheet, section->line, "[%s%s%s] is already on line %d", kind,
                        *name ? " " : "", name, other->line);
            return;
        }
}

static void check_whole(Sheet *sheet, Study *study) {
    if (!study->title)
        sheet_fault(sheet, 1, "there is no [study] section");
    if (study->condition_count == 0)
        sheet_fault(sheet, 1, "there is nothing to play: add a [condition NAME] section");
    if (study->condition_count > STUDY_MAX_CONDITIONS)
        sheet_fault(sheet, study->conditions[STUDY_MAX_CONDITIONS].line,
                    "over the limit of %d conditions", STUDY_MAX_CONDITIONS);
    for (int i = 0; i < study->condition_count; i++)
        study->conditions[i].run.play.rules = study->rules;
}

void study_read(Sheet *sheet, Study *study) {
    enum { GENERAL, CONDITION, QUESTION, KINDS };
    static const char *const NAMES[KINDS] = {"study", "condition", "question"};
    Arena *arena = sheet->arena;
    *study = (Study){.path = sheet->path,
                     .source = sheet->source,
                     .revision = 1,
                     .fingerprint = sheet_hash(sheet),
                     .rules = RULES_DEFAULT};
    ARENA_PUSH(arena, study->files, study->file_count, sheet->path);
    for (int i = 0; i < sheet->count; i++) {
        Form form = {sheet, &sheet->sections[i]};
        Error error;
        int kind = text_choose(form.section->kind, "section", NAMES, KINDS, NULL, 0, &error);
        if (kind < 0)
            sheet_fault(sheet, form.section->line, "%s", error.text);
        else
            check_name(sheet, form.section, kind != GENERAL);
        if (kind == GENERAL)
            read_general(form, study);
        if (kind == CONDITION)
            ARENA_PUSH(arena, study->conditions, study->condition_count,
                       condition_read(form, study));
        if (kind == QUESTION)
            ARENA_PUSH(arena, study->questions, study->question_count, question_read(form));
    }
    check_whole(sheet, study);
}

bool study_load(Arena *arena, const char *path, Study *study, Error *error) {
    Sheet sheet;
    if (!sheet_load(arena, path, &sheet, error))
        return false;
    study_read(&sheet, study);
    if (sheet.mistake_count > 1)
        return FAIL(error, NULL, 0, "%s (and %d more, which 'foothold-lab study check' lists)",
                    sheet.mistakes[0].text, sheet.mistake_count - 1);
    return sheet.mistake_count == 0 || FAIL(error, NULL, 0, "%s", sheet.mistakes[0].text);
}
