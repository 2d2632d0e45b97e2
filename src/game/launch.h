// The game's command line, read into what it asks for. It has four forms: play, `replay`, `study`
// and `label`. The same tables give --help, the man page and shell completion. Opens no file.
#pragma once

#include "base/args.h"
#include "run/run.h"
#include "run/space_settings.h"

typedef struct {
    RunSettings run;             // also the pattern for runs that start from the title screen
    bool seeded;                 // `run.seed` was given
    bool direct;                 // straight into play
    const char *record;          // or NULL, as for the next two
    const char *replay;          // the recording to watch
    const char *profile;         // in place of the one used last
    int width, height;           // of the window; 0 for the usual size
    bool fullscreen;             // turns the option on
    bool frame_report;           // print frame times and memory at the end
    int autoplay;                // rooms for the solver or a bot to play; 0 for a person
    const char *bot;             // its name, or NULL for the solver
    int hurry;                   // ticks a frame, with no waiting; 0 for real time
    int from, to;                // ticks: the stretch of the replay; `to` is 0 for its end
    const char *frames, *video;  // where to export that stretch, with no window; or NULL
    const char *study;           // the study file to run, or NULL
    const char *out;             // its data folder
    const char *participant;     // NULL to ask on screen
    const char *bundles;         // the folder for each participant's file to send back, or NULL
    int group;                   // as in FlowOptions
    bool label;                  // teach the quality filter
    const char *labels, *taught; // its labels and the forest to write, or NULL
    SpaceSettings space;         // its rooms
    const Syntax *manual;        // --help was given: print this and do nothing else
} Launch;

// For both, `argv` holds what follows the program's name.
bool launch_answer(int argc, char **argv, int *status); // as program_answer
bool launch_parse(int argc, char **argv, Launch *launch, Error *error);
