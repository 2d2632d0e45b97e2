#include "run/content_space.h"

#include "gen/trail.h"
#include "run/segments.h"

enum {
    SEGMENT_PERCENT = 60,
    MAZE_PERCENT = 30,
    FIRST_ROOM_PERCENT = 12, // of segments: the first of a world, which starts on a floor
    DEAD_END_PERCENT = 20,   // of a maze's rooms
    MAZE_MIN_SHARE = 20,
    MAZE_MAX_SHARE = 65,
    MAX_DRAWS = 100, // after which a conflict is let pass, as it may be with a designer's pieces
};

bool content_space_open(ContentSpace *space, const SpaceSettings *settings, Error *error) {
    *space = (ContentSpace){0};
    if (!generator_open(&space->generator, settings->pieces, NULL, error))
        return false;
    Nav *nav = &space->generator.nav;
    SegmentGraph graph;
    const Segment *segments =
        segments_load_graph(&nav->arena, settings->states, settings->edges, &graph, error)
            ? segments_read(&nav->arena, nav, &graph, error)
            : NULL;
    if (!segments) {
        content_space_close(space);
        return false;
    }
    for (int i = 0; i < graph.count; i++)
        if (!segments[i].path)
            ARENA_PUSH(&nav->arena, space->recipes, space->recipe_count, segments[i].recipe);
    return true;
}

void content_space_close(ContentSpace *space) {
    generator_close(&space->generator);
}

// Built onto a door of an imagined room before it.
static Level segment_room(const Recipe *recipe, Generator *generator, Arena *arena, Rng *rng) {
    Trail trail = {0};
    if (!rng_percent(rng, FIRST_ROOM_PERCENT)) {
        Draft before = draft_create(recipe->width, recipe->height);
        Side side = (Side)rng_below(rng, SIDE_NONE);
        trail.rooms[trail.count++] = (Area){0, 0, before.width, before.height};
        trail.exit =
            draft_door_at(&before, side, rng_between(rng, 1, draft_side_length(&before, side)));
    }
    return trail_next(&trail, generator, arena, recipe, rng).level;
}

static Level maze_room(Generator *generator, Arena *arena, Rng *rng) {
    static const int doors[] = {2, 2, 2, 2, 3, 3, 3, 4};
    Recipe recipe = RECIPE_DEFAULT;
    recipe.trap_share = rng_between(rng, MAZE_MIN_SHARE, MAZE_MAX_SHARE);
    recipe.mines = rng_between(rng, 0, RECIPE_MAX_MINES);
    bool dead_end = rng_percent(rng, DEAD_END_PERCENT);
    int count = dead_end ? 1 : doors[rng_below(rng, sizeof doors / sizeof *doors)];
    Draft frame = room_random_frame(&recipe, count, rng);
    if (dead_end)
        room_add_door(&frame, SIDE_NONE, rng);
    return room_build(generator, arena, &recipe, &frame, false, rng);
}

static Level link_room(Generator *generator, Arena *arena, Rng *rng) {
    Recipe recipe = RECIPE_DEFAULT;
    recipe.width = rng_between(rng, ROOM_MIN_WIDTH, recipe.width);
    recipe.height = rng_between(rng, ROOM_MIN_HEIGHT, recipe.height);
    recipe.trap_share = 0;
    Draft frame = room_random_frame(&recipe, 2, rng);
    return room_build(generator, arena, &recipe, &frame, false, rng);
}

Level content_space_room(const ContentSpace *space, Generator *generator, Arena *arena, Rng *rng) {
    int lot = rng_below(rng, 100);
    if (lot < SEGMENT_PERCENT && space->recipe_count > 0)
        return segment_room(&space->recipes[rng_below(rng, space->recipe_count)], generator, arena,
                            rng);
    return (lot < SEGMENT_PERCENT + MAZE_PERCENT ? maze_room : link_room)(generator, arena, rng);
}

void content_space_draw(ContentSpace *space, Arena *arena, uint64_t seed, Pool *pool) {
    Generator *generator = &space->generator;
    Rng rng = rng_stream(seed, "content space", (uint64_t)pool->count);
    Arena scratch = {0};
    for (int draws = 1;; draws++) {
        Level level = content_space_room(space, generator, &scratch, &rng);
        Survey survey = survey_of_room(&scratch, &generator->nav.moves, &level);
        Conflict conflict = conflicts_find(&survey);
        if (conflict != CONFLICTS && draws < MAX_DRAWS) {
            space->conflicts[conflict]++;
            continue;
        }
        Specimen room = specimen_of(&scratch, &survey);
        room.level = level_copy(arena, &level);
        ARENA_PUSH(arena, pool->rooms, pool->count, room);
        arena_free(&scratch);
        return;
    }
}
