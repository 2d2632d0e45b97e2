#include "run/driver.h"

Keys driver_keys(Driver *driver, const Play *play) {
    if (driver->room_count != play->room_count)
        actor_enter(driver->actor, &play->room->level);
    driver->room_count = play->room_count;
    Keys keys = actor_keys(driver->actor, &play->sim);
    return actor_hopeless(driver->actor) ? keys | KEY_GIVE_UP : keys;
}
