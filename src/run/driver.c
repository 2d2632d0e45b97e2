#include "run/driver.h"

Keys driver_keys(Driver *driver, const Play *play) {
    if (driver->room_count != play->room_count)
        actor_enter(driver->actor, &play->room->level);
    driver->room_count = play->room_count;
    Keys keys = actor_keys(driver->actor, &play->sim);
    return actor_hopeless(driver->actor) ? keys | KEY_GIVE_UP : keys;
}

static bool step(Driver *driver, Run *run, Error *error) {
    const Play *play = run_play(run);
    return run_step(run, driver_keys(driver, play), driver_ms(play->tick + 1), error);
}

bool driver_live(Driver *driver, Run *run, Life *life, Error *error) {
    const Play *play = run_play(run);
    run_next_level(run);
    *life = (Life){.ticks = -play->tick,
                   .link = play->room->link,
                   .state = run_director(run) ? run_director(run)->position : GRAPH_START};
    bool recorded;
    do
        recorded = step(driver, run, error);
    while (recorded && !(play->events & EVENTS_ATTEMPT_OVER));
    life->survived = play->events & EVENT_FINISH;
    life->gave_up = play->events & EVENT_GIVE_UP;
    life->ticks += play->tick;
    while (recorded && play->respawn_ticks > 0)
        recorded = step(driver, run, error);
    return recorded;
}
