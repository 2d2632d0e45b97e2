#include "run/space_settings.h"

bool space_settings_read(const Args *args, SpaceSettings *settings, Error *error) {
    *settings = (SpaceSettings){args_text(args, "--states"), args_text(args, "--edges"),
                                args_text(args, "--pieces"), 1};
    return args_seed(args, "--seed", &settings->seed, error) &&
           (!settings->states == !settings->edges ||
            FAIL(error, NULL, 0, "--states and --edges go together"));
}
