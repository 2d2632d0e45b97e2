#include "run/witness.h"

#include "base/maths.h"

#include <math.h>
#include <stdlib.h>

_Static_assert((int)PERIL_SAW == TRAP_SAW && (int)PERIL_SPIKES == TRAP_SPIKES &&
                   (int)PERIL_SQUEEZE == TRAP_SQUEEZE,
               "a peril has the number of its trap");

enum { MOST_SLACK = 4 * TICKS_PER_SECOND }; // further than this, a trap was never in reach

void witness_enter(Witness *witness, Arena *arena, const Moves *moves, const ChallengeModel *model,
                   const Level *level) {
    witness->model = model;
    witness->tracer = tracer_begin(arena, ground_build(arena, moves, level));
}

// The least shift of the trap's clock, up to `slack`, at which it would kill this body.
static int narrow(int slack, const Trap *trap, int age, int direction, Box body) {
    for (int shift = 1; shift < int_min(slack, trap->period); shift++)
        if (trap_kills(trap, int_wrap(age + direction * shift, trap->period), body))
            return shift;
    return slack;
}

static void measure(Slack *slack, const Ground *ground, int met, const Motion *motion) {
    const Level *level = &ground->terrain.level;
    Box body = player_body(&motion->player);
    for (int i = 0; i < level->trap_count; i++) {
        const Trap *trap = &level->traps[i];
        if (trap->kind == TRAP_MINE || ground->obstacle[i] != ground->obstacle[met])
            continue;
        int age = trap_age_at(trap, motion->tick);
        slack->early = narrow(slack->early, trap, age, -1, body);
        slack->late = narrow(slack->late, trap, age, 1, body);
    }
}

void witness_watch(Witness *witness, const Play *play) {
    Tracer *tracer = &witness->tracer;
    if (play->events & (EVENT_GIVE_UP | EVENT_RESPAWN)) {
        tracer_leave(tracer, false);
        return;
    }
    int known = tracer->total;
    tracer_watch(tracer, &play->sim);
    for (int i = int_min(known, tracer->count); i < int_min(tracer->total, ATTEMPT_MAX_ENCOUNTERS);
         i++) {
        if (i >= known)
            witness->slacks[i] = (Slack){MOST_SLACK, MOST_SLACK};
        measure(&witness->slacks[i], tracer->ground, tracer->traces[i].challenge.trap,
                &play->sim.motion);
    }
}

// A recording keeps these figures whole, so that a director can be told them again.
static double rounded(double share) {
    return round(share * 1000) / 1000;
}

static double closeness_of(Slack slack) {
    if (slack.early == MOST_SLACK || slack.late == MOST_SLACK)
        return CLOSENESS_UNKNOWN;
    return rounded(abs(slack.early - slack.late) / (double)(slack.early + slack.late));
}

void witness_tell(Witness *witness, Attempt *attempt) {
    Tracer *tracer = &witness->tracer;
    attempt->encounters = witness->encounters;
    attempt->encounter_count = int_min(tracer->count, ATTEMPT_MAX_ENCOUNTERS);
    for (int i = 0; i < attempt->encounter_count; i++) {
        const Trace *trace = &tracer->traces[i];
        witness->encounters[i] =
            (Encounter){(Peril)trace->challenge.kind, trace->success,
                        rounded(challenge_chance(witness->model, &trace->challenge)),
                        trace->success ? closeness_of(witness->slacks[i]) : CLOSENESS_UNKNOWN};
    }
    tracer->count = tracer->total = 0;
}
