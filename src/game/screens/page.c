#include "game/screens/page.h"

#include "base/maths.h"
#include "game/ui/masonry.h"

enum { MARGIN = 28, HEADER = 84, FOOTER = 62, STRIP = 40, HINT_HEIGHT = 40 }; // units
enum { MAX_ROWS = 11 };
static const float STRIP_OPACITY = 0.6F; // so that a trap at the foot of a tall room shows

SDL_FRect page_draw(App *app, const char *heading, const char *aside, float width, float height) {
    const Ui *ui = &app->ui;
    SDL_FRect panel = ui_centred(ui, width + 2 * MARGIN, height + HEADER + FOOTER);
    SDL_FRect body = {panel.x + MARGIN, panel.y + HEADER, width, height};
    ui_dim(ui);
    masonry_panel(ui, panel);
    Style style =
        STYLE(TEXT_HEADING, FACE_BLACK, COLOUR_OF(0xf0d59a), .limit = width, .shadow = true);
    float used = ui_text(ui, body.x, panel.y + 38, style, heading);
    if (aside && used + 2 * MARGIN < width)
        ui_text(ui, body.x + width, panel.y + 44,
                STYLE(TEXT_SMALL, FACE_BOLD, COLOUR_DIM, .align = ALIGN_RIGHT,
                      .limit = width - used - MARGIN),
                aside);
    ui_fill(ui, (SDL_FRect){body.x, body.y - 14, width, 2}, COLOUR_RAISED);
    return body;
}

float page_footer(SDL_FRect body) {
    return body.y + body.h + FOOTER / 2.0F;
}

float page_prompts(const App *app, SDL_FRect body, const char *confirm, const char *back) {
    bool pad = app->input.device == DEVICE_GAMEPAD;
    float x = body.x, y = page_footer(body);
    if (confirm)
        x = ui_prompt(&app->ui, x, y, pad ? "A" : "Enter", confirm);
    return back ? ui_prompt(&app->ui, x, y, pad ? "B" : "Esc", back) : x;
}

SDL_FRect page_strip(const App *app) {
    const Ui *ui = &app->ui;
    ui_fill(ui, (SDL_FRect){0, ui->height - STRIP, ui->width, STRIP},
            ui_faded(COLOUR_INK, STRIP_OPACITY));
    return (SDL_FRect){.x = 20, .y = ui->height - (STRIP + FOOTER) / 2.0F};
}

void page_menu(App *app, const char *heading, const char *aside, Menu *menu, float width) {
    bool hinted = false;
    for (int i = 0; i < menu->count; i++)
        hinted |= menu->rows[i].hint != NULL;
    float list = (float)(int_min(menu->count, MAX_ROWS) * MENU_ROW_HEIGHT);
    SDL_FRect body = page_draw(app, heading, aside, width, hinted ? list + HINT_HEIGHT : list);
    menu_draw(menu, &app->ui, (SDL_FRect){body.x, body.y, width, list});
    if (hinted) {
        SDL_FRect well = {body.x, body.y + list + 8, width, HINT_HEIGHT - 6};
        ui_tile(&app->ui, well, COLOUR_WELL);
        ui_text(&app->ui, well.x + 12, well.y + well.h / 2,
                STYLE(TEXT_SMALL, FACE_REGULAR, COLOUR_DIM, .limit = width - 24), menu_hint(menu));
    }
    const Row *row = &menu->rows[menu->selected];
    float x = page_prompts(app, body, row->number || row->disabled ? NULL : "Select", "Back");
    if (row->number)
        ui_prompt(&app->ui, x, page_footer(body), "Left / Right", "Change");
}

float page_action_prompt(const App *app, float x, float y, Action action, const char *meaning) {
    Device device = app->input.device;
    int first = app->settings.bindings.of[device][action].controls[0];
    return ui_prompt(&app->ui, x, y, bindings_label(device, first), meaning);
}

SDL_FPoint page_play_prompts(const App *app, const char *pause, bool map) {
    SDL_FRect strip = page_strip(app);
    float x = strip.x, y = page_footer(strip);
    x = page_action_prompt(app, x, y, ACTION_LEFT, "") - 24;
    x = page_action_prompt(app, x, y, ACTION_RIGHT, "Run");
    x = page_action_prompt(app, x, y, ACTION_JUMP, "Jump");
    x = page_action_prompt(app, x, y, ACTION_DOWN, "Let go");
    x = page_action_prompt(app, x, y, ACTION_PAUSE, pause);
    return (SDL_FPoint){map ? page_action_prompt(app, x, y, ACTION_MAP, "Map") : x, y};
}

bool page_pauses(const Press *press) {
    return press->action == ACTION_PAUSE ||
           (press->intent == INTENT_BACK && press->device == DEVICE_KEYBOARD);
}

int page_pause_press(App *app, Menu *menu, const Press *press) {
    bool again = press->action == ACTION_PAUSE && press->intent == INTENT_NONE;
    int chosen = again ? PAGE_RESUME : menu_press(menu, app->audio, press);
    if (chosen != PAGE_RESUME && chosen != MENU_BACK)
        return chosen;
    app_pop(app);
    return MENU_NOTHING;
}

void page_dismiss(App *app, const Press *press, Action opener) {
    if (press->intent == INTENT_BACK || press->intent == INTENT_CONFIRM ||
        press->intent == INTENT_CLICK || press->action == opener) {
        audio_cue(app->audio, CUE_MENU_BACK);
        app_pop(app);
    }
}
