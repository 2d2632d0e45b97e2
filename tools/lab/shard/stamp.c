#include "lab/shard/stamp.h"

#include "base/maths.h"
#include "base/paths.h"
#include "base/rng.h"
#include "lab/shard/inventory.h"
#include "run/stored.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

enum { PROBES = 64 };

static uint64_t hash_arithmetic(void) {
    Rng rng = rng_stream(0, "arithmetic", 0);
    uint64_t hash = 0;
    for (int i = 0; i < PROBES; i++) {
        double x = 1 - rng_unit(&rng), y = rng_unit(&rng);
        // The first differs under fused multiply-adds, and the second under -ffast-math.
        const double results[] = {x * y - x, x / 3 + 1 - 1, exp(x), log(x),
                                  pow(x, y), cos(x),        erfc(x)};
        uint64_t bits[COUNT_OF(results)];
        memcpy(bits, results, sizeof bits);
        for (int j = 0; j < COUNT_OF(bits); j++)
            hash = hash_add(hash, bits[j]);
    }
    return hash;
}

static void fold(json_t *stamp, const char *key, uint64_t value) {
    json_object_set_new(
        stamp, key,
        json_sprintf("%016" PRIx64, hash_add_text(value, stored_read_text(stamp, key))));
}

json_t *stamp_take(Error *error) {
    static const char SHIPPED[] = "levels";
    Arena arena = {0};
    json_t *files = json_object(), *stamp = NULL;
    if (inventory_add(files, paths_shipped(&arena, "."), SHIPPED, error)) {
        stamp = json_pack("{ss}", "sources", STAMP_SOURCES);
        fold(stamp, "arithmetic", hash_arithmetic());
        const char *name;
        json_t *file;
        json_object_foreach(files, name, file) {
            int size = (int)(sizeof SHIPPED + strcspn(name + sizeof SHIPPED, "/"));
            fold(stamp, arena_format(&arena, "%.*s", size, name),
                 hash_add_text(hash_add_text(0, name), stored_read_text(file, "hash")));
        }
        json_object_del(stamp, "levels/studies");
    }
    json_decref(files);
    arena_free(&arena);
    return stamp;
}
