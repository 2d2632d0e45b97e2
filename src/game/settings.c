#include "game/settings.h"

#include "base/buffer.h"
#include "base/maths.h"
#include "base/number.h"
#include "base/paths.h"
#include "base/text.h"
#include "director/director.h"

#include <ini.h>
#include <unistd.h>

typedef enum { AS_VERSION, AS_PERCENT, AS_SWITCH, AS_DIRECTOR, AS_NAME, AS_BINDING } Form;

typedef struct {
    const char *section, *key;
    size_t offset;
    Form form;
    int detail; // a percentage's least value, or a binding's Device
} Entry;

#define AT(member) offsetof(Settings, member)
static const Entry PLAIN[] = {
    {"foothold", "version", 0, AS_VERSION, 0},
    {"sound", "music", AT(music), AS_PERCENT, 0},
    {"sound", "sounds", AT(sounds), AS_PERCENT, 0},
    {"display", "fullscreen", AT(fullscreen), AS_SWITCH, 0},
    {"display", "shake", AT(shake), AS_SWITCH, 0},
    {"display", "flash", AT(flash), AS_SWITCH, 0},
    {"display", "high_contrast", AT(high_contrast), AS_SWITCH, 0},
    {"display", "effects", AT(effects), AS_SWITCH, 0},
    {"play", "speed", AT(speed), AS_PERCENT, SETTINGS_MIN_SPEED},
    {"play", "director", AT(director), AS_DIRECTOR, 0},
    {"play", "difficulty", AT(difficulty), AS_PERCENT, 0},
    {"play", "profile", AT(profile), AS_NAME, 0},
};
enum { ENTRIES = COUNT_OF(PLAIN) + DEVICES * ACTIONS, VALUE_SIZE = 3 * PROFILE_MAX_NAME + 3 };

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

static Entry entry_at(int index) {
    if (index < COUNT_OF(PLAIN))
        return PLAIN[index];
    index -= COUNT_OF(PLAIN);
    return (Entry){index < ACTIONS ? "keyboard" : "gamepad", ACTION_NAMES[index % ACTIONS],
                   AT(bindings) + (size_t)index * sizeof(Binding), AS_BINDING, index / ACTIONS};
}

Settings settings_default(void) {
    return (Settings){.music = 70,
                      .sounds = 100,
                      .shake = true,
                      .flash = true,
                      .effects = true,
                      .speed = 100,
                      .difficulty = 25,
                      .profile = "Player",
                      .bindings = BINDINGS_DEFAULT};
}

// A name keeps a semicolon, which would start a comment, as "\:", and a backslash doubled.
static void escape(const char *name, char *out) {
    for (; *name; name++) {
        if (*name == ';' || *name == '\\')
            *out++ = '\\';
        *out++ = (char)(*name == ';' ? ':' : *name);
    }
    *out = '\0';
}

static bool parse_name(const char *value, char *name, Error *error) {
    char plain[VALUE_SIZE + 1] = "";
    size_t length = 0;
    for (; *value && length < VALUE_SIZE; value++) {
        bool escaped = value[0] == '\\' && (value[1] == ':' || value[1] == '\\');
        value += escaped;
        plain[length++] = (char)(escaped && *value == ':' ? ';' : *value);
    }
    if (length == 0 || length > PROFILE_MAX_NAME)
        return FAIL(error, NULL, 0, "a profile's name takes 1 to %d bytes", PROFILE_MAX_NAME);
    memcpy(name, plain, length + 1);
    return true;
}

static const char *format_value(const Settings *settings, Entry entry, char text[VALUE_SIZE]) {
    const void *value = (const char *)settings + entry.offset;
    switch (entry.form) {
    case AS_SWITCH:
        return *(const bool *)value ? "on" : "off";
    case AS_DIRECTOR:
        return director_name(*(const int *)value);
    case AS_NAME:
        escape(value, text);
        return text;
    case AS_BINDING:
        return binding_format(value, (Device)entry.detail, text);
    default:
        snprintf(text, VALUE_SIZE, "%d",
                 entry.form == AS_VERSION ? SETTINGS_VERSION : *(const int *)value);
        return text;
    }
}

static bool parse_percent(char *text, Entry entry, int *percent, Error *error) {
    char *sign = strchr(text, '%');
    if (sign && !sign[1])
        *sign = '\0';
    int64_t number;
    if (!number_whole(text_trim(text), &number) || number < entry.detail || number > 100)
        return FAIL(error, NULL, 0, "%s must be a whole number from %d to 100, not '%s'", entry.key,
                    entry.detail, text);
    *percent = (int)number;
    return true;
}

static bool parse_version(Reading *reading, const char *text, Error *error) {
    int64_t version;
    if (!number_whole(text, &version) || version < 1)
        return FAIL(error, NULL, 0, "version must be %d, not '%s'", SETTINGS_VERSION, text);
    reading->refused = version > SETTINGS_VERSION;
    return !reading->refused ||
           FAIL(error, NULL, 0,
                "settings version %s is newer than this program, which reads up to version %d",
                text, SETTINGS_VERSION);
}

// Drops a comment after " # ", and quotes around the whole value. A key may be called "Keypad #".
static char *bare_value(char *text) {
    char *comment = strstr(text, " # ");
    if (comment && comment[strspn(comment, " #")] != ',')
        *comment = '\0';
    text = text_trim(text);
    char *close = *text == '"' ? strchr(text + 1, '"') : NULL;
    if (!close || close[1])
        return text;
    *close = '\0';
    return text + 1;
}

static bool parse_value(Reading *reading, Entry entry, char *text, Error *error) {
    static const char *const switches[] = {"off", "on", "no", "yes", "false", "true", "0", "1"};
    void *value = (char *)&reading->settings + entry.offset;
    int index;
    text = entry.form == AS_NAME ? text : bare_value(text);
    switch (entry.form) {
    case AS_VERSION:
        return parse_version(reading, text, error);
    case AS_PERCENT:
        return parse_percent(text, entry, value, error);
    case AS_SWITCH:
        if ((index = text_choose(text, "value", switches, COUNT_OF(switches), NULL, 0, error)) >= 0)
            *(bool *)value = index % 2;
        return index >= 0;
    case AS_DIRECTOR:
        if ((index = text_choose(text, "director", settings_directors(reading->arena),
                                 DIRECTOR_KINDS, NULL, 0, error)) >= 0)
            *(int *)value = index;
        return index >= 0;
    case AS_NAME:
        return parse_name(text, value, error);
    default:
        return binding_parse(text, (Device)entry.detail, value, error);
    }
}

static int find_entry(const char *section, const char *key, Error *error) {
    const char *keys[ENTRIES];
    int indexes[ENTRIES], count = 0;
    for (int i = 0; i < ENTRIES; i++)
        if (text_same(section, entry_at(i).section)) {
            keys[count] = entry_at(i).key;
            indexes[count++] = i;
        }
    if (count == 0) {
        error_set(error, NULL, 0,
                  "'%s' must be under [sound], [display], [play], [keyboard] or [gamepad]", key);
        return -1;
    }
    int found = text_choose(key, "setting", keys, count, NULL, 0, error);
    return found < 0 ? -1 : indexes[found];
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
    int index = find_entry(text_trim(arena_string(arena, section)),
                           text_trim(arena_string(arena, key)), &error);
    if (index >= 0)
        reading->lines[index] = reading->text.line;
    if (index < 0 ||
        !parse_value(reading, entry_at(index), text_trim(arena_string(arena, value)), &error))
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
        const int *lines = &reading->lines[COUNT_OF(PLAIN) + device * ACTIONS];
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
    char before[VALUE_SIZE], after[VALUE_SIZE];
    for (int i = 0; i < ENTRIES; i++)
        if (reading->lines[i] == line &&
            strcmp(format_value(&reading->settings, entry_at(i), before),
                   format_value(settings, entry_at(i), after)) != 0)
            return i;
    return -1;
}

static void print_entry(Buffer *out, const Settings *settings, Entry entry) {
    char value[VALUE_SIZE];
    buffer_format(out, "%s = %s", entry.key, format_value(settings, entry, value));
}

static void print_merged(Buffer *out, const Reading *reading, const Settings *settings) {
    const char *rest = reading->original, *section = "";
    for (int line = 1; *rest; line++) {
        size_t length = strcspn(rest, "\n"), kept = 0;
        int changed = changed_entry(reading, settings, line);
        if (changed >= 0) {
            print_entry(out, settings, entry_at(changed));
            while (kept < length && !(SDL_isspace(rest[kept]) && rest[kept + 1] == ';'))
                kept++;
        }
        buffer_format(out, "%.*s\n", (int)(length - kept), rest + kept);
        rest += length + (rest[length] == '\n');
    }
    for (int i = 0; i < ENTRIES; i++) {
        Entry entry = entry_at(i);
        if (reading->lines[i])
            continue;
        if (strcmp(section, entry.section) != 0)
            buffer_format(out, "%s[%s]\n", out->size ? "\n" : "", entry.section);
        section = entry.section;
        print_entry(out, settings, entry);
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
