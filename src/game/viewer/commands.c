#include "game/viewer/commands.h"

enum { EDGE = 20, ROW_HEIGHT = 28, CAP_GAP = 3, WORD_GAP = 5, GROUP_GAP = 22 }; // units

static const struct {
    const char *label; // NULL where it shares the next one's
    int controls[DEVICES];
    Intent intent; // also gives it
    bool repeats;
} TABLE[COMMANDS] = {
    [COMMAND_PLAY] = {"Pause", {KEY(SPACE), PAD(A)}, INTENT_CONFIRM, false},
    [COMMAND_STEP_BACK] = {NULL, {KEY(COMMA), PAD(DPAD_LEFT)}, INTENT_NONE, true},
    [COMMAND_STEP] = {"Step", {KEY(PERIOD), PAD(DPAD_RIGHT)}, INTENT_NONE, true},
    [COMMAND_SKIP_BACK] = {NULL, {KEY(LEFT), PAD(DPAD_LEFT)}, INTENT_LEFT, true},
    [COMMAND_SKIP] = {"5 seconds", {KEY(RIGHT), PAD(DPAD_RIGHT)}, INTENT_RIGHT, true},
    [COMMAND_DEATH_BACK] = {NULL, {KEY(Z), PAD(LEFTSHOULDER)}, INTENT_PAGE_UP, true},
    [COMMAND_DEATH] = {"Death", {KEY(X), PAD(RIGHTSHOULDER)}, INTENT_PAGE_DOWN, true},
    [COMMAND_ROOM_BACK] = {NULL, {KEY(C), PAD(LEFTSTICK)}, INTENT_NONE, true},
    [COMMAND_ROOM] = {"Room", {KEY(V), PAD(RIGHTSTICK)}, INTENT_NONE, true},
    [COMMAND_START] = {NULL, {KEY(HOME), PAD(INVALID)}, INTENT_NONE, false},
    [COMMAND_END] = {"Start, end", {KEY(END), PAD(INVALID)}, INTENT_NONE, false},
    [COMMAND_SLOWER] = {NULL, {KEY(DOWN), PAD(DPAD_DOWN)}, INTENT_DOWN, true},
    [COMMAND_FASTER] = {"Speed", {KEY(UP), PAD(DPAD_UP)}, INTENT_UP, true},
    [COMMAND_TRAIL] = {"Trail", {KEY(T), PAD(X)}, INTENT_NONE, false},
    [COMMAND_GHOSTS] = {"Ghosts", {KEY(H), PAD(Y)}, INTENT_NONE, false},
    [COMMAND_BOXES] = {"Hit boxes", {KEY(G), PAD(INVALID)}, INTENT_NONE, false},
    [COMMAND_DIRECTOR] = {"Director", {KEY(TAB), PAD(BACK)}, INTENT_NONE, false},
    [COMMAND_MARK_FIRST] = {NULL, {KEY(I), PAD(INVALID)}, INTENT_NONE, false},
    [COMMAND_MARK_LAST] = {"Mark from, to", {KEY(O), PAD(INVALID)}, INTENT_NONE, false},
    [COMMAND_MENU] = {"Export", {KEY(E), PAD(START)}, INTENT_NONE, false},
    [COMMAND_LEAVE] = {"Leave", {KEY(ESCAPE), PAD(B)}, INTENT_BACK, false},
};

// A gamepad's left and right step while paused, and skip otherwise.
static bool is_offered(const Commands *commands, ViewerCommand command, Device device) {
    ViewerCommand idle = commands->paused ? COMMAND_SKIP_BACK : COMMAND_STEP_BACK;
    return device == DEVICE_KEYBOARD ||
           (TABLE[command].controls[device] >= 0 && command != idle && command != idle + 1);
}

static bool gives(const Commands *commands, ViewerCommand command, const Press *press) {
    if (press->intent == INTENT_CLICK)
        return ui_holds(commands->areas[command], press->at);
    if (!is_offered(commands, command, press->device) || (press->repeat && !TABLE[command].repeats))
        return false;
    Intent intent = TABLE[command].intent;
    if (press->device == DEVICE_GAMEPAD &&
        (command == COMMAND_STEP_BACK || command == COMMAND_STEP))
        intent = command == COMMAND_STEP ? INTENT_RIGHT : INTENT_LEFT;
    return press->control == TABLE[command].controls[press->device] ||
           (intent != INTENT_NONE && press->intent == intent);
}

ViewerCommand commands_read(const Commands *commands, const Press *press) {
    ViewerCommand command = 0;
    while (command < COMMANDS && !gives(commands, command, press))
        command++;
    return command;
}

// Returns where it went.
static SDL_FRect draw_command(const Commands *commands, const App *app, ViewerCommand command,
                              SDL_FPoint at) {
    const Ui *ui = &app->ui;
    Device device = app->input.device;
    const char *key = bindings_label(device, TABLE[command].controls[device]);
    const char *label = TABLE[command].label;
    SDL_FRect area = {at.x, at.y, ui_cap_width(ui, key) + CAP_GAP, ROW_HEIGHT};
    ui_cap(ui, at.x, at.y + ROW_HEIGHT / 2.0F, key);
    if (!label)
        return area;
    Style style = STYLE(TEXT_SMALL, FACE_BOLD, commands->lit[command] ? COLOUR_GOLD : COLOUR_DIM);
    float width = ui_text(ui, at.x + area.w + WORD_GAP, at.y + ROW_HEIGHT / 2.0F, style,
                          command == COMMAND_PLAY && commands->paused ? "Play" : label);
    // "Play" takes the room of "Pause", so that nothing moves under the pointer.
    area.w += WORD_GAP + (command == COMMAND_PLAY ? ui_text_width(ui, style, label) : width);
    return area;
}

void commands_draw(Commands *commands, const App *app, float top, SDL_FPoint pointer) {
    SDL_FPoint at = {EDGE, top};
    for (ViewerCommand command = 0; command < COMMANDS; command++) {
        SDL_FRect *area = &commands->areas[command];
        *area = (SDL_FRect){0};
        if (command == COMMAND_TRAIL)
            at = (SDL_FPoint){EDGE, top + ROW_HEIGHT + 2};
        if (!is_offered(commands, command, app->input.device))
            continue;
        *area = draw_command(commands, app, command, at);
        if (ui_holds(*area, pointer))
            ui_tile(&app->ui, ui_inset(*area, -2, 0), ui_faded(COLOUR_TEXT, 0.2F));
        at.x += area->w + (float)(TABLE[command].label ? GROUP_GAP : 0);
    }
}
