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

Traits traits_of_skill(double skill) {
    double timing = between(20, 3, skill);
    return (Traits){.reaction = between(24, 11, skill),
                    .timing = {[TRAP_SAW] = timing,
                               [TRAP_SPIKES] = timing,
                               [TRAP_SQUEEZE] = timing,
                               [TRAP_MINE] = timing / 8},
                    .drift = 0.6,
                    .sloppiness = between(3, 0.5, skill),
                    .impatience = between(0.4, 0.02, skill)};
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
