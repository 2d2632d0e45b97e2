#include "run/driver.h"

Keys driver_keys(Driver *driver, const Play *play) {
    if (driver->room_count != play->room_count)
        bot_enter(driver->bot, &play->room->level);
    driver->room_count = play->room_count;
    Keys keys = bot_keys(driver->bot, &play->sim);
    return bot_hopeless(driver->bot) ? keys | KEY_GIVE_UP : keys;
}
