// Hops tried in the bot's head: the real movement and mines, with no slip of the hand. The other
// traps do not kill here; they narrow the window of times at which the hops may start.
#pragma once

#include "bots/hop.h"
#include "bots/terrain.h"
#include "bots/window.h"
#include "sim/motion.h"

typedef struct {
    const Terrain *terrain;
    Rules rules;
    Motion motion;
    Hand hand;
    int skew; // ticks by which the bot misreads the traps' clock

    // Since the start, or the last rehearsal_restart.
    Window window;
    int ticks;
    int lead;       // ticks until the body was first on a trap's cell
    unsigned kinds; // bits by TrapKind, of the traps whose cells it was on
} Rehearsal;

// Forgets the traps passed, as after a wait long enough for the mines to burn out.
void rehearsal_restart(Rehearsal *rehearsal);

// False where the player dies by a mine or falls past the target, or no starting time is left.
bool rehearsal_hop(Rehearsal *rehearsal, const Hop *hop);

// Lets go of all keys, if the player then comes to rest where no trap can reach. Else false.
bool rehearsal_rest(Rehearsal *rehearsal);

// Whether it has met a trap that must be timed.
static inline bool rehearsal_timed(const Rehearsal *rehearsal) {
    return rehearsal->kinds & ~(1U << TRAP_MINE);
}
