#include "model/quality/filter.h"

#include "base/paths.h"
#include "model/quality/conflicts.h"

static int score(const void *forest, Arena *scratch, const Survey *room) {
    if (conflicts_find(room) != CONFLICTS)
        return 0;
    Features features = features_of(scratch, room);
    return forest_score(forest, &features);
}

static bool load_forest(Arena *arena, const char *path, Forest *forest, Error *error) {
    return forest_load(arena, path ? path : paths_shipped(arena, "levels/models/quality.forest"),
                       forest, error);
}

bool filter_open_generator(Generator *generator, const char *pieces, const char *traps,
                           const char *forest, Error *error) {
    if (!generator_open(generator, pieces, traps, error))
        return false;
    if (forest && text_same(forest, FILTER_NONE))
        return true;
    Arena *arena = &generator->nav.arena;
    Forest *loaded = ARENA_NEW(arena, Forest, 1);
    generator->judge = (Judge){score, loaded};
    if (load_forest(arena, forest, loaded, error))
        return true;
    generator_close(generator);
    return false;
}
