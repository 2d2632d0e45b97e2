#include "run/space_settings.h"

#include "run/options.h"

bool space_settings_read(const Args *args, SpaceSettings *settings, Error *error) {
    *settings = (SpaceSettings){.pieces = args_text(args, "--pieces"), .seed = 1};
    return args_seed(args, "--seed", &settings->seed, error) &&
           options_read_graph(args, &settings->states, &settings->edges, error);
}
