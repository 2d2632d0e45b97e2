#include "model/challenge.h"

#include "base/buffer.h"
#include "base/fields.h"
#include "base/number.h"
#include "base/paths.h"

#include <math.h>

#define FORMAT "foothold-challenge-model"

const char *const FORM_NAMES[FORMS] = {"linear", "exponential", "logistic"};
const char *const TERM_NAMES[TERMS] = {"intercept", "t_timing", "jumps",
                                       "t_cycle",   "window",   "skill"};

static const double LEAST_CHANCE = 0.01; // of passing, and of failing
static const double MAX_WEIGHT = 1e6;
static const double SHORTEST_CYCLE = 0.01, LONGEST_CYCLE = 60; // seconds

void challenge_terms(const Challenge *challenge, double skill, double terms[TERMS]) {
    terms[TERM_INTERCEPT] = 1;
    terms[TERM_TIMING] = challenge->t_timing;
    terms[TERM_JUMPS] = challenge->jumps;
    terms[TERM_CYCLE] = challenge->t_cycle;
    terms[TERM_WINDOW] = challenge->window;
    terms[TERM_SKILL] = skill;
}

double challenge_formula(const ChallengeModel *model, const double terms[TERMS]) {
    double sum = 0;
    for (int term = 0; term < challenge_term_count(model->form); term++)
        sum += model->weights[term] * terms[term];
    return model->form == FORM_LINEAR        ? sum
           : model->form == FORM_EXPONENTIAL ? exp(sum)
                                             : 1 / (1 + exp(-sum));
}

static double bounded(double chance) {
    return fmin(fmax(chance, LEAST_CHANCE), 1 - LEAST_CHANCE);
}

double challenge_chance_for(const ChallengeModel *model, const Challenge *challenge, double skill) {
    double terms[TERMS];
    challenge_terms(challenge, skill, terms);
    terms[TERM_CYCLE] = fmin(fmax(challenge->t_cycle, model->cycle_min), model->cycle_max);
    double stretch = challenge->t_cycle / terms[TERM_CYCLE];
    terms[TERM_WINDOW] /= stretch;
    double chance = bounded(challenge_formula(model, terms));
    return bounded(chance * stretch / (chance * stretch + 1 - chance));
}

double challenge_chance(const ChallengeModel *model, const Challenge *challenge) {
    return challenge_chance_for(model, challenge, 0);
}

static bool read_real(const Fields *fields, const char *key, double low, double high, double *value,
                      Error *error) {
    const char *given = fields_text(fields, key);
    const Text *text = fields->text;
    if (!given)
        return FAIL(error, text->name, text->line, "%s needs %s=", fields->kind, key);
    return (number_real(given, value) && *value >= low && *value <= high) ||
           FAIL(error, text->name, text->line, "%s must be a number from %g to %g, not '%.60s'",
                key, low, high, given);
}

static bool read_fields(const Fields *fields, ChallengeModel *model, Error *error) {
    const Text *text = fields->text;
    int form = text_choose(fields->kind, "form", FORM_NAMES, FORMS, text->name, text->line, error);
    if (form < 0)
        return false;
    *model = (ChallengeModel){.form = (ModelForm)form};
    const char *keys[TERMS + 3] = {"cycle_min", "cycle_max"};
    for (int term = 0; term < challenge_term_count(model->form); term++)
        keys[2 + term] = TERM_NAMES[term];
    if (!fields_allow(fields, keys, error))
        return false;
    for (int term = 0; term < challenge_term_count(model->form); term++)
        if (!read_real(fields, TERM_NAMES[term], -MAX_WEIGHT, MAX_WEIGHT, &model->weights[term],
                       error))
            return false;
    return read_real(fields, keys[0], SHORTEST_CYCLE, LONGEST_CYCLE, &model->cycle_min, error) &&
           read_real(fields, keys[1], model->cycle_min, LONGEST_CYCLE, &model->cycle_max, error);
}

static bool parse(Text *text, ChallengeModel *model, Error *error) {
    if (!text_expect_format(text, FORMAT, CHALLENGE_MODEL_VERSION, error))
        return false;
    Fields fields;
    char *line = text_line(text);
    if (!line)
        return FAIL(error, text->name, text->line, "no model follows the first line");
    return fields_split(text, line, &fields, error) && read_fields(&fields, model, error) &&
           (!text_line(text) || FAIL(error, text->name, text->line, "a file holds one model"));
}

bool challenge_model_load(const char *path, ChallengeModel *model, Error *error) {
    Arena arena = {0};
    Text text;
    if (!path)
        path = paths_shipped(&arena, "levels/models/challenge.txt");
    bool loaded = text_load(&arena, path, &text, error) && parse(&text, model, error);
    arena_free(&arena);
    return loaded;
}

bool challenge_model_save(const ChallengeModel *model, const char *origin, const char *path,
                          Error *error) {
    Arena arena = {0};
    Buffer out = {.arena = &arena};
    buffer_format(&out, FORMAT " %d\n; %s\n%s", CHALLENGE_MODEL_VERSION, origin,
                  FORM_NAMES[model->form]);
    for (int term = 0; term < challenge_term_count(model->form); term++)
        buffer_format(&out, " %s=%.6f", TERM_NAMES[term], model->weights[term]);
    buffer_format(&out, " cycle_min=%g cycle_max=%g\n", model->cycle_min, model->cycle_max);
    bool saved = paths_write(path, out.bytes, out.size, error);
    arena_free(&arena);
    return saved;
}
