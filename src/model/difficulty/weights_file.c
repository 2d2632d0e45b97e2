// The weights as text: a line on their training, then each network's size and a line a neuron.
#include "model/difficulty/weights.h"

#include "base/buffer.h"
#include "base/fields.h"
#include "base/maths.h"
#include "base/number.h"
#include "base/paths.h"

#include <math.h>
#include <string.h>

#define FORMAT "foothold-difficulty-weights"

enum { PERCENT = 100 };
static const double MAX_WEIGHT = 1e6;

static const struct {
    const char *name;
    size_t offset;
    int inputs, outputs;
} PARTS[] = {
    {"evaluator", offsetof(Weights, evaluator), DIMENSIONS, 1},
    {"generator", offsetof(Weights, generator), DIMENSIONS + 1, DIMENSIONS},
    {"predictor", offsetof(Weights, predictor), PASS_FEATURES, PREDICTOR_PLAYERS},
};

static bool read_fields(Text *text, const char *kind, const char *const *keys, Fields *fields,
                        Error *error) {
    char *line = text_line(text);
    if (!line)
        return FAIL(error, text->name, text->line, "the file ends before its '%s' line", kind);
    if (!fields_split(text, line, fields, error) || !text_same(fields->kind, kind))
        return FAIL(error, text->name, text->line, "expected the '%s' line, with key=value", kind);
    const char *value;
    for (const char *const *key = keys; *key; key++)
        if (!fields_required(fields, *key, &value, error))
            return false;
    return fields_allow(fields, keys, error);
}

static bool read_training(Text *text, Weights *weights, Error *error) {
    static const char *const KEYS[] = {"oracle", "audience", "normalise", "easiest", "hardest", 0};
    Fields fields;
    if (!read_fields(text, "trained", KEYS, &fields, error))
        return false;
    weights->oracle = fields_text(&fields, "oracle");
    weights->audience = fields_text(&fields, "audience");
    weights->normalise = fields_text(&fields, "normalise");
    int easiest, hardest;
    if (!fields_int(&fields, "easiest", 0, PERCENT, &easiest, error) ||
        !fields_int(&fields, "hardest", easiest, PERCENT, &hardest, error))
        return false;
    weights->easiest = (double)easiest / PERCENT;
    weights->hardest = (double)hardest / PERCENT;
    return true;
}

static bool read_neuron(Text *text, int count, double *weights, Error *error) {
    static const char GAPS[] = " \t;";
    char *rest, *line = text_line(text);
    if (!line)
        return FAIL(error, text->name, text->line, "the file ends within a network");
    int read = 0;
    for (char *word = strtok_r(line, GAPS, &rest); word; word = strtok_r(NULL, GAPS, &rest)) {
        double weight;
        if (!number_real(word, &weight) || fabs(weight) > MAX_WEIGHT)
            return FAIL(error, text->name, text->line, "'%.60s' is not a weight", word);
        if (read++ < count)
            *weights++ = weight;
    }
    return read == count ||
           FAIL(error, text->name, text->line, "this neuron needs %d weights, not %d", count, read);
}

static bool read_network(Arena *arena, Text *text, int part, Network *network, Error *error) {
    Fields fields;
    int hidden;
    if (!read_fields(text, PARTS[part].name, (const char *[]){"hidden", NULL}, &fields, error) ||
        !fields_int(&fields, "hidden", 1, NETWORK_MAX_WIDTH, &hidden, error))
        return false;
    *network = network_create(arena, PARTS[part].inputs, hidden, PARTS[part].outputs);
    double *weights = network->weights;
    for (int layer = 0; layer < NETWORK_LAYERS; layer++) {
        int count = network->widths[layer] + 1;
        for (int neuron = 0; neuron < network->widths[layer + 1]; neuron++, weights += count)
            if (!read_neuron(text, count, weights, error))
                return false;
    }
    return true;
}

bool weights_load(Arena *arena, const char *path, Weights *weights, Error *error) {
    Text text;
    if (!text_load(arena, path ? path : paths_shipped(arena, "levels/models/difficulty.weights"),
                   &text, error) ||
        !text_expect_format(&text, FORMAT, WEIGHTS_VERSION, error) ||
        !read_training(&text, weights, error))
        return false;
    for (int part = 0; part < COUNT_OF(PARTS); part++)
        if (!read_network(arena, &text, part, (Network *)((char *)weights + PARTS[part].offset),
                          error))
            return false;
    return !text_line(&text) || FAIL(error, text.name, text.line, "this follows the last network");
}

static void write_network(Buffer *out, const char *name, const Network *network) {
    const double *weight = network->weights;
    buffer_format(out, "\n%s hidden=%d\n", name, network->widths[1]);
    for (int layer = 0; layer < NETWORK_LAYERS; layer++)
        for (int neuron = 0; neuron < network->widths[layer + 1]; neuron++)
            for (int left = network->widths[layer]; left >= 0; left--)
                buffer_format(out, "%.5f%c", *weight++, left ? ' ' : '\n');
}

bool weights_save(const Weights *weights, const char *path, Error *error) {
    Arena arena = {0};
    Buffer out = {.arena = &arena};
    buffer_format(&out,
                  FORMAT " %d\ntrained oracle=%s audience=\"%s\" normalise=%s easiest=%.0f "
                         "hardest=%.0f\n",
                  WEIGHTS_VERSION, weights->oracle, weights->audience, weights->normalise,
                  PERCENT * weights->easiest, PERCENT * weights->hardest);
    for (int part = 0; part < COUNT_OF(PARTS); part++)
        write_network(&out, PARTS[part].name,
                      (const Network *)((const char *)weights + PARTS[part].offset));
    bool saved = paths_write(path, out.bytes, out.size, error);
    arena_free(&arena);
    return saved;
}
