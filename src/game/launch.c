#include "game/launch.h"

#include "base/maths.h"
#include "base/program.h"
#include "bots/actor.h"
#include "game/display.h"
#include "run/options.h"
#include "run/record.h"
#include "run/study/flow.h"

enum { MAX_AUTOPLAY_ROOMS = 1000000, MAX_HURRY = 600, MAX_TICK = 1000000 * TICKS_PER_SECOND };

// clang-format off
#define OPTIONS_WINDOW \
    {"--window", "WxH", "the window's size (default 1280x720)"}, \
    {"--fullscreen", NULL, "fill the screen"}, \
    {"--frame-report", NULL, "at the end, print frame times and memory as JSON"}
// clang-format on

static const Option PLAY_OPTIONS[] = {
    {"--seed", "N", "play the run with this seed"},
    {"--record", "FILE", "record here (default: a new file in the data folder)"},
    {"--profile", "NAME", "play as this profile, and keep the run there for Continue"},
    OPTIONS_RUN,
    OPTIONS_WINDOW,
    {"--bot", "NAME", "watch a human-like bot: " ROLE_NAMES_HELP},
    {"--autoplay", "ROOMS", "let the solver, or that bot, play this many rooms, then quit"},
    {"--hurry", "TICKS", "with --autoplay or --bot: run this many ticks a frame, and never wait"},
    OPTION_VERSION,
    {0},
};

static const Syntax PLAY = {
    "foothold [options]\n       foothold replay FILE [options]\n"
    "       foothold study STUDY --out DIR [--participant ID] [options]\n"
    "       foothold label [LABELS] [options]",
    "Foothold: a platformer whose rooms are built as you play.\n"
    "Arrows or WASD move, Up or Space jumps, Down lets go, Escape pauses.\n"
    "With --seed, --mode, --difficulty, --level, --record or --bot it goes straight into play.\n"
    "A --level is reloaded whenever it is saved.",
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

static const Option STUDY_OPTIONS[] = {
    {"--out", "DIR", "the study's data folder, which stations may share"},
    {"--participant", "ID", "who takes part, or resumes (default: ask on screen)"},
    {"--group", "N",
     "a new participant's group, or 'id' for by their id's number (default: balanced)"},
    {"--bundles", "DIR", "also write each participant's data there, as one file to send back"},
    OPTIONS_WINDOW,
    {0},
};

static const Syntax STUDY = {
    "foothold study STUDY --out DIR [--participant ID] [options]",
    "Take one participant through a study. Exits 2 if their data could not be saved.",
    "foothold study levels/studies/thesis.ini --participant 007 --out data",
    1,
    1,
    STUDY_OPTIONS,
};

static const Option LABEL_OPTIONS[] = {
    {"-o", "FOREST", "write the forest here (default: beside the labels, as NAME.forest)"},
    OPTIONS_CONTENT_SPACE,
    OPTIONS_WINDOW,
    {0},
};

static const Syntax LABEL = {
    "foothold label [LABELS] [options]",
    "Teach the quality filter your taste: G for a good room, B for a bad one, U to undo.\n"
    "Each label is saved at once to LABELS (default: labels.csv in the data folder), and the\n"
    "next start goes on from there. The forest that they give is for --forest.",
    "foothold label mine.csv",
    0,
    1,
    LABEL_OPTIONS,
};

static bool read_window(const Args *args, Launch *launch, Error *error) {
    static const int least[] = {DISPLAY_MIN_WIDTH, DISPLAY_MIN_HEIGHT};
    static const int most[] = {DISPLAY_MAX_SIDE, DISPLAY_MAX_SIDE};
    launch->fullscreen = args_text(args, "--fullscreen");
    launch->frame_report = args_text(args, "--frame-report");
    return args_size(args, "--window", least, most, &launch->width, &launch->height, error);
}

static bool read_play(const Args *args, Launch *launch, Error *error) {
    if (!options_read_run(args, &launch->run, error) ||
        !args_int(args, "--autoplay", 1, MAX_AUTOPLAY_ROOMS, &launch->autoplay, error) ||
        !args_int(args, "--hurry", 1, MAX_HURRY, &launch->hurry, error))
        return false;
    launch->bot = args_text(args, "--bot");
    if (launch->bot && !role_of_name(launch->bot, &(Role){0}, error))
        return false;
    if (launch->bot && !launch->autoplay)
        launch->autoplay = MAX_AUTOPLAY_ROOMS;
    if (launch->hurry && !launch->autoplay)
        return FAIL(error, NULL, 0, "--hurry needs --autoplay or --bot");
    launch->run.bot = launch->bot ? launch->bot : launch->autoplay ? "solver" : NULL;
    launch->seeded = args_text(args, "--seed");
    launch->record = args_text(args, "--record");
    launch->profile = args_text(args, "--profile");
    launch->direct = launch->seeded || launch->record || launch->run.level || launch->autoplay ||
                     args_text(args, "--mode") || launch->run.difficulty;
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

static bool read_study(const Args *args, Launch *launch, Error *error) {
    const char *group = args_text(args, "--group");
    bool by_id = group && strcmp(group, "id") == 0;
    launch->study = args->operands[0];
    launch->participant = args_text(args, "--participant");
    launch->bundles = args_text(args, "--bundles");
    launch->group = by_id ? FLOW_GROUP_BY_ID : FLOW_GROUP_BALANCED;
    return args_required(args, "--out", &launch->out, error) &&
           (by_id || args_int(args, "--group", 1, 2 * STUDY_MAX_CONDITIONS, &launch->group, error));
}

static bool read_label(const Args *args, Launch *launch, Error *error) {
    launch->label = true;
    launch->labels = args->operand_count ? args->operands[0] : NULL;
    launch->taught = args_text(args, "-o");
    return space_settings_read(args, &launch->space, error);
}

// Play comes last, and needs no word.
static const struct {
    const char *word;
    const Syntax *syntax;
    bool (*read)(const Args *args, Launch *launch, Error *error);
} FORMS[] = {
    {"replay", &REPLAY, read_replay},
    {"study", &STUDY, read_study},
    {"label", &LABEL, read_label},
    {NULL, &PLAY, read_play},
};

bool launch_answer(int argc, char **argv, int *status) {
    Subcommand commands[COUNT_OF(FORMS) - 1];
    for (int i = 0; i < COUNT_OF(commands); i++)
        commands[i] = (Subcommand){FORMS[i].word, NULL, FORMS[i].syntax};
    const Program game = {
        .name = "foothold",
        .tagline = "a platformer whose rooms are built as you play",
        .syntax = &PLAY,
        .commands = commands,
        .command_count = COUNT_OF(commands),
        .sibling = "foothold-lab",
        .licence = "Under the MIT licence. NOTICES.md names the libraries that it uses.",
        .rules_version = RULES_VERSION,
        .recording_version = RECORD_VERSION,
    };
    return program_answer(&game, argc, argv, status);
}

bool launch_parse(int argc, char **argv, Launch *launch, Error *error) {
    *launch = (Launch){.run = RUN_DEFAULT};
    int form = 0;
    while (FORMS[form].word && (argc == 0 || strcmp(argv[0], FORMS[form].word) != 0))
        form++;
    int skip = FORMS[form].word != NULL;
    Args args;
    if (!args_parse(FORMS[form].syntax, argc - skip, argv + skip, &args, error))
        return false;
    if (args.help) {
        launch->manual = args.syntax;
        return true;
    }
    return read_window(&args, launch, error) && FORMS[form].read(&args, launch, error);
}
