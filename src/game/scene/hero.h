// The player's figure: which frame to show, squash and stretch, and a scarf that trails.
#pragma once

#include "game/scene/frame.h"

enum { SCARF_KNOTS = 7, HERO_APPEAR_TICKS = 12, HERO_HEIGHT = BODY_HEIGHT / PIXEL };

typedef enum { HEAD_AHEAD, HEAD_BLINKS, HEAD_UP, HEAD_DOWN, HEAD_OUT } Head;

typedef struct {
    Player player;
    cpVect feet, feet_before;        // world pixels
    cpVect velocity;                 // pixels a tick, when last alive
    int still;                       // ticks since it last moved
    int since_landing, since_placed; // ticks
    int since_end;                   // ticks dead or finished
    bool spent;                      // has no life left, even if it gave the last one up standing
    double stride;                   // frames of the run so far
    double stretch;                  // above 0 taller, below 0 squatter
    cpVect scarf[SCARF_KNOTS], scarf_before[SCARF_KNOTS];
} Hero;

static inline cpVect hero_chest(cpVect feet) {
    return cpvadd(feet, cpv(0, -HERO_HEIGHT / 2.0));
}

// Puts the figure somewhere new, with no movement from where it was.
void hero_place(Hero *hero, const Player *player, cpVect feet);
void hero_tick(Hero *hero, const Motion *motion, cpVect feet, unsigned events, int clock);

// Whether a foot came down in the last tick.
bool hero_steps(const Hero *hero);

// Draws it at frame->hero. `has_ragdoll` says that something else stands in for it while dead.
void hero_draw(const Frame *frame, const Hero *hero, bool has_ragdoll);

// Another attempt's figure, pale and half clear.
void hero_draw_ghost(const Frame *frame, const Player *player, cpVect feet);
