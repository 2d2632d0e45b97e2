#include "run/study/course.h"

#include "base/maths.h"
#include "gen/seeded.h"
#include "run/generating.h"

enum { SEED_SPARE_BITS = 20, SEEDS_TRIED = 8 }; // 44 bits fit a spreadsheet's 15 digits

Course course_pick(const Condition *condition, uint64_t seed, int number) {
    int index = int_min(number, condition->course_count) - 1;
    if (condition->shuffled) {
        int order[STUDY_MAX_LEVELS];
        Rng shuffle = rng_stream(seed, "order", 0);
        rng_order(&shuffle, order, condition->course_count);
        index = order[index];
    }
    Course course = condition->courses[index];
    Rng rng = rng_stream(seed, "course", (uint64_t)number);
    if (!course.seeded && !course.path)
        course.seed = rng_next(&rng) >> SEED_SPARE_BITS;
    return course;
}

static bool generate(Generator *generator, Arena *arena, Course *course, Error *error) {
    bool single = course->shape.columns * course->shape.rows == 1;
    Seeded seeded = {&course->recipe, single ? NULL : &course->shape, 2, course->seed};
    return seeded_build(generator, arena, seeded, &course->level, NULL, error);
}

bool course_build(Arena *arena, const RunSettings *run, Course *course, Error *error) {
    if (course->path)
        return true;
    Generator generator;
    if (!generating_open(run, &generator, error))
        return false;
    bool built = generate(&generator, arena, course, error);
    for (int tried = 1; !built && !course->seeded && tried < SEEDS_TRIED; tried++) {
        course->seed++;
        built = generate(&generator, arena, course, error);
    }
    generator_close(&generator);
    return built;
}
