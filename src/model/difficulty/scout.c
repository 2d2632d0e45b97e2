#include "model/difficulty/scout.h"

#include "base/maths.h"
#include "bots/window.h"
#include "gen/draft.h"

enum {
    WATCH_TICKS = 12,                  // the scout's reaction, and so its shortest stop
    STOP_TICKS = 6,                    // at rest, after which the next move begins a pass
    MAX_TICKS = 90 * TICKS_PER_SECOND, // of the whole try
    LONG_WINDOW = 2 * WINDOW_NOW,      // steps: no longer one is told apart
    TIGHT_WINDOW = 4,                  // steps
    MANY = 4,                          // jumps or traps: the count that is scaled to 1
};

typedef struct {
    int ticks, jumps, catches;
} Effort;

typedef struct {
    bool hangs;
    Window window;
    Effort so_far, exposed; // the second up to the last tick on a trap
    int lead, cycle, fuse;  // ticks
    bool met[DRAFT_MAX_TRAPS];
    int kinds[TRAP_KINDS];
} Pass;

static double seconds(int ticks) {
    return (double)ticks / TICKS_PER_SECOND;
}

static void meet(Pass *pass, const Level *level, const Motion *motion, int number) {
    const Trap *trap = &level->traps[number];
    pass->exposed = pass->so_far;
    pass->kinds[trap->kind] += !pass->met[number];
    pass->met[number] = true;
    if (trap->kind == TRAP_MINE) {
        pass->fuse = int_max(pass->fuse, motion_trap_age(motion, level, number));
        return;
    }
    if (pass->cycle == 0)
        pass->lead = pass->so_far.ticks;
    pass->cycle = int_max(pass->cycle, trap->period);
    pass->window &= window_of_trap(trap, player_body(&motion->player), (int)motion->tick);
}

static void follow(Pass *pass, const Level *level, const Motion *motion, unsigned events) {
    pass->so_far.ticks++;
    pass->so_far.jumps += (events & EVENT_JUMP) != 0;
    pass->so_far.catches += (events & EVENT_GRAB) != 0;
    if (!(player_tiles(level, &motion->player) & TILE_DANGER))
        return;
    Area body = box_cells(player_body(&motion->player));
    for (int number = 0; number < int_min(level->trap_count, DRAFT_MAX_TRAPS); number++)
        if (area_overlaps(body, trap_cells(&level->traps[number])))
            meet(pass, level, motion, number);
}

static void describe_window(Window window, double *features) {
    int longest = window_longest_run(window), open = 0;
    for (; window; window &= window - 1)
        open++;
    features[PASS_WINDOW] = (double)int_min(longest, LONG_WINDOW) / LONG_WINDOW;
    features[PASS_TIGHTNESS] = (double)TIGHT_WINDOW / (TIGHT_WINDOW + longest);
    features[PASS_OPEN] = (double)open / WINDOW_BITS;
}

static void describe(const Pass *pass, Scouting *scouting) {
    if (pass->exposed.ticks == 0 || scouting->count == SCOUT_MAX_PASSES)
        return;
    double *features = scouting->passes[scouting->count++];
    describe_window(pass->window, features);
    features[PASS_SECONDS] = seconds(pass->exposed.ticks) / 2;
    features[PASS_JUMPS] = (double)pass->exposed.jumps / MANY;
    features[PASS_CATCHES] = pass->exposed.catches / 2.0;
    features[PASS_CYCLE] = (double)pass->cycle / RECIPE_MAX_CYCLE;
    features[PASS_LEAD] = seconds(pass->lead);
    features[PASS_HANGS] = pass->hangs;
    features[PASS_FUSE] = seconds(pass->fuse);
    for (TrapKind kind = 0; kind < TRAP_KINDS; kind++) {
        features[PASS_KIND + kind] = pass->kinds[kind] / 2.0;
        features[PASS_TRAPS] += (double)pass->kinds[kind] / MANY;
    }
}

void scout_room(Bot *bot, const Level *level, Scouting *scouting) {
    *scouting = (Scouting){.count = 1};
    bot_reset(bot, (Traits){.reaction = WATCH_TICKS}, 0);
    bot_enter(bot, level);
    Sim sim = sim_begin(level, RULES_DEFAULT);
    const Motion *motion = &sim.motion;
    Pass pass = {.window = WINDOW_ALWAYS};
    int still = 0, moving = 0, jumps = 0;
    while (motion->outcome == OUTCOME_RUNNING && motion->tick < MAX_TICKS && !bot_hopeless(bot)) {
        Player before = motion->player;
        unsigned events = sim_step(&sim, level, bot_keys(bot, &sim));
        bool moved = before.x != motion->player.x || before.y != motion->player.y;
        if (moved && still >= STOP_TICKS) {
            describe(&pass, scouting);
            pass = (Pass){.hangs = before.stance == STANCE_HANG, .window = WINDOW_ALWAYS};
        }
        follow(&pass, level, motion, events);
        still = moved ? 0 : still + 1;
        moving += moved;
        jumps += (events & EVENT_JUMP) != 0;
    }
    describe(&pass, scouting);
    scouting->through = motion->outcome == OUTCOME_FINISHED;
    double *room = scouting->passes[0];
    room[PASS_WHOLE_ROOM] = 1;
    room[PASS_SECONDS] = seconds(moving) / (2 * MANY);
    room[PASS_JUMPS] = (double)jumps / (MANY * MANY);
    room[PASS_TRAPS] = (double)level->trap_count / (MANY * MANY);
}
