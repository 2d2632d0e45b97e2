// foothold-lab arena: every director against a population of bots, in the real game.
#include "director/target.h"
#include "lab/arena/announce.h"
#include "lab/arena/shards.h"
#include "lab/threads.h"

enum { SEEDS = 20, ROLLOUTS = 240, QUICK_SEEDS = 2, QUICK_ROLLOUTS = 32 };

static bool read_terms(Lab *lab, ArenaTerms *terms) {
    const Args *args = &lab->args;
    Error *error = &lab->error;
    bool quick = args_text(args, "--quick");
    const char *rate = args_text(args, "--target");
    int population = quick ? POPULATION_QUICK : POPULATION_HELD_OUT;
    Target target;
    *terms = (ArenaTerms){.seed = 1,
                          .seeds = quick ? QUICK_SEEDS : SEEDS,
                          .rollouts = quick ? QUICK_ROLLOUTS : ROLLOUTS};
    if (!args_seed(args, "--seed", &terms->seed, error) ||
        !args_choice(args, "--population", POPULATION_NAMES, POPULATIONS, &population, error) ||
        !args_int(args, "--seeds", 1, ARENA_MAX_SEEDS, &terms->seeds, error) ||
        !args_int(args, "--rollouts", 2, ARENA_MAX_ROLLOUTS, &terms->rollouts, error) ||
        !target_parse(rate ? rate : "0.7", &target, error))
        return false;
    terms->population = (PopulationKind)population;
    terms->target = target.rates[0];
    return target.count == 1 || FAIL(error, NULL, 0, "the arena takes one target, not a curve");
}

static bool play_whole(Lab *lab, ArenaTerms terms, int threads) {
    Tournament tournament = tournament_begin(&lab->arena, terms);
    const char *path;
    return lab_output(lab, "-o", false, &path) &&
           tournament_play(&lab->arena, &tournament, 0, tournament.rounds, threads, &lab->error) &&
           announce_standings(lab, &tournament, path);
}

static int arena(Lab *lab) {
    ArenaTerms terms;
    Shard shard;
    const char *folder;
    int threads;
    if (!read_terms(lab, &terms) || !shard_read(lab, &shard, &folder) ||
        !threads_read(lab, &threads))
        return EXIT_BAD_INPUT;
    bool played = folder ? shards_play(&lab->arena, terms, shard, folder, threads, &lab->error)
                         : play_whole(lab, terms, threads);
    return played ? EXIT_DONE : EXIT_BAD_INPUT;
}

static const Option OPTIONS[] = {
    {"-o", "HTML", "write a report with plots"},
    {"--quick", NULL, "a rough look: fewer bots, settings, seeds and rollouts"},
    OPTION_SEED,
    {"--population", "NAME", "held-out (default), development or quick"},
    {"--target", "RATE", "the survival to aim at (default 0.7)"},
    {"--seeds", "N", "runs of each bot under each director (default 20)"},
    {"--rollouts", "N", "tries behind a true chance (default 240)"},
    OPTION_SHARD,
    OPTION_THREADS,
    OPTION_JSON,
    {0},
};

const Command COMMAND_arena = {
    {"foothold-lab arena [options]", "Play every director against a population of bots",
     "foothold-lab arena --quick -o arena.html", 0, 0, OPTIONS},
    arena,
};
