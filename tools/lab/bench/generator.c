// Times the simulation, rooms and mazes.
#include "base/clock.h"
#include "base/maths.h"
#include "lab/bench/bench.h"
#include "lab/order.h"
#include "lab/stats/stats.h"
#include "model/quality/filter.h"
#include "sim/sim.h"

enum {
    SIM_ROOMS = 200,
    SIM_TICKS = 250000, // in each room
    KEY_LOOP = 4096,    // ticks of random keys, repeated
    ROOMS = 3000,
    MAZES = 7,
    SMALL_MAZE = 10, // rooms a side
    LARGE_MAZE_COLUMNS = 40,
    LARGE_MAZE_ROWS = 25, // ten times the rooms
};

// The full simulation in generated rooms, with keys held for 4 to 30 ticks and a respawn after
// each death or finish.
static void time_simulation(Bench *bench, Generator *generator) {
    Keys keys[KEY_LOOP];
    Rng rng = rng_stream(bench->seed, "bench keys", 0);
    for (int tick = 0; tick < KEY_LOOP;) {
        Keys held = (Keys)rng_below(&rng, KEY_DOWN);
        held |= rng_percent(&rng, 10) ? KEY_DOWN : 0;
        for (int left = rng_between(&rng, 4, 30); left > 0 && tick < KEY_LOOP; left--)
            keys[tick++] = held;
    }
    Order order = order_default();
    int rooms = SIM_ROOMS / bench->divisor;
    double seconds = 0;
    for (int room = 0; room < rooms; room++) {
        Level level;
        order_build(&order, bench->seed + (uint64_t)room, generator, &bench->lab->arena, &level,
                    NULL, &bench->lab->error);
        Sim sim = sim_begin(&level, RULES_DEFAULT);
        seconds -= clock_processor_seconds();
        for (int tick = 0; tick < SIM_TICKS; tick++)
            if (sim_step(&sim, &level, keys[tick % KEY_LOOP]) & (EVENT_DEATH | EVENT_FINISH))
                sim_respawn(&sim, &level);
        seconds += clock_processor_seconds();
    }
    bench_figure(bench, "million_ticks_per_second", rooms * 1e-6 * SIM_TICKS / seconds, AT_LEAST,
                 25);
}

// The milliseconds that each of `count` levels takes; NULL if one cannot be built.
static double *time_builds(Bench *bench, const Order *order, Generator *generator, int count) {
    double *times = ARENA_NEW(&bench->lab->arena, double, count);
    for (int i = 0; i < count; i++) {
        Arena arena = {0};
        Level level;
        double start = clock_processor_seconds();
        bool built = order_build(order, bench->seed + (uint64_t)i, generator, &arena, &level, NULL,
                                 &bench->lab->error);
        times[i] = (clock_processor_seconds() - start) * 1000;
        arena_free(&arena);
        if (!built)
            return NULL;
    }
    return times;
}

static void time_rooms(Bench *bench, Generator *generator) {
    Order order = order_default();
    int count = ROOMS / bench->divisor;
    double *times = time_builds(bench, &order, generator, count);
    bench_figure(bench, "room_median_ms", stats_median(times, count), AT_MOST, 2);
    bench_figure(bench, "room_p99_ms", stats_quantile(times, count, 0.99), AT_MOST, 16);
    lab_report(bench->lab, "{sf}", "room_slowest_ms", stats_quantile(times, count, 1));
}

// The median time, and the most working memory that a fresh generator came to hold.
static bool time_mazes(Bench *bench, int columns, int rows, double *milliseconds, double *bytes) {
    Order order = order_default();
    order.layout = LAYOUT_MAZE;
    order.shape.columns = columns;
    order.shape.rows = rows;
    Generator generator;
    if (!filter_open_generator(&generator, NULL, NULL, NULL, &bench->lab->error))
        return false;
    int count = int_max(MAZES / bench->divisor, 1);
    double *times = time_builds(bench, &order, &generator, count);
    *milliseconds = times ? stats_median(times, count) : 0;
    *bytes = (double)(generator.work.reserved + generator.nav.scratch.reserved);
    generator_close(&generator);
    return times;
}

bool bench_generator(Bench *bench) {
    Generator generator;
    if (!filter_open_generator(&generator, NULL, NULL, NULL, &bench->lab->error))
        return false;
    time_simulation(bench, &generator);
    time_rooms(bench, &generator);
    generator_close(&generator);
    double small_time, small_bytes, large_time, large_bytes;
    if (!time_mazes(bench, SMALL_MAZE, SMALL_MAZE, &small_time, &small_bytes) ||
        !time_mazes(bench, LARGE_MAZE_COLUMNS, LARGE_MAZE_ROWS, &large_time, &large_bytes))
        return false;
    bench_figure(bench, "maze_10x10_ms", small_time, AT_MOST, 1000);
    bench_figure(bench, "tenfold_rooms_time_ratio", large_time / small_time, AT_MOST, 15);
    bench_figure(bench, "tenfold_rooms_memory_ratio", large_bytes / small_bytes, AT_MOST, 15);
    lab_report(bench->lab, "{sf}", "maze_10x10_megabytes", small_bytes / (1 << 20));
    return true;
}
