#include "run/lesson.h"

#include "base/maths.h"
#include "base/paths.h"

#include <string.h>

enum {
    HELD_BACK = 5,         // of a round's rooms, for validation
    QUERIES = 10,          // the others are random, which keeps the designer's standard steady
    ROUNDS_A_POOL = 10,    // after which its most uncertain rooms are used up
    ROOMS_A_CALL = 4,      // built by lesson_prepare while a room is on show
    ROOMS_IN_A_HURRY = 40, // and while none is
    SETTLING_ROUNDS = 7,   // about the 100 training labels of one round in the paper
};

static bool same_version(const struct stat *a, const struct stat *b) {
    return a->st_ino == b->st_ino && a->st_size == b->st_size &&
           a->st_mtim.tv_sec == b->st_mtim.tv_sec && a->st_mtim.tv_nsec == b->st_mtim.tv_nsec;
}

// Reads the file, if another program has written it since. Rows read before stay valid.
static bool catch_up(Lesson *lesson, Error *error) {
    struct stat now;
    Labels labels;
    if (stat(lesson->settings.labels, &now) != 0 || same_version(&now, &lesson->seen))
        return true;
    if (!labels_load(&lesson->arena, &lesson->space.generator.nav.moves, lesson->settings.labels,
                     true, &labels, error))
        return false;
    lesson->labels = labels;
    lesson->seen = now;
    return true;
}

static bool save(Lesson *lesson, Error *error) {
    const char *path = lesson->settings.labels;
    if (!paths_make_parents(path, error) || !labels_save(&lesson->labels, path, error))
        return false;
    stat(path, &lesson->seen);
    return true;
}

static int last_round(const Labels *labels) {
    return int_max(labels_last_round(labels, SET_RANDOM), labels_last_round(labels, SET_QUERY));
}

static bool has_settled(Lesson *lesson) {
    Forest earlier;
    int round = last_round(&lesson->labels) - SETTLING_ROUNDS;
    if (!active_train(&lesson->forest_arena, &lesson->labels, TRAIN_ALL, round, FOREST_DEFAULT,
                      &earlier))
        return false;
    const double errors[] = {
        active_half_total_error(active_mistakes(&earlier, &lesson->labels, SET_VALIDATION)),
        active_half_total_error(lesson->mistakes)};
    return active_has_settled(errors, COUNT_OF(errors));
}

static bool learn(Lesson *lesson, Error *error) {
    arena_rewind(&lesson->forest_arena, (ArenaMark){0});
    lesson->trained = active_train(&lesson->forest_arena, &lesson->labels, TRAIN_ALL,
                                   ACTIVE_ALL_ROUNDS, FOREST_DEFAULT, &lesson->forest);
    if (!lesson->trained)
        return true;
    lesson->mistakes = active_mistakes(&lesson->forest, &lesson->labels, SET_VALIDATION);
    lesson->settled = has_settled(lesson);
    return paths_make_parents(lesson->settings.forest, error) &&
           forest_save(&lesson->forest, lesson->settings.forest, error);
}

// Each pool has a seed of its own, so a resumed lesson meets new rooms.
static void begin_pool(Lesson *lesson) {
    arena_rewind(&lesson->pool_arena, (ArenaMark){0});
    lesson->pool = (Pool){0};
    lesson->pool_seed = hash_add_int(lesson->settings.space.seed, lesson->labels.count);
    lesson->pool_rounds = 0;
}

static bool name_files(Lesson *lesson, Error *error) {
    LessonSettings *settings = &lesson->settings;
    if (!settings->labels)
        settings->labels = paths_user(&lesson->arena, PATHS_SAVES, "labels.csv");
    const char *dot = strrchr(settings->labels, '.');
    size_t stem =
        dot && text_same(dot, ".csv") ? (size_t)(dot - settings->labels) : strlen(settings->labels);
    if (!settings->forest)
        settings->forest = arena_format(&lesson->arena, "%.*s.forest", (int)stem, settings->labels);
    const char *inputs[] = {settings->labels, settings->space.states, settings->space.edges,
                            settings->space.pieces};
    for (int i = 0; i < COUNT_OF(inputs); i++)
        if (inputs[i] && paths_same_file(inputs[i], settings->forest))
            return FAIL(error, settings->forest, 0,
                        "the forest would overwrite a file that this command uses");
    return true;
}

bool lesson_open(Lesson *lesson, const LessonSettings *settings, Error *error) {
    *lesson = (Lesson){.settings = *settings, .labels.own_columns = ""};
    if (!content_space_open(&lesson->space, &settings->space, error))
        return false;
    // A new file is written at once, to learn that it can be and which file it is.
    if (name_files(lesson, error) && catch_up(lesson, error) &&
        (lesson->labels.count > 0 || save(lesson, error)) && name_files(lesson, error) &&
        learn(lesson, error)) {
        begin_pool(lesson);
        return true;
    }
    lesson_free(lesson);
    return false;
}

bool lesson_finish(Lesson *lesson, Error *error) {
    return catch_up(lesson, error) && learn(lesson, error);
}

void lesson_free(Lesson *lesson) {
    content_space_close(&lesson->space);
    arena_free(&lesson->arena);
    arena_free(&lesson->pool_arena);
    arena_free(&lesson->forest_arena);
}

static bool ask_round(Lesson *lesson, Error *error) {
    Labels *labels = &lesson->labels;
    int before = labels->count, round = last_round(labels) + 1;
    int queries = lesson->trained ? QUERIES : 0;
    const int counts[] = {[SET_RANDOM] = LESSON_ROUND - HELD_BACK - queries,
                          [SET_QUERY] = queries,
                          [SET_VALIDATION] = HELD_BACK};
    Rng rng = rng_stream(lesson->settings.space.seed, "lesson", (uint64_t)before);
    for (int set = COUNT_OF(counts) - 1; set >= 0; set--) // held-back rooms are drawn unbiased
        if (counts[set] > 0)
            active_ask(&lesson->arena, labels, &lesson->pool, &lesson->forest, (LabelSet)set, round,
                       counts[set], &rng);
    if (labels->count == before && lesson->pool_rounds == 0)
        return FAIL(error, lesson->settings.labels, 0, "no room is left that has no label");
    labels_mix(labels, &rng);
    if (++lesson->pool_rounds == ROUNDS_A_POOL || labels->count == before)
        begin_pool(lesson);
    return save(lesson, error);
}

bool lesson_prepare(Lesson *lesson, Error *error) {
    Pool *pool = &lesson->pool;
    int size = lesson->settings.pool_size;
    int rooms = lesson_room(lesson) ? ROOMS_A_CALL : ROOMS_IN_A_HURRY;
    for (int i = 0; i < rooms && pool->count < size; i++)
        content_space_draw(&lesson->space, &lesson->pool_arena, lesson->pool_seed, pool);
    if (pool->count < size || lesson_room(lesson))
        return true;
    if (!pool->clusters) {
        Rng rng = rng_stream(lesson->pool_seed, "cure", 0);
        pool_cluster(&lesson->pool_arena, pool, &rng);
    }
    return lesson_finish(lesson, error) && (lesson_room(lesson) || ask_round(lesson, error));
}

static int first_waiting(const Labels *labels) {
    int row = 0;
    while (row < labels->count && labels->rows[row].grade != GRADE_WAITING)
        row++;
    return row;
}

const LabelRow *lesson_room(const Lesson *lesson) {
    int row = first_waiting(&lesson->labels);
    return row < lesson->labels.count ? &lesson->labels.rows[row] : NULL;
}

const LabelRow *lesson_last(const Lesson *lesson) {
    int row = first_waiting(&lesson->labels);
    return row > 0 ? &lesson->labels.rows[row - 1] : NULL;
}

// The row that `shown` has in the file as it is now; one that was deleted there is put back.
static LabelRow *row_of(Lesson *lesson, const LabelRow *shown) {
    Labels *labels = &lesson->labels;
    for (int row = 0; row < labels->count; row++)
        if (labels->rows[row].id == shown->id && labels->rows[row].room.hash == shown->room.hash)
            return &labels->rows[row];
    labels_add(&lesson->arena, labels, shown->set, shown->round, &shown->room);
    return &labels->rows[labels->count - 1];
}

static bool change(Lesson *lesson, const LabelRow *shown, Grade grade, Error *error) {
    if (!shown)
        return true;
    if (!catch_up(lesson, error))
        return false;
    LabelRow *label = row_of(lesson, shown);
    Grade before = label->grade;
    label->grade = grade;
    if (save(lesson, error))
        return true;
    label->grade = before;
    return false;
}

bool lesson_grade(Lesson *lesson, Grade grade, Error *error) {
    return change(lesson, lesson_room(lesson), grade, error);
}

bool lesson_undo(Lesson *lesson, Error *error) {
    return change(lesson, lesson_last(lesson), GRADE_WAITING, error);
}
