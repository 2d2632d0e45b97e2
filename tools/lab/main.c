// foothold-lab: finds the command, runs it and prints its result.
#include "base/maths.h"
#include "base/text.h"
#include "lab/lab.h"

#include <string.h>

#define COMMAND(name) extern const Command COMMAND_##name;
LAB_COMMANDS
#undef COMMAND
#define COMMAND(name) &COMMAND_##name,
static const Command *const COMMANDS[] = {LAB_COMMANDS};
#undef COMMAND
#define COMMAND(name) #name,
static const char *const NAMES[] = {LAB_COMMANDS};

enum { JSON_STYLE = JSON_REAL_PRECISION(10) | JSON_ENCODE_ANY };

static void print_commands(FILE *out) {
    fputs("Foothold's tools for designers and researchers. They need no display.\n\n"
          "Usage: foothold-lab COMMAND [options]\n\nCommands:\n",
          out);
    for (int i = 0; i < COUNT_OF(NAMES); i++)
        fprintf(out, "  %-10s %s\n", NAMES[i], COMMANDS[i]->syntax.summary);
    fputs("\nEach has --help. Exit status: 0 done, 1 the answer is no, 2 bad usage or input.\n\n"
          "Example:\n  foothold-lab generate --seed 7 -o room.txt\n",
          out);
}

static void print_lines(json_t *object, int indent) {
    const char *key;
    json_t *value;
    json_object_foreach(object, key, value) {
        printf("%*s%s:%s", indent, "", key, json_is_object(value) ? "\n" : " ");
        if (json_is_object(value)) {
            print_lines(value, indent + 2);
            continue;
        }
        if (json_is_string(value))
            fputs(json_string_value(value), stdout);
        else
            json_dumpf(value, stdout, JSON_STYLE);
        putchar('\n');
    }
}

static int run_command(Lab *lab, int argc, char **argv) {
    int index = text_choose(argv[0], "command", NAMES, COUNT_OF(NAMES), NULL, 0, &lab->error);
    if (index < 0 ||
        !args_parse(&COMMANDS[index]->syntax, argc - 1, argv + 1, &lab->args, &lab->error))
        return EXIT_BAD_INPUT;
    if (lab->args.help) {
        args_help(lab->args.syntax, stdout);
        return EXIT_DONE;
    }
    int status = COMMANDS[index]->run(lab);
    if (status == EXIT_BAD_INPUT)
        return status;
    if (args_text(&lab->args, "--json")) {
        json_dumpf(lab->result, stdout, JSON_STYLE);
        putchar('\n');
    } else {
        print_lines(lab->result, 0);
    }
    if (fflush(stdout) == 0)
        return status;
    error_set(&lab->error, NULL, 0, "cannot write to standard output");
    return EXIT_BAD_INPUT;
}

int main(int argc, char **argv) {
    if (argc < 2 || strcmp(argv[1], "--help") == 0 || strcmp(argv[1], "-h") == 0) {
        print_commands(argc < 2 ? stderr : stdout);
        return argc < 2 ? EXIT_BAD_INPUT : EXIT_DONE;
    }
    Lab lab = {.result = json_object()};
    int status = run_command(&lab, argc - 1, argv + 1);
    if (status == EXIT_BAD_INPUT)
        fprintf(stderr, "foothold-lab: %s\n", lab.error.text);
    json_decref(lab.result);
    arena_free(&lab.arena);
    return status;
}
