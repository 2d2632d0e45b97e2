// Lays the level graph and the hit boxes over the world: stand and hang nodes, the edges between
// them, the player's body, and where each trap kills. `Overlay overlay = {0};` is hidden.
#pragma once

#include "game/stage.h"
#include "nav/graph.h"

typedef struct {
    bool shown;
    Arena arena;
    Graph graph;
    int room_count; // of the room that the graph is of
} Overlay;

// Takes the press that shows or hides it.
void overlay_press(Overlay *overlay, const Press *press);
void overlay_draw(Overlay *overlay, const App *app, const Play *play);
void overlay_close(Overlay *overlay);
