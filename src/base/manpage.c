#include "base/manpage.h"

#include "base/buffer.h"
#include "base/paths.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

static const char SURROUNDINGS[] =
    ".SH ENVIRONMENT\n"
    ".TP\n.B FOOTHOLD_DATA\n"
    "The folder that holds the shipped levels and assets.\n"
    "The default is share/foothold beside the program's own bin.\n"
    ".TP\n.BR XDG_CONFIG_HOME \", \" XDG_DATA_HOME\n"
    "Settings are kept in the folder foothold of the first (default \\(ti/.config);\n"
    "profiles and recordings in that of the second (default \\(ti/.local/share).\n";

static const char EXIT_STATUS[] =
    ".SH EXIT STATUS\n"
    ".TP\n.B 0\nDone.\n"
    ".TP\n.B 1\nThe answer is no, as for a level with no solution or a replay that differs.\n"
    ".TP\n.B 2\nBad usage or input. Standard error names the file, the line and the cause.\n";

// Adds text that roff must not read as its own. Lines lose their indent.
static void add_plain(Buffer *page, const char *text) {
    static const char SPECIAL[] = "\\-'`\"~^";
    static const char *const ESCAPES[] = {"\\e",   "\\-",   "\\(aq", "\\(ga",
                                          "\\(dq", "\\(ti", "\\(ha"};
    for (const char *at = text; *at; at++) {
        const char *special = strchr(SPECIAL, *at);
        if (*at == '.' && (at == text || page->bytes[page->size - 1] == '\n'))
            buffer_format(page, "\\&");
        if (special)
            buffer_format(page, "%s", ESCAPES[special - SPECIAL]);
        else
            buffer_format(page, "%c", *at);
        if (*at == '\n')
            at += strspn(at + 1, " ");
    }
}

static void add_between(Buffer *page, const char *before, const char *text, const char *after) {
    buffer_format(page, "%s", before);
    add_plain(page, text);
    buffer_format(page, "%s", after);
}

// A line that calls the program stands alone, and hangs where it wraps. Others are running text.
static void add_calls(Buffer *page, const Program *program, const char *heading, const char *text) {
    buffer_format(page, ".SH %s\n", heading);
    char *rest = arena_string(page->arena, text);
    bool in_prose = false;
    for (const char *line; (line = strtok_r(NULL, "\n", &rest));) {
        line += strspn(line, " ");
        if (strncmp(line, program->name, strlen(program->name)) == 0) {
            add_between(page, ".in +4n\n.ti -4n\n\\fB", program->name, "\\fR");
            add_between(page, "", line + strlen(program->name), "\n.in\n");
        } else {
            add_between(page, in_prose ? "" : ".PP\n", line, "\n");
            in_prose = true;
        }
    }
}

static void add_head(Buffer *page, const char *name, const char *tagline) {
    const char *epoch = getenv("SOURCE_DATE_EPOCH");
    time_t now = epoch && *epoch ? (time_t)strtoll(epoch, NULL, 10) : time(NULL);
    struct tm day = {0};
    gmtime_r(&now, &day);
    char date[32];
    strftime(date, sizeof date, "%Y-%m-%d", &day);
    buffer_format(page, ".TH ");
    for (const char *at = name; *at; at++)
        buffer_format(page, "%c", *at >= 'a' && *at <= 'z' ? *at - 'a' + 'A' : *at);
    buffer_format(page, " 1 %s \"Foothold " PROGRAM_VERSION "\" Foothold\n.nh\n.ad l\n", date);
    add_between(page, ".SH NAME\n", name, " \\- ");
    add_between(page, "", tagline, "\n");
}

static void add_syntax(Buffer *page, const Program *program, const Syntax *syntax) {
    add_calls(page, program, "SYNOPSIS", syntax->usage);
    add_between(page, ".SH DESCRIPTION\n", syntax->summary,
                syntax->summary[strlen(syntax->summary) - 1] == '.' ? "\n" : ".\n");
    buffer_format(page, ".SH OPTIONS\n");
    for (const Option *option = syntax->options; option->name; option++) {
        add_between(page, ".TP\n\\fB", option->name, "\\fR");
        if (option->value)
            add_between(page, " \\fI", option->value, "\\fR");
        add_between(page, "\n", option->help, "\n");
    }
    add_between(page, ".TP\n.B ", "--help", "\nshow the usage and the options\n");
}

// Up to the first full stop or colon that ends a clause.
static char *first_clause(Arena *arena, const char *summary) {
    size_t length = 0;
    while (summary[length] &&
           !(strchr(".:", summary[length]) && strchr(" \n", summary[length + 1])))
        length++;
    return arena_format(arena, "%.*s", (int)length, summary);
}

static char *name_of(Arena *arena, const Program *program, const Subcommand *command) {
    return arena_format(arena, "%s-%s", program->name, command->name);
}

static void add_commands(Buffer *page, const Program *program) {
    buffer_format(page, ".SH COMMANDS\n");
    for (int i = 0; i < program->command_count; i++) {
        const Subcommand *command = &program->commands[i];
        if (program_opens_topic(program, i))
            add_between(page, ".SS ", command->topic, "\n");
        add_between(page, ".TP\n.BR ", name_of(page->arena, program, command), " (1)\n");
        add_between(page, "", first_clause(page->arena, command->syntax->summary), "\n");
    }
}

// `command` is NULL for the program's own page.
static bool write_page(Arena *arena, const Program *program, const Subcommand *command,
                       const char *folder, Error *error) {
    Buffer page = {.arena = arena};
    const Syntax *syntax = command ? command->syntax : program->syntax;
    const char *name = command ? name_of(arena, program, command) : program->name;
    add_head(&page, name, command ? first_clause(arena, syntax->summary) : program->tagline);
    add_syntax(&page, program, syntax);
    if (!command) {
        add_commands(&page, program);
        buffer_format(&page, "%s", SURROUNDINGS);
    }
    buffer_format(&page, "%s", EXIT_STATUS);
    add_calls(&page, program, "EXAMPLES", syntax->example);
    if (!command)
        add_between(&page, ".SH LICENCE\n", program->licence, "\n");
    add_between(&page, ".SH SEE ALSO\n.BR ", command ? program->name : program->sibling,
                " (1)\n.PP\nThe full manual starts at share/doc/foothold/README.md.\n");
    const char *path = arena_format(arena, "%s/%s.1", folder, name);
    return paths_make_parents(path, error) && paths_write(path, page.bytes, page.size, error);
}

bool manpage_write_all(const Program *program, const char *folder, Error *error) {
    Arena arena = {0};
    bool written = write_page(&arena, program, NULL, folder, error);
    for (int i = 0; written && i < program->command_count; i++)
        written = write_page(&arena, program, &program->commands[i], folder, error);
    arena_free(&arena);
    return written;
}
