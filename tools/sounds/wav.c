#include "sounds/wav.h"

#include "base/maths.h"

#include <math.h>

enum {
    FORMAT_PCM = 1,
    FORMAT_ADPCM = 2,
    BLOCK_HEADER_BYTES = 7, // predictor, step and two whole samples
    BLOCK_BYTES = BLOCK_HEADER_BYTES + (WAV_BLOCK_SAMPLES - 2) / 2,
    SMALLEST_STEP = 16,
    LARGEST_FIRST_STEP = 1024,
    UNITY = 256, // of the two tables below, which the format fixes
};

static const int PREDICTORS[][2] = {{256, 0}, {512, -256}, {0, 0},     {192, 64},
                                    {240, 0}, {460, -208}, {392, -232}};
static const int STEP_GROWTH[] = {230, 230, 230, 230, 307, 409, 512, 614, 768}; // by |code|

// Little-endian.
static void put(Buffer *out, int value, int bytes) {
    for (int i = 0; i < bytes; i++)
        buffer_add(out, &(uint8_t){(uint8_t)((unsigned)value >> (8 * i))}, 1);
}

static void put_chunk(Buffer *out, const char name[4], const Buffer *body) {
    buffer_add(out, name, 4);
    put(out, (int)body->size, 4);
    buffer_add(out, body->bytes, body->size);
}

static Buffer format_chunk(Arena *arena, int format, int block_bytes, int block_samples, int bits) {
    Buffer out = {.arena = arena};
    put(&out, format, 2);
    put(&out, 1, 2); // channels
    put(&out, SOUND_RATE, 4);
    put(&out, SOUND_RATE * block_bytes / block_samples, 4);
    put(&out, block_bytes, 2);
    put(&out, bits, 2);
    return out;
}

static Buffer whole_file(const Wave *wave, const Buffer *format, const Buffer *data) {
    Buffer length = {.arena = data->arena}, body = length, file = length;
    put(&length, wave->count, 4);
    buffer_add(&body, "WAVE", 4);
    put_chunk(&body, "fmt ", format);
    put_chunk(&body, "fact", &length);
    put_chunk(&body, "data", data);
    put_chunk(&file, "RIFF", &body);
    return file;
}

static int whole(double sample) {
    return (int)lround(sample * INT16_MAX);
}

Buffer wav_plain(Arena *arena, const Wave *wave) {
    Buffer format = format_chunk(arena, FORMAT_PCM, 2, 1, 16), data = {.arena = arena};
    for (int i = 0; i < wave->count; i++)
        put(&data, whole(wave->samples[i]), 2);
    return whole_file(wave, &format, &data);
}

typedef struct {
    int predictor, first_step;
    uint8_t codes[BLOCK_BYTES - BLOCK_HEADER_BYTES]; // two to a byte, the earlier on top
    double squared_error;
} Block;

// Each code corrects what the decoder will predict from its last two samples.
static Block encode(const double *samples, int predictor, int step) {
    Block block = {.predictor = predictor, .first_step = step};
    int older = whole(samples[0]), last = whole(samples[1]);
    for (int i = 2; i < WAV_BLOCK_SAMPLES; i++) {
        int wanted = whole(samples[i]);
        int guess = (last * PREDICTORS[predictor][0] + older * PREDICTORS[predictor][1]) / UNITY;
        int code = int_clamp((int)lround((double)(wanted - guess) / step), -8, 7);
        older = last;
        last = int_clamp(guess + code * step, INT16_MIN, INT16_MAX);
        step = int_max(step * STEP_GROWTH[code < 0 ? -code : code] / UNITY, SMALLEST_STEP);
        block.codes[i / 2 - 1] |= (uint8_t)(((unsigned)code & 15U) << (i % 2 ? 0 : 4));
        block.squared_error += (double)(wanted - last) * (wanted - last);
    }
    return block;
}

static void put_best_block(Buffer *out, const double *samples) {
    Block best = {.squared_error = INFINITY};
    for (int predictor = 0; predictor < COUNT_OF(PREDICTORS); predictor++)
        for (int step = SMALLEST_STEP; step <= LARGEST_FIRST_STEP; step *= 4) {
            Block block = encode(samples, predictor, step);
            if (block.squared_error < best.squared_error)
                best = block;
        }
    put(out, best.predictor, 1);
    put(out, best.first_step, 2);
    put(out, whole(samples[1]), 2);
    put(out, whole(samples[0]), 2);
    buffer_add(out, best.codes, sizeof best.codes);
}

Buffer wav_compressed(Arena *arena, const Wave *wave) {
    Buffer format = format_chunk(arena, FORMAT_ADPCM, BLOCK_BYTES, WAV_BLOCK_SAMPLES, 4);
    put(&format, 4 + 4 * COUNT_OF(PREDICTORS), 2); // the bytes that follow
    put(&format, WAV_BLOCK_SAMPLES, 2);
    put(&format, COUNT_OF(PREDICTORS), 2);
    for (int i = 0; i < COUNT_OF(PREDICTORS); i++) {
        put(&format, PREDICTORS[i][0], 2);
        put(&format, PREDICTORS[i][1], 2);
    }
    Buffer data = {.arena = arena};
    for (int i = 0; i < wave->count; i += WAV_BLOCK_SAMPLES)
        put_best_block(&data, wave->samples + i);
    return whole_file(wave, &format, &data);
}
