#include "bots/bot.h"

#include "base/maths.h"
#include "base/rng.h"
#include "bots/plan.h"
#include "nav/solver.h"

#include <math.h>
#include <stdlib.h>

enum {
    STALE_TICKS = 15 * TICKS_PER_SECOND,    // with no new ground, after which it tries another way
    HOPELESS_TICKS = 60 * TICKS_PER_SECOND, // likewise
    PUZZLED_TICKS = TICKS_PER_SECOND / 2,   // after finding no way
    LAPSE_STEPS = TICKS_PER_SECOND / WINDOW_STEP, // the most that a lapse misreads by
    FUMBLE_TICKS = TICKS_PER_SECOND / 3,          // lost to a jump that it has to press again
    HASTY_SHARE = 3, // an impatient bot leaves itself one part in this of the best margin
};

// All that a death makes it forget.
typedef struct {
    Plan plan;
    int next;     // the plan's step
    bool hopping; // that step is under way, as `hop`
    bool watched; // its moment has been chosen
    bool pressed; // it has set off to pass a trap, and not rested since
    Hop hop;
    Stride stride;
    int idle;     // ticks for which it will press nothing
    int skew;     // ticks by which it misreads the traps' clock
    int failures; // to find a plan, in a row
    int stale;    // ticks since it stood on a node that was new in this life
    int stale_at_solver;
} Life;

struct Bot {
    Nav nav; // its arena holds the bot
    Arena room, keys;
    Traits traits;
    Rng rng;
    Hand hand;
    Terrain terrain;
    int *trodden; // by node: the last life in which it stood there
    int lives;
    Player last;
    Life life;
};

Bot *bot_open(Traits traits, uint64_t seed) {
    Nav nav;
    nav_open(&nav);
    Bot *bot = ARENA_NEW(&nav.arena, Bot, 1);
    bot->nav = nav;
    bot_reset(bot, traits, seed);
    return bot;
}

void bot_close(Bot *bot) {
    if (!bot)
        return;
    arena_free(&bot->room);
    arena_free(&bot->keys);
    Nav nav = bot->nav;
    nav_close(&nav);
}

void bot_reset(Bot *bot, Traits traits, uint64_t seed) {
    bot->traits = traits;
    bot->rng = rng_stream(seed, "bot", 0);
    bot->hand = (Hand){0};
}

static void begin_life(Bot *bot, int idle) {
    bot->lives++;
    bot->life = (Life){.idle = idle};
}

void bot_enter(Bot *bot, const Level *level) {
    arena_rewind(&bot->room, (ArenaMark){0});
    terrain_build(&bot->room, &bot->nav.moves, level, &bot->terrain);
    bot->trodden = ARENA_NEW(&bot->room, int, bot->terrain.graph.node_count);
    bot->last = (Player){0};
    begin_life(bot, 0);
}

bool bot_hopeless(const Bot *bot) {
    return bot->life.stale >= HOPELESS_TICKS;
}

// Nearly normal. A sum needs no library function, whose last digit might differ between machines.
static int slip(Bot *bot, double deviation) {
    enum { TERMS = 12 };
    double sum = -TERMS / 2.0;
    for (int i = 0; i < TERMS; i++)
        sum += rng_unit(&bot->rng);
    return (int)lround(sum * deviation);
}

static int reaction(Bot *bot) {
    return (int)(bot->traits.reaction * (0.75 + rng_unit(&bot->rng) / 2));
}

static Rehearsal imagine(const Bot *bot, const Sim *sim) {
    return (Rehearsal){&bot->terrain, sim->rules,     sim->motion,
                       bot->hand,     bot->life.skew, .window = WINDOW_ALWAYS};
}

static void drop_plan(Bot *bot, int idle) {
    bot->life.plan.count = bot->life.next = 0;
    bot->life.idle = idle;
}

static Plan ask_solver(Bot *bot, const Rehearsal *now) {
    if (!bot->terrain.rhythm)
        bot->terrain.rhythm = search_rhythm(&bot->room, &bot->terrain.level);
    arena_rewind(&bot->keys, (ArenaMark){0});
    bot->life.stale_at_solver = bot->life.stale;
    return plan_by_solver(&bot->nav.scratch, &bot->keys, now, bot->life.failures > 1);
}

// One attempt a tick, so that no tick is slow: hops, the solver, the solver finely, another route.
static void think(Bot *bot, const Sim *sim) {
    enum { ATTEMPTS = 3 };
    Life *life = &bot->life;
    Rehearsal now = imagine(bot, sim);
    int node = terrain_footing(&bot->terrain, &sim->motion.player);
    bool stale = life->stale > life->stale_at_solver + STALE_TICKS;
    life->plan = node != GRAPH_NONE && (life->failures > 0 || stale)
                     ? ask_solver(bot, &now)
                     : plan_hops(&bot->nav.scratch, &now);
    life->next = 0;
    life->failures = life->plan.count > 0 || node == GRAPH_NONE ? 0 : life->failures + 1;
    if (life->plan.count == 0 && node == GRAPH_NONE)
        life->idle = HOLD_TICKS;
    if (life->failures == ATTEMPTS) {
        terrain_avoid(&bot->nav.scratch, &bot->terrain, node);
        life->failures = 0;
        life->idle = PUZZLED_TICKS + reaction(bot);
    }
}

static double strain(const Traits *traits, const Rehearsal *pass) {
    return 1 + traits->drift * pass->lead / TICKS_PER_SECOND;
}

static double timing_error(const Traits *traits, const Rehearsal *pass) {
    double error = 0;
    for (TrapKind kind = 0; kind < TRAP_KINDS; kind++)
        if (kind != TRAP_MINE && (pass->kinds >> kind & 1))
            error = fmax(error, traits->timing[kind]);
    if (pass->kinds >> TRAP_MINE & 1)
        error += traits->timing[TRAP_MINE];
    return error * strain(traits, pass);
}

// Reads the traps' clock, a little wrongly, and chooses the moment that is best by that reading.
static void watch(Bot *bot, const Sim *sim, const Rehearsal *pass) {
    Life *life = &bot->life;
    // In whole steps, so that a gap narrower than a step stays where the plan found it.
    life->skew = WINDOW_STEP * slip(bot, timing_error(&bot->traits, pass) / WINDOW_STEP);
    if (rng_unit(&bot->rng) < bot->traits.lapse * strain(&bot->traits, pass))
        life->skew += WINDOW_STEP * rng_between(&bot->rng, -LAPSE_STEPS, LAPSE_STEPS);
    Rehearsal seen = imagine(bot, sim);
    int ready = int_clamp(reaction(bot) / WINDOW_STEP, 1, WINDOW_BITS / 2);
    Window starts = WINDOW_FROM_NOW << ready;
    int margin = plan_rehearse(&life->plan, life->next, &seen) ? window_margin(seen.window, starts)
                                                               : WINDOW_SHUT;
    if (margin == WINDOW_SHUT) {
        drop_plan(bot, ready * WINDOW_STEP);
        return;
    }
    if (rng_unit(&bot->rng) < bot->traits.impatience)
        margin /= HASTY_SHARE;
    life->idle = window_first(seen.window, starts, margin);
    life->watched = true;
}

// In a safe place: whether to go on at once. Before a trap it stops first, and then watches.
static bool way_is_clear(Bot *bot, const Sim *sim) {
    Rehearsal pass = imagine(bot, sim);
    bool sound = plan_rehearse(&bot->life.plan, bot->life.next, &pass);
    if (sound && !rehearsal_timed(&pass))
        return true;
    if (!hand_at_rest(bot->hand) || sim->motion.player.vx || sim->motion.fuse_count > 0)
        return false;
    if (sound)
        watch(bot, sim, &pass);
    else
        drop_plan(bot, reaction(bot));
    return false;
}

static void begin_hop(Bot *bot) {
    Life *life = &bot->life;
    const PlanStep *step = &life->plan.steps[life->next];
    double sloppiness = bot->traits.sloppiness;
    Hop hop = step->hop;
    if (!step->from_rest && life->next > 0 && life->stride.airborne) // it must see that it landed
        hop.pause = abs(slip(bot, 2 * sloppiness));
    if (step->from_rest)
        life->pressed = life->watched;
    if (hop.jump > 0 && life->pressed && rng_unit(&bot->rng) < bot->traits.fumble)
        hop.pause += FUMBLE_TICKS;
    if (hop.jump > 0) {
        hop.launch += slip(bot, sloppiness * RUN_SPEED);
        hop.jump = int_max(hop.jump + slip(bot, sloppiness), 1);
    }
    hop.aim = slip(bot, sloppiness * RUN_SPEED);
    if (hop.delay > 0)
        hop.delay = int_max(hop.delay + slip(bot, sloppiness), 0);
    life->hop = hop;
    life->stride = (Stride){0};
    life->hopping = true;
    life->watched = false;
}

static void end_hop(Bot *bot, const Player *player) {
    Life *life = &bot->life;
    life->hopping = false;
    if (terrain_footing(&bot->terrain, player) != life->plan.steps[life->next++].end)
        drop_plan(bot, reaction(bot));
}

static void decide(Bot *bot, const Sim *sim) {
    Life *life = &bot->life;
    if (life->next == life->plan.count)
        think(bot, sim);
    if (life->next < life->plan.count &&
        (!life->plan.steps[life->next].from_rest || life->watched || way_is_clear(bot, sim)))
        begin_hop(bot);
}

static void look(Bot *bot, const Player *player) {
    bool moved = abs(player->x - bot->last.x) > RUN_SPEED + BODY_HALF_WIDTH ||
                 abs(player->y - bot->last.y) > MAX_FALL_SPEED;
    if (bot->last.stance == STANCE_DEAD || (bot->last.facing && moved) ||
        bot->life.stale > HOPELESS_TICKS)
        begin_life(bot, reaction(bot));
    int node = terrain_footing(&bot->terrain, player);
    bot->life.stale++;
    if (node != GRAPH_NONE && bot->trodden[node] != bot->lives) {
        bot->trodden[node] = bot->lives;
        bot->life.stale = bot->life.stale_at_solver = 0;
    }
}

static Keys act(Bot *bot, const Sim *sim) {
    Life *life = &bot->life;
    const Player *player = &sim->motion.player;
    look(bot, player);
    if (life->hopping && hop_over(&life->hop, &life->stride, player, &bot->terrain.level))
        end_hop(bot, player);
    if (!life->hopping && life->idle == 0)
        decide(bot, sim);
    if (life->hopping)
        return hop_keys(&life->hop, &life->stride, player, &bot->hand);
    life->idle -= life->idle > 0;
    return hand_press(&bot->hand, 0);
}

Keys bot_keys(Bot *bot, const Sim *sim) {
    Keys keys = sim->motion.outcome == OUTCOME_RUNNING ? act(bot, sim) : hand_press(&bot->hand, 0);
    bot->last = sim->motion.player;
    return keys;
}

Outcome bot_try(Bot *bot, const Level *level, Sim *sim) {
    bot_enter(bot, level);
    while (sim->motion.outcome == OUTCOME_RUNNING && !bot_hopeless(bot))
        sim_step(sim, level, bot_keys(bot, sim));
    return (Outcome)sim->motion.outcome;
}
