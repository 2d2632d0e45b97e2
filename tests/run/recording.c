// Recording and replay, on level files.
#include "base/buffer.h"
#include "base/rng.h"
#include "run/replay.h"
#include "run/run.h"
#include "support/check.h"

#include <stdlib.h>
#include <string.h>

#define SAMPLE "tests/run/sample.jsonl"
#define LEVEL "foothold-level 1\n[map]\n"
#define HALL LEVEL "###########\n#.........#\n#S.*.....E#\n###########\n"
static const char SAW_HALL[] = HALL "[traps]\nsaw x=6 y=2 period=2.0 phase=0\n";

typedef struct {
    Buffer text;
    size_t limit; // bytes that fit, or 0 for any number
} Disk;

static bool write_to_disk(void *context, const char *bytes, size_t size, Error *error) {
    Disk *disk = context;
    if (disk->limit && disk->text.size + size > disk->limit)
        return FAIL(error, NULL, 0, "disk full");
    buffer_add(&disk->text, bytes, size);
    return true;
}

static Run *open_level(Fixture *t, const char *level, Disk *disk) {
    RunSettings settings = RUN_DEFAULT;
    settings.play.mode = MODE_LEVEL;
    settings.seed = UINT64_MAX;
    settings.level = scratch_text(t, "level.txt", level);
    Run *run = run_open(&settings, &t->error);
    CHECK_OK(run);
    if (disk) {
        disk->text.arena = &t->arena;
        CHECK_OK(run_record(run, (Sink){write_to_disk, disk}, &t->error));
    }
    return run;
}

static void hold(Fixture *t, Run *run, Keys keys, int ticks) {
    for (int i = 0; i < ticks; i++)
        CHECK_OK(run_step(run, keys, run_play(run)->tick * 1000 / TICKS_PER_SECOND, &t->error));
}

// Random keys that lean to the right, with deaths, finishes, give-ups and notes.
static char *recording_of(Fixture *t, int ticks, Play *last) {
    Disk disk = {0};
    Run *run = open_level(t, SAW_HALL, &disk);
    Rng rng = rng_stream(1, "keys", 0);
    while (run_play(run)->tick < ticks) {
        Keys keys = (Keys)rng_below(&rng, rng_percent(&rng, 5) ? 32 : 16);
        if (rng_percent(&rng, 70))
            keys = (keys | KEY_RIGHT) & (Keys)~KEY_LEFT;
        hold(t, run, keys, rng_between(&rng, 1, 25));
        if (rng_percent(&rng, 5))
            run_note(run, "pause", "\"caf\xe9\"\n", 0);
        run_next_level(run);
    }
    *last = *run_play(run);
    CHECK_OK(run_close(run, &t->error));
    return disk.text.bytes;
}

typedef struct {
    ReplayStatus status;
    Play play;
    int differing_tick;
} Replayed;

static Replayed replayed(Fixture *t, const char *bytes, size_t size) {
    Replay *replay = replay_open(scratch_bytes(t, "run.jsonl", bytes, size), &t->error);
    if (!replay)
        return (Replayed){.status = REPLAY_BROKEN};
    Replayed result;
    while ((result.status = replay_step(replay, &t->error)) == REPLAY_PLAYING)
        continue;
    assert_int_equal(replay_step(replay, &t->error), result.status);
    result.play = *replay_play(replay);
    result.differing_tick = replay_differing_tick(replay);
    replay_close(replay);
    return result;
}

static Replayed replayed_text(Fixture *t, const char *text) {
    return replayed(t, text, strlen(text));
}

static char *replaced(Fixture *t, const char *text, const char *old, const char *new) {
    const char *at = strstr(text, old);
    CHECK(at, "no %s", old);
    return arena_format(&t->arena, "%.*s%s%s", (int)(at - text), text, new, at + strlen(old));
}

static char *without_line(Fixture *t, const char *text, const char *line) {
    return arena_format(&t->arena, "%.*s%s", (int)(line - text), text, strchr(line, '\n') + 1);
}

TEST(a_replay_ends_in_the_live_state) {
    Play live;
    const char *text = recording_of(t, 3000, &live);
    assert_true(live.total.deaths > 3 && live.history.levels_won > 0 && live.total.gems > 0);
    CHECK_HAS(text, "\"cause\":\"saw\"");
    CHECK_HAS(text, "\"cause\":\"give_up\"");
    CHECK_HAS(text, "\"seed\":\"18446744073709551615\"");
    CHECK_HAS(text, "\"level\":\"level.txt\"");
    Replayed replay = replayed_text(t, text);
    assert_int_equal(replay.status, REPLAY_COMPLETE);
    assert_int_equal(play_hash(&replay.play), play_hash(&live));

    Ran ran = run_lab(t, "verify run.jsonl --json");
    assert_int_equal(ran.status, 0);
    assert_int_equal(ran_number(&ran, "ticks"), live.tick);
    assert_int_equal(ran_number(&ran, "deaths"), live.total.deaths);
    assert_true(ran_number(&ran, "complete"));
}

TEST(a_cut_at_any_byte_verifies_up_to_the_cut) {
    Play live;
    const char *text = recording_of(t, 200, &live);
    int reached = 0;
    for (size_t size = strcspn(text, "\n");
         size<strlen(text); size += strlen(text + size)> THINNING ? THINNING : 1) {
        ArenaMark mark = arena_mark(&t->arena);
        Replayed replay = replayed(t, text, size);
        CHECK(replay.status == REPLAY_CUT, "cut at %zu: %s", size, t->error.text);
        assert_in_range(replay.play.tick, reached, reached + TICKS_PER_SECOND);
        reached = replay.play.tick;
        arena_rewind(&t->arena, mark);
    }
    assert_int_equal(reached, live.tick);
    Ran ran = run_lab(t, "verify run.jsonl --json");
    assert_int_equal(ran.status, 0);
    assert_false(ran_number(&ran, "complete"));
}

// Down on the ground and keys held while dead move nothing, and are caught all the same.
TEST(any_changed_key_is_named_by_its_tick) {
    static const char KEYS[] = "{\"type\":\"keys\",\"tick\":";
    Play live;
    const char *text = recording_of(t, 900, &live);
    int tick = 0, changes = 0;
    for (const char *line = text; (line = strstr(line + 1, KEYS)); changes++) {
        assert_int_equal(replayed_text(t, without_line(t, text, line)).status, REPLAY_DIFFERS);
        char *changed = arena_string(&t->arena, text);
        char *letter = strstr(changed + (line - text), "\"keys\":\"") + strlen("\"keys\":\"");
        *letter = *letter == 'D' ? 'J' : 'D';
        tick = (int)strtol(line + strlen(KEYS), NULL, 10);
        Replayed replay = replayed_text(t, changed);
        assert_int_equal(replay.status, REPLAY_DIFFERS);
        assert_int_equal(replay.differing_tick, tick);
    }
    assert_true(changes > 30);
    Ran ran = run_lab(t, "verify run.jsonl --json");
    assert_int_equal(ran.status, 1);
    assert_int_equal(ran_number(&ran, "differs_at_tick"), tick);
    CHECK_HAS(ran.err, arena_format(&t->arena, "differs at tick %d:", tick));
}

TEST(a_changed_room_setting_or_death_differs) {
    Play live;
    const char *text = recording_of(t, 900, &live);
    const char *changed[] = {replaced(t, text, "period=2.00", "period=2.10"),
                             replaced(t, text, "\"coyote_ticks\":6", "\"coyote_ticks\":5"),
                             without_line(t, text, strstr(text, "{\"type\":\"death\"")),
                             without_line(t, text, strstr(text, "{\"type\":\"room\""))};
    for (int i = 0; i < COUNT_OF(changed); i++)
        assert_int_equal(replayed_text(t, changed[i]).status, REPLAY_DIFFERS);
}

TEST(a_malformed_recording_names_line_and_cause) {
    static const char *const cases[][3] = {
        {"\"version\":1", "\"version\":2", ":1: foothold-recording version 2 is newer"},
        {"\"rules\":1", "\"rules\":9", ":1: recorded under rules version 9"},
        {"foothold-recording", "diary", ":1: not a Foothold recording"},
        {"\"lives\":3", "\"lives\":0", ":1: the header's \"settings\""},
        {"#S.*", "#..*", ":2: the room:2: the map has no start"},
        {"\"keys\",\"tick\":0", "\"keys\",\"tick\":999999999", ":3: over a second"},
        {"\"keys\",\"tick\":0", "\"keys\",\"tick\":99999999999999", ":3: \"tick\" must be"},
        {"\"keys\",\"tick\":0", "\"keys\",\"tick\":-1", ":3: \"tick\" must be"},
        {"\"keys\",\"tick\":0", "\"jump\",\"tick\":0", ":3: unknown record type 'jump'"},
        {"\"keys\":\"", "\"keys\":\"X", ":3: \"keys\" must be"},
        {"\"keys\":\"", "", ":3: not a line of a recording"},
        {"\"hash\",\"tick\":60", "\"hash\",\"tick\":0", "has already passed"},
    };
    Play live;
    const char *text = recording_of(t, 100, &live);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Replayed replay = replayed_text(t, replaced(t, text, cases[i][0], cases[i][1]));
        assert_int_equal(replay.status, REPLAY_BROKEN);
        CHECK_HAS(t->error.text, cases[i][2]);
    }
    assert_int_equal(run_lab(t, "verify run.jsonl").status, 2);
    replayed_text(t, arena_format(&t->arena, "%s%s", text, strchr(text, '\n') + 1));
    CHECK_HAS(t->error.text, "after the end");
    replayed_text(t, arena_format(&t->arena, "%*s", RECORD_MAX_LINE + 1, ""));
    CHECK_HAS(t->error.text, "over the limit");
    CHECK_REFUSED(replay_open(t->folder, &t->error), "cannot read");
}

TEST(a_recording_saved_on_windows_verifies) {
    Play live;
    Buffer saved = {.arena = &t->arena};
    buffer_format(&saved, "\xef\xbb\xbf");
    for (const char *c = recording_of(t, 100, &live); *c; c++)
        buffer_format(&saved, *c == '\n' ? "\r%c" : "%c", *c);
    buffer_format(&saved, "\r\n");
    assert_int_equal(replayed_text(t, saved.bytes).status, REPLAY_COMPLETE);
}

TEST(a_slowed_game_still_writes_every_second) {
    Disk disk = {0};
    Run *run = open_level(t, HALL, &disk);
    for (int tick = 1; tick <= 30; tick++)
        CHECK_OK(run_step(run, 0, tick * 1000 / 30, &t->error));
    assert_int_equal(replayed_text(t, disk.text.bytes).play.tick, 30);
    CHECK_OK(run_close(run, &t->error));
}

TEST(a_full_disk_is_reported_once_and_play_goes_on) {
    Disk disk = {0};
    Run *run = open_level(t, HALL, &disk);
    disk.limit = disk.text.size;
    CHECK_REFUSED(run_step(run, KEY_RIGHT, 0, &t->error), "disk full");
    hold(t, run, KEY_RIGHT, 200);
    assert_int_equal(run_play(run)->phase, PLAY_LEVEL_WON);
    CHECK_OK(run_close(run, &t->error));
    assert_int_equal(replayed_text(t, disk.text.bytes).status, REPLAY_CUT);
}

TEST(only_a_named_recording_is_replaced) {
    const char *paths[3];
    for (int i = 0; i < COUNT_OF(paths); i++) {
        Run *run = open_level(t, HALL, NULL);
        CHECK_OK(run_record_file(run, NULL, &t->error));
        paths[i] = arena_string(&t->arena, run_record_path(run));
        CHECK_HAS(paths[i], record_folder(&t->arena));
        hold(t, run, 0, i);
        CHECK_OK(run_close(run, &t->error));
    }
    Run *run = open_level(t, HALL, NULL);
    CHECK_REFUSED(run_record_file(run, scratch_path(t, "./level.txt"), &t->error), "overwrite");
    CHECK_REFUSED(run_record_file(run, t->folder, &t->error), "cannot write the recording");
    CHECK_OK(run_record_file(run, paths[2], &t->error));
    hold(t, run, 0, 9);
    CHECK_OK(run_close(run, &t->error));
    for (int i = 0; i < COUNT_OF(paths); i++)
        assert_int_equal(replayed_text(t, read_whole(t, paths[i])).play.tick, i < 2 ? i : 9);
}

TEST(a_saved_level_is_reloaded_and_a_broken_one_is_not) {
    Disk disk = {0};
    Run *run = open_level(t, HALL, &disk);
    const Play *play = run_play(run);
    hold(t, run, KEY_RIGHT, 30);
    int x = play->sim.motion.player.x;
    assert_int_equal(run_reload(run, &t->error), RELOAD_UNCHANGED);

    scratch_text(t, "level.txt", LEVEL "#S?E#\n");
    assert_int_equal(run_reload(run, &t->error), RELOAD_BROKEN);
    CHECK_HAS(t->error.text, "level.txt:3: unknown tile");
    assert_int_equal(run_reload(run, &t->error), RELOAD_UNCHANGED);
    assert_int_equal(play->room->level.width, 11);

    scratch_text(t, "level.txt", SAW_HALL);
    assert_int_equal(run_reload(run, &t->error), RELOAD_DONE);
    assert_int_equal(play->room->level.trap_count, 1);
    assert_int_equal(play->sim.motion.player.x, x);
    hold(t, run, 0, 5);

    scratch_text(t, "level.txt", LEVEL "S.E\n###\n");
    assert_int_equal(run_reload(run, &t->error), RELOAD_DONE);
    assert_int_equal(play->sim.motion.player.x, CELL / 2);
    hold(t, run, KEY_RIGHT, 60);
    assert_int_equal(play->phase, PLAY_LEVEL_WON);
    CHECK_OK(run_close(run, &t->error));
    Replayed replay = replayed_text(t, disk.text.bytes);
    assert_int_equal(replay.status, REPLAY_COMPLETE);
    assert_int_equal(replay.play.room_count, 3);
}

// It was played by a bot. If this fails, recordings that people hold no longer replay: a change to
// the physics needs a new RULES_VERSION, and one to the format or the hash a new RECORD_VERSION.
TEST(the_kept_sample_still_verifies) {
    Replayed replay = replayed_text(t, read_whole(t, SAMPLE));
    CHECK_OK(replay.status == REPLAY_COMPLETE);
    assert_int_equal(replay.play.tick, 4568);
    assert_int_equal(replay.play.total.deaths, 5);
}

TEST(random_damage_never_passes_for_another_playthrough) {
    static const char BYTES[] = "0123456789-\"{},\n#.SE*LRJDxe";
    char *text = read_whole(t, SAMPLE);
    Replayed sound = replayed_text(t, text);
    Rng rng = rng_stream(1, "damage", 0);
    int caught = 0;
    for (int i = 0; i < 200; i++) {
        char *at = text + rng_below(&rng, (int)strlen(text) - 1), was = *at;
        *at = BYTES[rng_below(&rng, (int)strlen(BYTES))];
        Replayed replay = replayed_text(t, text);
        if (replay.status == REPLAY_COMPLETE)
            assert_true(play_hash(&replay.play) == play_hash(&sound.play));
        caught += replay.status != REPLAY_COMPLETE;
        *at = was;
    }
    assert_true(caught > 100);
}

RUN_CASES(CASE(the_kept_sample_still_verifies),
          CASE(random_damage_never_passes_for_another_playthrough),
          CASE(a_replay_ends_in_the_live_state), CASE(a_cut_at_any_byte_verifies_up_to_the_cut),
          CASE(any_changed_key_is_named_by_its_tick), CASE(a_changed_room_setting_or_death_differs),
          CASE(a_malformed_recording_names_line_and_cause),
          CASE(a_recording_saved_on_windows_verifies),
          CASE(a_slowed_game_still_writes_every_second),
          CASE(a_full_disk_is_reported_once_and_play_goes_on),
          CASE(only_a_named_recording_is_replaced),
          CASE(a_saved_level_is_reloaded_and_a_broken_one_is_not))
