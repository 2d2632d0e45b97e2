// foothold-lab validate: sets the level model's predictions against a bot's success, on fresh
// rooms.
#include "bots/actor.h"
#include "lab/stats/compare.h"
#include "lab/tour.h"
#include "model/rating.h"

#include <math.h>

enum { DEFAULT_ROOMS = 500, DEFAULT_TRIES = 200, MAX_TRIES = 100000 };

typedef struct {
    Tour tour;
    Segment usual; // the default recipe
    bool usual_only;
    ChallengeModel model;
    Role role;
    Rules rules;
    int tries;
    double *predicted, *measured; // by room
    double *predicted_trapped;    // NaN where the easiest path has no challenge
} Validation;

// Each room is the last of a few, so that its entrance lies where play would put it.
static void try_room(const void *context, int room, Worker *worker) {
    const Validation *check = context;
    Rng rng = rng_stream(check->tour.seed, "validate", (uint64_t)room);
    const Segment *segment = &check->tour.segments[rng_below(&rng, check->tour.graph.count)];
    Visit visit = {check->usual_only ? &check->usual : segment, .rng = rng};
    Level level = tour_next(&visit, worker);
    for (int i = 0; i < room % PLAY_DEFAULT.segments; i++)
        level = tour_next(&visit, worker);
    Rating rating = rating_of(&worker->arena, &worker->generator.nav, &check->model, &level);
    Actor *actor = actor_open(check->role, 0);
    int wins =
        actor_wins(actor, check->role, &level, check->rules, check->tries, rng_next(&visit.rng));
    actor_close(actor);
    check->predicted[room] = rating.success;
    check->predicted_trapped[room] = rating.count ? rating.success : NAN;
    check->measured[room] = (double)wins / check->tries;
}

static json_t *agreement_json(const double *predicted, const double *measured, int rooms) {
    int count = stats_present(predicted, rooms);
    double bias = 0, squares = 0;
    for (int i = 0; i < rooms; i++) {
        double miss = isnan(predicted[i]) ? 0 : predicted[i] - measured[i];
        bias += miss;
        squares += miss * miss;
    }
    return json_pack("{si so so so}", "rooms", count, "rank_correlation",
                     stats_json(stats_spearman(predicted, measured, rooms)), "bias",
                     stats_json(count ? bias / count : NAN), "rms",
                     stats_json(count ? sqrt(squares / count) : NAN));
}

static int validate(Lab *lab) {
    const char *bot = lab_text(lab, "--bot", "average");
    Validation check = {.usual = {.recipe = RECIPE_DEFAULT},
                        .usual_only = args_text(&lab->args, "--default-recipe"),
                        .tries = DEFAULT_TRIES};
    if (!role_of_name(bot, &check.role, &lab->error) || !lab_rules(lab, &check.rules) ||
        !args_int(&lab->args, "--tries", 1, MAX_TRIES, &check.tries, &lab->error) ||
        !challenge_model_load(args_text(&lab->args, "--model"), &check.model, &lab->error) ||
        !tour_read(lab, DEFAULT_ROOMS, &check.tour))
        return EXIT_BAD_INPUT;
    int rooms = check.tour.rooms;
    check.predicted = ARENA_NEW(&lab->arena, double, rooms);
    check.predicted_trapped = ARENA_NEW(&lab->arena, double, rooms);
    check.measured = ARENA_NEW(&lab->arena, double, rooms);
    Jobs jobs = {"rooms", rooms, try_room, .context = &check};
    if (!parallel_run(&jobs, check.tour.threads, &lab->error))
        return EXIT_BAD_INPUT;
    lab_report(lab, "{ss si so so}", "bot", bot, "tries", check.tries, "all",
               agreement_json(check.predicted, check.measured, rooms), "with_traps",
               agreement_json(check.predicted_trapped, check.measured, rooms));
    return EXIT_DONE;
}

static const Option OPTIONS[] = {
    {"--rooms", "N", "in all, each from a random state of the graph (default 500)"},
    {"--default-recipe", NULL, "build them all from the recipe that `generate` uses instead"},
    {"--bot", "NAME", ROLE_NAMES_HELP " (default average)"},
    {"--tries", "N", "of each room (default 200)"},
    OPTION_MODEL,
    OPTIONS_TOUR,
    OPTIONS_RULES,
    OPTION_JSON,
    {0},
};

const Command COMMAND_validate = {
    {"foothold-lab validate [options]", "Compare predicted success with a bot's, on fresh rooms",
     "foothold-lab validate --rooms 100 --tries 50", 0, 0, OPTIONS},
    validate,
};
