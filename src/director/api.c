// Adaptive policy iteration: PI, and each lost level in a row closes more of the hard openings.
#include "director/kind.h"
#include "director/pi.h"

static void prune(Director *director) {
    for (int i = 0; i < director->losing_streak && director->mdp.start_count > 1; i++)
        mdp_prune_start(&director->mdp);
}

const DirectorKind DIRECTOR_API = {.name = "api",
                                   .picks = "Best outlook",
                                   .plan = pi_plan,
                                   .after_level = prune,
                                   .create = pi_create};
