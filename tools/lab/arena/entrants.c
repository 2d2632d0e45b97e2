#include "lab/arena/entrants.h"

#include "base/maths.h"
#include "director/director.h"

const Entrant ENTRANTS[] = {
    {"flow", NULL, NULL, true},
    {"api", "matched", NULL, true},
    {"api", "paper", NULL, false},
    {"api", "fading", NULL, false},
    {"api", "penalty", NULL, false},
    {"thompson", "matched", NULL, false},
    {"thompson", "paper", NULL, true},
    {"ite", NULL, "levels/archive", false},
    {"ite", NULL, "levels/segments", true},
    {"static", NULL, NULL, true},
    {"pi", "matched", NULL, true},
    {"pi", "paper", NULL, false},
    {"greedy", "matched", NULL, true},
    {"greedy", "paper", NULL, false},
    {"random", NULL, NULL, true},
    {ENTRANT_FLOOR, NULL, "levels/segments", true},
};
const int ENTRANT_COUNT = COUNT_OF(ENTRANTS);

const char *entrant_graph(const Entrant *entrant) {
    return entrant->graph ? entrant->graph : director_graph(entrant->director);
}

const char *entrant_setting(const Entrant *entrant) {
    return entrant->reward ? entrant->reward : entrant->graph ? entrant->graph : "";
}
