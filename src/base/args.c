#include "base/args.h"

#include "base/number.h"
#include "base/text.h"

#include <string.h>

static int find_option(const Syntax *syntax, const char *word, Error *error) {
    const char *names[ARGS_MAX_OPTIONS] = {0};
    int count = 0;
    for (; count < ARGS_MAX_OPTIONS && syntax->options[count].name; count++)
        names[count] = syntax->options[count].name;
    return text_choose(word, "option", names, count, NULL, 0, error);
}

bool args_parse(const Syntax *syntax, int argc, char **argv, Args *args, Error *error) {
    *args = (Args){.syntax = syntax, .operands = argv};
    bool only_operands = false;
    for (int i = 0; i < argc; i++) {
        char *word = argv[i];
        if (only_operands || word[0] != '-' || !word[1]) {
            argv[args->operand_count++] = word;
        } else if (strcmp(word, "--") == 0) {
            only_operands = true;
        } else if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0) {
            args->help = true;
            return true;
        } else {
            char name[64];
            snprintf(name, sizeof name, "%.*s", (int)strcspn(word, "="), word);
            const char *attached = strchr(word, '=');
            int index = find_option(syntax, name, error);
            if (index < 0)
                return false;
            const char *wanted = syntax->options[index].value;
            if (!wanted && attached)
                return FAIL(error, NULL, 0, "%s takes no value", name);
            if (wanted && !attached && i + 1 == argc)
                return FAIL(error, NULL, 0, "%s needs a value: %s %s", name, name, wanted);
            args->values[index] = !wanted ? "" : attached ? attached + 1 : argv[++i];
        }
    }
    if (args->operand_count > syntax->max_operands)
        return FAIL(error, NULL, 0, "unexpected '%s'; usage: %s", argv[syntax->max_operands],
                    syntax->usage);
    if (args->operand_count < syntax->min_operands)
        return FAIL(error, NULL, 0, "too few arguments; usage: %s", syntax->usage);
    return true;
}

void args_help(const Syntax *syntax, FILE *out) {
    fprintf(out, "%s\n\nUsage: %s\n\nOptions:\n", syntax->summary, syntax->usage);
    for (const Option *option = syntax->options; option->name; option++) {
        char left[64];
        snprintf(left, sizeof left, "%s %s", option->name, option->value ? option->value : "");
        fprintf(out, "  %-20s %s\n", left, option->help);
    }
    fprintf(out, "  %-20s %s\n\nExample:\n  %s\n", "--help", "show this page", syntax->example);
}

const char *args_text(const Args *args, const char *name) {
    for (int i = 0; args->syntax->options[i].name; i++)
        if (strcmp(args->syntax->options[i].name, name) == 0)
            return args->values[i];
    return NULL;
}

bool args_required(const Args *args, const char *name, const char **value, Error *error) {
    *value = args_text(args, name);
    return *value || FAIL(error, NULL, 0, "%s is required; usage: %s", name, args->syntax->usage);
}

bool args_int(const Args *args, const char *name, int low, int high, int *value, Error *error) {
    const char *given = args_text(args, name);
    int64_t number;
    if (!given)
        return true;
    if (!number_whole(given, &number) || number < low || number > high)
        return FAIL(error, NULL, 0, "%s must be a whole number from %d to %d, not '%s'", name, low,
                    high, given);
    *value = (int)number;
    return true;
}

bool args_seed(const Args *args, const char *name, uint64_t *value, Error *error) {
    const char *given = args_text(args, name);
    return !given || number_seed(given, value) ||
           FAIL(error, NULL, 0, "%s must be a whole number from 0 to 2^64 - 1, not '%s'", name,
                given);
}

bool args_choice(const Args *args, const char *name, const char *const *names, int count,
                 int *index, Error *error) {
    const char *given = args_text(args, name);
    if (given)
        *index = text_choose(given, name + strspn(name, "-"), names, count, NULL, 0, error);
    return !given || *index >= 0;
}

bool args_scaled(const Args *args, const char *name, int scale, int low, int high, int *value,
                 Error *error) {
    const char *given = args_text(args, name);
    if (!given || (number_scaled(given, scale, value) && *value >= low && *value <= high))
        return true;
    return FAIL(error, NULL, 0, "%s must be a number from %g to %g, not '%s'", name,
                (double)low / scale, (double)high / scale, given);
}

bool args_size(const Args *args, const char *name, const int low[2], const int high[2], int *width,
               int *height, Error *error) {
    const char *given = args_text(args, name);
    if (!given || (number_pair(given, width, height) && *width >= low[0] && *width <= high[0] &&
                   *height >= low[1] && *height <= high[1]))
        return true;
    return FAIL(error, NULL, 0, "%s must be a size from %dx%d to %dx%d, not '%s'", name, low[0],
                low[1], high[0], high[1], given);
}
