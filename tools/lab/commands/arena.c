// foothold-lab arena: every director against a population of bots, in the real game.
#include "director/target.h"
#include "lab/arena/report.h"

enum { SEEDS = 10, ROLLOUTS = 240, QUICK_SEEDS = 2, QUICK_ROLLOUTS = 32 };
enum { MAX_SEEDS = 1000, MAX_ROLLOUTS = 100000, MAX_THREADS = 1024 };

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
        !args_int(args, "--seeds", 1, MAX_SEEDS, &terms->seeds, error) ||
        !args_int(args, "--rollouts", 2, MAX_ROLLOUTS, &terms->rollouts, error) ||
        !target_parse(rate ? rate : "0.7", &target, error))
        return false;
    terms->population = (PopulationKind)population;
    terms->target = target.rates[0];
    return target.count == 1 || FAIL(error, NULL, 0, "the arena takes one target, not a curve");
}

static int arena(Lab *lab) {
    ArenaTerms terms;
    const char *path;
    int threads = parallel_processors();
    if (!read_terms(lab, &terms) || !lab_output(lab, "-o", false, &path) ||
        !args_int(&lab->args, "--threads", 1, MAX_THREADS, &threads, &lab->error))
        return EXIT_BAD_INPUT;
    Tournament tournament = tournament_begin(&lab->arena, terms);
    if (!tournament_play(&lab->arena, &tournament, 0, tournament.rounds, threads, &lab->error))
        return EXIT_BAD_INPUT;
    Standings standings = standings_of(&lab->arena, &tournament);
    if (args_text(&lab->args, "--json")) {
        json_object_update_new(lab->result, standings_json(&tournament, &standings));
    } else {
        Sheet sheet = arena_sheet(&lab->arena, &standings, false);
        printf("Bot results\n\n%s", sheet_text(&sheet));
    }
    return !path || arena_report(&lab->arena, &tournament, &standings, path, &lab->error)
               ? EXIT_DONE
               : EXIT_BAD_INPUT;
}

static const Option OPTIONS[] = {
    {"-o", "HTML", "write a report with plots"},
    {"--quick", NULL, "a rough look: fewer bots, settings, seeds and rollouts"},
    {"--seed", "N", "the same seed gives the same result (default 1)"},
    {"--population", "NAME", "held-out (default), development or quick"},
    {"--target", "RATE", "the survival to aim at (default 0.7)"},
    {"--seeds", "N", "runs of each bot under each director (default 10)"},
    {"--rollouts", "N", "tries behind a true chance (default 240)"},
    {"--threads", "N", "(default: one a processor)"},
    OPTION_JSON,
    {0},
};

const Command COMMAND_arena = {
    {"foothold-lab arena [options]", "Play every director against a population of bots",
     "foothold-lab arena --quick -o arena.html", 0, 0, OPTIONS},
    arena,
};
