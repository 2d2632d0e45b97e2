// Command lines, for both programs. A command is described once, as data; parsing, range checks
// and --help all come from that description.
#pragma once

#include "base/error.h"

#include <stdint.h>
#include <stdio.h>

enum { ARGS_MAX_OPTIONS = 32 };

typedef struct {
    const char *name;  // "--seed", or "-o"
    const char *value; // "N" in the help; NULL for a switch
    const char *help;
} Option;

typedef struct {
    const char *usage;   // "foothold-lab run LEVEL --keys KEYS [options]"
    const char *summary; // one line
    const char *example;
    int min_operands, max_operands;
    const Option *options; // ends with {0}
} Syntax;

typedef struct {
    const Syntax *syntax;
    const char *values[ARGS_MAX_OPTIONS];
    char **operands;
    int operand_count;
    bool help; // --help or -h was given: print args_help and do nothing else
} Args;

// `argv` holds what follows the command's name; operands are moved to its front.
bool args_parse(const Syntax *syntax, int argc, char **argv, Args *args, Error *error);
void args_help(const Syntax *syntax, FILE *out);

// An option's value ("" for a switch), or NULL where it was not given.
const char *args_text(const Args *args, const char *name);
bool args_required(const Args *args, const char *name, const char **value, Error *error);

// Each leaves its result as it is where the option was not given.
bool args_int(const Args *args, const char *name, int low, int high, int *value, Error *error);
bool args_seed(const Args *args, const char *name, uint64_t *value, Error *error);
bool args_choice(const Args *args, const char *name, const char *const *names, int count,
                 int *index, Error *error);
// A decimal number times `scale`; `low` and `high` are scaled too.
bool args_scaled(const Args *args, const char *name, int scale, int low, int high, int *value,
                 Error *error);
// "WxH", each between its pair of limits.
bool args_size(const Args *args, const char *name, const int low[2], const int high[2], int *width,
               int *height, Error *error);
