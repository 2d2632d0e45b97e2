#include "lab/lab.h"

#include "base/paths.h"
#include "base/text.h"
#include "lab/files.h"
#include "sim/level_file.h"

#include <stdarg.h>
#include <string.h>
#include <unistd.h>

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

const char *lab_text(const Lab *lab, const char *option, const char *otherwise) {
    const char *given = args_text(&lab->args, option);
    return given ? given : otherwise;
}

static bool spares_inputs(Lab *lab, const char *option, const char *path) {
    const Args *args = &lab->args;
    for (int i = 0; i < args->operand_count + ARGS_MAX_OPTIONS; i++) {
        const char *other =
            i < args->operand_count ? args->operands[i] : args->values[i - args->operand_count];
        if (other && other != path && paths_same_file(other, path))
            return FAIL(&lab->error, path, 0, "%s would overwrite a file that this command uses",
                        option);
    }
    return true;
}

// Files that exist are spares_inputs' matter, and a device such as /dev/null may serve twice.
static bool spares_outputs(Lab *lab, const char *option, const char *path) {
    for (int i = 0; i < lab->output_count; i++)
        if (access(path, F_OK) != 0 &&
            files_same_place(args_text(&lab->args, lab->outputs[i]), path))
            return FAIL(&lab->error, path, 0, "%s and %s name one file", lab->outputs[i], option);
    ARENA_PUSH(&lab->arena, lab->outputs, lab->output_count, option);
    return true;
}

static bool take_output(Lab *lab, const char *option, bool required, bool deep, const char **path) {
    *path = args_text(&lab->args, option);
    if (!*path)
        return !required || args_required(&lab->args, option, path, &lab->error);
    if (!**path)
        return FAIL(&lab->error, NULL, 0, "%s names no place", option);
    return spares_inputs(lab, option, *path) && spares_outputs(lab, option, *path) &&
           files_can_write(*path, deep, &lab->error);
}

bool lab_output(Lab *lab, const char *option, bool required, const char **path) {
    return take_output(lab, option, required, false, path);
}

bool lab_output_deep(Lab *lab, const char *option, bool required, const char **path) {
    return take_output(lab, option, required, true, path);
}

bool lab_plot(Lab *lab, const char **path) {
    if (!lab_output(lab, "--plot", false, path))
        return false;
    const char *ending = *path ? strrchr(paths_name(*path), '.') : NULL;
    return !ending || text_same(ending, ".svg") ||
           FAIL(&lab->error, *path, 0, "the plot is an SVG picture: end its name with .svg");
}

bool lab_replaces_data(const Lab *lab, const char *path) {
    for (int i = 0; path && i < lab->args.operand_count; i++)
        if (access(path, F_OK) == 0 && files_lies_in(path, lab->args.operands[i]))
            return true;
    return false;
}

bool lab_refuse(Lab *lab, const Option *options, const char *why) {
    for (; options->name; options++)
        if (args_text(&lab->args, options->name))
            return FAIL(&lab->error, NULL, 0, "%s %s", options->name, why);
    return true;
}
