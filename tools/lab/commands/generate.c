// foothold-lab generate: writes a proven room, line of rooms or maze.
#include "base/maths.h"
#include "lab/order.h"
#include "sim/level_file.h"

static int generate(Lab *lab) {
    Order order;
    Generator generator;
    Level level;
    const char *path;
    if (!lab_output(lab, "-o", true, &path) || !order_read(lab, &order, &generator))
        return EXIT_BAD_INPUT;
    bool made = order_build(&order, order.seed, &generator, &lab->arena, &level, NULL, &lab->error);
    long fallbacks = generator.tally.fallbacks;
    generator_close(&generator);
    if (!made || !level_save(&level, path, &lab->error))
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
    return EXIT_DONE;
}

static const Option OPTIONS[] = {
    {"-o", "LEVEL", "write the level here"}, OPTIONS_ROOM, OPTIONS_MAZE, OPTION_JSON, {0},
};

const Command COMMAND_generate = {
    {"foothold-lab generate --seed N -o LEVEL [options]",
     "Build a room or a maze, proven playable both ways",
     "foothold-lab generate --seed 7 --layout maze --rooms 6x4 -o maze.txt", 0, 0, OPTIONS},
    generate,
};
