#include "lab/calibration/bank.h"

#include "base/maths.h"
#include "model/rating.h"

static int *chain_delays(Arena *arena, const Level *level, const Trap *first) {
    int *delays = ARENA_NEW(arena, int, level->trap_count), half = first->period / 2;
    for (int trap = 0; trap < level->trap_count; trap++)
        delays[trap] =
            int_wrap(first->phase - level->traps[trap].phase + half, first->period) - half;
    return delays;
}

static void deposit(Arena *arena, Bank *bank, const Moves *moves, const Level *level,
                    const Challenge *challenge) {
    int slot = histogram_slot(challenge), shape = slot % BANK_SHAPES;
    if (slot < 0 || bank->count[shape] == BANK_DEPTH)
        return;
    Level own = level_copy(arena, level);
    bank->sites[shape][bank->count[shape]++] =
        (Site){ground_build(arena, moves, &own), *challenge,
               chain_delays(arena, level, &level->traps[challenge->trap])};
}

Bank *bank_build(Arena *arena, Generator *generator, const ChallengeModel *model, int rooms,
                 uint64_t seed) {
    Bank *bank = ARENA_NEW(arena, Bank, 1);
    Arena scratch = {0};
    Recipe recipe = RECIPE_DEFAULT;
    for (int room = 0; room < rooms; room++) {
        Rng rng = rng_stream(seed, "bank", (uint64_t)room);
        Draft frame = room_random_frame(&recipe, 2, &rng);
        Level level = room_build(generator, &scratch, &recipe, &frame, false, &rng);
        for (int way = 0; way < 2; way++, level = level_reversed(&level)) {
            Rating rating = rating_of(&scratch, &generator->nav, model, &level);
            for (int i = 0; i < rating.count; i++)
                deposit(arena, bank, &generator->nav.moves, &level,
                        &rating.challenges[i].challenge);
        }
        arena_rewind(&scratch, (ArenaMark){0});
    }
    arena_free(&scratch);
    return bank;
}

static void retime(const Site *site, int slot, Rng *rng) {
    const Level *level = &site->ground->terrain.level;
    const int *obstacle = site->ground->obstacle;
    Challenge timed = site->challenge;
    int period;
    do {
        period = rng_between(rng, RECIPE_DEFAULT.cycle_min, RECIPE_DEFAULT.cycle_max);
        timed.t_cycle = period / (double)TICKS_PER_SECOND;
    } while (histogram_slot(&timed) != slot);
    int phase = rng_below(rng, period);
    for (int trap = 0; trap < level->trap_count; trap++) {
        if (obstacle[trap] != obstacle[timed.trap])
            continue;
        level->traps[trap].period = period;
        level->traps[trap].phase = int_wrap(phase - site->delays[trap], period);
    }
}

static void try_site(Arena *scratch, const Site *site, Bot *bot, Histogram *histogram) {
    const Level *level = &site->ground->terrain.level;
    Tracer tracer = tracer_begin(scratch, site->ground);
    Sim sim = sim_begin(level, (Rules){0});
    sim.motion.player = node_player(level, site->challenge.from);
    bot_enter(bot, level);
    while (tracer.count == 0 && sim.motion.outcome == OUTCOME_RUNNING && !bot_hopeless(bot)) {
        sim_step(&sim, level, bot_keys(bot, &sim));
        tracer_watch(&tracer, &sim);
    }
    const int *obstacle = site->ground->obstacle;
    if (tracer.count > 0 &&
        obstacle[tracer.traces[0].challenge.trap] == obstacle[site->challenge.trap])
        histogram_add(histogram, tracer.traces, 1);
}

Bin bank_try(const Bank *bank, Bot *bot, const double knobs[KNOBS], Bin bin, int tries,
             uint64_t seed) {
    int slot = histogram_slot(&bin.centre), shape = slot % BANK_SHAPES;
    if (slot < 0 || bank->count[shape] == 0)
        return (Bin){.centre = bin.centre};
    Histogram histogram = {0};
    Arena scratch = {0};
    for (int i = 0; i < tries; i++) {
        Rng rng = rng_stream(seed, "try", hash_add_int((uint64_t)slot << 32, i));
        const Site *site = &bank->sites[shape][i % bank->count[shape]];
        retime(site, slot, &rng);
        bot_reset(bot, traits_of_knobs(knobs, traits_population_skill(i, tries)), rng_next(&rng));
        try_site(&scratch, site, bot, &histogram);
        arena_rewind(&scratch, (ArenaMark){0});
    }
    arena_free(&scratch);
    int traces = histogram.traces[slot];
    return (Bin){bin.centre, (double)histogram.passed[slot] / int_max(traces, 1), traces};
}
