#include "lab/participant.h"

#include "base/rng.h"
#include "run/driver.h"

enum {
    DEATHS_TO_SKIP = 25,                            // in one level
    HOPELESS_TO_WITHDRAW = 3,                       // lives, likewise
    TICKS_TO_WITHDRAW = 60 * 60 * TICKS_PER_SECOND, // likewise
};

static bool answer(const Volunteer *volunteer, Rng *rng, Flow *flow, Error *error) {
    const Question *question = flow_view(flow)->question;
    if (question->option_count > 0)
        return flow_answer(flow, question->options[rng_below(rng, question->option_count)], error);
    char text[FLOW_MAX_ID + sizeof "Answered by the bot ."];
    snprintf(text, sizeof text, "Answered by the bot %.*s.", FLOW_MAX_ID, volunteer->name);
    return flow_answer(flow, text, error);
}

static bool play_level(const Volunteer *volunteer, Actor *actor, Flow *flow, Error *error) {
    const FlowView *view = flow_view(flow);
    int block = view->block, level = view->level;
    Driver driver = {.actor = actor};
    int hopeless = 0; // lives
    while (view->step == STEP_PLAY && view->block == block && view->level == level) {
        const Play *play = run_play(view->run);
        if (view->may_skip && (hopeless > 0 || play->score.deaths >= DEATHS_TO_SKIP))
            return flow_skip(flow, error);
        if (view->ticks_left < 0 &&
            (hopeless >= HOPELESS_TO_WITHDRAW || play->score.ticks >= TICKS_TO_WITHDRAW))
            return flow_withdraw(flow, false, error);
        int tick = play->tick + 1;
        if (!flow_tick(flow, driver_keys(&driver, play), driver_ms(tick), error))
            return false;
        hopeless += actor_hopeless(actor);
        if (volunteer->progress)
            fprintf(volunteer->progress, "%d %d %d\n", block, level, tick);
    }
    return true;
}

bool participant_play(const Volunteer *volunteer, Flow *flow, Error *error) {
    const FlowView *view = flow_view(flow);
    Rng rng = rng_stream(volunteer->seed, "answers", 0);
    Actor *actor = actor_open(volunteer->role, volunteer->seed);
    bool sound = true;
    while (sound && view->step != STEP_FINISHED && view->step != STEP_WITHDRAWN) {
        if (view->step == STEP_CONSENT)
            sound = flow_consent(flow, true, error);
        else if (view->step == STEP_QUESTION)
            sound = answer(volunteer, &rng, flow, error);
        else if (view->step == STEP_PLAY)
            sound = play_level(volunteer, actor, flow, error);
        else if (view->step == STEP_FAILED)
            sound = FAIL(error, NULL, 0, "%s", view->text);
        else
            sound = flow_continue(flow, error);
    }
    actor_close(actor);
    return sound;
}
