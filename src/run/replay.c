#include "run/replay.h"

#include "run/shelf.h"
#include "run/stored.h"
#include "sim/level_file.h"

#include <stdlib.h>
#include <string.h>

// No honest recording comes near these; they keep the sums in a Play from overflowing.
enum { MAX_ORIGIN = 1 << 24, MAX_GEMS = STORED_MAX_COUNT };

enum { LEVEL_ENDS = EVENT_LEVEL_WON | EVENT_LEVEL_LOST };

struct Replay {
    Arena arena;
    Reader reader; // holds the next record that is due
    Listener listener;
    Shelf shelf;
    Play play;
    ReplayInfo info;
    ReplayStatus status;
    Error error;
    int deaths;    // as the records have it
    unsigned owed; // the last tick's ends of a room or level that have had no record yet
    int agreed_tick, differing_tick;
};

static bool broken(Replay *replay, const char *cause) {
    replay->status = REPLAY_BROKEN;
    return FAIL(&replay->error, replay->reader.path, replay->reader.line, "%s", cause);
}

static bool differs(Replay *replay, int tick, const char *what) {
    replay->status = REPLAY_DIFFERS;
    replay->differing_tick = tick;
    return FAIL(&replay->error, replay->reader.path, replay->reader.line,
                "the replay differs at tick %d: %s (the last check that held was at tick %d)", tick,
                what, replay->agreed_tick);
}

static void advance(Replay *replay) {
    Reader *reader = &replay->reader;
    bool ended = reader->record && reader->type == RECORD_END && !reader->unfinished;
    Read read = reader_next(reader, &replay->error);
    if (read == READ_BROKEN)
        replay->status = REPLAY_BROKEN;
    else if (read == READ_NO_MORE)
        replay->status = ended ? REPLAY_COMPLETE : REPLAY_CUT;
    else if (ended)
        broken(replay, "a record after the end");
    else if (reader->tick < replay->play.tick)
        broken(replay, "this record's tick has already passed");
    else if (reader->tick > replay->play.tick + RECORD_MAX_GAP)
        broken(replay, "over a second of records is missing before this one");
}

// Compares the play with the record that is due, and goes on to the next.
static void check(Replay *replay) {
    const Reader *reader = &replay->reader;
    char hash[RECORD_HASH_SIZE];
    if (strcmp(reader->hash, record_hash(&replay->play, hash)) != 0) {
        differs(replay, reader->tick, "the state's hash is not the recorded one");
        return;
    }
    replay->agreed_tick = reader->tick;
    if (replay->listener.hear)
        replay->listener.hear(replay->listener.context, reader, &replay->play);
    advance(replay);
}

static bool enter_room(Replay *replay) {
    Play *play = &replay->play;
    const json_t *record = replay->reader.record;
    if (play->phase == PLAY_RUNNING && play->settings.mode != MODE_LEVEL)
        return differs(replay, play->tick, "the recording leaves a room that is not cleared");
    if (abs(play->origin.x) > MAX_ORIGIN || abs(play->origin.y) > MAX_ORIGIN ||
        play->total.gems_offered > MAX_GEMS)
        return broken(replay, "too many rooms");
    Slot *slot = shelf_take(&replay->shelf, play);
    Room *room = &slot->room;
    Error cause;
    if (!level_from_string(&slot->arena, "the room", stored_read_text(record, "level"),
                           &room->level, &cause))
        return broken(replay, cause.text);
    if (!stored_read_int(record, "difficulty", 0, PLAY_DIFFICULTY, &room->difficulty))
        return broken(replay, "the room's \"difficulty\" is missing or out of range");
    room->joined = json_is_true(json_object_get(record, "joined"));
    room->link = json_is_true(json_object_get(record, "link"));
    room->state = arena_string(&slot->arena, stored_read_text(record, "state"));
    play_enter(play, room);
    return true;
}

static bool deaths_agree(Replay *replay) {
    return replay->deaths == replay->play.total.deaths ||
           differs(replay, replay->play.tick, "the deaths are not the recorded ones");
}

// An export counts rooms and levels by their records, so none may be missing or made up.
static bool ends_agree(Replay *replay) {
    RecordType type = replay->reader.type;
    unsigned paid = type == RECORD_CLEAR ? EVENT_FINISH : type == RECORD_LEVEL ? LEVEL_ENDS : 0;
    bool agree = paid ? replay->owed & paid : !replay->owed || type == RECORD_DEATH;
    replay->owed &= ~paid;
    return agree || differs(replay, replay->play.tick,
                            "the ends of rooms and levels are not the recorded ones");
}

static void step(Replay *replay, Keys keys) {
    play_step(&replay->play, keys);
    replay->owed = replay->play.events & (EVENT_FINISH | LEVEL_ENDS);
}

// Takes the records that lie between the last tick and the next.
static void settle(Replay *replay, bool into_next_level) {
    const Reader *reader = &replay->reader;
    while (replay->status == REPLAY_PLAYING && reader->tick == replay->play.tick &&
           reader->type != RECORD_KEYS) {
        if (reader->type == RECORD_ROOM && play_level_over(&replay->play) && !into_next_level)
            return;
        replay->deaths += reader->type == RECORD_DEATH;
        if (deaths_agree(replay) && ends_agree(replay) &&
            (reader->type != RECORD_ROOM || enter_room(replay)))
            check(replay);
    }
}

static bool run_tick(Replay *replay) {
    const Reader *reader = &replay->reader;
    Play *play = &replay->play;
    if (play->phase != PLAY_RUNNING)
        return differs(replay, play->tick, "the recording plays on with no room to play in");
    if (!deaths_agree(replay))
        return false;
    if (reader->type != RECORD_KEYS || reader->tick != play->tick) {
        step(replay, play->keys);
        return true;
    }
    Keys keys;
    if (!keys_parse(reader->keys, &keys))
        return broken(replay, "\"keys\" must be letters of LRJD, or - for none");
    if (reader->give_up)
        keys |= KEY_GIVE_UP;
    step(replay, keys);
    check(replay);
    return true;
}

ReplayStatus replay_step(Replay *replay, Error *error) {
    replay->play.events = 0;
    settle(replay, true);
    if (replay->status == REPLAY_PLAYING && run_tick(replay)) {
        settle(replay, false);
        // An end that follows this tick is for the next call, so that the tick gets shown.
        if (replay->status == REPLAY_COMPLETE || replay->status == REPLAY_CUT)
            return REPLAY_PLAYING;
    }
    if (replay->status == REPLAY_DIFFERS || replay->status == REPLAY_BROKEN)
        *error = replay->error;
    return replay->status;
}

static const char *json_text(Arena *arena, const json_t *json) {
    char *dumped = json ? json_dumps(json, JSON_COMPACT) : NULL;
    const char *text = arena_string(arena, dumped ? dumped : "");
    free(dumped);
    return text;
}

Replay *replay_open(const char *path, Error *error) {
    return replay_open_heard(path, (Listener){0}, error);
}

Replay *replay_open_heard(const char *path, Listener listener, Error *error) {
    Arena arena = {0};
    Replay *replay = ARENA_NEW(&arena, Replay, 1);
    replay->arena = arena;
    replay->listener = listener;
    Reader *reader = &replay->reader;
    if (!reader_open(&replay->arena, path, reader, error)) {
        replay_close(replay);
        return NULL;
    }
    const json_t *settings = json_object_get(reader->header, "settings");
    replay->info =
        (ReplayInfo){.seed = reader->seed,
                     .director = stored_read_text(settings, "director"),
                     .reward = stored_read_text(settings, "reward"),
                     .target = stored_read_text(settings, "target"),
                     .states = stored_read_text(settings, "states"),
                     .memory = json_text(&replay->arena, json_object_get(settings, "memory")),
                     .bot = stored_read_text(settings, "bot"),
                     .level = stored_read_text(settings, "level"),
                     .started = stored_read_text(reader->header, "started")};
    replay->play = play_begin(reader->settings, &reader->history);
    advance(replay);
    settle(replay, true);
    return replay;
}

void replay_close(Replay *replay) {
    if (!replay)
        return;
    reader_close(&replay->reader);
    shelf_free(&replay->shelf);
    Arena arena = replay->arena;
    arena_free(&arena);
}

const Play *replay_play(const Replay *replay) {
    return &replay->play;
}

const ReplayInfo *replay_info(const Replay *replay) {
    return &replay->info;
}

int replay_differing_tick(const Replay *replay) {
    return replay->differing_tick;
}
