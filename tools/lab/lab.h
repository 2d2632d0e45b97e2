// What every command of foothold-lab shares. A file commands/NAME.c that defines
// `const Command COMMAND_NAME` is the command NAME: the Makefile lists the folder.
// A command puts its results in `lab->result`, which main prints as lines or, under --json, as one
// object, and returns an exit status; with EXIT_BAD_INPUT, main prints `lab->error`.
#pragma once

#include "base/arena.h"
#include "run/options.h"

#include <jansson.h>

typedef struct {
    Args args;
    Arena arena;
    Error error;
    json_t *result;
    const char **outputs; // the options that lab_output has taken
    int output_count;
} Lab;

typedef struct {
    Syntax syntax;
    int (*run)(Lab *lab);
} Command;

// clang-format off
#define OPTION_JSON {"--json", NULL, "print the result as one JSON object"}
#define OPTION_SEED {"--seed", "N", "the same seed gives the same result (default 1)"}
#define OPTION_MODEL {"--model", "FILE", "a challenge model from `fit` (default: that of Koens's 53 people)"}
#define OPTION_REVERSE {"--reverse", NULL, "swap S and E"}
// clang-format on

// Adds the keys of an object, given as to json_pack, to the result. A path goes in through
// stored_text, and a number that may be NaN through stats_json: json_pack takes neither.
void lab_report(Lab *lab, const char *format, ...);

bool lab_rules(Lab *lab, Rules *rules); // from OPTIONS_RULES

// Loads the level that the first operand names, reversed under OPTION_REVERSE.
bool lab_level(Lab *lab, Level *level);

const char *lab_text(const Lab *lab, const char *option, const char *otherwise);

// The path that an output option names, or NULL where an optional one is absent. Call it before the
// work: it refuses a path that cannot be written, or that is one of the command's other files.
bool lab_output(Lab *lab, const char *option, bool required, const char **path);

// The same for a folder, or for a file whose folders the command makes.
bool lab_output_deep(Lab *lab, const char *option, bool required, const char **path);

bool lab_plot(Lab *lab, const char **path); // the same for --plot, which is an optional SVG file

// Whether an output would replace a file in a folder that is among the operands.
bool lab_replaces_data(const Lab *lab, const char *path);

// Refuses the first of these options that was given: "--NAME WHY".
bool lab_refuse(Lab *lab, const Option *options, const char *why);
