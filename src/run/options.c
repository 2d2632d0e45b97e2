#include "run/options.h"

#include "run/free_play.h"

bool options_read_rules(const Args *args, Rules *rules, Error *error) {
    return args_int(args, "--coyote", 0, MAX_GRACE_TICKS, &rules->coyote_ticks, error) &&
           args_int(args, "--buffer", 0, MAX_GRACE_TICKS, &rules->buffer_ticks, error);
}

bool options_read_graph(const Args *args, const char **states, const char **edges, Error *error) {
    *states = args_text(args, "--states");
    *edges = args_text(args, "--edges");
    return !*states == !*edges ||
           FAIL(error, NULL, 0, "a segment graph needs both --states and --edges");
}

bool options_check_difficulty(const Args *args, const char *const *rivals, Error *error) {
    if (!args_text(args, "--difficulty"))
        return !args_text(args, "--weights") ||
               FAIL(error, NULL, 0, "--weights needs --difficulty");
    for (; *rivals; rivals++)
        if (args_text(args, *rivals))
            return FAIL(error, NULL, 0, "give --difficulty or %s, not both", *rivals);
    return true;
}

static bool read_free_play(const Args *args, RunSettings *run, Error *error) {
    static const char *const RIVALS[] = {"--mode",   "--level",  "--director", "--target",
                                         "--reward", "--states", "--model",    NULL};
    double difficulty = 0;
    run->difficulty = args_text(args, "--difficulty");
    run->weights = args_text(args, "--weights");
    if (!options_check_difficulty(args, RIVALS, error) ||
        (run->difficulty && !free_play_parse(run->difficulty, &difficulty, error)))
        return false;
    if (run->difficulty)
        run->play.lives = free_play_lives(difficulty, run->play.segments);
    return true;
}

bool options_read_run(const Args *args, RunSettings *run, Error *error) {
    PlaySettings *play = &run->play;
    int mode = MODE_ADAPTIVE;
    run->level = args_text(args, "--level");
    run->director = args_text(args, "--director");
    run->reward = args_text(args, "--reward");
    run->target = args_text(args, "--target");
    run->pieces = args_text(args, "--pieces");
    run->forest = args_text(args, "--forest");
    run->model = args_text(args, "--model");
    if (run->level && args_text(args, "--mode"))
        return FAIL(error, NULL, 0, "give --level or --mode, not both");
    if (!options_read_graph(args, &run->states, &run->edges, error) ||
        !args_choice(args, "--mode", MODE_NAMES, MODE_LEVEL, &mode, error))
        return false;
    play->mode = run->level ? MODE_LEVEL : (Mode)mode;
    return args_seed(args, "--seed", &run->seed, error) &&
           args_int(args, "--segments", 1, PLAY_MAX_SEGMENTS, &play->segments, error) &&
           read_free_play(args, run, error) &&
           args_int(args, "--lives", 1, PLAY_MAX_LIVES, &play->lives, error) &&
           options_read_rules(args, &play->rules, error);
}
