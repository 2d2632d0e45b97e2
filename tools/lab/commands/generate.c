// foothold-lab generate: writes a proven room, line of rooms or maze, or a room of a difficulty.
#include "base/maths.h"
#include "lab/order.h"
#include "run/free_play.h"
#include "sim/level_file.h"

#include <math.h>

// The recipe is the network's to choose.
static const char *const NOT_WITH_DIFFICULTY[] = {
    "--size",   "--exits", "--traps",  "--kinds",     "--cycle-min", "--cycle-max", "--mines",
    "--layout", "--rooms", "--length", "--branching", "--loops",     NULL};

static void report_recipe(Lab *lab, const Tailored *made) {
    Recipe recipe = embedding_recipe(&made->embedding);
    json_t *kinds = json_array();
    for (TrapKind kind = 0; kind < TRAP_KINDS; kind++)
        if (recipe.trap_kinds >> kind & 1)
            json_array_append_new(kinds, json_string(TRAP_NAMES[kind]));
    lab_report(lab, "{s{si si sf sf sf sf si so} sf si}", "recipe", "width", recipe.width, "height",
               recipe.height, "climb", recipe.climb / 100.0, "trap_share",
               recipe.trap_share / 100.0, "cycle_min", (double)recipe.cycle_min / TICKS_PER_SECOND,
               "cycle_max", (double)recipe.cycle_max / TICKS_PER_SECOND, "mines", recipe.mines,
               "traps", kinds, "retimed", made->cycle_percent / 100.0, "rooms_built", made->built);
}

// A difficulty out of reach gets the nearest room, and the answer no.
static int build_at_difficulty(Lab *lab, uint64_t seed, Generator *generator, Level *level) {
    double asked;
    Weights weights;
    if (!free_play_parse(args_text(&lab->args, "--difficulty"), &asked, &lab->error) ||
        !weights_load(&lab->arena, args_text(&lab->args, "--weights"), &weights, &lab->error))
        return EXIT_BAD_INPUT;
    Tailor tailor = tailor_open(&weights, generator);
    Tailored made = tailor_single(&tailor, &lab->arena, asked, seed);
    tailor_close(&tailor);
    *level = made.room.level;
    Error why;
    bool in_reach = weights_reach(&weights, asked, &why);
    if (!in_reach)
        fprintf(stderr, "foothold-lab: %s; the nearest room found is at %.2f\n", why.text,
                made.difficulty);
    else if (fabs(made.difficulty - asked) > WEIGHTS_TOLERANCE)
        fprintf(stderr, "This seed's nearest room is at %.2f; another seed may come nearer.\n",
                made.difficulty);
    lab_report(lab, "{sf sf sb}", "difficulty", round(1000 * made.difficulty) / 1000, "asked",
               asked, "in_reach", in_reach);
    report_recipe(lab, &made);
    return in_reach ? EXIT_DONE : EXIT_ANSWER_NO;
}

static int build(Lab *lab, const Order *order, Generator *generator, Level *level) {
    if (args_text(&lab->args, "--difficulty"))
        return build_at_difficulty(lab, order->seed, generator, level);
    return order_build(order, order->seed, generator, &lab->arena, level, NULL, &lab->error)
               ? EXIT_DONE
               : EXIT_BAD_INPUT;
}

static int generate(Lab *lab) {
    Order order;
    Generator generator;
    Level level;
    const char *path;
    if (!lab_output(lab, "-o", true, &path) ||
        !options_check_difficulty(&lab->args, NOT_WITH_DIFFICULTY, &lab->error) ||
        !order_read(lab, &order, &generator))
        return EXIT_BAD_INPUT;
    int status =
        order_read_layout(lab, &order) ? build(lab, &order, &generator, &level) : EXIT_BAD_INPUT;
    long fallbacks = generator.tally.fallbacks;
    generator_close(&generator);
    if (status == EXIT_BAD_INPUT || !level_save(&level, path, &lab->error))
        return EXIT_BAD_INPUT;
    int rooms = 0;
    for (int i = 0; i < level.mark_count; i++)
        rooms += level.marks[i].kind == MARK_ROOM;
    if (fallbacks > 0)
        fprintf(stderr,
                "The pieces could not join the doors of %ld rooms, which are plain halls.\n",
                fallbacks);
    lab_report(lab, "{si si si si si ss}", "rooms", int_max(rooms, 1), "traps", level.trap_count,
               "gems", level.gem_count, "width", level.width, "height", level.height, "hash",
               arena_format(&lab->arena, "%016llx", (unsigned long long)level_hash(&level)));
    return status;
}

static const Option OPTIONS[] = {
    {"-o", "LEVEL", "write the level here"},
    OPTIONS_DIFFICULTY("one room this hard: the share of tries that fail, from 0 to 1"),
    OPTIONS_ROOM,
    OPTIONS_MAZE,
    OPTION_JSON,
    {0},
};

const Command COMMAND_generate = {
    {"foothold-lab generate --seed N -o LEVEL [options]\n"
     "       foothold-lab generate --difficulty D --seed N -o LEVEL",
     "Build a room or a maze, proven playable both ways",
     "foothold-lab generate --seed 7 --layout maze --rooms 6x4 -o maze.txt", 0, 0, OPTIONS},
    generate,
};
