#include "base/program.h"

#include "base/completion.h"
#include "base/manpage.h"
#include "base/paths.h"

#include <string.h>

static bool asks_version(int argc, char **argv) {
    for (int i = 0; i < argc && strcmp(argv[i], "--") != 0; i++)
        if (strcmp(argv[i], "--version") == 0)
            return true;
    return false;
}

static int print_version(const Program *program) {
    Arena arena = {0};
    const char *data = paths_data(&arena);
    printf("%s " PROGRAM_VERSION "\nrules version: %d\nrecording version: %d\ndata: %s\n%s\n",
           program->name, program->rules_version, program->recording_version,
           data ? data : "not found; name its folder in FOOTHOLD_DATA", program->licence);
    arena_free(&arena);
    return EXIT_DONE;
}

static int write_manual(const Program *program, int argc, char **argv) {
    Error error = {"--manual needs a value: --manual FOLDER"};
    if (argc == 1 && *argv[0] && manpage_write_all(program, argv[0], &error))
        return EXIT_DONE;
    fprintf(stderr, "%s: %s\n", program->name, error.text);
    return EXIT_BAD_INPUT;
}

bool program_answer(const Program *program, int argc, char **argv, int *status) {
    if (argc > 0 && strcmp(argv[0], "--complete") == 0)
        *status =
            completion_print(program, argc - 1, argv + 1, stdout) ? EXIT_DONE : EXIT_ANSWER_NO;
    else if (argc > 0 && strcmp(argv[0], "--manual") == 0)
        *status = write_manual(program, argc - 1, argv + 1);
    else if (asks_version(argc, argv))
        *status = print_version(program);
    else
        return false;
    return true;
}

bool program_opens_topic(const Program *program, int command) {
    const Subcommand *commands = program->commands;
    return commands[command].topic &&
           (command == 0 || strcmp(commands[command].topic, commands[command - 1].topic) != 0);
}
