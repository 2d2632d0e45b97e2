// One export of a stretch of footage: a picture a tick, drawn in memory, into a folder of PNG files
// or a video or both. It goes a frame at a time, so that its caller can show progress and stop.
//
//   Shoot *shoot = shoot_open(&order, app, footage, &error);
//   while (shoot_left(shoot) && shoot_frame(shoot, &error)) ...
//   shoot_close(shoot);
#pragma once

#include "game/app.h"
#include "game/viewer/timebar.h"

enum { SHOOT_WIDTH = 1280, SHOOT_HEIGHT = 720 }; // pixels, unless others are asked for

// Its strings must outlast the shoot.
typedef struct {
    const char *recording;      // never written to
    const char *frames, *video; // either may be NULL
    Span span;
    int width, height;
    bool trail, ghosts, boxes;
} ShootOrder;

typedef struct Shoot Shoot;

// Takes only the settings and the audio from `app`, and moves the footage about. Refuses a folder
// that holds frames already.
Shoot *shoot_open(const ShootOrder *order, const App *app, Footage *footage, Error *error);

int shoot_left(const Shoot *shoot);           // frames
bool shoot_frame(Shoot *shoot, Error *error); // the last also finishes the video

// Takes NULL. Where frames are left, those written stay, and the video is dropped.
void shoot_close(Shoot *shoot);
