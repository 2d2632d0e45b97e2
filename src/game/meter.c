#include "game/meter.h"

#include "base/clock.h"

#include <jansson.h>
#include <math.h>

enum { BINS_PER_MS = 50, BINS = 200 * BINS_PER_MS, MAX_SAMPLES = 8, SAMPLE_GROWTH = 10 };

// A histogram, so that measuring takes the same memory however long it runs.
typedef struct {
    int bins[BINS], count;
    double longest; // milliseconds
} Times;

typedef struct {
    int rooms;
    double resident; // megabytes
} Sample;

struct Meter {
    Times total, ours, ours_cpu, room_change;
    double began, began_cpu, drawn, drawn_cpu; // seconds
    bool room_entered;
    int rooms;
    Sample samples[MAX_SAMPLES]; // at 1, 10, 100... rooms
    int sample_count;
};

// "VmRSS:" is what is resident now, "VmHWM:" its peak. getrusage would count the parent's too.
static double megabytes(const char *field) {
    char line[256];
    double kilobytes = 0;
    FILE *status = fopen("/proc/self/status", "r");
    while (status && fgets(line, sizeof line, status))
        if (strncmp(line, field, strlen(field)) == 0)
            kilobytes = strtod(line + strlen(field), NULL);
    if (status)
        fclose(status);
    return kilobytes / 1024;
}

static void add_time(Times *times, double seconds) {
    double ms = seconds * 1000;
    times->bins[(int)fmin(ms * BINS_PER_MS, BINS - 1)]++;
    times->count++;
    times->longest = fmax(times->longest, ms);
}

static double percentile(const Times *times, int percent) {
    int64_t below = 0;
    for (int bin = 0; bin < BINS - 1; bin++)
        if ((below += times->bins[bin]) * 100 >= (int64_t)times->count * percent)
            return fmin((bin + 1.0) / BINS_PER_MS, times->longest);
    return times->longest;
}

Meter *meter_create(Arena *arena) {
    return ARENA_NEW(arena, Meter, 1);
}

void meter_begin(Meter *meter) {
    if (!meter)
        return;
    meter->began = display_now();
    meter->began_cpu = clock_processor_seconds();
    meter->room_entered = false;
}

void meter_drawn(Meter *meter) {
    if (!meter)
        return;
    meter->drawn = display_now();
    meter->drawn_cpu = clock_processor_seconds();
}

void meter_presented(Meter *meter) {
    if (!meter)
        return;
    double total = display_now() - meter->began;
    add_time(&meter->total, total);
    add_time(&meter->ours, meter->drawn - meter->began);
    add_time(&meter->ours_cpu, meter->drawn_cpu - meter->began_cpu);
    if (meter->room_entered)
        add_time(&meter->room_change, total);
}

void meter_room(Meter *meter) {
    if (!meter)
        return;
    meter->room_entered = true;
    int count = meter->sample_count;
    int due = count ? meter->samples[count - 1].rooms * SAMPLE_GROWTH : 1;
    if (++meter->rooms == due && count < MAX_SAMPLES)
        meter->samples[meter->sample_count++] = (Sample){due, megabytes("VmRSS:")};
}

static json_t *times_json(const Times *times) {
    return json_pack("{sf sf sf}", "median", percentile(times, 50), "p99", percentile(times, 99),
                     "max", times->longest);
}

void meter_report(const Meter *meter, const Display *display, FILE *out) {
    int width = 0, height = 0;
    SDL_GetRendererOutputSize(display->renderer, &width, &height);
    json_t *memory = json_array();
    for (const Sample *at = meter->samples; at < meter->samples + meter->sample_count; at++)
        json_array_append_new(
            memory, json_pack("{si sf}", "rooms", at->rooms, "resident_mb", at->resident));
    json_t *report = json_pack(
        "{ss si si si si so so so so sf so}", "renderer", display->renderer_name, "width", width,
        "height", height, "frames", meter->total.count, "rooms", meter->rooms, "total_ms",
        times_json(&meter->total), "ours_ms", times_json(&meter->ours), "ours_cpu_ms",
        times_json(&meter->ours_cpu), "room_change_total_ms", times_json(&meter->room_change),
        "peak_mb", megabytes("VmHWM:"), "memory", memory);
    json_dumpf(report, out, JSON_REAL_PRECISION(4));
    fputc('\n', out);
    json_decref(report);
}
