#include "gen/room.h"

#include "base/maths.h"
#include "base/paths.h"
#include "gen/fallback.h"
#include "gen/fill.h"
#include "gen/gems.h"
#include "gen/layout.h"
#include "gen/placing.h"
#include "nav/proof.h"

#include <stdlib.h>

enum {
    STRICT_CANDIDATES = 16, // must have no trap-free path
    TRAPPED_CANDIDATES = 20,
    ALL_CANDIDATES = 24,
    ALCOVE_PERCENT = 50, // of rooms with two doors, whose search also aims at a side place
};

const char *const REJECT_NAMES[REJECTS] = {"layout",    "fill",        "open_path", "free_pass",
                                           "no_way_on", "no_way_back", "pit"};

bool generator_open(Generator *generator, const char *pieces_path, const char *traps_path,
                    Error *error) {
    *generator = (Generator){0};
    nav_open(&generator->nav);
    Arena *arena = &generator->nav.arena;
    Text pieces, traps;
    if (text_load(arena, pieces_path ? pieces_path : paths_shipped(arena, "levels/pieces.txt"),
                  &pieces, error) &&
        pieces_parse(arena, &generator->nav, &pieces, &generator->pieces, error) &&
        text_load(arena, traps_path ? traps_path : paths_shipped(arena, "levels/traps.txt"), &traps,
                  error) &&
        patterns_parse(arena, &traps, &generator->patterns, error))
        return true;
    generator_close(generator);
    return false;
}

void generator_close(Generator *generator) {
    nav_close(&generator->nav);
    arena_free(&generator->work);
}

bool room_add_door(Draft *frame, Side side, Rng *rng) {
    int order[ROOM_MAX_WIDTH * ROOM_MAX_HEIGHT], length = draft_side_length(frame, side);
    rng_order(rng, order, length);
    for (int apart = DOOR_DISTANCE; apart > 0; apart--) {
        for (int i = 0; i < length; i++) {
            Door door = draft_door_at(frame, side, order[i] + 1);
            if (draft_port_distance(frame, door) >= apart && draft_add_door(frame, door))
                return true;
        }
    }
    return false;
}

Draft room_random_frame(const Recipe *recipe, int count, Rng *rng) {
    Draft frame = draft_create(recipe->width, recipe->height);
    int sides[SIDE_NONE];
    rng_order(rng, sides, SIDE_NONE);
    for (int i = 0; i < count; i++)
        room_add_door(&frame, (Side)sides[i], rng);
    return frame;
}

// The pieces' cells were obliged for the fill; traps may alter them, since C4 is checked anew.
// The cells just past the entrance stay free of traps, for a player who runs in.
static void release_cells(const Draft *frame, Draft *draft) {
    Cell entrance = draft_port(frame, frame->doors[0]);
    for (int y = 1; y < draft->height - 1; y++) {
        for (int x = 1; x < draft->width - 1; x++) {
            bool solid = draft_solid(draft, x, y);
            if (!solid && y == entrance.y && abs(x - entrance.x) <= 1)
                draft->cells[y][x] = PLOT_FIXED_AIR;
            else if (frame->cells[y][x] == PLOT_ROCK)
                draft->cells[y][x] = solid ? PLOT_ROCK : PLOT_AIR;
        }
    }
    draft->door_count = frame->door_count;
}

static Reject prove(Arena *arena, Nav *nav, const Survey *survey, const Draft *draft) {
    static const Reject by_flaw[FLAWS] = {REJECTS, REJECT_NO_WAY_ON, REJECT_NO_WAY_BACK,
                                          REJECT_PIT};
    Reject reject = by_flaw[proof_of_level(arena, nav, &survey->graph, 0)];
    // The search for pits has already led from every further door to the exit.
    for (int i = 2; i < draft->door_count && reject == REJECTS; i++)
        if (!proof_of_visit(arena, nav, &survey->graph, survey->level->start,
                            draft_port(draft, draft->doors[i])))
            reject = REJECT_NO_WAY_ON;
    return reject;
}

bool room_has_free_pass(Arena *arena, Nav *nav, const Graph *graph, const Draft *frame, bool fine) {
    for (int n = 0; n < frame->door_count * frame->door_count; n++) {
        Level level = *graph->level;
        level.start = frame->doors[n / frame->door_count].cell;
        level.exit = frame->doors[n % frame->door_count].cell;
        if (!cell_same(level.start, level.exit) &&
            proof_of_free_pass(arena, nav, graph, &level, fine))
            return true;
    }
    return false;
}

// Returns why the candidate fails, or REJECTS with its survey.
static Reject try_candidate(Generator *generator, const Recipe *recipe, const Draft *frame,
                            int number, Rng *rng, Survey *survey) {
    Arena *work = &generator->work;
    const Moves *moves = &generator->nav.moves;
    bool trapped = recipe->trap_share > 0 && number < TRAPPED_CANDIDATES;
    bool strict = trapped && number < STRICT_CANDIDATES;
    Draft draft = *frame;
    if (frame->door_count == 2 && rng_percent(rng, ALCOVE_PERCENT))
        room_add_door(&draft, SIDE_NONE, rng);
    if (!layout_search(work, &generator->pieces, rng, &draft))
        return REJECT_LAYOUT;
    if (!fill_room(work, moves, rng, &draft))
        return REJECT_FILL;
    release_cells(frame, &draft);
    // An easy room should not be crowded with traps that only close its detours.
    int max_blocks = 2 * frame->door_count - 3 + recipe->trap_share / 25 + number / 3;
    if (trapped &&
        !placing_run(work, moves, &generator->patterns, recipe, max_blocks, rng, &draft) &&
        (strict || draft.trap_count == 0))
        return REJECT_OPEN_PATH;
    *survey = survey_take(work, moves, &draft);
    if (strict && room_has_free_pass(work, &generator->nav, &survey->graph, frame, false))
        return REJECT_FREE_PASS;
    return prove(work, &generator->nav, survey, &draft);
}

bool room_fallback(Generator *generator, Arena *arena, const Draft *frame, Level *level) {
    Arena *work = &generator->work;
    bool proven = false;
    for (int variant = 0; variant < FALLBACK_VARIANTS && !proven; variant++) {
        ArenaMark mark = arena_mark(work);
        Draft draft = *frame;
        if (fallback_room(work, &generator->nav.moves, variant, &draft)) {
            Survey survey = survey_take(work, &generator->nav.moves, &draft);
            proven = prove(work, &generator->nav, &survey, &draft) == REJECTS;
        }
        if (proven || variant == FALLBACK_VARIANTS - 1)
            *level = draft_level(arena, &draft);
        arena_rewind(work, mark);
    }
    return proven;
}

Level room_build(Generator *generator, Arena *arena, const Recipe *recipe, const Draft *frame,
                 bool prize, Rng *rng) {
    Tally *tally = &generator->tally;
    Level level;
    for (int number = 0; number < ALL_CANDIDATES; number++) {
        ArenaMark mark = arena_mark(&generator->work);
        Survey survey;
        Reject reject = try_candidate(generator, recipe, frame, number, rng, &survey);
        if (reject == REJECTS) {
            gems_place(&generator->work, &generator->nav, &survey,
                       prize ? &frame->doors[1].cell : NULL, rng);
            level = level_copy(arena, survey.level);
        }
        arena_rewind(&generator->work, mark);
        if (reject == REJECTS)
            return level;
        tally->rejected[reject]++;
        tally->first_attempts_failed += number == 0 && reject == REJECT_LAYOUT;
    }
    tally->fallbacks++;
    room_fallback(generator, arena, frame, &level);
    return level;
}
