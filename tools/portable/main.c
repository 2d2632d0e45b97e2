// `foothold-lab verify` for a processor that has no Jansson: the real simulation, behind a reader
// that knows only lines as the game writes them. For tools/portable.sh and the kept recordings.
#include "base/text.h"
#include "run/shelf.h"
#include "sim/level_file.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// What follows the first "key": in the line, or "".
static const char *value_of(const char *line, const char *key) {
    char quoted[32];
    int size = snprintf(quoted, sizeof quoted, "\"%s\":", key);
    const char *at = strstr(line, quoted);
    return at ? at + size : "";
}

static int int_of(const char *line, const char *key) {
    return (int)strtol(value_of(line, key), NULL, 10);
}

static bool is_true(const char *line, const char *key) {
    return *value_of(line, key) == 't';
}

static char *text_of(Arena *arena, const char *line, const char *key) {
    char *text = arena_string(arena, value_of(line, key)), *end = text;
    for (const char *c = text + (*text == '"'); *c && *c != '"'; c++) {
        bool escaped = *c == '\\' && c[1];
        c += escaped;
        *end++ = (char)(escaped && *c == 'n' ? '\n' : *c);
    }
    *end = '\0';
    return text;
}

// Only as much of it as play_hash covers.
static History history_of(const char *header) {
    const char *text = value_of(header, "history");
    History history = {.level = int_of(text, "level")};
    while (history.served_count < PLAY_HISTORY && *(text = value_of(text, "cleared")))
        history.served_count++;
    return history;
}

static Play begin(Arena *arena, const char *header) {
    int mode = MODES - 1;
    while (mode > 0 && strcmp(MODE_NAMES[mode], text_of(arena, header, "mode")) != 0)
        mode--;
    Rules rules = {int_of(header, "coyote_ticks"), int_of(header, "buffer_ticks")};
    History history = history_of(header);
    return play_begin(
        (PlaySettings){(Mode)mode, rules, int_of(header, "segments"), int_of(header, "lives")},
        &history);
}

static bool enter(Play *play, Slot *slot, const char *line) {
    Room *room = &slot->room;
    *room = (Room){.joined = is_true(line, "joined"),
                   .link = is_true(line, "link"),
                   .state = text_of(&slot->arena, line, "state"),
                   .difficulty = int_of(line, "difficulty")};
    if (!level_from_string(&slot->arena, "the room", text_of(&slot->arena, line, "level"),
                           &room->level, &(Error){0}))
        return false;
    play_enter(play, room);
    return true;
}

// Plays up to a record and through it. True where the hash is then the recorded one.
static bool follow(Arena *arena, Play *play, Shelf *shelf, const char *line) {
    const char *type = text_of(arena, line, "type");
    for (int tick = int_of(line, "tick"); play->tick < tick && play->phase == PLAY_RUNNING;)
        play_step(play, play->keys);
    if (strcmp(type, "room") == 0 && !enter(play, shelf_take(shelf, play), line))
        return false;
    Keys keys;
    if (strcmp(type, "keys") == 0 && keys_parse(text_of(arena, line, "keys"), &keys))
        play_step(play, is_true(line, "give_up") ? keys | KEY_GIVE_UP : keys);
    return strtoull(text_of(arena, line, "hash"), NULL, 16) == play_hash(play);
}

static int verify(Arena *arena, Text *text) {
    const char *line = text_line(text);
    Play play = begin(arena, line ? line : "");
    Shelf shelf = {0};
    bool agrees = true, complete = false;
    while (agrees && (line = text_line(text))) {
        agrees = follow(arena, &play, &shelf, line);
        complete = strcmp(text_of(arena, line, "type"), "end") == 0;
    }
    shelf_free(&shelf);
    if (!agrees) {
        fprintf(stderr, "%s:%d: the replay differs\n", text->name, text->line);
        return EXIT_ANSWER_NO;
    }
    printf("ticks: %d\ndeaths: %d\ncomplete: %s\nrooms: %d\ngems: %d\n", play.tick,
           play.total.deaths, complete ? "true" : "false", play.room_count, play.total.gems);
    return EXIT_DONE;
}

int main(int argc, char **argv) {
    Arena arena = {0};
    Text text;
    Error error = {"usage: verify RECORDING"};
    int status = argc == 2 && text_load(&arena, argv[1], &text, &error) ? verify(&arena, &text)
                                                                        : EXIT_BAD_INPUT;
    if (status == EXIT_BAD_INPUT)
        fprintf(stderr, "%s\n", error.text);
    arena_free(&arena);
    return status;
}
