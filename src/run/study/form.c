#include "run/study/form.h"

#include "base/buffer.h"
#include "base/maths.h"
#include "base/number.h"

#include <string.h>

static const Setting *find(Form form, const char *key) {
    for (int i = 0; i < form.section->count; i++)
        if (text_same(form.section->settings[i].key, key))
            return &form.section->settings[i];
    return NULL;
}

bool form_has(Form form, const char *key) {
    const Setting *setting = find(form, key);
    return setting && *setting->value;
}

int form_line(Form form, const char *key) {
    const Setting *setting = find(form, key);
    return setting ? setting->line : form.section->line;
}

static Items split(Arena *arena, const char *text, const char *gaps) {
    Items list = {0};
    char *rest = text ? arena_string(arena, text) : NULL;
    for (char *item; (item = strsep(&rest, gaps));)
        if (*(item = text_unquote(text_trim(item))))
            ARENA_PUSH(arena, list.items, list.count, item);
    return list;
}

static bool is_statement(Arena *arena, const char *line, const char *const *keys) {
    if (strncmp(line, "[question ", 10) == 0 || strncmp(line, "[condition ", 11) == 0)
        return true;
    Items sides = split(arena, strchr(line, '=') ? line : NULL, "=");
    for (; sides.count && *keys; keys++)
        if (text_same(sides.items[0], *keys))
            return true;
    return false;
}

static void find_swallowed(Form form, const Setting *setting, const char *const *keys) {
    Sheet *sheet = form.sheet;
    Items lines = split(sheet->arena, strchr(setting->value, '\n'), "\n");
    for (int i = 0; i < lines.count; i++)
        if (is_statement(sheet->arena, lines.items[i], keys))
            sheet_fault(sheet, setting->line, "'%.40s' is indented, which makes it part of '%s'",
                        lines.items[i], setting->key);
}

void form_allow(Form form, const char *const *keys) {
    int count = 0;
    while (keys[count])
        count++;
    for (int i = 0; i < form.section->count; i++) {
        const Setting *setting = &form.section->settings[i];
        Error error;
        if (text_choose(setting->key, "key", keys, count, NULL, 0, &error) < 0)
            sheet_fault(form.sheet, setting->line, "%s", error.text);
        else if (find(form, setting->key) != setting)
            sheet_fault(form.sheet, setting->line, "'%s' was already set on line %d", setting->key,
                        form_line(form, setting->key));
        else if (!*setting->value)
            sheet_fault(form.sheet, setting->line, "'%s' has no value", setting->key);
        else
            find_swallowed(form, setting, keys);
    }
}

void form_forbid(Form form, const char *const *keys, const char *where) {
    for (; *keys; keys++)
        if (form_has(form, *keys))
            sheet_fault(form.sheet, form_line(form, *keys), "'%s' has no meaning %s", *keys, where);
}

static bool begins_list_item(const char *line) {
    size_t digits = strspn(line, "0123456789");
    if (digits)
        return digits <= 2 &&
               (!strncmp(line + digits, ". ", 2) || !strncmp(line + digits, ") ", 2));
    return !strncmp(line, "- ", 2) || !strncmp(line, "* ", 2) || !strncmp(line, "•", strlen("•"));
}

const char *form_prose(Form form, const char *key) {
    if (!form_has(form, key))
        return NULL;
    char *prose = text_trim(arena_string(form.sheet->arena, find(form, key)->value));
    for (char *c = prose; (c = strchr(c, '\n')); c++)
        if (c[1] == '\n')
            c++;
        else if (!begins_list_item(c + 1))
            *c = ' ';
    return text_unquote(prose);
}

const char *form_required_prose(Form form, const char *key) {
    if (!find(form, key))
        sheet_fault(form.sheet, form.section->line, "[%s] needs '%s'", form.section->kind, key);
    return form_has(form, key) ? form_prose(form, key) : "";
}

Items form_phrases(Form form, const char *key) {
    return split(form.sheet->arena, form_has(form, key) ? find(form, key)->value : NULL, "\n|");
}

const char *form_word(Form form, const char *key) {
    if (!form_has(form, key))
        return NULL;
    char *word = arena_string(form.sheet->arena, find(form, key)->value), *out = word;
    bool comment = false, after_space = true;
    for (const char *c = word; *c; c++) {
        comment = *c != '\n' && (comment || (after_space && strchr(";#", *c)));
        after_space = strchr(" \t\n", *c);
        if (!comment)
            *out++ = *c;
    }
    *out = '\0';
    return text_unquote(text_trim(word));
}

static Items list_of(Form form, const char *key, const char *word, const char *gaps) {
    Items list = split(form.sheet->arena, word, gaps);
    if (word && list.count == 0)
        sheet_fault(form.sheet, form_line(form, key), "'%s' has no value", key);
    return list;
}

Items form_names(Form form, const char *key) {
    return list_of(form, key, form_word(form, key), "\n,");
}

Items form_words(Form form, const char *key) {
    return list_of(form, key, form_word(form, key), "\n,; \t");
}

Items form_decimals(Form form, const char *key) {
    const char *word = form_word(form, key);
    char *spaced = word ? arena_string(form.sheet->arena, word) : NULL;
    for (char *c = spaced; c && (c = strchr(c, ',')); c++)
        if (c[1] < '0' || c[1] > '9')
            *c = ' ';
    return list_of(form, key, spaced, "\n; \t");
}

void form_choice(Form form, const char *key, const char *const *names, int count, int *index) {
    const char *word = form_word(form, key);
    if (!word)
        return;
    Error error;
    int chosen = text_choose(word, key, names, count, NULL, 0, &error);
    if (chosen < 0)
        sheet_fault(form.sheet, form_line(form, key), "%s", error.text);
    else
        *index = chosen;
}

void form_flag(Form form, const char *key, bool *value) {
    static const char *const NAMES[] = {"no", "yes", "false", "true", "off", "on", "0", "1"};
    int index = *value;
    form_choice(form, key, NAMES, COUNT_OF(NAMES), &index);
    *value = index % 2;
}

bool form_seed(Form form, const char *key, const char *word, uint64_t *value) {
    if (word && !number_seed(word, value))
        sheet_fault(form.sheet, form_line(form, key),
                    "'%s' takes whole numbers from 0 up, not '%.40s'", key, word);
    return word != NULL;
}

void form_item(Form form, const char *key, const char *word, int scale, int low, int high,
               int *value) {
    int number;
    if (number_scaled(word, scale, &number) && number >= low && number <= high &&
        (scale > 1 || number_whole(word, &(int64_t){0})))
        *value = number;
    else
        sheet_fault(form.sheet, form_line(form, key),
                    "'%s' must be a %snumber from %.4g to %.4g, not '%.40s'", key,
                    scale > 1 ? "" : "whole ", (double)low / scale, (double)high / scale, word);
}

void form_number(Form form, const char *key, int scale, int low, int high, int *value) {
    const char *word = form_word(form, key);
    if (word)
        form_item(form, key, word, scale, low, high, value);
}
