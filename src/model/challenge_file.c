// A challenge model as text: its format, then one line with its form and weights.
#include "model/challenge.h"

#include "base/buffer.h"
#include "base/fields.h"
#include "base/paths.h"

#define FORMAT "foothold-challenge-model"

static const double MAX_WEIGHT = 1e6;
static const double SHORTEST_CYCLE = 0.01, LONGEST_CYCLE = 60; // seconds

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
        if (!fields_real(fields, TERM_NAMES[term], -MAX_WEIGHT, MAX_WEIGHT, &model->weights[term],
                         error))
            return false;
    return fields_real(fields, keys[0], SHORTEST_CYCLE, LONGEST_CYCLE, &model->cycle_min, error) &&
           fields_real(fields, keys[1], model->cycle_min, LONGEST_CYCLE, &model->cycle_max, error);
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
