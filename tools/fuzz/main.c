// libFuzzer's entry points. $FOOTHOLD_FUZZ is the folder to work in, which has its target's name.
#include "base/maths.h"
#include "base/rng.h"
#include "fuzz/targets.h"

#include <ctype.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// Readers let most bytes through, so the faults lie with numbers at their limits.
static const char *const EDGES[] = {
    "0",          "1",          "-1",          "2",       "0.0",
    "1.0",        "0.000001",   "0.999999",    "1e-300",  "1e300",
    "-1e300",     "60",         "100",         "255",     "1000",
    "2048",       "32767",      "100000",      "1000000", "-1000000",
    "1000000000", "2147483647", "-2147483648", "null",    "9223372036854775807"};

size_t LLVMFuzzerMutate(uint8_t *bytes, size_t size, size_t capacity);

// Returns the new size, or 0 where there is no number or no room.
static size_t replace_number(uint8_t *bytes, size_t size, size_t capacity, Rng *rng) {
    size_t from = (size_t)rng_below(rng, (int)size);
    while (from < size && !isdigit(bytes[from]))
        from++;
    size_t to = from;
    while (to < size && (isdigit(bytes[to]) || bytes[to] == '.'))
        to++;
    while (from > 0 && (isdigit(bytes[from - 1]) || bytes[from - 1] == '.'))
        from--;
    const char *edge = EDGES[rng_below(rng, COUNT_OF(EDGES))];
    size_t length = strlen(edge), grown = size - (to - from) + length;
    if (from == to || grown > capacity)
        return 0;
    memmove(bytes + from + length, bytes + to, size - to);
    for (size_t i = 0; i < length; i++)
        bytes[from + i] = (uint8_t)edge[i];
    return grown;
}

// Drops a line or doubles it. Returns as above.
static size_t change_line(uint8_t *bytes, size_t size, size_t capacity, Rng *rng) {
    size_t from = (size_t)rng_below(rng, (int)size), to = from;
    while (from > 0 && bytes[from - 1] != '\n')
        from--;
    while (to < size && bytes[to++] != '\n')
        continue;
    if (rng_percent(rng, 50)) {
        memmove(bytes + from, bytes + to, size - to);
        return size - (to - from);
    }
    if (size + to - from > capacity)
        return 0;
    memmove(bytes + to, bytes + from, size - from);
    return size + to - from;
}

size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t size, size_t capacity, unsigned seed) {
    Rng rng = rng_stream(seed, "fuzz", 0);
    size_t changed = 0;
    if (size > 0 && rng_percent(&rng, 50))
        changed =
            (rng_percent(&rng, 70) ? replace_number : change_line)(bytes, size, capacity, &rng);
    return changed ? changed : LLVMFuzzerMutate(bytes, size, capacity);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    const char *folder = getenv("FOOTHOLD_FUZZ"), *name = folder ? strrchr(folder, '/') : NULL;
    Error error = {"FOOTHOLD_FUZZ must name a target's folder, such as build/fuzz/work/level"};
    const FuzzTarget *target = name ? fuzz_find(name + 1, &error) : NULL;
    int home = open(".", O_RDONLY);
    FILE *file = target && home >= 0 && chdir(folder) == 0 ? fopen(target->file, "wb") : NULL;
    if (!file || fwrite(bytes, 1, size, file) != size || fclose(file) != 0) {
        fprintf(stderr, "%s\n", error.text);
        exit(EXIT_BAD_INPUT);
    }
    fuzz_use(target);
    if (fchdir(home) != 0)
        abort();
    close(home);
    return 0;
}
