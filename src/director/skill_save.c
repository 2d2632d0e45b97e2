#include "director/skill_save.h"

enum { LEANS = PERIL_KINDS * SKILL_LEANS, NUMBERS = 3 + LEANS }; // of a cell

static const double LEAST_MASS = 1e-300, ROUNDING = 1e-6;

static double *number_at(Skill *skill, int cell, int number) {
    if (number >= LEANS)
        return (double *[]){skill->mass, skill->past, skill->fresh}[number - LEANS] + cell;
    return &skill->leans[cell][number / SKILL_LEANS][number % SKILL_LEANS];
}

json_t *skill_save(const Skill *skill) {
    Skill copy = *skill;
    json_t *grid = json_array();
    for (int i = 0; i < SKILL_CELLS * NUMBERS; i++)
        json_array_append_new(grid, json_real(*number_at(&copy, i / NUMBERS, i % NUMBERS)));
    return json_pack("{so}", "grid", grid);
}

bool skill_read(const json_t *json, Skill *skill) {
    const json_t *grid = json_object_get(json, "grid");
    if (json_array_size(grid) != (size_t)SKILL_CELLS * NUMBERS)
        return false;
    for (int i = 0; i < SKILL_CELLS * NUMBERS; i++) {
        double value = json_number_value(json_array_get(grid, (size_t)i));
        if (value < (i % NUMBERS <= LEANS ? LEAST_MASS : 0) || value > 1 + ROUNDING)
            return false;
        *number_at(skill, i / NUMBERS, i % NUMBERS) = value;
    }
    return true;
}
