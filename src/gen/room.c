#include "gen/room.h"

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
    JUDGED_CANDIDATES = 16, // made in search of one that passes, whether or not they are sound
    MAX_HELD = 8,           // of those, the sound ones
    ALCOVE_PERCENT = 50,    // of rooms with two doors, whose search also aims at a side place
    SHARE_A_BLOCK = 25,     // percent of trap share that allow one more pattern to close a path
    CANDIDATES_A_BLOCK = 3, // failed ones, likewise
};

const char *const REJECT_NAMES[REJECTS] = {"layout",    "fill",        "open_path", "free_pass",
                                           "no_way_on", "no_way_back", "pit",       "quality"};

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

bool room_has_free_pass(Arena *arena, Nav *nav, const Graph *graph, const Draft *frame,
                        Scrutiny scrutiny) {
    for (int n = 0; n < frame->door_count * frame->door_count; n++) {
        Level level = *graph->level;
        level.start = frame->doors[n / frame->door_count].cell;
        level.exit = frame->doors[n % frame->door_count].cell;
        if (!cell_same(level.start, level.exit) &&
            proof_of_free_pass(arena, nav, graph, &level, scrutiny))
            return true;
    }
    return false;
}

// One call of room_build.
typedef struct {
    Generator *generator;
    const Recipe *recipe;
    const Draft *frame;
    bool prize;
    Rng *rng;
    int made; // candidates so far
} Build;

// A room that its graph finds sound, with gems offered, before any proof.
typedef struct {
    Survey survey;
    bool strict; // it must have no trap-free path
    int score;
} Candidate;

// Returns why the candidate fails, or REJECTS. The higher its `number`, the less is asked of it.
static Reject shape_candidate(const Build *build, int number, Candidate *candidate) {
    Generator *generator = build->generator;
    const Recipe *recipe = build->recipe;
    Arena *work = &generator->work;
    const Moves *moves = &generator->nav.moves;
    bool trapped = recipe->trap_share > 0 && number < TRAPPED_CANDIDATES;
    candidate->strict = trapped && number < STRICT_CANDIDATES;
    Draft draft = *build->frame;
    if (draft.door_count == 2 && rng_percent(build->rng, ALCOVE_PERCENT))
        room_add_door(&draft, SIDE_NONE, build->rng);
    if (!layout_search(work, &generator->pieces, build->rng, &draft))
        return REJECT_LAYOUT;
    if (!fill_room(work, moves, build->rng, &draft))
        return REJECT_FILL;
    release_cells(build->frame, &draft);
    // An easy room should not be crowded with traps that only close its detours.
    int max_blocks =
        2 * draft.door_count - 3 + recipe->trap_share / SHARE_A_BLOCK + number / CANDIDATES_A_BLOCK;
    if (trapped &&
        !placing_run(work, moves, &generator->patterns, recipe, max_blocks, build->rng, &draft) &&
        (candidate->strict || draft.trap_count == 0))
        return REJECT_OPEN_PATH;
    candidate->survey = survey_take(work, moves, &draft);
    gems_offer(work, &candidate->survey, build->rng);
    return REJECTS;
}

static bool make_candidate(Build *build, int number, Candidate *candidate) {
    Generator *generator = build->generator;
    ArenaMark mark = arena_mark(&generator->work);
    Reject reject = shape_candidate(build, number, candidate);
    generator->tally.first_attempts_failed += build->made++ == 0 && reject == REJECT_LAYOUT;
    if (reject == REJECTS)
        return true;
    generator->tally.rejected[reject]++;
    arena_rewind(&generator->work, mark);
    return false;
}

// Proves the candidate and its gems, and copies it out.
static bool finish(const Build *build, const Candidate *candidate, Arena *arena, Level *level) {
    Generator *generator = build->generator;
    Arena *work = &generator->work;
    const Survey *survey = &candidate->survey;
    ArenaMark mark = arena_mark(work);
    Reject reject = candidate->strict && room_has_free_pass(work, &generator->nav, &survey->graph,
                                                            build->frame, SCRUTINY_QUICK)
                        ? REJECT_FREE_PASS
                        : prove(work, &generator->nav, survey, build->frame);
    if (reject == REJECTS) {
        gems_prove(work, &generator->nav, survey,
                   build->prize ? &build->frame->doors[1].cell : NULL);
        *level = level_copy(arena, survey->level);
    } else {
        generator->tally.rejected[reject]++;
    }
    arena_rewind(work, mark);
    return reject == REJECTS;
}

// Keeps the candidates best first.
static void hold(Candidate *held, int count, const Candidate *candidate) {
    for (; count > 0 && held[count - 1].score < candidate->score; count--)
        held[count] = held[count - 1];
    held[count] = *candidate;
}

// Only failures in a row ask less of the next candidate, so judging adds no traps to a room.
static bool build_judged(Build *build, Arena *arena, Level *level) {
    Generator *generator = build->generator;
    Candidate held[MAX_HELD], candidate;
    int held_count = 0;
    for (int number = 0; build->made < JUDGED_CANDIDATES && held_count < MAX_HELD;) {
        if (!make_candidate(build, number++, &candidate))
            continue;
        candidate.score =
            generator->judge.score(generator->judge.context, &generator->work, &candidate.survey);
        if (candidate.score < JUDGE_PASS) {
            generator->tally.rejected[REJECT_QUALITY]++;
            hold(held, held_count++, &candidate);
            number = 0;
        } else if (finish(build, &candidate, arena, level)) {
            return true;
        }
    }
    for (int i = 0; i < held_count; i++) {
        if (finish(build, &held[i], arena, level)) {
            generator->tally.below_pass++;
            return true;
        }
    }
    return false;
}

static bool build_unjudged(Build *build, Arena *arena, Level *level) {
    Candidate candidate;
    for (int number = 0; number < ALL_CANDIDATES; number++)
        if (make_candidate(build, number, &candidate) && finish(build, &candidate, arena, level))
            return true;
    return false;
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
    Build build = {generator, recipe, frame, prize, rng, 0};
    Level level;
    ArenaMark mark = arena_mark(&generator->work);
    bool built = (generator->judge.score && build_judged(&build, arena, &level)) ||
                 build_unjudged(&build, arena, &level);
    arena_rewind(&generator->work, mark);
    if (!built) {
        generator->tally.fallbacks++;
        room_fallback(generator, arena, frame, &level);
    }
    return level;
}
