// A room on show, which can be played with nothing at stake: a death or the exit starts it again.
// `Showroom show = {0};` has no room.
#pragma once

#include "game/stage.h"
#include "gen/survey.h"

typedef struct {
    Arena arena; // lasts as long as the room
    Level level;
    Routes routes;
    Sim sim;
    Stepper stepper;
    int ended; // ticks since the death or the finish
} Showroom;

void showroom_enter(Showroom *show, App *app, const Moves *moves, const Level *room);
void showroom_close(Showroom *show);

void showroom_play(Showroom *show, App *app, double seconds);

void showroom_draw(const Showroom *show, App *app);
void showroom_draw_routes(const Showroom *show, const App *app);
