#include "game/settings_entry.h"

#include "base/maths.h"
#include "base/number.h"
#include "base/text.h"
#include "director/director.h"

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
_Static_assert(COUNT_OF(PLAIN) == ENTRY_FIRST_BINDING, "the bindings follow the rest");

static Entry entry_at(int index) {
    if (index < COUNT_OF(PLAIN))
        return PLAIN[index];
    index -= COUNT_OF(PLAIN);
    return (Entry){index < ACTIONS ? "keyboard" : "gamepad", ACTION_NAMES[index % ACTIONS],
                   AT(bindings) + (size_t)index * sizeof(Binding), AS_BINDING, index / ACTIONS};
}

const char *entry_section(int number) {
    return entry_at(number).section;
}

const char *entry_key(int number) {
    return entry_at(number).key;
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
    char plain[ENTRY_VALUE_SIZE + 1] = "";
    size_t length = 0;
    for (; *value && length < ENTRY_VALUE_SIZE; value++) {
        bool escaped = value[0] == '\\' && (value[1] == ':' || value[1] == '\\');
        value += escaped;
        plain[length++] = (char)(escaped && *value == ':' ? ';' : *value);
    }
    if (length == 0 || length > PROFILE_MAX_NAME)
        return FAIL(error, NULL, 0, "a profile's name takes 1 to %d bytes", PROFILE_MAX_NAME);
    memcpy(name, plain, length + 1);
    return true;
}

const char *entry_format(int number, const Settings *settings, char text[ENTRY_VALUE_SIZE]) {
    Entry entry = entry_at(number);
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
        snprintf(text, ENTRY_VALUE_SIZE, "%d",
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

static bool parse_version(const char *text, bool *newer, Error *error) {
    int64_t version;
    if (!number_whole(text, &version) || version < 1)
        return FAIL(error, NULL, 0, "version must be %d, not '%s'", SETTINGS_VERSION, text);
    *newer = version > SETTINGS_VERSION;
    return !*newer || error_newer(error, NULL, 0, "settings", version, SETTINGS_VERSION);
}

static bool parse_director(const char *text, int *director, Error *error) {
    Arena arena = {0};
    int kind =
        text_choose(text, "director", settings_directors(&arena), DIRECTOR_KINDS, NULL, 0, error);
    arena_free(&arena);
    if (kind >= 0)
        *director = kind;
    return kind >= 0;
}

// A '#' is no comment in a name, nor where it ends the key "Keypad #".
size_t entry_comment(int number, const char *line, size_t length) {
    bool hashes = entry_at(number).form != AS_NAME;
    for (size_t at = 0, gap; at < length; at += gap + 1) {
        gap = strspn(line + at, " \t");
        const char *mark = line + at + gap;
        if (gap && (*mark == ';' || (hashes && strncmp(mark, "# ", 2) == 0 &&
                                     !strchr(",\n", mark[1 + strspn(mark + 1, " ")]))))
            return at;
    }
    return length;
}

// Drops a comment, and quotes around the whole value.
static char *bare_value(int number, char *text) {
    text[entry_comment(number, text, strlen(text))] = '\0';
    return text_unquote(text);
}

bool entry_parse(int number, char *text, Settings *settings, bool *newer, Error *error) {
    static const char *const switches[] = {"off", "on", "no", "yes", "false", "true", "0", "1"};
    Entry entry = entry_at(number);
    void *value = (char *)settings + entry.offset;
    int index;
    text = entry.form == AS_NAME ? text : bare_value(number, text);
    switch (entry.form) {
    case AS_VERSION:
        return parse_version(text, newer, error);
    case AS_PERCENT:
        return parse_percent(text, entry, value, error);
    case AS_SWITCH:
        if ((index = text_choose(text, "value", switches, COUNT_OF(switches), NULL, 0, error)) >= 0)
            *(bool *)value = index % 2;
        return index >= 0;
    case AS_DIRECTOR:
        return parse_director(text, value, error);
    case AS_NAME:
        return parse_name(text, value, error);
    default:
        return binding_parse(text, (Device)entry.detail, value, error);
    }
}

int entry_find(const char *section, const char *key, Error *error) {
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
