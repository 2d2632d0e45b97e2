// foothold-lab play: a human-like bot plays a run, or takes part in a study, with no screen.
#include "lab/lab.h"
#include "lab/pilot.h"
#include "run/run.h"
#include "run/stored.h"

enum { DEFAULT_ATTEMPTS = 30, MAX_ATTEMPTS = 1000000 };

static bool read_settings(Lab *lab, RunSettings *run) {
    const Args *args = &lab->args;
    Error *error = &lab->error;
    int mode = MODE_ADAPTIVE;
    run->level = args_text(args, "--level");
    run->director = args_text(args, "--director");
    run->reward = args_text(args, "--reward");
    run->states = args_text(args, "--states");
    run->edges = args_text(args, "--edges");
    run->pieces = args_text(args, "--pieces");
    if (!args_choice(args, "--mode", MODE_NAMES, MODES, &mode, error))
        return false;
    if (run->level && args_text(args, "--mode") && mode != MODE_LEVEL)
        return FAIL(error, NULL, 0, "--level does not go with --mode %s", MODE_NAMES[mode]);
    run->play.mode = run->level ? MODE_LEVEL : (Mode)mode;
    return args_seed(args, "--seed", &run->seed, error) && lab_rules(lab, &run->play.rules) &&
           args_int(args, "--lives", 1, PLAY_MAX_LIVES, &run->play.lives, error) &&
           args_int(args, "--segments", 1, PLAY_MAX_SEGMENTS, &run->play.segments, error);
}

// What is being played, as an attempt that has yet to end. Only a director's rooms have a state.
static json_t *attempt_begun(const Run *run) {
    const Director *director = run_director(run);
    const Play *play = run_play(run);
    double reward = director ? director->mdp.graph->states[director->position].designer_reward : 0;
    return json_pack("{so sf si}", "state", stored_text(play->room->state), "designer_reward",
                     reward, "level", play->history.level);
}

// Plays to the end of this life, or of this room.
static bool play_attempt(Pilot *pilot, Run *run, json_t *attempts, Error *error) {
    const Play *play = run_play(run);
    if (play_level_over(play))
        run_next_level(run);
    json_t *attempt = play->room->link ? NULL : attempt_begun(run);
    int start = play->tick;
    bool recorded;
    do
        recorded = run_step(run, pilot_keys(pilot, play), pilot_ms(play->tick + 1), error);
    while (recorded && !(play->events & (EVENT_FINISH | EVENT_DEATH | EVENT_GIVE_UP)));
    if (attempt) {
        json_object_update_new(attempt, json_pack("{sb sb si}", "survived",
                                                  (play->events & EVENT_FINISH) != 0, "gave_up",
                                                  (play->events & EVENT_GIVE_UP) != 0, "ticks",
                                                  play->tick - start));
        json_array_append_new(attempts, attempt);
    }
    while (recorded && play->respawn_ticks > 0)
        recorded = run_step(run, pilot_keys(pilot, play), pilot_ms(play->tick + 1), error);
    return recorded;
}

static void report(Lab *lab, const Play *play, json_t *attempts) {
    int count = (int)json_array_size(attempts), survived = 0;
    for (int i = 0; i < count; i++)
        survived += json_is_true(json_object_get(json_array_get(attempts, (size_t)i), "survived"));
    lab_report(lab, "{sO sf si si si}", "attempts", attempts, "survival", (double)survived / count,
               "levels_won", play->history.levels_won, "deaths", play->total.deaths, "ticks",
               play->tick);
}

static bool play_run(Lab *lab, const char *bot, Traits traits) {
    RunSettings settings = {.play = PLAY_DEFAULT, .seed = 1, .bot = bot};
    int wanted = DEFAULT_ATTEMPTS;
    const char *path;
    if (!read_settings(lab, &settings) || !lab_output(lab, "--record", false, &path) ||
        !args_int(&lab->args, "--attempts", 1, MAX_ATTEMPTS, &wanted, &lab->error))
        return false;
    Run *run = run_open(&settings, &lab->error);
    if (!run)
        return false;
    Pilot pilot = {.bot = bot_open(traits, settings.seed)};
    json_t *attempts = json_array();
    bool sound = !path || run_record_file(run, path, &lab->error);
    while (sound && (int)json_array_size(attempts) < wanted)
        sound = play_attempt(&pilot, run, attempts, &lab->error);
    if (sound)
        report(lab, run_play(run), attempts);
    json_decref(attempts);
    bot_close(pilot.bot);
    Error later;
    return run_close(run, sound ? &lab->error : &later) && sound;
}

static int play(Lab *lab) {
    const char *bot;
    Traits traits;
    return args_required(&lab->args, "--bot", &bot, &lab->error) &&
                   traits_of_name(bot, &traits, &lab->error) && play_run(lab, bot, traits)
               ? EXIT_DONE
               : EXIT_BAD_INPUT;
}

static const Option OPTIONS[] = {
    {"--bot", "NAME", BOT_NAMES_HELP},
    {"--seed", "N", "of the rooms and of the bot (default 1)"},
    {"--attempts", "N", "stop after this many lives and cleared rooms (default 30)"},
    {"--record", "FILE", "write a recording, marked as the bot's"},
    {"--mode", "MODE", "adaptive (default) or maze"},
    {"--level", "FILE", "play this level, over and over"},
    {"--director", "NAME", "who chooses the segments (default api)"},
    {"--reward", "RULE", "the director's reward: matched (default), paper, fading or penalty"},
    {"--states", "CSV", "the states of your own segment graph"},
    {"--edges", "CSV", "its edges"},
    {"--pieces", "FILE", "your own building pieces"},
    {"--lives", "N", "lives a level (default 3)"},
    {"--segments", "N", "segments a level (default 5)"},
    OPTIONS_RULES,
    OPTION_JSON,
    {0},
};

const Command COMMAND_play = {
    {"foothold-lab play --bot NAME [options]", "Let a human-like bot play a run, with no screen",
     "foothold-lab play --bot novice --seed 7 --attempts 50 --record run.jsonl", 0, 0, OPTIONS},
    play,
};
