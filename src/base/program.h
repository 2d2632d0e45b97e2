// A whole program as data: its own command line and those of its commands. From that it answers
// three questions about itself, so that nothing installed beside it can go stale:
//
//   --version            its version, and where its shipped data is
//   --manual FOLDER      writes its man pages (manpage.h)
//   --complete WORD...   what the last word could become, for the shells (completion.h)
#pragma once

#include "base/args.h"

#define PROGRAM_VERSION "0.1.0" // tools/packaging reads this line

// clang-format off
#define OPTION_VERSION {"--version", NULL, "show the versions, and where the shipped data is"}
// clang-format on

typedef struct {
    const char *name;
    const char *topic; // its heading in a list; those that share one are neighbours
    const Syntax *syntax;
} Subcommand;

typedef struct {
    const char *name;
    const char *tagline;  // for whatis
    const Syntax *syntax; // where no command is named
    const Subcommand *commands;
    int command_count;
    const char *sibling; // the other program
    const char *licence; // a sentence or two
    int rules_version, recording_version;
} Program;

// Whether the words after the program's name ask one of the three. If so it has been answered, and
// `status` is the exit status.
bool program_answer(const Program *program, int argc, char **argv, int *status);

// Whether the command is the first of its topic.
bool program_opens_topic(const Program *program, int command);
