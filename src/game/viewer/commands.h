// The viewer's commands: which key and which gamepad button gives each, and the rows of caps that
// show them and can be clicked. They are not rebound.
#pragma once

#include "game/app.h"

// A command that goes back is followed by the one that goes forward.
typedef enum {
    COMMAND_PLAY,
    COMMAND_STEP_BACK,
    COMMAND_STEP,
    COMMAND_SKIP_BACK,
    COMMAND_SKIP,
    COMMAND_DEATH_BACK,
    COMMAND_DEATH,
    COMMAND_ROOM_BACK,
    COMMAND_ROOM,
    COMMAND_START,
    COMMAND_END,
    COMMAND_SLOWER,
    COMMAND_FASTER,
    COMMAND_TRAIL,
    COMMAND_GHOSTS,
    COMMAND_BOXES,
    COMMAND_DIRECTOR,
    COMMAND_MARK_FIRST,
    COMMAND_MARK_LAST,
    COMMAND_MENU,
    COMMAND_LEAVE,
    COMMANDS,
    COMMAND_NONE = COMMANDS,
} ViewerCommand;

enum { COMMANDS_HEIGHT = 62 }; // units

typedef struct {
    bool paused;
    bool lit[COMMANDS];        // switched on
    SDL_FRect areas[COMMANDS]; // where each was drawn last
} Commands;

ViewerCommand commands_read(const Commands *commands, const Press *press);

// For the device that was used last, from `top` down.
void commands_draw(Commands *commands, const App *app, float top, SDL_FPoint pointer);
