// foothold-lab: finds the command, runs it and prints its result.
#include "base/maths.h"
#include "base/paths.h"
#include "base/program.h"
#include "base/text.h"
#include "lab/lab.h"
#include "lab/result.h"
#include "run/record.h"

#include <signal.h>
#include <string.h>

#define COMMAND(name) extern const Command COMMAND_##name;
LAB_COMMANDS
#undef COMMAND
#define COMMAND(name) &COMMAND_##name,
static const Command *const COMMANDS[] = {LAB_COMMANDS};
#undef COMMAND
#define COMMAND(name) #name,
static const char *const NAMES[] = {LAB_COMMANDS};

// The order of --help and of the man page. A command that is not named here comes last, under
// "Others", so none is ever left out; a name that is no command does not compile.
enum { TOPIC_MAX_COMMANDS = 12 };
static const struct {
    const char *heading;
    const Command *commands[TOPIC_MAX_COMMANDS];
} TOPICS[] = {
    {"Levels",
     {&COMMAND_generate, &COMMAND_import, &COMMAND_solve, &COMMAND_run, &COMMAND_rate,
      &COMMAND_render}},
    {"Studies and recordings",
     {&COMMAND_study, &COMMAND_play, &COMMAND_cohort, &COMMAND_verify, &COMMAND_export,
      &COMMAND_analyze}},
    {"Directors and segment graphs",
     {&COMMAND_arena, &COMMAND_simulate, &COMMAND_policy, &COMMAND_ngram, &COMMAND_rewards,
      &COMMAND_trial}},
    {"Trial-and-error", {&COMMAND_archive, &COMMAND_suggest, &COMMAND_transfer, &COMMAND_homing}},
    {"Models of difficulty",
     {&COMMAND_fit, &COMMAND_calibrate, &COMMAND_validate, &COMMAND_train, &COMMAND_accuracy,
      &COMMAND_oracles}},
    {"The quality filter", {&COMMAND_sample, &COMMAND_ask, &COMMAND_forest, &COMMAND_quality}},
    {"Measurements and long jobs",
     {&COMMAND_bench, &COMMAND_range, &COMMAND_survey, &COMMAND_reproduce, &COMMAND_merge}},
};

static const Option OPTIONS[] = {OPTION_VERSION, {0}};

static const Syntax SYNTAX = {
    "foothold-lab COMMAND [options]\n       foothold-lab --version",
    "Foothold's tools for designers and researchers. They need no display.",
    "foothold-lab generate --seed 7 -o room.txt",
    .options = OPTIONS,
};

// `commands` has room for all of NAMES.
static Program describe(Subcommand *commands) {
    bool listed[COUNT_OF(NAMES)] = {0};
    int count = 0;
    for (int topic = 0; topic < COUNT_OF(TOPICS); topic++)
        for (int place = 0; place < TOPIC_MAX_COMMANDS; place++)
            for (int i = 0; i < COUNT_OF(NAMES); i++)
                if (COMMANDS[i] == TOPICS[topic].commands[place] && !listed[i]) {
                    commands[count++] =
                        (Subcommand){NAMES[i], TOPICS[topic].heading, &COMMANDS[i]->syntax};
                    listed[i] = true;
                }
    for (int i = 0; i < COUNT_OF(NAMES); i++)
        if (!listed[i])
            commands[count++] = (Subcommand){NAMES[i], "Others", &COMMANDS[i]->syntax};
    return (Program){
        .name = "foothold-lab",
        .tagline = "make levels, run studies and test directors for Foothold",
        .syntax = &SYNTAX,
        .commands = commands,
        .command_count = count,
        .sibling = "foothold",
        .licence =
            "Its source is under the MIT licence. It links the GNU Scientific Library, so the\n"
            "built program is under the GNU GPL, version 3 or later. See NOTICES.md.",
        .rules_version = RULES_VERSION,
        .recording_version = RECORD_VERSION,
    };
}

static void print_commands(const Program *program, FILE *out) {
    fprintf(out, "%s\n\nUsage: %s\n", SYNTAX.summary, SYNTAX.usage);
    for (int i = 0; i < program->command_count; i++) {
        const Subcommand *command = &program->commands[i];
        if (program_opens_topic(program, i))
            fprintf(out, "\n%s:\n", command->topic);
        fprintf(out, "  %-10s %s\n", command->name, command->syntax->summary);
    }
    fprintf(out,
            "\nEach has --help. Exit status: 0 done, 1 the answer is no, 2 bad usage or input.\n\n"
            "Example:\n  %s\n",
            SYNTAX.example);
}

static void find_samples(Lab *lab) {
    Args *args = &lab->args;
    for (int i = 0; i < args->operand_count; i++)
        args->operands[i] = paths_sample(&lab->arena, args->operands[i]);
    for (int i = 0; args->syntax->options[i].name; i++)
        if (args->values[i] && strcmp(args->syntax->options[i].name, "--study") == 0)
            args->values[i] = paths_sample(&lab->arena, args->values[i]);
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
    find_samples(lab);
    int status = COMMANDS[index]->run(lab);
    if (status == EXIT_BAD_INPUT)
        return status;
    result_print(lab->result, args_text(&lab->args, "--json"), stdout);
    if (fflush(stdout) == 0 && !ferror(stdout))
        return status;
    error_set(&lab->error, NULL, 0, "cannot write to standard output");
    return EXIT_BAD_INPUT;
}

int main(int argc, char **argv) {
    Subcommand commands[COUNT_OF(NAMES)];
    Program program = describe(commands);
    int status;
    if (program_answer(&program, argc - 1, argv + 1, &status))
        return status;
    if (argc < 2 || strcmp(argv[1], "--help") == 0 || strcmp(argv[1], "-h") == 0) {
        print_commands(&program, argc < 2 ? stderr : stdout);
        return argc < 2 ? EXIT_BAD_INPUT : EXIT_DONE;
    }
    signal(SIGXFSZ, SIG_IGN); // a limit on file size is then reported like a full disk
    Lab lab = {.result = json_object()};
    status = run_command(&lab, argc - 1, argv + 1);
    if (status == EXIT_BAD_INPUT)
        fprintf(stderr, "foothold-lab: %s\n", lab.error.text);
    json_decref(lab.result);
    arena_free(&lab.arena);
    return status;
}
