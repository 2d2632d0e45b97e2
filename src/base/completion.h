// What the word under a shell's cursor could become, from the descriptions that --help prints:
// commands, options, the plain words of a usage line ("study check"), and an option's values where
// its help lists them, as in "adaptive (default) or maze" or "the reward: matched, paper or
// fading". The scripts in tools/packaging/completion only pass the words on.
#pragma once

#include "base/program.h"

// `words` follow the program's name, and the last is being typed. Prints a line for each candidate,
// with its description after a tab. False where the shell should offer file names instead.
bool completion_print(const Program *program, int count, char *const *words, FILE *out);
