#include "game/launch.h"

#include "game/display.h"

enum { MAX_AUTOPLAY_ROOMS = 1000000, MAX_HURRY = 600, MAX_TICK = 1000000 * TICKS_PER_SECOND };

#define OPTIONS_WINDOW                                                                             \
    {"--window", "WxH", "the window's size (default 1280x720)"},                                   \
        {"--fullscreen", NULL, "fill the screen"}, {                                               \
        "--frame-report", NULL, "at the end, print frame times and memory as JSON"                 \
    }

static const Option PLAY_OPTIONS[] = {
    {"--seed", "N", "play the run with this seed"},
    {"--director", "NAME", "api, pi, greedy or random (default: as in the options)"},
    {"--mode", "MODE", "adaptive (default) or maze"},
    {"--level", "FILE", "play a level file, and reload it whenever it is saved"},
    {"--record", "FILE", "record here (default: a new file in the data folder)"},
    {"--profile", "NAME", "play as this profile, and keep the run there for Continue"},
    {"--lives", "N", "lives a level (default 3)"},
    {"--segments", "N", "segments a level (default 5)"},
    {"--coyote", "TICKS", "a jump counts this long after leaving an edge (default 6)"},
    {"--buffer", "TICKS", "a jump counts this long before landing (default 6)"},
    {"--reward", "RULE", "the director's reward: matched (default), paper, fading or penalty"},
    {"--states", "CSV", "the states of your own segment graph"},
    {"--edges", "CSV", "its edges"},
    {"--pieces", "FILE", "your own building pieces"},
    OPTIONS_WINDOW,
    {"--autoplay", "ROOMS", "let the solver play this many rooms, then quit"},
    {"--hurry", "TICKS", "with --autoplay: run this many ticks a frame, and never wait"},
    {0},
};

static const Syntax PLAY = {
    "foothold [options]\n       foothold replay FILE [options]",
    "Foothold: a platformer whose rooms are built as you play.\n"
    "Arrows or WASD move, Up or Space jumps, Down lets go, Escape pauses.\n"
    "With --seed, --mode, --level or --record it goes straight into play.",
    "foothold --seed 7 --record run.jsonl",
    0,
    0,
    PLAY_OPTIONS,
};

static const Option REPLAY_OPTIONS[] = {
    {"--from", "SECONDS", "start at this time"},
    {"--to", "SECONDS", "stop at this time"},
    {"--frames", "DIR", "open no window, and write the frames here as PNG files"},
    {"--video", "FILE", "open no window, and write a video; needs ffmpeg"},
    OPTIONS_WINDOW,
    {0},
};

static const Syntax REPLAY = {
    "foothold replay FILE [options]",
    "Play a recording back in the window. Exits 1 if it differs from the simulation.",
    "foothold replay run.jsonl",
    1,
    1,
    REPLAY_OPTIONS,
};

static bool read_window(const Args *args, Launch *launch, Error *error) {
    static const int least[] = {DISPLAY_MIN_WIDTH, DISPLAY_MIN_HEIGHT};
    static const int most[] = {DISPLAY_MAX_SIDE, DISPLAY_MAX_SIDE};
    launch->fullscreen = args_text(args, "--fullscreen");
    launch->frame_report = args_text(args, "--frame-report");
    return args_size(args, "--window", least, most, &launch->width, &launch->height, error);
}

static bool read_run(const Args *args, RunSettings *run, Error *error) {
    PlaySettings *play = &run->play;
    int mode = MODE_ADAPTIVE;
    run->level = args_text(args, "--level");
    run->director = args_text(args, "--director");
    run->reward = args_text(args, "--reward");
    run->states = args_text(args, "--states");
    run->edges = args_text(args, "--edges");
    run->pieces = args_text(args, "--pieces");
    if (run->level && args_text(args, "--mode"))
        return FAIL(error, NULL, 0, "give --level or --mode, not both");
    if (!run->states != !run->edges)
        return FAIL(error, NULL, 0, "a segment graph needs both --states and --edges");
    if (!args_choice(args, "--mode", MODE_NAMES, MODE_LEVEL, &mode, error))
        return false;
    play->mode = run->level ? MODE_LEVEL : (Mode)mode;
    return args_seed(args, "--seed", &run->seed, error) &&
           args_int(args, "--lives", 1, PLAY_MAX_LIVES, &play->lives, error) &&
           args_int(args, "--segments", 1, PLAY_MAX_SEGMENTS, &play->segments, error) &&
           args_int(args, "--coyote", 0, MAX_GRACE_TICKS, &play->rules.coyote_ticks, error) &&
           args_int(args, "--buffer", 0, MAX_GRACE_TICKS, &play->rules.buffer_ticks, error);
}

static bool read_play(const Args *args, Launch *launch, Error *error) {
    if (!read_run(args, &launch->run, error) ||
        !args_int(args, "--autoplay", 1, MAX_AUTOPLAY_ROOMS, &launch->autoplay, error) ||
        !args_int(args, "--hurry", 1, MAX_HURRY, &launch->hurry, error))
        return false;
    if (launch->hurry && !launch->autoplay)
        return FAIL(error, NULL, 0, "--hurry needs --autoplay");
    launch->run.bot = launch->autoplay ? "solver" : NULL;
    launch->seeded = args_text(args, "--seed");
    launch->record = args_text(args, "--record");
    launch->profile = args_text(args, "--profile");
    launch->direct = launch->seeded || launch->record || launch->run.level || launch->autoplay ||
                     args_text(args, "--mode");
    return true;
}

static bool read_replay(const Args *args, Launch *launch, Error *error) {
    launch->replay = args->operands[0];
    launch->frames = args_text(args, "--frames");
    launch->video = args_text(args, "--video");
    return args_scaled(args, "--from", TICKS_PER_SECOND, 0, MAX_TICK, &launch->from, error) &&
           args_scaled(args, "--to", TICKS_PER_SECOND, 0, MAX_TICK, &launch->to, error) &&
           (!args_text(args, "--to") || launch->to > launch->from ||
            FAIL(error, NULL, 0, "--to must be later than --from"));
}

bool launch_parse(int argc, char **argv, Launch *launch, Error *error) {
    *launch = (Launch){.run = RUN_DEFAULT};
    bool replay = argc > 0 && strcmp(argv[0], "replay") == 0;
    Args args;
    if (!args_parse(replay ? &REPLAY : &PLAY, argc - replay, argv + replay, &args, error))
        return false;
    if (args.help) {
        launch->manual = args.syntax;
        return true;
    }
    return read_window(&args, launch, error) &&
           (replay ? read_replay : read_play)(&args, launch, error);
}
