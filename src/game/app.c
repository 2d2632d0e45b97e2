#include "game/app.h"

#include "game/stop.h"

#include <math.h>
#include <time.h>

static const double NOTICE_SECONDS = 8;
static const double CALM_PERIOD = 1.0 / 30; // seconds
enum { NOTICE_TOP = 64 };                   // units
enum { IDLE_WAIT_MS = 250, PAD_POLL_MS = 16 };

void *app_push(App *app, const ScreenKind *kind) {
    Arena arena = {0};
    Screen *screen = ARENA_NEW(&arena, Screen, 1);
    void *self = arena_alloc(&arena, 1, kind->size);
    *screen = (Screen){kind, kind->name, self, arena, app->top};
    app->top = app->current = screen;
    app->dirty = true;
    return self;
}

void app_pop(App *app) {
    Screen *screen = app->top;
    app->top = screen->below;
    screen->below = app->closed;
    app->closed = screen;
    app->dirty = true;
    if (screen->kind->close)
        screen->kind->close(app, screen->self);
}

void app_pop_to(App *app, const ScreenKind *kind) {
    while (app->top && app->top->kind != kind)
        app_pop(app);
}

// Called after each callback, so a screen that is uncovered and covered again within one never
// hears of it.
static void settle_stack(App *app) {
    while (app->top && app->top != app->current) {
        app->current = app->top;
        if (app->top->kind->resume)
            app->top->kind->resume(app, app->top->self);
    }
}

void app_complain(App *app, const char *text) {
    fprintf(stderr, "foothold: %s\n", text);
    error_set(&app->notice, NULL, 0, "%s", text);
    app->notice_until = app->clock + NOTICE_SECONDS;
    app->dirty = true;
}

static bool toggles_fullscreen(const SDL_Event *event) {
    return event->type == SDL_KEYDOWN && !event->key.repeat &&
           (event->key.keysym.scancode == KEY(F11) ||
            (event->key.keysym.scancode == KEY(RETURN) && event->key.keysym.mod & KMOD_ALT));
}

static void raise_alert(App *app, Alert alert) {
    for (Screen *screen = app->top; screen; screen = screen->below)
        if (screen->kind->alert)
            screen->kind->alert(app, screen->self, alert);
    settle_stack(app);
}

static void on_window(App *app, const SDL_WindowEvent *event) {
    app->dirty = true;
    if (event->event == SDL_WINDOWEVENT_SIZE_CHANGED) {
        fonts_forget(app->ui.fonts);
    } else if (event->event == SDL_WINDOWEVENT_FOCUS_LOST && !app->away) {
        app->away = true;
        input_release(&app->input);
        raise_alert(app, ALERT_FOCUS_LOST);
    } else if (event->event == SDL_WINDOWEVENT_FOCUS_GAINED && app->away) {
        app->away = false;
        app->last_press = app->clock;
        raise_alert(app, ALERT_FOCUS_BACK);
    }
}

static void deliver(App *app, Press press) {
    if (app->away && press.device == DEVICE_GAMEPAD)
        return; // it is steering some other window
    float units = display_density(&app->display) / app->ui.scale;
    press.at = (SDL_FPoint){press.at.x * units, press.at.y * units};
    app->last_press = app->clock;
    app->dirty = true;
    if (app->top->kind->press)
        app->top->kind->press(app, app->top->self, &press);
    settle_stack(app);
}

static void on_event(App *app, const SDL_Event *event) {
    Press press;
    int pads = input_pad_count(&app->input);
    Device device = app->input.device;
    if (event->type == SDL_QUIT) {
        app_pop_to(app, NULL);
    } else if (event->type == SDL_WINDOWEVENT) {
        if (event->window.windowID == SDL_GetWindowID(app->display.window))
            on_window(app, &event->window);
    } else if (event->type == SDL_RENDER_TARGETS_RESET || event->type == SDL_RENDER_DEVICE_RESET) {
        fonts_forget(app->ui.fonts);
        scene_forget_textures(app->scene);
        app->dirty = true;
    } else if (toggles_fullscreen(event)) {
        app->settings.fullscreen = !app->settings.fullscreen;
        app_apply_settings(app);
        app_save_settings(app);
    } else if (input_event(&app->input, event, &press)) {
        deliver(app, press);
    } else if (input_pad_count(&app->input) < pads && device == DEVICE_GAMEPAD) {
        app->dirty = true;
        raise_alert(app, ALERT_PAD_LOST);
    }
}

static void draw(App *app) {
    ui_fit(&app->ui);
    Screen *back = app->top;
    while (back->below && !back->kind->backdrop)
        back = back->below;
    if (back->kind->backdrop)
        back->kind->backdrop(app, back->self);
    if (app->top->kind->draw)
        app->top->kind->draw(app, app->top->self);
    if (app->notice.text[0])
        ui_warning(&app->ui, NOTICE_TOP, app->notice.text);
    SDL_RenderFlush(app->display.renderer);
}

static void show_in_window(App *app, Pace pace) {
    char title[64];
    snprintf(title, sizeof title, "Foothold - %s", app->top->name);
    if (strcmp(title, SDL_GetWindowTitle(app->display.window)) != 0)
        SDL_SetWindowTitle(app->display.window, title);
    bool pointer = pace != PACE_FULL || app->top->kind->pointer;
    if (SDL_ShowCursor(SDL_QUERY) != pointer)
        SDL_ShowCursor(pointer);
}

static void free_closed(App *app) {
    while (app->closed) {
        Arena arena = app->closed->arena;
        app->closed = app->closed->below;
        arena_free(&arena);
    }
}

// A screen gets no part of the time that passed before it came to the top.
static Pace update(App *app, const Screen *before, double seconds) {
    Pace pace = PACE_IDLE;
    for (const Screen *updated = NULL; app->top && app->top != updated; before = NULL) {
        updated = app->top;
        pace = updated->kind->update
                   ? updated->kind->update(app, updated->self, updated == before ? seconds : 0)
                   : PACE_IDLE;
        settle_stack(app);
    }
    return pace;
}

Pace app_frame(App *app, double seconds) {
    const Screen *before = app->top;
    app->clock += seconds;
    meter_begin(app->meter);
    SDL_Event event;
    Press press;
    if (app->top && input_repeat(&app->input, seconds, &press))
        deliver(app, press);
    while (app->top && SDL_PollEvent(&event))
        on_event(app, &event);
    if (app->notice.text[0] && app->clock > app->notice_until) {
        app->notice.text[0] = '\0';
        app->dirty = true;
    }
    for (Screen *screen = app->top; screen; screen = screen->below)
        if (screen->kind->poll)
            screen->kind->poll(app, screen->self);
    Pace pace = update(app, before, seconds);
    if (app->top && (app->dirty || pace != PACE_IDLE)) {
        app->dirty = false;
        draw(app);
        meter_drawn(app->meter);
        SDL_RenderPresent(app->display.renderer);
        if (pace == PACE_FULL)
            meter_presented(app->meter);
        show_in_window(app, pace);
    }
    free_closed(app);
    return pace;
}

// With a gamepad open, SDL's own wait wakes a thousand times a second.
static void await_event(const App *app) {
    if (input_pad_count(&app->input) > 0)
        SDL_Delay(PAD_POLL_MS);
    else
        SDL_WaitEventTimeout(NULL, IDLE_WAIT_MS);
}

static void sleep_until(double moment) {
    double left = moment - display_now();
    if (left > 0)
        nanosleep(&(struct timespec){.tv_nsec = (long)(left * 1e9)}, NULL);
}

void app_run(App *app) {
    double last = display_now(), due = last;
    while (app->top && !stop_asked()) {
        double now = display_now();
        Pace pace = app_frame(app, now - last);
        last = now;
        if (pace == PACE_FULL && app->launch.hurry)
            continue;
        double period = pace == PACE_CALM ? CALM_PERIOD : display_frame_period(&app->display);
        due = fmax(due, now - period / 2) + period;
        sleep_until(due);
        if (app->top && pace == PACE_IDLE)
            await_event(app);
    }
}

void app_close(App *app) {
    app_pop_to(app, NULL);
    free_closed(app);
    if (app->audio)
        audio_close(app->audio);
    scene_close(app->scene);
    fonts_close(app->ui.fonts);
    input_close(&app->input);
    display_close(&app->display);
    profile_close(&app->profile);
    arena_free(&app->arena);
}
