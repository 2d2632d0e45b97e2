// foothold-lab run: plays a key script on a level.
#include "lab/lab.h"
#include "sim/script.h"
#include "sim/sim.h"

#include <errno.h>
#include <string.h>

enum { SPARE_TICKS = 60 * TICKS_PER_SECOND };

static void trace_row(FILE *trace, int tick, const Player *player, const Level *level) {
    const double speed = (double)TICKS_PER_SECOND / METRE;
    fprintf(trace, "%d,%.4f,%.4f,%.4f,%.4f,%s\n", tick, (double)player->x / METRE,
            (double)(level->height * CELL - player->y) / METRE, player->vx * speed,
            -player->vy * speed, STANCE_NAMES[player->stance]);
}

static void play(Sim *sim, const Level *level, const Script *script, int ticks, FILE *trace) {
    if (trace)
        fputs("tick,x,y,vx,vy,state\n", trace);
    for (int tick = 0, cursor = 0; tick < ticks && sim->motion.outcome == OUTCOME_RUNNING; tick++) {
        sim_step(sim, level, script_keys(script, tick, &cursor));
        if (trace)
            trace_row(trace, tick, &sim->motion.player, level);
    }
}

static int cannot_write(Lab *lab, const char *path) {
    error_set(&lab->error, path, 0, "cannot write: %s", strerror(errno));
    return EXIT_BAD_INPUT;
}

static int run(Lab *lab) {
    Level level;
    Rules rules;
    Script script;
    const char *keys, *trace_path;
    if (!lab_level(lab, &level) || !lab_rules(lab, &rules) ||
        !args_required(&lab->args, "--keys", &keys, &lab->error) ||
        !script_load(&lab->arena, keys, &script, &lab->error) ||
        !lab_output(lab, "--trace", false, &trace_path))
        return EXIT_BAD_INPUT;
    int ticks = (script.count ? script.changes[script.count - 1].tick : 0) + SPARE_TICKS;
    if (!args_int(&lab->args, "--ticks", 0, SCRIPT_MAX_TICK, &ticks, &lab->error))
        return EXIT_BAD_INPUT;
    FILE *trace = trace_path ? fopen(trace_path, "w") : NULL;
    if (trace_path && !trace)
        return cannot_write(lab, trace_path);
    Sim sim = sim_begin(&level, rules);
    play(&sim, &level, &script, ticks, trace);
    if (trace) {
        bool failed = ferror(trace);
        if (fclose(trace) != 0 || failed)
            return cannot_write(lab, trace_path);
    }
    lab_report(lab, "{ss si si}", "outcome", OUTCOME_NAMES[sim.motion.outcome], "ticks",
               (int)sim.motion.tick, "gems", sim.gem_count);
    if (sim.motion.outcome == OUTCOME_DEAD)
        lab_report(lab, "{ss}", "killer", TRAP_NAMES[level.traps[sim.motion.killer].kind]);
    return EXIT_DONE;
}

static const Option OPTIONS[] = {
    {"--keys", "KEYS", "a table tick,keys"},
    {"--ticks", "N", "stop after N ticks (default: a minute after the last key change)"},
    {"--trace", "FILE", "write position, speed and state after each tick"},
    OPTION_REVERSE,
    OPTIONS_RULES,
    OPTION_JSON,
    {0},
};

const Command COMMAND_run = {
    {"foothold-lab run LEVEL --keys KEYS [options]",
     "Play a key script on a level, up to the exit or the first death",
     "foothold-lab run room.txt --keys keys.csv --trace trace.csv", 1, 1, OPTIONS},
    run,
};
