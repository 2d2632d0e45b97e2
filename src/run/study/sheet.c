#include "run/study/sheet.h"

#include "base/buffer.h"
#include "base/maths.h"

#include <ini.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { TAB_COLUMNS = 8 };

typedef struct {
    Sheet *sheet;
    int line;
    const char *key; // that inih found on this line
    Setting *open;   // whose value may go on
    Buffer value;
    int indent, blanks; // of its key, and the blank lines since its last line
} Scan;

void sheet_fault(Sheet *sheet, int line, const char *format, ...) {
    Error cause, whole;
    va_list args;
    va_start(args, format);
    vsnprintf(cause.text, sizeof cause.text, format, args);
    va_end(args);
    error_set(&whole, sheet->path, line, "%s", cause.text);
    int place = sheet->mistake_count;
    while (place > 0 && sheet->mistakes[place - 1].line > line)
        place--;
    for (int i = place - 1; i >= 0 && sheet->mistakes[i].line == line; i--)
        if (strcmp(sheet->mistakes[i].text, whole.text) == 0)
            return;
    ARENA_PUSH(sheet->arena, sheet->mistakes, sheet->mistake_count, (Mistake){0});
    memmove(sheet->mistakes + place + 1, sheet->mistakes + place,
            (size_t)(sheet->mistake_count - 1 - place) * sizeof(Mistake));
    sheet->mistakes[place] = (Mistake){line, arena_string(sheet->arena, whole.text)};
}

static int take_key(void *context, const char *section, const char *key, const char *value) {
    (void)section, (void)value;
    Scan *scan = context;
    scan->key = text_trim(arena_string(scan->sheet->arena, key));
    return 1;
}

static void begin_section(Scan *scan, char *line) {
    line[strcspn(line, "]")] = '\0';
    char *kind = text_trim(line + 1), *name = kind + strcspn(kind, " \t:.");
    if (*name)
        *name++ = '\0';
    Sheet *sheet = scan->sheet;
    ARENA_PUSH(sheet->arena, sheet->sections, sheet->count,
               (Section){.kind = kind, .name = text_trim(name), .line = scan->line});
}

static void begin_setting(Scan *scan, char *line) {
    Sheet *sheet = scan->sheet;
    if (sheet->count == 0) {
        sheet_fault(sheet, scan->line, "'%.60s' comes before any section; begin with [study]",
                    scan->key);
        return;
    }
    Section *section = &sheet->sections[sheet->count - 1];
    scan->value = (Buffer){.arena = sheet->arena};
    buffer_format(&scan->value, "%s", text_trim(line + strcspn(line, "=:") + 1));
    ARENA_PUSH(sheet->arena, section->settings, section->count,
               (Setting){scan->key, scan->value.bytes, scan->line});
    scan->open = &section->settings[section->count - 1];
}

// inih cuts long lines and section names, drops what follows " ;" and names only the first bad
// line. So it judges the start of each line alone, and names and values come from the whole line.
static void read_statement(Scan *scan, char *line) {
    char start[INI_MAX_LINE - 3];
    snprintf(start, sizeof start, "%s", line);
    scan->key = NULL;
    scan->open = NULL;
    if (ini_parse_string(start, take_key, scan) != 0)
        sheet_fault(scan->sheet, scan->line,
                    "expected 'key = value' or '[section]'; indent a line that continues a text");
    else if (scan->key)
        begin_setting(scan, line);
    else
        begin_section(scan, line);
}

static void read_line(Scan *scan, char *raw) {
    char *line = text_trim(raw);
    int indent = 0;
    for (; raw < line; raw++)
        indent += *raw == '\t' ? TAB_COLUMNS : 1;
    if (*line && scan->open && indent > scan->indent) {
        buffer_format(&scan->value, "%s%s", scan->blanks ? "\n\n" : "\n", line);
        scan->open->value = scan->value.bytes;
    } else if (*line && !strchr(";#", *line) && strncmp(line, "//", 2) != 0) {
        scan->indent = indent;
        read_statement(scan, line);
    }
    scan->blanks = *line ? 0 : scan->blanks + 1;
}

bool sheet_load(Arena *arena, const char *path, Sheet *sheet, Error *error) {
    Text text;
    if (!text_load(arena, path, &text, error))
        return false;
    *sheet = (Sheet){.arena = arena, .path = text.name, .source = arena_string(arena, text.rest)};
    Scan scan = {.sheet = sheet};
    for (char *line; (line = strsep(&text.rest, "\n"));) {
        if (++scan.line > SHEET_MAX_LINES)
            return FAIL(error, path, scan.line, "over the limit of %d lines", SHEET_MAX_LINES);
        read_line(&scan, line);
    }
    return true;
}

uint64_t sheet_hash(const Sheet *sheet) {
    uint64_t hash = 0;
    for (int s = 0; s < sheet->count; s++) {
        const Section *section = &sheet->sections[s];
        hash = hash_add_text(hash_add_text(hash, section->kind), section->name);
        for (int i = 0; i < section->count; i++)
            hash = hash_add_text(hash_add_text(hash, section->settings[i].key),
                                 section->settings[i].value);
    }
    return hash;
}
