#include "model/difficulty/tailor.h"

#include "model/difficulty/retime.h"

#include <math.h>

enum {
    USUAL_ROOMS = 3,     // built while none is NEAR
    MOST_ROOMS = 6,      // built while all are FAR
    RETIMINGS = 3,       // tried for each room
    FIRST_RETIMING = 25, // percent
    SLOWEST = 160,       // percent of a room's own periods
    FASTEST = 62,
};
static const double NEAR = 0.035, FAR = 0.09; // misses of the predicted difficulty
static const double PAST_RETIMING = 0.3;      // likewise
static const double UNSCOUTED = 0.5;          // added to the miss of a room that stops the scout

typedef struct {
    Tailored made;
    double miss;
} Fitting;

static Embedding propose_by_network(const void *generator, double difficulty, Rng *rng) {
    Embedding seed = embedding_random(rng), embedding;
    Activity activity;
    weights_generate(generator, seed.at, difficulty, embedding.at, &activity);
    return embedding;
}

Tailor tailor_open(const Weights *weights, Generator *generator) {
    return (Tailor){weights,       generator,          bot_open((Traits){0}, 0),
                    HELP_RETIMING, propose_by_network, &weights->generator};
}

void tailor_close(Tailor *tailor) {
    bot_close(tailor->scout);
    *tailor = (Tailor){0};
}

static Fitting rate(const Tailor *tailor, Tailored made, double wanted) {
    Scouting scouting;
    Prediction prediction;
    scout_room(tailor->scout, &made.room.level, &scouting);
    made.difficulty = scouting.through
                          ? weights_predict(&tailor->weights->predictor, &scouting, &prediction)
                          : unit_clamp(weights_evaluate(&tailor->weights->evaluator,
                                                        made.embedding.at, prediction.activities));
    return (Fitting){made, fabs(made.difficulty - wanted) + (scouting.through ? 0 : UNSCOUTED)};
}

// Where the line through two fittings meets the difficulty; 0 where slower is not easier.
static int secant(const Tailored *a, const Tailored *b, double wanted) {
    double slope = (b->difficulty - a->difficulty) / (b->cycle_percent - a->cycle_percent);
    if (slope >= 0)
        return 0;
    double percent = b->cycle_percent + (wanted - b->difficulty) / slope;
    return percent < FASTEST ? FASTEST : percent > SLOWEST ? SLOWEST : (int)percent;
}

// The best retiming found, unproven.
static Fitting retime(const Tailor *tailor, Arena *arena, Fitting built, double wanted) {
    Fitting best = built;
    int percent =
        built.made.difficulty > wanted ? 100 + FIRST_RETIMING : 100 * 100 / (100 + FIRST_RETIMING);
    for (int i = 0; i < RETIMINGS && best.miss > NEAR / 2; i++) {
        Tailored made = built.made;
        made.cycle_percent = percent;
        made.room.level = retime_room(arena, &built.made.room.level, percent);
        Fitting tried = rate(tailor, made, wanted);
        int next = secant(&best.made, &tried.made, wanted);
        if (tried.miss < best.miss)
            best = tried;
        if (next == 0 || next == percent || next == best.made.cycle_percent)
            break;
        percent = next;
    }
    return best;
}

// One room, retimed where that brings it nearer than `to_beat` too.
static Fitting fit(const Tailor *tailor, Trail *trail, Arena *arena, double wanted, double to_beat,
                   Rng *rng) {
    Generator *generator = tailor->generator;
    Tailored made = {.embedding = tailor->propose(tailor->context, wanted, rng),
                     .cycle_percent = 100};
    Recipe recipe = embedding_recipe(&made.embedding);
    made.room = trail_next(trail, generator, arena, &recipe, rng);
    Fitting built = rate(tailor, made, wanted);
    if (tailor->help < HELP_RETIMING || made.room.level.trap_count == 0 || built.miss <= NEAR ||
        built.miss > PAST_RETIMING)
        return built;
    Fitting retimed = retime(tailor, arena, built, wanted);
    bool better = retimed.miss < built.miss && retimed.miss < to_beat;
    return better && retime_proven(&generator->work, &generator->nav, &retimed.made.room.level)
               ? retimed
               : built;
}

// No further room is built for the part of a miss that lies beyond the reach.
static int rooms_allowed(const Tailor *tailor, const Commission *commission) {
    const Weights *weights = tailor->weights;
    double wanted = commission->difficulty;
    double beyond = fmax(fmax(wanted - weights->hardest, weights->easiest - wanted), 0);
    double miss = commission->miss - beyond;
    return tailor->help == HELP_NONE || miss <= NEAR ? 1 : miss <= FAR ? USUAL_ROOMS : MOST_ROOMS;
}

Commission tailor_begin(const Trail *trail, double difficulty, Rng rng) {
    return (Commission){difficulty, rng, *trail, .miss = INFINITY};
}

bool tailor_work(const Tailor *tailor, Commission *commission, Arena *arena) {
    int built = commission->best.built;
    if (built >= rooms_allowed(tailor, commission))
        return false;
    Trail trail = commission->before;
    Fitting fitting =
        fit(tailor, &trail, arena, commission->difficulty, commission->miss, &commission->rng);
    if (built == 0 || fitting.miss < commission->miss) {
        commission->best = fitting.made;
        commission->miss = fitting.miss;
        commission->after = trail;
    }
    commission->best.built = built + 1;
    return true;
}

Tailored tailor_next(const Tailor *tailor, Trail *trail, Arena *arena, double difficulty, Rng rng) {
    Commission commission = tailor_begin(trail, difficulty, rng);
    while (tailor_work(tailor, &commission, arena))
        continue;
    *trail = commission.after;
    return commission.best;
}

Tailored tailor_single(const Tailor *tailor, Arena *arena, double difficulty, uint64_t seed) {
    return tailor_next(tailor, &(Trail){0}, arena, difficulty, rng_stream(seed, "tailor", 0));
}
