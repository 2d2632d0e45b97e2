// foothold-lab range: the generator's expressive range, as histograms of many rooms.
#include "base/maths.h"
#include "lab/gallery.h"
#include "lab/measure.h"
#include "lab/order.h"
#include "nav/routes.h"

#include <inttypes.h>
#include <math.h>

enum {
    MAX_BINS = 20,
    PLOT = 400, // pixels
    MARGIN = 70,
    SHEET_ROOMS = 50,
    SHEET_COLUMNS = 8,
    SHEET_SCALE = 16, // pixels a cell
    DEFAULT_ROOMS = 1000,
    MAX_ROOMS = 1000000,
};

enum { EMPTY = 0xf5f5f5, FEWEST = 0xcfe3f5, MOST = 0x0a2c6b }; // a bin, by its rooms

typedef enum { OPEN, LENGTH, JUMPS, TRAPS, FEATURES } Feature;
static const char *const KEYS[FEATURES] = {"open_percent", "route_nodes", "route_jumps", "traps"};
static const char *const LABELS[FEATURES] = {"open cells, percent", "nodes on the main route",
                                             "jumps on the main route", "traps and mines"};

typedef struct {
    int *values[FEATURES];
    uint64_t *shapes;
    int count;
} Census;

typedef struct {
    int low, step, bins;
} Binning;

static void describe(Arena *arena, const Nav *nav, const Level *level, Census *census, int index) {
    Graph graph = graph_build(arena, &nav->moves, level);
    const int ends[] = {graph_node_under(&graph, level->start),
                        graph_node_under(&graph, level->exit)};
    Routes routes = routes_main(arena, &graph, ends, 2);
    Route route = routes.count ? routes.routes[0] : (Route){0};
    for (int i = 1; i < route.count; i++)
        census->values[JUMPS][index] += graph_edge(&graph, graph_find(&graph, route.nodes[i - 1]),
                                                   graph_find(&graph, route.nodes[i]))
                                            ->weight > 1;
    census->values[OPEN][index] = measure_open_percent(level);
    census->values[LENGTH][index] = route.count;
    census->values[TRAPS][index] = level->trap_count;
    census->shapes[index] = measure_shape(level);
}

static Binning binning_of(const int *values, int count) {
    int low = values[0], high = values[0];
    for (int i = 1; i < count; i++) {
        low = int_min(low, values[i]);
        high = int_max(high, values[i]);
    }
    int step = (high - low) / MAX_BINS + 1;
    return (Binning){low, step, (high - low) / step + 1};
}

static void draw_histogram(Arena *arena, Canvas *canvas, int left, const Census *census,
                           Feature across, Feature up) {
    Binning x = binning_of(census->values[across], census->count);
    Binning y = binning_of(census->values[up], census->count);
    int counts[MAX_BINS][MAX_BINS] = {0}, most = 1, width = PLOT / x.bins, height = PLOT / y.bins;
    for (int i = 0; i < census->count; i++)
        most = int_max(most, ++counts[(census->values[up][i] - y.low) / y.step]
                                     [(census->values[across][i] - x.low) / x.step]);
    int bottom = MARGIN + PLOT;
    for (int n = 0; n < x.bins * y.bins; n++) {
        int count = counts[n / x.bins][n % x.bins];
        canvas_rect(canvas, left + n % x.bins * width, bottom - (n / x.bins + 1) * height,
                    width - 1, height - 1,
                    count ? colour_blend(FEWEST, MOST, sqrt((double)count / most)) : EMPTY);
    }
    for (int bin = 0; bin < x.bins; bin += 1 + x.bins / 12)
        canvas_text(canvas, (Point){left + bin * width, bottom + 6}, 2, INK,
                    arena_format(arena, "%d", x.low + bin * x.step));
    for (int bin = 0; bin < y.bins; bin += 1 + y.bins / 12)
        canvas_text(canvas, (Point){left - 32, bottom - bin * height - height / 2 - 8}, 2, INK,
                    arena_format(arena, "%d", y.low + bin * y.step));
    canvas_text(canvas, (Point){left + 60, bottom + 32}, 2, INK, LABELS[across]);
    canvas_text(canvas, (Point){left - 32, MARGIN - 24}, 2, INK,
                arena_format(arena, "%s (darkest: %d)", LABELS[up], most));
}

static bool save_plot(Lab *lab, const Census *census, int duplicates, const char *path) {
    Canvas canvas = canvas_create(&lab->arena, 2 * PLOT + 3 * MARGIN, PLOT + 2 * MARGIN, PAPER);
    canvas_text(&canvas, (Point){MARGIN - 32, 10}, 2, INK,
                arena_format(&lab->arena, "%d rooms, %d duplicates", census->count, duplicates));
    draw_histogram(&lab->arena, &canvas, MARGIN, census, OPEN, LENGTH);
    draw_histogram(&lab->arena, &canvas, PLOT + 2 * MARGIN, census, JUMPS, TRAPS);
    return canvas_save(&canvas, path, &lab->error);
}

static void report(Lab *lab, const Census *census, int duplicates, const Tally *tally) {
    json_t *means = json_object();
    for (Feature feature = 0; feature < FEATURES; feature++) {
        double sum = 0;
        for (int i = 0; i < census->count; i++)
            sum += census->values[feature][i];
        json_object_set_new(means, KEYS[feature], json_real(sum / census->count));
    }
    lab_report(lab, "{si si so so sI}", "rooms", census->count, "duplicates", duplicates, "mean",
               means, "rejected", measure_tally(tally), "fallbacks", (json_int_t)tally->fallbacks);
}

static int range(Lab *lab) {
    Order order;
    Generator generator;
    Census census = {.count = DEFAULT_ROOMS};
    const char *plot_path, *sheet_path;
    if (!args_int(&lab->args, "--rooms", 1, MAX_ROOMS, &census.count, &lab->error) ||
        !lab_output(lab, "-o", false, &plot_path) ||
        !lab_output(lab, "--sheet", false, &sheet_path) || !order_read(lab, &order, &generator))
        return EXIT_BAD_INPUT;
    for (Feature feature = 0; feature < FEATURES; feature++)
        census.values[feature] = ARENA_NEW(&lab->arena, int, census.count);
    census.shapes = ARENA_NEW(&lab->arena, uint64_t, census.count);
    Exhibit exhibits[SHEET_ROOMS];
    for (int i = 0; i < census.count; i++) {
        Arena arena = {0};
        Level level;
        uint64_t seed = order.seed + (uint64_t)i;
        order_build(&order, seed, &generator, &arena, &level, NULL, &lab->error);
        describe(&arena, &generator.nav, &level, &census, i);
        if (i < SHEET_ROOMS)
            exhibits[i] = (Exhibit){level_copy(&lab->arena, &level),
                                    arena_format(&lab->arena, "seed %" PRIu64, seed)};
        arena_free(&arena);
    }
    int duplicates = measure_duplicates(census.shapes, census.count);
    report(lab, &census, duplicates, &generator.tally);
    generator_close(&generator);
    return (!plot_path || save_plot(lab, &census, duplicates, plot_path)) &&
                   (!sheet_path ||
                    gallery_save(exhibits, int_min(census.count, SHEET_ROOMS), SHEET_COLUMNS,
                                 SHEET_SCALE, sheet_path, &lab->error))
               ? EXIT_DONE
               : EXIT_BAD_INPUT;
}

static const Option OPTIONS[] = {
    {"-o", "PNG", "write the plot here"},
    {"--sheet", "PNG", "write the plans of the first 50 rooms here"},
    {"--rooms", "N", "to build, from consecutive seeds (default 1000)"},
    OPTIONS_ROOM,
    OPTION_JSON,
    {0},
};

const Command COMMAND_range = {
    {"foothold-lab range [-o PNG] [options]",
     "Plot the generator's expressive range and count duplicate rooms",
     "foothold-lab range --rooms 10000 -o range.png --sheet rooms.png", 0, 0, OPTIONS},
    range,
};
