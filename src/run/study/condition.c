// Reads a [condition NAME] section: a director, level files, or levels to generate.
#include "run/study/parts.h"

#include "base/maths.h"
#include "base/number.h"
#include "base/paths.h"
#include "director/director.h"
#include "gen/kinds.h"
#include "gen/maze.h"
#include "model/quality/filter.h"

#include <stddef.h>

#define DIRECTOR_KEYS                                                                              \
    "director", "reward", "target", "model", "states", "edges", "segments", "lives", "seed"
#define GENERATOR_KEYS                                                                             \
    "layout", "seeds", "rooms", "size", "traps", "kinds", "cycle_min", "cycle_max", "mines"

enum { LAYOUT_LINEAR, LAYOUT_MAZE, LAYOUT_ROOM, LAYOUTS };

static const char *read_path(Form form, const char *key, Study *study) {
    const char *name = form_word(form, key);
    const char *path = name ? paths_beside(form.sheet->arena, form.sheet->path, name) : NULL;
    return path && study_need_file(form.sheet, form_line(form, key), path, study) ? path : NULL;
}

static void read_graph(Form form, RunSettings *run, Study *study) {
    Sheet *sheet = form.sheet;
    int line = form_line(form, form_has(form, "states") ? "states" : "edges");
    if (form_has(form, "states") != form_has(form, "edges"))
        sheet_fault(sheet, line, "a segment graph needs both 'states' and 'edges'");
    run->states = read_path(form, "states", study);
    run->edges = read_path(form, "edges", study);
    if (!run->states || !run->edges)
        return;
    SegmentGraph graph;
    Error error;
    if (!segment_graph_load(sheet->arena, run->states, run->edges, &graph, &error)) {
        sheet_fault(sheet, line, "%s", error.text);
        return;
    }
    for (int row = 0; row < graph.count; row++) {
        const char *room = table_text(&graph.table, row, table_column(&graph.table, "room"));
        if (*room)
            study_need_file(sheet, line, paths_beside(sheet->arena, run->states, room), study);
    }
}

static void read_director(Form form, Condition *condition, Study *study) {
    form_forbid(form, (const char *[]){GENERATOR_KEYS, "files", "order", NULL}, "with a director");
    RunSettings *run = &condition->run;
    const char *names[DIRECTOR_KINDS];
    for (int i = 0; i < DIRECTOR_KINDS; i++)
        names[i] = director_name(i);
    int kind = 0, rule = 0;
    form_choice(form, "director", names, DIRECTOR_KINDS, &kind);
    form_choice(form, "reward", REWARD_NAMES, REWARD_RULES, &rule);
    run->play.mode = MODE_ADAPTIVE;
    run->director = names[kind];
    run->reward = REWARD_NAMES[rule];
    run->target = form_word(form, "target");
    Error error;
    if (!director_check(run->director, run->reward, run->target, &error))
        sheet_fault(form.sheet, form_line(form, run->target ? "target" : "reward"), "%s",
                    error.text);
    form_number(form, "segments", 1, 1, PLAY_MAX_SEGMENTS, &run->play.segments);
    form_number(form, "lives", 1, 1, PLAY_MAX_LIVES, &run->play.lives);
    condition->seeded = form_seed(form, "seed", form_word(form, "seed"), &run->seed);
    run->model = read_path(form, "model", study);
    read_graph(form, run, study);
}

// Makes room for a list with a value for each level. The last course so far stands for the new.
static void extend(Form form, const char *key, int count, Condition *condition) {
    int most = condition->max_levels ? condition->max_levels : STUDY_MAX_LEVELS;
    if (count > most)
        sheet_fault(form.sheet, form_line(form, key), "'%s' has %d values for %d levels", key,
                    count, most);
    while (condition->course_count < int_min(count, most)) {
        Course last = condition->courses[condition->course_count - 1];
        ARENA_PUSH(form.sheet->arena, condition->courses, condition->course_count, last);
    }
}

static void read_ramp(Form form, const char *key, size_t field, int scale, int low, int high,
                      Condition *condition) {
    Items list = scale > 1 ? form_decimals(form, key) : form_words(form, key);
    extend(form, key, list.count, condition);
    for (int i = 0; list.count && i < condition->course_count; i++)
        form_item(form, key, list.items[int_min(i, list.count - 1)], scale, low, high,
                  (int *)((char *)&condition->courses[i].recipe + field));
}

static void read_pair(Form form, const char *key, const char *word, const int limits[4], int *first,
                      int *second) {
    int a, b;
    if (number_pair(word, &a, &b) && a >= limits[0] && b >= limits[1] && a <= limits[2] &&
        b <= limits[3])
        *first = a, *second = b;
    else
        sheet_fault(form.sheet, form_line(form, key),
                    "'%s' must be from %dx%d to %dx%d, not '%.40s'", key, limits[0], limits[1],
                    limits[2], limits[3], word);
}

static void read_sizes(Form form, Condition *condition) {
    static const int ROOMS[] = {1, 1, MAZE_MAX_SIDE, MAZE_MAX_SIDE};
    static const int CELLS[] = {ROOM_MIN_WIDTH, ROOM_MIN_HEIGHT, ROOM_MAX_WIDTH, ROOM_MAX_HEIGHT};
    Items rooms = form_words(form, "rooms"), sizes = form_words(form, "size");
    extend(form, "rooms", rooms.count, condition);
    extend(form, "size", sizes.count, condition);
    for (int i = 0; i < condition->course_count; i++) {
        Course *course = &condition->courses[i];
        if (rooms.count)
            read_pair(form, "rooms", rooms.items[int_min(i, rooms.count - 1)], ROOMS,
                      &course->shape.columns, &course->shape.rows);
        if (sizes.count)
            read_pair(form, "size", sizes.items[int_min(i, sizes.count - 1)], CELLS,
                      &course->recipe.width, &course->recipe.height);
    }
}

static void read_cycles(Form form, Condition *condition) {
    read_ramp(form, "cycle_min", offsetof(Recipe, cycle_min), TICKS_PER_SECOND, RECIPE_MIN_CYCLE,
              RECIPE_MAX_CYCLE, condition);
    read_ramp(form, "cycle_max", offsetof(Recipe, cycle_max), TICKS_PER_SECOND, RECIPE_MIN_CYCLE,
              RECIPE_MAX_CYCLE, condition);
    for (int i = 0; i < condition->course_count; i++) {
        Recipe *recipe = &condition->courses[i].recipe;
        if (!form_has(form, "cycle_min"))
            recipe->cycle_min = int_min(recipe->cycle_min, recipe->cycle_max);
        if (form_has(form, "cycle_max") && recipe->cycle_min > recipe->cycle_max)
            sheet_fault(form.sheet, form_line(form, "cycle_min"), "cycle_min is above cycle_max");
        recipe->cycle_max = int_max(recipe->cycle_min, recipe->cycle_max);
    }
}

static Course first_course(Form form) {
    static const char *const NAMES[LAYOUTS] = {"linear", "maze", "room"};
    Course course = {
        .shape = MAZE_SHAPE_DEFAULT, .recipe = RECIPE_DEFAULT, .line = form.section->line};
    int layout = LAYOUT_LINEAR;
    form_choice(form, "layout", NAMES, LAYOUTS, &layout);
    course.shape.linear = layout == LAYOUT_LINEAR;
    if (layout != LAYOUT_MAZE)
        course.shape.rows = 1;
    if (layout == LAYOUT_ROOM) {
        course.shape.columns = 1;
        form_forbid(form, (const char *[]){"rooms", NULL}, "with 'layout = room'");
    }
    Items kinds = form_words(form, "kinds");
    unsigned all = 0;
    for (int i = 0; i < kinds.count; i++) {
        Error error;
        unsigned named = 0;
        if (!kinds_parse(kinds.items[i], &named, NULL, 0, &error))
            sheet_fault(form.sheet, form_line(form, "kinds"), "%s", error.text);
        all |= named;
    }
    course.recipe.trap_kinds = all ? all : RECIPE_ALL_KINDS;
    return course;
}

// A list of files or seeds sets the number of levels, unless `levels` takes fewer of them.
static void limit_to_list(Form form, const char *key, int count, Condition *condition) {
    if (condition->max_levels > count)
        sheet_fault(form.sheet, form_line(form, "levels"), "'levels' is %d, but '%s' lists %d",
                    condition->max_levels, key, count);
    if (condition->max_levels == 0)
        condition->max_levels = count;
}

static void read_generated(Form form, Condition *condition) {
    form_forbid(form, (const char *[]){DIRECTOR_KEYS, NULL}, "without a director");
    Items seeds = form_words(form, "seeds");
    int levels = condition->max_levels;
    if (seeds.count)
        condition->max_levels = int_min(seeds.count, STUDY_MAX_LEVELS);
    ARENA_PUSH(form.sheet->arena, condition->courses, condition->course_count, first_course(form));
    extend(form, "seeds", int_max(seeds.count, condition->max_levels), condition);
    read_sizes(form, condition);
    read_ramp(form, "traps", offsetof(Recipe, trap_share), 100, 0, 100, condition);
    read_ramp(form, "mines", offsetof(Recipe, mines), 1, 0, RECIPE_MAX_MINES, condition);
    read_cycles(form, condition);
    if (seeds.count == 0)
        return;
    for (int i = 0; i < condition->course_count; i++) {
        Course *course = &condition->courses[i];
        course->seeded = form_seed(form, "seeds", seeds.items[i], &course->seed);
    }
    condition->max_levels = levels;
    limit_to_list(form, "seeds", condition->course_count, condition);
}

static void read_listed(Form form, Condition *condition, Study *study) {
    form_forbid(form, (const char *[]){DIRECTOR_KEYS, GENERATOR_KEYS, "pieces", "forest", NULL},
                "with 'files'");
    condition->courses = study_read_files(form, "files", study, &condition->course_count);
    limit_to_list(form, "files", condition->course_count, condition);
}

Condition condition_read(Form form, Study *study) {
    static const char *const KEYS[] = {
        DIRECTOR_KEYS, GENERATOR_KEYS, "files",  "order",        "levels",
        "minutes",     "pieces",       "forest", "instructions", NULL};
    static const char *const ORDERS[] = {"fixed", "shuffled"};
    form_allow(form, KEYS);
    Condition condition = {.name = form.section->name,
                           .instructions = form_prose(form, "instructions"),
                           .run = RUN_DEFAULT,
                           .line = form.section->line};
    int order = 0;
    form_choice(form, "order", ORDERS, COUNT_OF(ORDERS), &order);
    condition.shuffled = order;
    form_number(form, "levels", 1, 1, STUDY_MAX_LEVELS, &condition.max_levels);
    form_number(form, "minutes", TICKS_PER_MINUTE, TICKS_PER_MINUTE / 100, STUDY_MAX_TICKS,
                &condition.max_ticks);
    condition.run.play.mode = MODE_LEVEL;
    condition.run.pieces = read_path(form, "pieces", study);
    bool unfiltered = form_has(form, "forest") && text_same(form_word(form, "forest"), FILTER_NONE);
    condition.run.forest = unfiltered ? FILTER_NONE : read_path(form, "forest", study);
    if (form_has(form, "director"))
        read_director(form, &condition, study);
    else if (form_has(form, "files"))
        read_listed(form, &condition, study);
    else if (form_has(form, "layout") || form_has(form, "seeds"))
        read_generated(form, &condition);
    else
        sheet_fault(form.sheet, condition.line,
                    "say what is played: give a 'director', level 'files', or a 'layout'");
    if (condition.max_levels == 0 && !form_has(form, "levels") && !form_has(form, "minutes"))
        sheet_fault(form.sheet, condition.line, "it would never end: give 'levels' or 'minutes'");
    else if (condition.shuffled && condition.max_levels == 0 && condition.courses)
        sheet_fault(form.sheet, form_line(form, "order"), "to shuffle, give 'levels' or 'seeds'");
    return condition;
}
