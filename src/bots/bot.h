// A human-like player (docs/bots.md). It follows a route, stops before a trap, watches it and goes.
// It only presses keys: it dies where it has misread a trap's timing or slipped in a jump, and the
// simulation says so. The same traits, seed and levels give the same keys.
//
//   Bot *bot = bot_open(traits, seed);
//   for each new room:   bot_enter(bot, &level);
//   each tick:           sim_step(&sim, &level, bot_keys(bot, &sim));
//   bot_close(bot);
#pragma once

#include "bots/traits.h"
#include "sim/sim.h"

typedef struct Bot Bot;

Bot *bot_open(Traits traits, uint64_t seed); // keep one for each thread
void bot_close(Bot *bot);                    // takes NULL too

// Makes it a fresh bot, as from bot_open. It must then enter a level.
void bot_reset(Bot *bot, Traits traits, uint64_t seed);

// The level's memory must last until the next one is entered. The player may be anywhere in it.
void bot_enter(Bot *bot, const Level *level);

// Call it once for every tick, also while the player is dead. It notices a respawn by itself.
Keys bot_keys(Bot *bot, const Sim *sim);

// Whether it has got nowhere new for so long in this life that a person would give up.
bool bot_hopeless(const Bot *bot);

// Enters the level and plays one life from `sim`. OUTCOME_RUNNING means that it was hopeless.
Outcome bot_try(Bot *bot, const Level *level, Sim *sim);
