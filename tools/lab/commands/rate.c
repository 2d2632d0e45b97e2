// foothold-lab rate: a level's chance of being passed with no death, predicted and measured.
#include "bots/actor.h"
#include "lab/lab.h"
#include "lab/stats/stats.h"
#include "model/rating.h"

enum { DEFAULT_TRIES = 200, MAX_TRIES = 1000000 };

// clang-format off
#define OPTIONS_BOT_ONLY \
    {"--tries", "N", "of the bot, each a single life (default 200)"}, \
    OPTIONS_RULES
// clang-format on
static const Option BOT_ONLY[] = {OPTIONS_BOT_ONLY, {0}};

static json_t *challenge_json(const Level *level, const Rated *rated) {
    const Challenge *challenge = &rated->challenge;
    Cell cell = level->traps[challenge->trap].cell;
    return json_pack("{ss si si sf sf si si sf sf}", "kind", TRAP_NAMES[challenge->kind], "x",
                     cell.x, "y", cell.y, "t_cycle", challenge->t_cycle, "t_timing",
                     challenge->t_timing, "jumps", challenge->jumps, "mines", challenge->mines,
                     "window", challenge->window, "success", rated->chance);
}

// In lines, each challenge has its own; a list would run together.
static void report_rating(Lab *lab, const Level *level, const Rating *rating) {
    bool listed = args_text(&lab->args, "--json");
    json_t *challenges = listed ? json_array() : json_object(), *path = json_array();
    for (int i = 0; i < rating->count; i++) {
        const Rated *rated = &rating->challenges[i];
        const Challenge *own = &rated->challenge;
        Cell cell = level->traps[own->trap].cell;
        if (listed)
            json_array_append_new(challenges, challenge_json(level, rated));
        else
            json_object_set_new(
                challenges, arena_format(&lab->arena, "%d", i + 1),
                json_sprintf("%.2f for the %s at x=%d y=%d (t_cycle %.2f, t_timing %.2f, jumps %d)",
                             rated->chance, TRAP_NAMES[own->kind], cell.x, cell.y, own->t_cycle,
                             own->t_timing, own->jumps));
    }
    for (const Node *node = rating->path.nodes; node < rating->path.nodes + rating->path.count;
         node++)
        json_array_append_new(path, json_pack("[ii]", node->cell.x, node->cell.y));
    lab_report(lab, "{sb sf sf so si so}", "passable", rating->passable, "predicted_success",
               rating->success, "difficulty", 1 - rating->success, "challenges", challenges,
               "avoided", rating->avoided_count, "path", path);
}

static bool measure(Lab *lab, const Level *level) {
    const char *name = args_text(&lab->args, "--bot");
    if (!name)
        return lab_refuse(lab, BOT_ONLY, "needs --bot");
    int tries = DEFAULT_TRIES;
    uint64_t seed = 1;
    Rules rules;
    Role role;
    if (!role_of_name(name, &role, &lab->error) || !lab_rules(lab, &rules) ||
        !args_int(&lab->args, "--tries", 1, MAX_TRIES, &tries, &lab->error) ||
        !args_seed(&lab->args, "--seed", &seed, &lab->error))
        return false;
    Actor *actor = actor_open(role, seed);
    Estimate share = stats_wilson(actor_wins(actor, role, level, rules, tries, seed), tries);
    actor_close(actor);
    lab_report(lab, "{ss si}", "bot", name, "tries", tries);
    stats_put(lab->result, "measured_success", share);
    return true;
}

static int rate(Lab *lab) {
    Level level;
    ChallengeModel model;
    if (!lab_level(lab, &level) ||
        !challenge_model_load(args_text(&lab->args, "--model"), &model, &lab->error))
        return EXIT_BAD_INPUT;
    Nav nav;
    nav_open(&nav);
    Rating rating = rating_of(&lab->arena, &nav, &model, &level);
    nav_close(&nav);
    report_rating(lab, &level, &rating);
    if (!measure(lab, &level))
        return EXIT_BAD_INPUT;
    return rating.passable ? EXIT_DONE : EXIT_ANSWER_NO;
}

static const Option OPTIONS[] = {
    OPTION_MODEL,
    {"--bot", "NAME", "also measure, with " ROLE_NAMES_HELP},
    OPTIONS_BOT_ONLY,
    {"--seed", "N", "the same seed gives the same tries (default 1)"},
    OPTION_REVERSE,
    OPTION_JSON,
    {0},
};

const Command COMMAND_rate = {
    {"foothold-lab rate LEVEL [options]", "Predict the chance of passing a level with no death",
     "foothold-lab rate room.txt --bot average --tries 500", 1, 1, OPTIONS},
    rate,
};
