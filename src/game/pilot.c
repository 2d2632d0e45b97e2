#include "game/pilot.h"

void pilot_open(Pilot *pilot, const char *bot, uint64_t seed) {
    Role role;
    *pilot = (Pilot){0};
    if (bot && role_of_name(bot, &role, &(Error){0}))
        pilot->driver.actor = actor_open(role, seed);
    nav_open(&pilot->nav);
}

void pilot_close(Pilot *pilot) {
    actor_close(pilot->driver.actor);
    nav_close(&pilot->nav);
    arena_free(&pilot->arena);
}

static void make_plan(Pilot *pilot, const Play *play) {
    Arena *arena = &pilot->arena;
    const Level *level = &play->room->level;
    arena_rewind(arena, (ArenaMark){0});
    Graph graph = graph_build(arena, &pilot->nav.moves, level);
    Solver solver =
        solver_prepare(arena, &pilot->nav, &graph, level, play->settings.rules, SOLVER_FULL_BUDGET);
    pilot->plan = solver_run(arena, &solver, play->sim.motion);
    pilot->cursor = 0;
    pilot->room_count = play->room_count;
    pilot->deaths = play->total.deaths;
}

bool pilot_keys(Pilot *pilot, const Play *play, Keys *keys) {
    *keys = pilot->driver.actor ? driver_keys(&pilot->driver, play) : 0;
    if (pilot->driver.actor || play->respawn_ticks > 0)
        return true;
    if (pilot->room_count != play->room_count || pilot->deaths != play->total.deaths)
        make_plan(pilot, play);
    bool again = pilot->gave_up;
    pilot->gave_up = pilot->plan.verdict != SOLVED;
    *keys = pilot->gave_up
                ? KEY_GIVE_UP
                : script_keys(&pilot->plan.keys, (int)play->sim.motion.tick, &pilot->cursor);
    return !(again && pilot->gave_up);
}
