#include "base/completion.h"

#include "base/arena.h"
#include "base/maths.h"

#include <string.h>

static const char WORD_LETTERS[] = "abcdefghijklmnopqrstuvwxyz0123456789-_";

// The values, by their names in --help, that are never a file.
static const char *const NOT_FILES[] = {"N",     "D",     "I/N",   "WxH",    "RATE",  "RATIO",
                                        "SHARE", "ROOMS", "TICKS", "TILE",   "TILES", "SECONDS",
                                        "ID",    "TITLE", "NAME",  "MODE",   "RULE",  "WHO",
                                        "HOW",   "LIST",  "PROXY", "N:PROXY"};

typedef struct {
    Arena arena;
    const char *typed;
    FILE *out;
    int offered;
} Offers;

static void offer(Offers *offers, const char *word, const char *description) {
    if (strncmp(word, offers->typed, strlen(offers->typed)) != 0)
        return;
    fprintf(offers->out, "%s\t%.*s\n", word, (int)strcspn(description, "\n"), description);
    offers->offered++;
}

static bool is_plain_word(const char *word) {
    return word[0] >= 'a' && word[0] <= 'z' && !word[strspn(word, WORD_LETTERS)];
}

// The help as items between commas, without its remarks in brackets and its "labels: ".
static char *items_in(Arena *arena, const char *help) {
    char *items = arena_string(arena, help), *end = items;
    for (const char *at = help; *at; at++) {
        if (strncmp(at, " (", 2) == 0 && strchr(at, ')')) {
            at = strchr(at, ')');
        } else if (strncmp(at, ": ", 2) == 0) {
            while (end > items && end[-1] != ',')
                end--;
        } else if (*at == ';' || strncmp(at, " or ", 4) == 0) {
            *end++ = ',';
            at += *at == ';' ? 0 : strlen("or");
        } else {
            *end++ = *at;
        }
    }
    *end = '\0';
    return items;
}

// A list has two items or more that are plain words. Words may lead up to it, as in "measure with
// novice, average or expert". Where ", then " follows it, it gives only the start of a value.
static void offer_values(Offers *offers, const Option *option) {
    const char **values = NULL, *lead = NULL;
    int count = 0;
    char *rest = items_in(&offers->arena, option->help);
    for (const char *item; (item = strtok_r(NULL, ",", &rest));) {
        item += strspn(item, " ");
        if (is_plain_word(item))
            ARENA_PUSH(&offers->arena, values, count, item);
        else if (count == 0)
            lead = strrchr(item, ' ');
    }
    if (count < 2 || strstr(option->help, ", then "))
        return;
    if (lead && is_plain_word(lead + 1))
        offer(offers, lead + 1, "");
    for (int i = 0; i < count; i++)
        offer(offers, values[i], "");
}

// The plain words that follow the command's name in its usage.
static void offer_actions(Offers *offers, const Program *program, const Subcommand *command) {
    const char *call = arena_format(&offers->arena, "%s %s ", program->name, command->name);
    for (const char *at = command->syntax->usage; (at = strstr(at, call));) {
        at += strlen(call);
        char *rest = arena_format(&offers->arena, "%.*s", (int)strcspn(at, "\n"), at);
        for (const char *word; (word = strtok_r(NULL, " []", &rest)) && is_plain_word(word);)
            if (strcmp(word, "options") != 0)
                offer(offers, word, "");
    }
}

static const Option *option_awaiting(const Syntax *syntax, const char *word) {
    for (const Option *option = syntax->options; option->name; option++)
        if (option->value && strcmp(option->name, word) == 0)
            return option;
    return NULL;
}

static bool may_be_file(const Option *option) {
    for (int i = 0; i < COUNT_OF(NOT_FILES); i++)
        if (strcmp(option->value, NOT_FILES[i]) == 0)
            return false;
    return true;
}

static bool complete(Offers *offers, const Program *program, int count, char *const *words) {
    const Subcommand *command = NULL;
    for (int i = 0; count > 1 && i < program->command_count; i++)
        if (strcmp(words[0], program->commands[i].name) == 0)
            command = &program->commands[i];
    const Syntax *syntax = command ? command->syntax : program->syntax;
    const Option *awaiting = count > 1 ? option_awaiting(syntax, words[count - 2]) : NULL;
    if (awaiting) {
        if (may_be_file(awaiting))
            return false;
        offer_values(offers, awaiting);
        return true;
    }
    if (count <= 1 && offers->typed[0] != '-') {
        for (int i = 0; i < program->command_count; i++)
            offer(offers, program->commands[i].name, program->commands[i].syntax->summary);
        return true;
    }
    if (offers->typed[0] == '-' || syntax->max_operands == 0) {
        for (const Option *option = syntax->options; option->name; option++)
            offer(offers, option->name, option->help);
        offer(offers, "--help", "show the usage and the options");
        return true;
    }
    if (command && count == 2)
        offer_actions(offers, program, command);
    return offers->offered > 0;
}

bool completion_print(const Program *program, int count, char *const *words, FILE *out) {
    Offers offers = {.typed = count > 0 ? words[count - 1] : "", .out = out};
    bool answered = complete(&offers, program, count, words);
    arena_free(&offers.arena);
    return answered;
}
