#include "lab/order.h"

#include "base/maths.h"
#include "gen/kinds.h"
#include "gen/seeded.h"
#include "model/quality/filter.h"

Order order_default(void) {
    return (Order){1, RECIPE_DEFAULT, LAYOUT_ROOM, MAZE_SHAPE_DEFAULT, 2};
}

static bool read_kinds(Lab *lab, unsigned *kinds) {
    const char *given = args_text(&lab->args, "--kinds");
    if (!given)
        return true;
    *kinds = 0;
    return kinds_parse(given, kinds, NULL, 0, &lab->error) &&
           (*kinds || FAIL(&lab->error, NULL, 0, "--kinds names none; for no traps use --traps 0"));
}

static bool read_recipe(Lab *lab, Recipe *recipe) {
    const Args *args = &lab->args;
    Error *error = &lab->error;
    if (!args_size(args, "--size", (int[]){ROOM_MIN_WIDTH, ROOM_MIN_HEIGHT},
                   (int[]){ROOM_MAX_WIDTH, ROOM_MAX_HEIGHT}, &recipe->width, &recipe->height,
                   error) ||
        !args_scaled(args, "--traps", 100, 0, 100, &recipe->trap_share, error) ||
        !args_int(args, "--mines", 0, RECIPE_MAX_MINES, &recipe->mines, error) ||
        !read_kinds(lab, &recipe->trap_kinds) ||
        !args_scaled(args, "--cycle-max", TICKS_PER_SECOND, RECIPE_MIN_CYCLE, RECIPE_MAX_CYCLE,
                     &recipe->cycle_max, error))
        return false;
    recipe->cycle_min = int_min(recipe->cycle_min, recipe->cycle_max);
    if (!args_scaled(args, "--cycle-min", TICKS_PER_SECOND, RECIPE_MIN_CYCLE,
                     args_text(args, "--cycle-max") ? recipe->cycle_max : RECIPE_MAX_CYCLE,
                     &recipe->cycle_min, error))
        return false;
    recipe->cycle_max = int_max(recipe->cycle_min, recipe->cycle_max);
    return true;
}

bool order_read_layout(Lab *lab, Order *order) {
    static const char *const names[LAYOUTS] = {"room", "linear", "maze"};
    const Args *args = &lab->args;
    Error *error = &lab->error;
    MazeShape *shape = &order->shape;
    bool sized = args_text(args, "--rooms");
    int layout = sized ? LAYOUT_MAZE : LAYOUT_ROOM;
    if (!args_choice(args, "--layout", names, LAYOUTS, &layout, error))
        return false;
    shape->linear = layout == LAYOUT_LINEAR;
    if (shape->linear)
        shape->rows = 1;
    if (!args_size(args, "--rooms", (int[]){1, 1}, (int[]){MAZE_MAX_SIDE, MAZE_MAX_SIDE},
                   &shape->columns, &shape->rows, error))
        return false;
    bool single = shape->columns * shape->rows == 1;
    if (layout == LAYOUT_ROOM && sized && !single)
        return FAIL(error, NULL, 0, "--rooms counts a maze's rooms; a room's cells are --size");
    order->layout = single ? LAYOUT_ROOM : (LayoutKind)layout;
    return args_scaled(args, "--length", 100, 0, 100, &shape->length, error) &&
           args_scaled(args, "--branching", 100, 0, 100, &shape->branching, error) &&
           args_scaled(args, "--loops", 100, 0, 100, &shape->loops, error);
}

bool order_read(Lab *lab, Order *order, Generator *generator) {
    const Args *args = &lab->args;
    *order = order_default();
    return args_seed(args, "--seed", &order->seed, &lab->error) &&
           args_int(args, "--exits", 2, SIDE_NONE, &order->exits, &lab->error) &&
           read_recipe(lab, &order->recipe) &&
           filter_open_generator(generator, args_text(args, "--pieces"),
                                 args_text(args, "--patterns"), args_text(args, "--forest"),
                                 &lab->error);
}

bool order_build(const Order *order, uint64_t seed, Generator *generator, Arena *arena,
                 Level *level, Draft *frame, Error *error) {
    Seeded seeded = {&order->recipe, order->layout == LAYOUT_ROOM ? NULL : &order->shape,
                     order->exits, seed};
    return seeded_build(generator, arena, seeded, level, frame, error);
}
