// The viewer's controls in the whole app, checked against a plain replay of the same recording.
#include "game/rig.h"

#include "run/replay.h"

#include <unistd.h>

enum { BAR_LEFT = 20, BAR_WIDTH = 1164, BAR_Y = 642, SKIP = 5 * TICKS_PER_SECOND }; // as drawn

typedef struct {
    App *app;
    uint64_t *hashes; // by tick
    int *deaths, *rooms;
    int count, death_count, room_count;
} Watched;

static const char *record(Fixture *t) {
    Ran ran = run_lab(t, "play --bot skill:0 --seed 3 --attempts 14 --record run.jsonl");
    CHECK(ran.status == EXIT_DONE, "%s", ran.err);
    return scratch_path(t, "run.jsonl");
}

static App *open_viewer(Fixture *t, const char *path) {
    return rig_open(t, arena_format(&t->arena, "replay %s", path));
}

// Paused at the start.
static Watched watch(Fixture *t) {
    const char *path = record(t);
    Watched w = {0};
    Replay *replay = replay_open(path, &t->error);
    CHECK_OK(replay);
    const Play *play = replay_play(replay);
    do {
        ARENA_PUSH(&t->arena, w.hashes, w.count, play_hash(play));
        if (play->total.deaths > w.death_count)
            ARENA_PUSH(&t->arena, w.deaths, w.death_count, play->tick);
        if (play->room_count > w.room_count)
            ARENA_PUSH(&t->arena, w.rooms, w.room_count, play->tick);
    } while (replay_step(replay, &t->error) == REPLAY_PLAYING);
    replay_close(replay);
    CHECK(w.death_count >= 2 && w.room_count >= 3, "the bot's run is too short for these tests");
    w.app = open_viewer(t, path);
    rig_tap(w.app, KEY(SPACE));
    return w;
}

static void check_at(const Watched *w, int tick) {
    assert_int_equal(rig_play(w->app)->tick, tick);
    assert_true(play_hash(rig_play(w->app)) == w->hashes[tick]);
}

static void check_key(const Watched *w, SDL_Scancode key, int tick) {
    rig_tap(w->app, key);
    check_at(w, tick);
}

static void check_button(const Watched *w, int button, Intent intent, int tick) {
    Press press = {intent, ACTION_NONE, DEVICE_GAMEPAD, .control = button};
    w->app->top->kind->press(w->app, w->app->top->self, &press);
    app_frame(w->app, 0);
    check_at(w, tick);
}

static void mouse(const Watched *w, Intent intent, float x, float y) {
    Press press = {intent, ACTION_NONE, .control = -1, .at = {x, y}};
    w->app->top->kind->press(w->app, w->app->top->self, &press);
    app_frame(w->app, 0);
}

static uint64_t picture_hash(App *app) {
    uint64_t hash = 0;
    SDL_Surface *surface = SDL_GetWindowSurface(app->display.window);
    for (int i = 0; i < surface->w * surface->h; i++)
        hash = hash_add(hash, ((const uint32_t *)surface->pixels)[i]);
    return hash;
}

static void check_keys(const Watched *w) {
    int last = w->count - 1;
    check_key(w, KEY(COMMA), 0);
    check_key(w, KEY(PERIOD), 1);
    check_key(w, KEY(RIGHT), 1 + SKIP);
    check_key(w, KEY(COMMA), SKIP);
    check_key(w, KEY(LEFT), 0);
    for (int i = 0; i < w->death_count; i++)
        check_key(w, KEY(X), w->deaths[i]);
    check_key(w, KEY(X), w->deaths[w->death_count - 1]);
    check_key(w, KEY(Z), w->deaths[w->death_count - 2]);
    check_key(w, KEY(END), last);
    check_key(w, KEY(PERIOD), last);
    for (int i = w->room_count - 1; i >= 0; i--)
        if (w->rooms[i] < last)
            check_key(w, KEY(C), w->rooms[i]);
    check_key(w, KEY(V), w->rooms[1]);
    check_key(w, KEY(HOME), 0);
}

static void check_gamepad(const Watched *w) {
    check_button(w, SDL_CONTROLLER_BUTTON_RIGHTSHOULDER, INTENT_PAGE_DOWN, w->deaths[0]);
    check_button(w, -1, INTENT_LEFT, w->deaths[0] - 1); // the stick steps while paused
    check_key(w, KEY(HOME), 0);
    check_button(w, SDL_CONTROLLER_BUTTON_RIGHTSTICK, INTENT_NONE, w->rooms[1]);
    check_button(w, SDL_CONTROLLER_BUTTON_A, INTENT_CONFIRM, w->rooms[1]);
    check_button(w, SDL_CONTROLLER_BUTTON_DPAD_RIGHT, INTENT_RIGHT, w->rooms[1] + SKIP);
    check_key(w, KEY(SPACE), w->rooms[1] + SKIP);
}

static void check_mouse(const Watched *w) {
    int last = w->count - 1;
    mouse(w, INTENT_CLICK, BAR_LEFT + 2 + (float)(BAR_WIDTH * w->deaths[0]) / (float)last, BAR_Y);
    check_at(w, w->deaths[0]);
    mouse(w, INTENT_DRAG, BAR_LEFT + BAR_WIDTH / 2.0F, 100);
    check_at(w, (last + 1) / 2);
    mouse(w, INTENT_DRAG, 5000, 100);
    check_at(w, last);
    mouse(w, INTENT_CLICK, 1200, 672); // on nothing: a drag from here is not the timeline's
    mouse(w, INTENT_DRAG, BAR_LEFT, BAR_Y);
    check_at(w, last);
    mouse(w, INTENT_CLICK, 40, 672); // Play, which starts again from the end
    rig_ticks(w->app, 4);
    check_at(w, 4);
}

static void check_speeds(const Watched *w) {
    check_key(w, KEY(HOME), 0);
    for (int i = 0; i < 5; i++)
        rig_tap(w->app, KEY(UP));
    rig_ticks(w->app, 2);
    check_at(w, 32);
    for (int i = 0; i < 7; i++)
        rig_tap(w->app, KEY(DOWN));
    rig_ticks(w->app, 8);
    check_at(w, 34);
    check_key(w, KEY(X), w->deaths[0] - TICKS_PER_SECOND);
    check_key(w, KEY(PERIOD), w->deaths[0] - TICKS_PER_SECOND + 1);
    assert_int_equal(app_frame(w->app, 1), PACE_IDLE);
}

// The picture of a tick does not depend on where the seek came from.
static void check_pictures(const Watched *w) {
    check_key(w, KEY(X), w->deaths[0]);
    uint64_t first = picture_hash(w->app);
    check_key(w, KEY(X), w->deaths[1]);
    check_key(w, KEY(Z), w->deaths[0]);
    assert_true(picture_hash(w->app) == first);
    const SDL_Scancode layers[] = {KEY(T), KEY(H), KEY(G)};
    for (int i = 0; i < COUNT_OF(layers); i++) {
        rig_tap(w->app, layers[i]);
        assert_true(picture_hash(w->app) != first);
        rig_tap(w->app, layers[i]);
        assert_true(picture_hash(w->app) == first);
    }
}

static void check_export(Fixture *t, const Watched *w) {
    int tick = w->deaths[0];
    rig_tap(w->app, KEY(I));
    check_key(w, KEY(PERIOD), tick + 1);
    rig_tap(w->app, KEY(O));
    check_key(w, KEY(HOME), 0);
    rig_tap(w->app, KEY(E));
    rig_tap(w->app, KEY(RETURN));
    while (app_frame(w->app, 0) != PACE_IDLE)
        SHOWS(w->app, "Exporting");
    for (int i = -1; i <= 2; i++) {
        const char *name = arena_format(&t->arena, "data/foothold/exports/run-%d-%d/tick-%07d.png",
                                        tick, tick + 1, tick + i);
        assert_int_equal(access(scratch_path(t, name), F_OK) == 0, i == 0 || i == 1);
    }
    check_key(w, KEY(ESCAPE), 0);
}

TEST(every_control_lands_on_its_tick_and_hash) {
    Watched w = watch(t);
    check_keys(&w);
    check_gamepad(&w);
    check_mouse(&w);
    check_speeds(&w);
    check_pictures(&w);
    check_export(t, &w);
    rig_tap(w.app, KEY(TAB));
    SHOWS(w.app, "Director");
    rig_tap(w.app, KEY(TAB));
    rig_tap(w.app, KEY(SPACE));
    rig_tap(w.app, KEY(END));
    rig_tap(w.app, KEY(UP));
    rig_tap(w.app, KEY(UP));
    rig_ticks(w.app, TICKS_PER_SECOND + 8);
    SHOWS(w.app, "Replay");
    assert_int_equal(app_frame(w.app, 0), PACE_IDLE);
    app_close(w.app);
}

TEST(a_recording_that_is_cut_off_or_differs_is_shown_up_to_there) {
    char *text = read_whole(t, record(t));
    App *app = open_viewer(t, scratch_bytes(t, "cut.jsonl", text, strlen(text) / 2));
    rig_tap(app, KEY(END));
    assert_true(rig_play(app)->tick > 0 && app->status == EXIT_DONE);
    app_close(app);

    char *digit = strstr(text + strlen(text) / 2, "\"hash\":\"") + strlen("\"hash\":\"");
    *digit = *digit == '0' ? '1' : '0';
    app = open_viewer(t, scratch_text(t, "differs.jsonl", text));
    rig_tap(app, KEY(END));
    assert_true(rig_play(app)->tick > 0 && app->status == EXIT_ANSWER_NO);
    app_close(app);
}

TEST(left_alone_it_plays_the_named_stretch_and_closes) {
    App *app = open_viewer(t, arena_format(&t->arena, "%s --from 2 --to 2.1", record(t)));
    assert_int_equal(rig_play(app)->tick, 120);
    rig_ticks(app, 8);
    assert_int_equal(rig_play(app)->tick, 125);
    rig_ticks(app, TICKS_PER_SECOND);
    assert_null(app->top);
    app_close(app);
}

RUN_CASES(CASE(left_alone_it_plays_the_named_stretch_and_closes),
          CASE(every_control_lands_on_its_tick_and_hash),
          CASE(a_recording_that_is_cut_off_or_differs_is_shown_up_to_there))
