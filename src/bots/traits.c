#include "bots/traits.h"

#include "base/maths.h"
#include "base/number.h"

#include <string.h>
#include <strings.h>

static const struct {
    const char *name;
    double skill;
} NAMED[] = {{"novice", 0.15}, {"average", 0.5}, {"expert", 0.9}};

static double between(double worst, double best, double skill) {
    return worst + (best - worst) * skill;
}

const char *const KNOB_NAMES[KNOBS] = {"timing", "drift", "lapse", "fumble"};
const double KNOBS_CALIBRATED[KNOBS] = {7.94, 1.63, 0.229, 0.279};

Traits traits_of_knobs(const double knobs[KNOBS], double skill) {
    double clumsiness = between(1.75, 0.25, skill), timing = clumsiness * knobs[KNOB_TIMING];
    return (Traits){.reaction = between(24, 11, skill),
                    .timing = {[TRAP_SAW] = timing,
                               [TRAP_SPIKES] = timing,
                               [TRAP_SQUEEZE] = timing,
                               [TRAP_MINE] = timing / 8},
                    .drift = knobs[KNOB_DRIFT],
                    .sloppiness = between(3, 0.5, skill),
                    .impatience = between(0.4, 0.02, skill),
                    .lapse = clumsiness * knobs[KNOB_LAPSE],
                    .fumble = clumsiness * knobs[KNOB_FUMBLE]};
}

Traits traits_of_skill(double skill) {
    return traits_of_knobs(KNOBS_CALIBRATED, skill);
}

double traits_population_skill(int number, int count) {
    return between(0.15, 0.85, (number + 0.5) / count);
}

bool traits_of_name(const char *name, Traits *traits, Error *error) {
    static const char PREFIX[] = "skill:";
    double skill = -1;
    for (int i = 0; i < COUNT_OF(NAMED); i++)
        if (strcasecmp(name, NAMED[i].name) == 0)
            skill = NAMED[i].skill;
    if (strncasecmp(name, PREFIX, strlen(PREFIX)) == 0 &&
        !number_real(name + strlen(PREFIX), &skill))
        skill = -1;
    if (skill < 0 || skill > 1)
        return FAIL(error, NULL, 0, "unknown bot \"%s\"; choose " BOT_NAMES_HELP, name);
    *traits = traits_of_skill(skill);
    return true;
}
