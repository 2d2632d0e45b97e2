#include "lab/fit/bins.h"

#include "base/buffer.h"
#include "base/maths.h"
#include "base/paths.h"
#include "base/table.h"

#include <limits.h>

enum { MAX_JUMPS = 100 };

static const double TIMING_STEP = 0.25; // seconds
static const double CYCLE_STEP = (HISTOGRAM_CYCLE_MAX - HISTOGRAM_CYCLE_MIN) / CYCLE_BINS;
static const double MAX_SECONDS = 60;

// A bin holds its lower edge, and the last its upper one too. Times are whole ticks, and some lie
// on an edge, so rounding must not decide.
static int place_on_axis(double steps, int bins) {
    const double slack = 1e-9;
    return steps < -slack || steps > bins + slack ? -1 : int_min((int)(steps + slack), bins - 1);
}

int histogram_slot(const Challenge *challenge) {
    int timing = place_on_axis(challenge->t_timing / TIMING_STEP, TIMING_BINS);
    int cycle = place_on_axis((challenge->t_cycle - HISTOGRAM_CYCLE_MIN) / CYCLE_STEP, CYCLE_BINS);
    if (timing < 0 || cycle < 0 || challenge->jumps >= JUMP_BINS)
        return -1;
    return (cycle * JUMP_BINS + challenge->jumps) * TIMING_BINS + timing;
}

Challenge histogram_centre(int slot) {
    int cycle = slot / (TIMING_BINS * JUMP_BINS);
    return (Challenge){.t_cycle = HISTOGRAM_CYCLE_MIN + (cycle + 0.5) * CYCLE_STEP,
                       .t_timing = (slot % TIMING_BINS + 0.5) * TIMING_STEP,
                       .jumps = slot / TIMING_BINS % JUMP_BINS};
}

void histogram_add(Histogram *histogram, const Trace *traces, int count) {
    for (int i = 0; i < count; i++) {
        int slot = histogram_slot(&traces[i].challenge);
        if (slot < 0) {
            histogram->outside++;
            continue;
        }
        histogram->traces[slot]++;
        histogram->passed[slot] += traces[i].success;
    }
}

Bins histogram_bins(Arena *arena, const Histogram *histogram) {
    Bins bins = {0};
    for (int slot = 0; slot < HISTOGRAM_BINS; slot++) {
        int traces = histogram->traces[slot];
        if (traces >= BIN_MIN_TRACES)
            ARENA_PUSH(
                arena, bins.bins, bins.count,
                (Bin){histogram_centre(slot), (double)histogram->passed[slot] / traces, traces});
    }
    return bins;
}

static bool read_bin(const Table *table, int row, Bin *bin, Error *error) {
    Challenge *centre = &bin->centre;
    int traces = table_column(table, "traces");
    return table_real(table, row, table_column(table, "t_cycle"), 0.05, MAX_SECONDS,
                      &centre->t_cycle, error) &&
           table_real(table, row, table_column(table, "t_timing"), 0, MAX_SECONDS,
                      &centre->t_timing, error) &&
           table_int(table, row, table_column(table, "jumps"), 0, MAX_JUMPS, &centre->jumps,
                     error) &&
           table_real(table, row, table_column(table, "success"), 0, 1, &bin->success, error) &&
           (traces < 0 || table_int(table, row, traces, 0, INT_MAX, &bin->traces, error));
}

bool bins_load(Arena *arena, const char *path, Bins *bins, Error *error) {
    static const char *const REQUIRED[] = {"t_cycle", "t_timing", "jumps", "success", NULL};
    Table table;
    if (!table_load(arena, path, REQUIRED, &table, error))
        return false;
    *bins = (Bins){0};
    for (int row = 0; row < table.row_count; row++) {
        Bin bin = {0};
        if (!read_bin(&table, row, &bin, error))
            return false;
        if (table_column(&table, "traces") < 0 || bin.traces >= BIN_MIN_TRACES)
            ARENA_PUSH(arena, bins->bins, bins->count, bin);
    }
    return true;
}

bool bins_save(const Bins *bins, const char *path, Error *error) {
    Arena arena = {0};
    Buffer out = {.arena = &arena};
    buffer_format(&out, "t_cycle,t_timing,jumps,success,traces\n");
    for (int i = 0; i < bins->count; i++) {
        const Bin *bin = &bins->bins[i];
        buffer_format(&out, "%.6f,%g,%d,%.6f,%d\n", bin->centre.t_cycle, bin->centre.t_timing,
                      bin->centre.jumps, bin->success, bin->traces);
    }
    bool saved = paths_write(path, out.bytes, out.size, error);
    arena_free(&arena);
    return saved;
}
