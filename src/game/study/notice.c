// A study's screens that are a text and some buttons: consent, instructions, the ways out and the
// endings.
#include "game/study/card.h"
#include "game/study/station.h"

enum { CODE_HEIGHT = 116, LONGEST_HEADING = 42 }; // units; bytes

typedef struct Notice Notice;
typedef void Chosen(App *app, Notice *notice, int button);

struct Notice {
    Station *station;
    Card card;
    Chosen *chosen;
    const char *code; // shown large under the text, or NULL
};

static void on_press(App *app, void *self, const Press *press) {
    Notice *notice = self;
    if (station_ignores(app, notice->station, press))
        return;
    bool copy = notice->code && press->device == DEVICE_KEYBOARD && press->control >= 0 &&
                input_ctrl_held(&app->input) &&
                SDL_GetKeyFromScancode((SDL_Scancode)press->control) == SDLK_c;
    int button = copy ? 0 : card_press(&notice->card, app, press);
    if (button >= 0)
        notice->chosen(app, notice, button);
    else if (button == CARD_BACK && notice->card.back)
        app_pop(app);
    else if (button == CARD_BACK)
        recess_open(app, notice->station, NULL, NULL);
}

static void draw(App *app, void *self) {
    Notice *notice = self;
    SDL_FRect area = card_draw(&notice->card, app, notice->code ? CODE_HEIGHT : 0);
    if (!notice->code)
        return;
    float middle = area.x + area.w / 2;
    ui_tile(&app->ui, area, COLOUR_INK);
    ui_text(&app->ui, middle, area.y + 24,
            STYLE(TEXT_SMALL, FACE_BOLD, COLOUR_DIM, .align = ALIGN_CENTRE),
            "Your completion code. It has the digits 0 and 1, and never the letters O, I or L.");
    ui_text(&app->ui, middle, area.y + 72,
            STYLE(56, FACE_BLACK, COLOUR_GOLD, .align = ALIGN_CENTRE), notice->code);
}

static const ScreenKind NOTICE = {"Notice", sizeof(Notice), .press = on_press, .draw = draw};

static Notice *open_notice(App *app, Station *station, const char *name, Chosen *chosen,
                           Card card) {
    Notice *notice = app_push(app, &NOTICE);
    *notice = (Notice){station, card, chosen, NULL};
    app->top->name = name;
    card_open(&notice->card, &app->top->arena);
    return notice;
}

static void consent(App *app, Notice *notice, int button) {
    Station *station = notice->station;
    station_proceed(app, station, flow_consent(station->flow, button == 0, &station->error));
}

static void open_consent(App *app, Station *station) {
    const char *title = station->study.title, *text = station->view->text;
    bool fits = strlen(title) <= LONGEST_HEADING && !strchr(title, '\n');
    open_notice(app, station, "Consent", consent,
                (Card){fits ? title : "Taking part",
                       arena_format(station->arena, "Participant %s", station->id),
                       fits ? text : arena_format(station->arena, "%s\n\n%s", title, text),
                       {"I agree to take part", "I do not agree"},
                       .selected = CARD_NOTHING});
}

static void read_on(App *app, Notice *notice, int button) {
    (void)button;
    Station *station = notice->station;
    station_proceed(app, station, flow_continue(station->flow, &station->error));
}

// The first button opens the flow again, where there are two; the last closes the program.
static void again_or_close(App *app, Notice *notice, int button) {
    Station *station = notice->station;
    if (button > 0 || !notice->card.buttons[1]) {
        app_pop_to(app, NULL);
        return;
    }
    station_begin(app, station, station->id);
    station_proceed(app, station, true);
}

static void copy_or_close(App *app, Notice *notice, int button) {
    if (button > 0)
        app_pop_to(app, NULL);
    else if (SDL_SetClipboardText(notice->code) == 0)
        notice->card.aside = "Copied. Paste it before you close this window.";
    else
        notice->card.aside = "It could not be copied. Please write it down.";
}

static const char *with_bundle(Station *station, const char *text) {
    if (!station->bundle)
        return text;
    return arena_format(station->arena, "%s\n\nPlease send this file to the researcher:\n%s", text,
                        station->bundle);
}

static void open_finished(App *app, Station *station) {
    const FlowView *view = station->view;
    const char *text = *view->text ? view->text : "That was all. Thank you for taking part.";
    printf("Completion code: %s\n", view->code);
    fflush(stdout);
    open_notice(
        app, station, "Finished", copy_or_close,
        (Card){"Finished", NULL, with_bundle(station, text), .buttons = {"Copy the code", "Close"}})
        ->code = view->code;
}

static void open_failed(App *app, Station *station) {
    const char *cause = station->flow ? station->view->text : station->error.text;
    fprintf(stderr, "foothold: the study has stopped: %s\n", cause);
    app->status = EXIT_BAD_INPUT;
    station_beware(app, station);
    open_notice(app, station, "Stopped", again_or_close,
                (Card){"The study has stopped",
                       NULL,
                       arena_format(station->arena,
                                    "Your data cannot be saved just now. Please tell the "
                                    "researcher, or make room on the disk if it is full. What was "
                                    "saved is safe, and you can go on from there.\n\n%s",
                                    cause),
                       {"Try again", "Close"},
                       .selected = CARD_NOTHING});
}

static void open_withdrawn(App *app, Station *station, const char *text) {
    open_notice(app, station, "Withdrawn", again_or_close,
                (Card){"You have withdrawn", NULL, text, .buttons = {"Close"}});
}

void notice_open_step(App *app, Station *station) {
    switch (station->flow ? station->view->step : STEP_FAILED) {
    case STEP_CONSENT:
        open_consent(app, station);
        break;
    case STEP_INSTRUCTIONS:
        open_notice(app, station, "Instructions", read_on,
                    (Card){"Instructions", station_whereabouts(station->arena, station),
                           station->view->text, .buttons = {"Continue"}});
        break;
    case STEP_FINISHED:
        open_finished(app, station);
        break;
    case STEP_DECLINED:
        open_notice(app, station, "Declined", again_or_close,
                    (Card){"Thank you for your time",
                           NULL,
                           "You are not taking part, and nothing about you was stored.",
                           {"Read the text again", "Close"},
                           .selected = 1});
        break;
    case STEP_WITHDRAWN:
        open_withdrawn(app, station,
                       station->erased
                           ? "Your data has been deleted. Thank you for your time."
                           : with_bundle(station, "Your data so far is kept, and marked as "
                                                  "withdrawn. Thank you for your time."));
        break;
    default:
        open_failed(app, station);
    }
}

static void go_on(App *app, Notice *notice, int button) {
    if (button > 0)
        station_forget(notice->station);
    notice->station->returning = false;
    station_proceed(app, notice->station, true);
}

void notice_open_welcome(App *app, Station *station) {
    const char *text = arena_format(
        station->arena,
        "Participant %s has begun this study, and goes on from where they stopped.%s", station->id,
        station->view->resumed ? " That was in the middle of a level, so a countdown comes first."
                               : "");
    open_notice(app, station, "Welcome back", go_on,
                (Card){"Welcome back", station_whereabouts(station->arena, station), text,
                       .buttons = {"Go on", app->launch.participant ? NULL : "That is not me"}});
}

static void stop(App *app, Notice *notice, int button) {
    (void)notice;
    if (button == 0)
        app_pop(app);
    else
        app_pop_to(app, NULL);
}

void notice_open_stop(App *app, Station *station) {
    const char *text = arena_format(
        station->arena,
        "Your progress is saved%s. To go on later, start the study again as participant %s.",
        *station->draft ? ", but for the answer that you are typing" : "", station->id);
    open_notice(app, station, "Stop", stop,
                (Card){"Stop for now?", NULL, text, {"Go back", "Stop for now"}, .back = "Back"});
}

static void withdraw(App *app, Notice *notice, int button) {
    Station *station = notice->station;
    if (button == 0) {
        app_pop(app);
        return;
    }
    bool done = flow_withdraw(station->flow, button == 2, &station->error);
    station->erased = done && button == 2;
    app->status = done ? EXIT_DONE : app->status;
    station_proceed(app, station, done);
}

void notice_open_withdraw(App *app, Station *station) {
    open_notice(app, station, "Withdraw", withdraw,
                (Card){"Withdraw from the study?",
                       NULL,
                       "This ends your part for good, and you need give no reason. You can leave "
                       "your data so far to the researcher, or have it deleted from here. Deleting "
                       "cannot be undone.",
                       {"Go back", "Withdraw and keep my data", "Withdraw and delete my data"},
                       .back = "Back"});
}
