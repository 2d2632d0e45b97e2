#include "lab/archive/illuminate.h"

#include "base/maths.h"
#include "bots/actor.h"
#include "lab/archive/variation.h"
#include "lab/parallel.h"

typedef struct {
    Arena arena; // of its room
    Elite elite;
} Candidate;

typedef struct {
    const Archive *archive;
    Role role;
    int rollouts;
    Candidate *candidates; // of a generation
    double *rates;         // or of all elites, rated anew
} Round;

static int count_wins(const Round *round, const Level *room, Rng *rng) {
    Actor *actor = actor_open(round->role, 0);
    int wins = actor_wins(actor, round->role, room, RULES_DEFAULT, round->rollouts, rng_next(rng));
    actor_close(actor);
    return wins;
}

static void make_candidate(const void *context, int number, Worker *worker) {
    const Round *round = context;
    const Archive *archive = round->archive;
    Candidate *candidate = &round->candidates[number];
    uint64_t stream = hash_add_int(hash_add_int(0, archive->plan.island), archive->next_generation);
    Rng rng = rng_stream(archive->plan.seed, "archive", hash_add_int(stream, number));
    Level room;
    if (archive->count == 0 ||
        !variation_mutate(&worker->generator, &candidate->arena,
                          &archive->elites[rng_below(&rng, archive->count)].room, &rng, &room))
        room = variation_random(&worker->generator, &candidate->arena, &rng);
    candidate->elite = archive_describe(&worker->arena, &worker->generator.nav.moves, &room);
    candidate->elite.wins = count_wins(round, &room, &rng);
}

static bool run_generation(Arena *arena, Archive *archive, Role role, int threads, Error *error) {
    const ArchivePlan *plan = &archive->plan;
    Arena scratch = {0};
    int count = archive->next_generation == 0 ? plan->initial : plan->batch;
    Round round = {archive, role, plan->rollouts,
                   .candidates = ARENA_NEW(&scratch, Candidate, count)};
    Jobs jobs = {arena_format(&scratch, "%s, generation %d of %d, %d cells filled; rooms",
                              plan->bot, archive->next_generation, plan->generations,
                              archive->count),
                 count, make_candidate, .context = &round};
    bool ran = parallel_run(&jobs, threads, error);
    for (int i = 0; i < count && ran; i++) {
        if (variation_accepts(&round.candidates[i].elite.room))
            archive_offer(arena, archive, &round.candidates[i].elite);
        arena_free(&round.candidates[i].arena);
    }
    archive->next_generation += ran;
    arena_free(&scratch);
    return ran;
}

bool illuminate(Arena *arena, Archive *archive, int threads, const char *path, Error *error) {
    Role role;
    if (!role_of_name(archive->plan.bot, &role, error))
        return false;
    while (archive->next_generation <= archive->plan.generations)
        if (!run_generation(arena, archive, role, threads, error) ||
            (path && !archive_save(archive, path, error)))
            return false;
    return true;
}

static void rate_elite(const void *context, int number, Worker *worker) {
    (void)worker;
    const Round *round = context;
    Rng rng = rng_stream(round->archive->plan.seed, "archive rating", (uint64_t)number);
    int wins = count_wins(round, &round->archive->elites[number].room, &rng);
    round->rates[number] = (double)wins / round->rollouts;
}

double *illuminate_rate_anew(Arena *arena, const Archive *archive, int rollouts, int threads,
                             Error *error) {
    Round round = {archive, .rollouts = rollouts,
                   .rates = ARENA_NEW(arena, double, archive->count)};
    Jobs jobs = {"rooms rated anew", archive->count, rate_elite, .context = &round};
    bool ran =
        role_of_name(archive->plan.bot, &round.role, error) && parallel_run(&jobs, threads, error);
    return ran ? round.rates : NULL;
}
