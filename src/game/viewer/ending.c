#include "game/viewer/ending.h"

#include "game/views/hud.h"

bool ending_notice(const Timeline *timeline, Error *notice) {
    char time[HUD_TIME_SIZE];
    hud_time(timeline->ticks, true, time);
    if (timeline->ending == REPLAY_CUT)
        error_set(notice, NULL, 0, "This recording is cut off at %s. It is sound up to there.",
                  time);
    else if (timeline->ending != REPLAY_COMPLETE)
        error_set(notice, NULL, 0, "This recording %s, and is shown only up to %s. %s",
                  timeline->ending == REPLAY_DIFFERS ? "differs from the simulation" : "is damaged",
                  time, timeline->fault.text);
    return timeline->ending != REPLAY_COMPLETE;
}

int ending_status(const Timeline *timeline) {
    return timeline->ending == REPLAY_DIFFERS  ? EXIT_ANSWER_NO
           : timeline->ending == REPLAY_BROKEN ? EXIT_BAD_INPUT
                                               : EXIT_DONE;
}
