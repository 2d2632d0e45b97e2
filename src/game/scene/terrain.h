// The first layer of a frame: the parallax backdrop and the rock, which cover the whole canvas.
// It keeps one painted tile for each cell on the canvas, and repaints only those that differ.
#pragma once

#include "game/scene/frame.h"
#include "game/scene/rock.h"

typedef struct {
    RockKey key;
    bool painted, opaque;
    Colour pixels[SCENE_CELL * SCENE_CELL];
} TerrainTile;

// `tiles` has one tile for each of the frame's cells, zeroed whenever their number changes.
void terrain_draw(const Frame *frame, const Rock *rock, TerrainTile *tiles);
