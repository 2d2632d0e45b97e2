#include "run/settings.h"

const RunText RUN_TEXTS[RUN_TEXT_COUNT] = {
    {"director", offsetof(RunSettings, director), false},
    {"reward", offsetof(RunSettings, reward), false},
    {"target", offsetof(RunSettings, target), false},
    {"bot", offsetof(RunSettings, bot), false},
    {"level", offsetof(RunSettings, level), true},
    {"states", offsetof(RunSettings, states), true},
    {"edges", offsetof(RunSettings, edges), true},
    {"pieces", offsetof(RunSettings, pieces), true},
    {"forest", offsetof(RunSettings, forest), true},
    {"model", offsetof(RunSettings, model), true},
    {"difficulty", offsetof(RunSettings, difficulty), false},
    {"weights", offsetof(RunSettings, weights), true},
};

const char *run_text(const RunSettings *settings, const RunText *text) {
    return *(const char *const *)((const char *)settings + text->offset);
}

void run_text_set(RunSettings *settings, const RunText *text, const char *value) {
    *(const char **)((char *)settings + text->offset) = value;
}
