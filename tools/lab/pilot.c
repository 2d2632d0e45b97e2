#include "lab/pilot.h"

Keys pilot_keys(Pilot *pilot, const Play *play) {
    if (pilot->room_count != play->room_count)
        bot_enter(pilot->bot, &play->room->level);
    pilot->room_count = play->room_count;
    Keys keys = bot_keys(pilot->bot, &play->sim);
    return bot_hopeless(pilot->bot) ? keys | KEY_GIVE_UP : keys;
}
