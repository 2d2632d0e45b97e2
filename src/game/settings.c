#include "game/settings.h"

#include "base/buffer.h"
#include "base/maths.h"
#include "base/paths.h"
#include "base/text.h"
#include "director/director.h"
#include "game/settings_entry.h"

#include <ini.h>
#include <unistd.h>

// What a file holds, and where.
typedef struct {
    Arena *arena;
    Text text;
    const char *original; // "" where there is no file
    Settings settings;
    int lines[ENTRIES]; // 0 for an entry that is absent
    Problems problems;
    bool unanswered; // inih was given a line, and has not found a key in it
    bool refused;    // the last problem is of the whole file
} Reading;

Settings settings_default(void) {
    return (Settings){.music = 70,
                      .sounds = 100,
                      .shake = true,
                      .flash = true,
                      .effects = true,
                      .speed = SETTINGS_FULL_SPEED,
                      .difficulty = 25,
                      .profile = "Player",
                      .bindings = BINDINGS_DEFAULT};
}

static void complain(Reading *reading, const char *cause) {
    Error error;
    error_set(&error, reading->text.name, reading->text.line, "%s", cause);
    ARENA_PUSH(reading->arena, reading->problems.texts, reading->problems.count,
               arena_string(reading->arena, error.text));
}

static int on_pair(void *context, const char *section, const char *key, const char *value) {
    Reading *reading = context;
    Arena *arena = reading->arena;
    Error error;
    reading->unanswered = false;
    int index = entry_find(text_trim(arena_string(arena, section)),
                           text_trim(arena_string(arena, key)), &error);
    if (index >= 0)
        reading->lines[index] = reading->text.line;
    if (index < 0 || !entry_parse(index, text_trim(arena_string(arena, value)), &reading->settings,
                                  &reading->refused, &error))
        complain(reading, error.text);
    return 1;
}

// Feeds inih, which on its own tells of the first bad line only.
static char *next_line(char *out, int size, void *context) {
    Reading *reading = context;
    if (reading->unanswered)
        complain(reading, "expected 'name = value' or '[section]'");
    for (const char *line; !reading->refused && (line = text_line(&reading->text));) {
        if (snprintf(out, (size_t)size, "%s\n", line) < size) {
            reading->unanswered = *line != '#' && !(*line == '[' && strchr(line, ']'));
            return out;
        }
        complain(reading, "the line is too long");
    }
    return NULL;
}

// A control does only the first action that has it, so a later one that lists it too is a slip.
static void check_bindings(Reading *reading) {
    const Bindings *bindings = &reading->settings.bindings;
    for (int index = 0; index < DEVICES * ACTIONS; index++) {
        Device device = (Device)(index / ACTIONS);
        Action action = (Action)(index % ACTIONS);
        const Binding *binding = &bindings->of[device][action];
        const int *lines = &reading->lines[ENTRY_FIRST_BINDING + device * ACTIONS];
        for (int i = 0; i < binding->count; i++) {
            Action first = bindings_action(bindings, device, binding->controls[i]);
            reading->text.line = int_max(lines[action], lines[first]);
            if (first != action)
                complain(reading, arena_format(reading->arena, "'%s' is bound to %s, so not to %s",
                                               bindings_label(device, binding->controls[i]),
                                               ACTION_NAMES[first], ACTION_NAMES[action]));
        }
    }
}

static Reading read_file(Arena *arena, const char *path) {
    Reading reading = {.arena = arena, .original = "", .settings = settings_default()};
    Error error;
    if (access(path, F_OK) != 0)
        return reading;
    if (text_load(arena, path, &reading.text, &error)) {
        reading.original = arena_string(arena, reading.text.rest);
        ini_parse_stream(next_line, &reading, on_pair, &reading);
    } else {
        reading.refused = true;
        complain(&reading, error.text);
    }
    if (reading.refused)
        reading.settings = settings_default();
    return reading;
}

const char **settings_directors(Arena *arena) {
    const char **names = ARENA_NEW(arena, const char *, DIRECTOR_KINDS);
    for (int kind = 0; kind < DIRECTOR_KINDS; kind++)
        names[kind] = director_name(kind);
    return names;
}

char *settings_path(Arena *arena) {
    return paths_user(arena, PATHS_CONFIG, "settings.ini");
}

Settings settings_load(Arena *arena, const char *path, Problems *problems) {
    Reading reading = read_file(arena, path);
    check_bindings(&reading);
    *problems = reading.problems;
    return reading.settings;
}

// The entry on a line, if its value is to change; otherwise -1.
static int changed_entry(const Reading *reading, const Settings *settings, int line) {
    char before[ENTRY_VALUE_SIZE], after[ENTRY_VALUE_SIZE];
    for (int i = 0; i < ENTRIES; i++)
        if (reading->lines[i] == line && strcmp(entry_format(i, &reading->settings, before),
                                                entry_format(i, settings, after)) != 0)
            return i;
    return -1;
}

static void print_entry(Buffer *out, const Settings *settings, int entry) {
    char value[ENTRY_VALUE_SIZE];
    buffer_format(out, "%s = %s", entry_key(entry), entry_format(entry, settings, value));
}

static void print_merged(Buffer *out, const Reading *reading, const Settings *settings) {
    const char *rest = reading->original, *section = "";
    for (int line = 1; *rest; line++) {
        size_t length = strcspn(rest, "\n"), kept = 0;
        int changed = changed_entry(reading, settings, line);
        if (changed >= 0) {
            print_entry(out, settings, changed);
            kept = entry_comment(changed, rest, length);
        }
        buffer_format(out, "%.*s\n", (int)(length - kept), rest + kept);
        rest += length + (rest[length] == '\n');
    }
    for (int i = 0; i < ENTRIES; i++) {
        if (reading->lines[i])
            continue;
        if (strcmp(section, entry_section(i)) != 0)
            buffer_format(out, "%s[%s]\n", out->size ? "\n" : "", entry_section(i));
        section = entry_section(i);
        print_entry(out, settings, i);
        buffer_format(out, "\n");
    }
}

bool settings_save(const Settings *settings, const char *path, Error *error) {
    Arena arena = {0};
    Reading reading = read_file(&arena, path);
    Buffer out = {.arena = &arena};
    bool saved;
    if (reading.refused) {
        saved = FAIL(error, NULL, 0, "%s; the options were not saved",
                     reading.problems.texts[reading.problems.count - 1]);
    } else {
        print_merged(&out, &reading, settings);
        saved = paths_make_parents(path, error) && paths_write(path, out.bytes, out.size, error);
    }
    arena_free(&arena);
    return saved;
}
