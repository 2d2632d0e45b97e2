#include "run/stored_attempt.h"

#include "run/stored.h"

json_t *stored_encounters(const Attempt *attempt) {
    json_t *list = attempt && attempt->encounter_count ? json_array() : NULL;
    for (int i = 0; list && i < attempt->encounter_count; i++) {
        const Encounter *met = &attempt->encounters[i];
        json_array_append_new(
            list, json_pack("{ss sf sb so*}", "kind", TRAP_NAMES[met->peril], "predicted",
                            met->predicted, "passed", met->passed, "closeness",
                            met->closeness < 0 ? NULL : json_real(met->closeness)));
    }
    return list;
}

static bool read_encounter(const json_t *json, Encounter *met) {
    const json_t *closeness = json_object_get(json, "closeness");
    int kind;
    if (!stored_read_choice(json, "kind", TRAP_NAMES, PERIL_KINDS, &kind))
        return false;
    *met = (Encounter){(Peril)kind, json_is_true(json_object_get(json, "passed")),
                       json_number_value(json_object_get(json, "predicted")),
                       closeness ? json_number_value(closeness) : CLOSENESS_UNKNOWN};
    return met->predicted > 0 && met->predicted < 1 && met->closeness <= 1;
}

void stored_read_encounters(Arena *arena, const json_t *list, Attempt *attempt) {
    Encounter *encounters = NULL, met;
    attempt->encounter_count = 0;
    for (size_t i = 0; i < json_array_size(list) && i < ATTEMPT_MAX_ENCOUNTERS; i++)
        if (read_encounter(json_array_get(list, i), &met))
            ARENA_PUSH(arena, encounters, attempt->encounter_count, met);
    attempt->encounters = encounters;
}
