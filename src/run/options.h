// The command-line options of a run, which the game and the lab share.
#pragma once

#include "base/args.h"
#include "run/settings.h"

// clang-format off
#define OPTIONS_RULES \
    {"--coyote", "TICKS", "a jump counts this long after leaving an edge (default 6; the thesis 0)"}, \
    {"--buffer", "TICKS", "a jump counts this long before landing (default 6; the thesis 0)"}
#define OPTIONS_DIFFICULTY(help) \
    {"--difficulty", "D", help}, \
    {"--weights", "FILE", "with --difficulty: your own, from foothold-lab train"}
#define OPTIONS_RUN \
    {"--mode", "MODE", "adaptive (default) or maze"}, \
    {"--level", "FILE", "play this level file"}, \
    {"--director", "NAME", "flow (default), api, pi, greedy, random, static, thompson or ite"}, \
    {"--target", "RATE", "the survival to aim at, or a rate for each segment: \"0.9 0.7 0.5\""}, \
    {"--reward", "RULE", "api's, pi's or greedy's: matched (default), paper, fading or penalty"}, \
    {"--states", "CSV", "the states of your own segment graph"}, \
    {"--edges", "CSV", "its edges"}, \
    {"--pieces", "FILE", "your own building pieces"}, \
    {"--forest", "FILE", "your own quality filter, or 'none' for no filter"}, \
    {"--model", "FILE", "your own challenge model, from foothold-lab fit"}, \
    OPTIONS_DIFFICULTY("free play: no director, and every room this hard, from 0 to 1"), \
    {"--lives", "N", "lives a level (default 3; in free play, more for harder rooms)"}, \
    {"--segments", "N", "segments a level (default 5)"}, \
    OPTIONS_RULES
// clang-format on

// Refuses --weights without --difficulty, and with it any of `rivals`, which ends with NULL.
bool options_check_difficulty(const Args *args, const char *const *rivals, Error *error);

// --states and --edges, which go together; both NULL where neither was given.
bool options_read_graph(const Args *args, const char **states, const char **edges, Error *error);

// Each leaves alone what was not given.
bool options_read_rules(const Args *args, Rules *rules, Error *error);
bool options_read_run(const Args *args, RunSettings *run, Error *error); // and --seed
