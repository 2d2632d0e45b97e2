#include "lab/lab.h"

#include "base/paths.h"
#include "sim/level_file.h"

#include <stdarg.h>

void lab_report(Lab *lab, const char *format, ...) {
    va_list args;
    va_start(args, format);
    json_object_update_new(lab->result, json_vpack_ex(NULL, 0, format, args));
    va_end(args);
}

bool lab_rules(Lab *lab, Rules *rules) {
    *rules = RULES_DEFAULT;
    return options_read_rules(&lab->args, rules, &lab->error);
}

bool lab_level(Lab *lab, Level *level) {
    if (!level_load(&lab->arena, lab->args.operands[0], level, &lab->error))
        return false;
    if (args_text(&lab->args, "--reverse"))
        *level = level_reversed(level);
    return true;
}

bool lab_output(Lab *lab, const char *option, bool required, const char **path) {
    const Args *args = &lab->args;
    if (!args_text(args, option) && !required) {
        *path = NULL;
        return true;
    }
    if (!args_required(args, option, path, &lab->error))
        return false;
    for (int i = 0; i < args->operand_count + ARGS_MAX_OPTIONS; i++) {
        const char *other =
            i < args->operand_count ? args->operands[i] : args->values[i - args->operand_count];
        if (other && other != *path && paths_same_file(other, *path))
            return FAIL(&lab->error, *path, 0, "%s would overwrite a file that this command uses",
                        option);
    }
    return true;
}

bool lab_refuse(Lab *lab, const Option *options, const char *why) {
    for (; options->name; options++)
        if (args_text(&lab->args, options->name))
            return FAIL(&lab->error, NULL, 0, "%s %s", options->name, why);
    return true;
}
