#include "game/viewer/film.h"

#include "base/maths.h"
#include "game/stop.h"
#include "game/viewer/ending.h"
#include "game/viewer/shoot.h"

#include <unistd.h>

bool film_span(const Launch *launch, const Timeline *timeline, Span *span, Error *error) {
    if (launch->from > timeline->ticks)
        return FAIL(error, launch->replay, 0,
                    "--from is past the end: the recording lasts %.2f seconds",
                    (double)timeline->ticks / TICKS_PER_SECOND);
    *span = (Span){launch->from,
                   launch->to ? int_min(launch->to - 1, timeline->ticks) : timeline->ticks};
    return true;
}

static bool shoot_all(Shoot *shoot, Error *error) {
    int frames = shoot_left(shoot);
    bool well = true, watched = isatty(STDERR_FILENO);
    while (well && shoot_left(shoot) && !stop_asked()) {
        well = shoot_frame(shoot, error);
        if (watched)
            fprintf(stderr, "\r%d of %d frames", frames - shoot_left(shoot), frames);
    }
    if (watched)
        fputc('\n', stderr);
    if (stop_asked() && (!well || shoot_left(shoot)))
        return FAIL(error, NULL, 0, "the export was stopped with %d frames to go",
                    shoot_left(shoot));
    return well;
}

// The look is the default one whatever the user's options, so a command always gives the same.
static bool export_order(const ShootOrder *order, Footage *footage, Error *error) {
    App app = {.settings = settings_default()};
    // There is no such driver, so the audio opens silent and loads nothing.
    SDL_SetHintWithPriority(SDL_HINT_AUDIODRIVER, "none", SDL_HINT_OVERRIDE);
    app.audio = audio_open(&app.arena);
    stop_catch_signals();
    Shoot *shoot = shoot_open(order, &app, footage, error);
    bool done = shoot && shoot_all(shoot, error);
    shoot_close(shoot);
    audio_close(app.audio);
    arena_free(&app.arena);
    SDL_Quit();
    return done;
}

static bool export_footage(const Launch *launch, Footage *footage, Error *error) {
    ShootOrder order = {launch->replay, launch->frames, launch->video,
                        .width = launch->width ? launch->width : SHOOT_WIDTH,
                        .height = launch->width ? launch->height : SHOOT_HEIGHT};
    Error notice;
    if (ending_notice(footage_timeline(footage), &notice))
        fprintf(stderr, "foothold: %s\n", notice.text);
    if (!film_span(launch, footage_timeline(footage), &order.span, error) ||
        !export_order(&order, footage, error))
        return false;
    printf("frames: %d\nfirst_tick: %d\nlast_tick: %d\n", order.span.last - order.span.first + 1,
           order.span.first, order.span.last);
    return true;
}

int film_export(const Launch *launch) {
    Error error;
    Footage *footage = footage_open(launch->replay, &error);
    int status = EXIT_BAD_INPUT;
    if (footage && export_footage(launch, footage, &error))
        status = ending_status(footage_timeline(footage));
    else
        fprintf(stderr, "foothold: %s\n", error.text);
    footage_close(footage);
    return status;
}
