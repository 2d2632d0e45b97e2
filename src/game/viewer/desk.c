#include "game/viewer/desk.h"

#include "base/paths.h"
#include "game/screens/page.h"
#include "game/viewer/shoot.h"
#include "game/views/hud.h"

#include <unistd.h>

enum { ROW_FRAMES, ROW_VIDEO, ROW_FIRST, ROW_LAST, ROW_ALL, ROW_LAYER };
enum { WIDTH = 760, BAR_HEIGHT = 20, TEXT_HEIGHT = 110 }; // units
static const double WORK_SECONDS = 0.05;                  // between two looks at the keys

typedef struct {
    Desk *desk;
    Menu menu;
    char first[HUD_TIME_SIZE], last[HUD_TIME_SIZE];
} Choosing;

typedef struct {
    Desk *desk;
    Shoot *shoot; // NULL once it has ended
    int tick;     // to return to
    int frames, done;
    const char *target;
    Error fault;
} Exporting;

void desk_mark(Desk *desk, bool first) {
    int now = desk->reel.play->tick;
    Span *span = &desk->marked;
    *span = first ? (Span){now, now > span->last ? desk->reel.timeline->ticks : span->last}
                  : (Span){now < span->first ? 0 : span->first, now};
}

static void end_shoot(App *app, void *self) {
    Exporting *exporting = self;
    if (!exporting->shoot)
        return;
    shoot_close(exporting->shoot);
    exporting->shoot = NULL;
    reel_seek(&exporting->desk->reel, app, exporting->tick);
    app->dirty = true;
}

static Pace export_some(App *app, void *self, double seconds) {
    (void)seconds;
    Exporting *exporting = self;
    for (double until = display_now() + WORK_SECONDS; exporting->shoot && display_now() < until;) {
        if (!shoot_frame(exporting->shoot, &exporting->fault) ||
            ++exporting->done == exporting->frames)
            end_shoot(app, self);
    }
    return exporting->shoot ? PACE_CALM : PACE_IDLE;
}

static void press_exporting(App *app, void *self, const Press *press) {
    if (press->intent == INTENT_BACK || !((Exporting *)self)->shoot)
        page_dismiss(app, press, ACTION_PAUSE);
}

// The viewer's own backdrop would follow the footage, which the shoot is moving.
static void draw_still(App *app, void *self) {
    (void)self;
    scene_draw(app->scene, 1);
}

static void draw_exporting(App *app, void *self) {
    const Exporting *exporting = self;
    const Ui *ui = &app->ui;
    bool failed = exporting->fault.text[0];
    char count[48];
    snprintf(count, sizeof count, "%d of %d frames", exporting->done, exporting->frames);
    SDL_FRect body = page_draw(app,
                               failed             ? "The export failed"
                               : exporting->shoot ? "Exporting"
                                                  : "Exported",
                               count, WIDTH, BAR_HEIGHT + TEXT_HEIGHT);
    SDL_FRect bar = {body.x, body.y, WIDTH, BAR_HEIGHT};
    ui_fill(ui, bar, COLOUR_WELL);
    bar.w *= (float)exporting->done / (float)exporting->frames;
    ui_fill(ui, bar, failed ? COLOUR_BAD : COLOUR_GOOD);
    ui_paragraph(ui, body.x, body.y + BAR_HEIGHT + 16,
                 STYLE(TEXT_BODY, FACE_REGULAR, COLOUR_TEXT, .limit = WIDTH),
                 failed ? exporting->fault.text : exporting->target);
    page_prompts(app, body, NULL, exporting->shoot ? "Stop" : "Back");
}

static const ScreenKind EXPORTING = {
    "Exporting",           sizeof(Exporting),      .press = press_exporting,
    .update = export_some, .backdrop = draw_still, .draw = draw_exporting,
    .close = end_shoot,
};

// Named after the recording and the stretch, and never a name that is taken.
static const char *new_target(Arena *arena, const Desk *desk, const char *ending) {
    const char *name = paths_name(desk->path);
    int length = (int)(strrchr(name, '.') ? (size_t)(strrchr(name, '.') - name) : strlen(name));
    const char *stem = paths_user(arena, PATHS_SAVES,
                                  arena_format(arena, "exports/%.*s-%d-%d", length, name,
                                               desk->marked.first, desk->marked.last));
    const char *path = arena_format(arena, "%s%s", stem, ending);
    for (int copy = 2; access(path, F_OK) == 0; copy++)
        path = arena_format(arena, "%s-%d%s", stem, copy, ending);
    return path;
}

static void start_export(App *app, Desk *desk, bool video) {
    const Reel *reel = &desk->reel;
    Exporting *exporting = app_push(app, &EXPORTING);
    *exporting = (Exporting){desk, .tick = reel->play->tick,
                             .frames = desk->marked.last - desk->marked.first + 1,
                             .target = new_target(&app->top->arena, desk, video ? ".mp4" : "")};
    ShootOrder order = {desk->path,
                        .span = desk->marked,
                        .width = SHOOT_WIDTH,
                        .height = SHOOT_HEIGHT,
                        .trail = reel->trail,
                        .ghosts = reel->ghosts,
                        .boxes = reel->overlay.shown};
    *(video ? &order.video : &order.frames) = exporting->target;
    exporting->shoot = shoot_open(&order, app, reel->footage, &exporting->fault);
}

static void press_choosing(App *app, void *self, const Press *press) {
    Choosing *choosing = self;
    Desk *desk = choosing->desk;
    int chosen = menu_press(&choosing->menu, app->audio, press);
    if (chosen == ROW_FIRST || chosen == ROW_LAST)
        desk_mark(desk, chosen == ROW_FIRST);
    if (chosen == ROW_ALL)
        desk->marked = (Span){0, desk->reel.timeline->ticks};
    if (chosen == MENU_BACK || chosen == ROW_FRAMES || chosen == ROW_VIDEO)
        app_pop(app);
    if (chosen == ROW_FRAMES || chosen == ROW_VIDEO)
        start_export(app, desk, chosen == ROW_VIDEO);
}

static void draw_choosing(App *app, void *self) {
    Choosing *choosing = self;
    Span span = choosing->desk->marked;
    char aside[96];
    snprintf(aside, sizeof aside, "%s to %s · %d frames",
             hud_time(span.first, true, choosing->first), hud_time(span.last, true, choosing->last),
             span.last - span.first + 1);
    page_menu(app, "Export", aside, &choosing->menu, WIDTH);
}

static const ScreenKind CHOOSING = {"Export", sizeof(Choosing), .press = press_choosing,
                                    .draw = draw_choosing};

void desk_open_export(App *app, Desk *desk) {
    Choosing *choosing = app_push(app, &CHOOSING);
    Menu *menu = &choosing->menu;
    choosing->desk = desk;
    menu->arena = &app->top->arena;
    menu_add(menu, (Row){ROW_FRAMES, .label = "Export as PNG frames"});
    menu_add(menu, (Row){ROW_VIDEO, .label = "Export as video", .detail = "with ffmpeg"});
    menu_add(menu, (Row){ROW_FIRST, .label = "Start the stretch here", .detail = choosing->first});
    menu_add(menu, (Row){ROW_LAST, .label = "End the stretch here", .detail = choosing->last});
    menu_add(menu, (Row){ROW_ALL, .label = "Take the whole recording"});
    menu_add(menu, (Row){ROW_LAYER, .label = "Trail", .on = &desk->reel.trail});
    menu_add(menu, (Row){ROW_LAYER, .label = "Ghosts", .on = &desk->reel.ghosts});
    menu_add(menu, (Row){ROW_LAYER, .label = "Hit boxes", .on = &desk->reel.overlay.shown});
}
