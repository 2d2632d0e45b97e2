#include "lab/archive/variation.h"

#include "base/maths.h"
#include "gen/gems.h"
#include "gen/placing.h"
#include "nav/proof.h"

#include <stdlib.h>

enum {
    MAX_WIDTH = 16, // cells inside
    MAX_HEIGHT = 9,
    MAX_TRAPS = 12,
    SLOWEST_CYCLE = 150,     // ticks
    MOST_CHANGES = 2,        // traps removed, or cells of rock added or removed
    CHILDREN = 30,           // tried for one mutation
    CELL_TRIES = 20,         // for one cell of rock
    RIGHT_EXIT_PERCENT = 70, // such a room joins the next with no link between them
    LEAST_OPEN_PERCENT = 35,
};

static Recipe random_recipe(Rng *rng) {
    Recipe recipe = RECIPE_DEFAULT;
    recipe.width = rng_between(rng, ROOM_MIN_WIDTH, MAX_WIDTH - 2);
    recipe.height = rng_between(rng, ROOM_MIN_HEIGHT, MAX_HEIGHT - 1);
    recipe.trap_share = 10 * rng_below(rng, 9);
    recipe.cycle_min = recipe.cycle_max = rng_between(rng, RECIPE_MIN_CYCLE, SLOWEST_CYCLE);
    recipe.mines = rng_between(rng, 0, RECIPE_MAX_MINES);
    return recipe;
}

Level variation_random(Generator *generator, Arena *arena, Rng *rng) {
    Recipe recipe = random_recipe(rng);
    Draft frame;
    do {
        frame = draft_create(recipe.width, recipe.height);
        Side exit = rng_percent(rng, RIGHT_EXIT_PERCENT) ? SIDE_RIGHT
                    : rng_percent(rng, 50)               ? SIDE_TOP
                                                         : SIDE_BOTTOM;
        room_add_door(&frame, SIDE_LEFT, rng);
        room_add_door(&frame, exit, rng);
    } while (frame.door_count < 2);
    return room_build(generator, arena, &recipe, &frame, false, rng);
}

static void oblige_rock(Draft *draft, Cell cell) {
    if (draft->cells[cell.y][cell.x] == PLOT_ROCK)
        draft->cells[cell.y][cell.x] = PLOT_FIXED_ROCK;
}

// With the rock that it is mounted on.
static void add_trap(Draft *draft, const Trap *trap) {
    Area area = trap_cells(trap);
    for (int y = area.y; y < area.y + area.height; y++)
        for (int x = area.x; x < area.x + area.width; x++) {
            Cell cell = {x, y};
            draft->cells[y][x] = PLOT_TRAP;
            oblige_rock(draft,
                        cell_towards(cell, trap->kind == TRAP_SPIKES ? trap->wall : SIDE_BOTTOM));
            if (trap->kind == TRAP_SQUEEZE)
                oblige_rock(draft, cell_towards(cell, SIDE_TOP));
        }
    draft->traps[draft->trap_count++] = *trap;
}

static bool add_doors(Draft *draft, const Level *room) {
    return draft_add_door(draft, (Door){level_door_side(room, room->start), room->start}) &&
           draft_add_door(draft, (Door){level_door_side(room, room->exit), room->exit});
}

bool variation_accepts(const Level *room) {
    int width = room->width - 2, height = room->height - 2;
    if (width < ROOM_MIN_WIDTH || width > ROOM_MAX_WIDTH || height < ROOM_MIN_HEIGHT ||
        height > ROOM_MAX_HEIGHT || room->trap_count > DRAFT_MAX_TRAPS)
        return false;
    Draft draft = draft_create(width, height);
    for (int i = 0; i < room->trap_count; i++) {
        Area area = trap_cells(&room->traps[i]);
        if (!draft_inside(&draft, area.x, area.y) ||
            !draft_inside(&draft, area.x + area.width - 1, area.y + area.height - 1))
            return false;
    }
    Cell port = draft_port(&draft, (Door){level_door_side(room, room->exit), room->exit});
    return room->start.x == 0 && draft_inside(&draft, 1, room->start.y) &&
           level_door_side(room, room->exit) != SIDE_NONE && draft_inside(&draft, port.x, port.y) &&
           add_doors(&draft, room);
}

// The room with `lost` of its traps left out at random. Mines do not stay alone.
static Draft draft_of(const Level *room, int lost, Rng *rng) {
    Draft draft = draft_create(room->width - 2, room->height - 2);
    add_doors(&draft, room);
    for (int y = 0; y < room->height; y++)
        for (int x = 0; x < room->width; x++)
            if (!level_solid(room, x, y))
                draft_dig(&draft, x, y);
    if (draft.cells[room->start.y][2] == PLOT_AIR) // no trap meets a player who runs in
        draft.cells[room->start.y][2] = PLOT_FIXED_AIR;
    int order[DRAFT_MAX_TRAPS], timed = 0;
    rng_order(rng, order, room->trap_count);
    for (int i = 0; i < room->trap_count; i++)
        timed += order[i] >= lost && room->traps[i].kind != TRAP_MINE;
    for (int i = 0; i < room->trap_count && timed; i++)
        if (order[i] >= lost)
            add_trap(&draft, &room->traps[i]);
    return draft;
}

// Of a cell, along the axis that a line is counted on.
static int *coordinate(Cell *cell, bool column) {
    return column ? &cell->x : &cell->y;
}

static bool line_is_free(const Draft *draft, bool column, int line) {
    for (int i = 0; i < (column ? draft->height : draft->width); i++) {
        int x = column ? line : i, y = column ? i : line;
        char plot = draft->cells[y][x];
        if (plot != PLOT_ROCK && plot != PLOT_AIR &&
            (draft_inside(draft, x, y) || plot != PLOT_FIXED_ROCK))
            return false;
    }
    return true;
}

// Doubles a line for a `change` of 1, and cuts it out for -1.
static void change_line(Draft *draft, bool column, int line, int change) {
    const Draft before = *draft;
    *(column ? &draft->width : &draft->height) += change;
    for (int y = 0; y < draft->height; y++)
        for (int x = 0; x < draft->width; x++) {
            Cell from = {x, y};
            int *along = coordinate(&from, column);
            *along -= *along >= line + (change > 0) ? change : 0;
            draft->cells[y][x] = before.cells[from.y][from.x];
        }
    for (int i = 0; i < draft->door_count + draft->trap_count; i++) {
        int trap = i - draft->door_count;
        int *along =
            coordinate(trap < 0 ? &draft->doors[i].cell : &draft->traps[trap].cell, column);
        *along += *along > line ? change : 0;
    }
}

static void vary_size(Draft *draft, Rng *rng) {
    bool column = rng_percent(rng, 50);
    int change = rng_between(rng, -1, 1), lines = (column ? draft->width : draft->height) - 2;
    if (change == 0 || lines + change < (column ? ROOM_MIN_WIDTH : ROOM_MIN_HEIGHT) ||
        lines + change > (column ? MAX_WIDTH : MAX_HEIGHT))
        return;
    int order[ROOM_MAX_WIDTH];
    rng_order(rng, order, lines);
    for (int i = 0; i < lines; i++)
        if (line_is_free(draft, column, order[i] + 1)) {
            change_line(draft, column, order[i] + 1, change);
            return;
        }
}

// Whether turning the cell leaves no speck, and no two cells that meet at a corner alone.
static bool turns_neatly(const Draft *draft, int x, int y) {
    bool was = draft_solid(draft, x, y);
    int unlike = 0;
    for (Side side = 0; side < SIDE_NONE; side++) {
        Cell next = cell_towards((Cell){x, y}, side);
        unlike += draft_solid(draft, next.x, next.y) != was;
    }
    for (int dy = -1; dy <= 1; dy += 2)
        for (int dx = -1; dx <= 1; dx += 2)
            if (draft_solid(draft, x + dx, y + dy) != was && draft_solid(draft, x + dx, y) == was &&
                draft_solid(draft, x, y + dy) == was)
                return false;
    return unlike >= 2;
}

static void vary_rock(Draft *draft, Rng *rng) {
    int change = rng_between(rng, -MOST_CHANGES, MOST_CHANGES);
    for (int left = abs(change), tries = left * CELL_TRIES; left > 0 && tries > 0; tries--) {
        int x = rng_between(rng, 1, draft->width - 2), y = rng_between(rng, 1, draft->height - 2);
        left -= turns_neatly(draft, x, y) && (change > 0 ? draft_pile : draft_dig)(draft, x, y);
    }
}

// Traps of one period change together, and keep the time that lies between their strikes.
static void vary_pace(Draft *draft, Rng *rng) {
    const Trap chosen = draft->traps[rng_below(rng, draft->trap_count)];
    int period = int_clamp(chosen.period * rng_between(rng, 70, 130) / 100, RECIPE_MIN_CYCLE,
                           RECIPE_MAX_CYCLE);
    int lead = -1;
    for (Trap *trap = draft->traps; trap < draft->traps + draft->trap_count; trap++) {
        if (trap->kind == TRAP_MINE || trap->period != chosen.period)
            continue;
        lead = lead < 0 ? trap->phase : lead;
        trap->phase = int_wrap(lead - int_wrap(lead - trap->phase, chosen.period), period);
        trap->period = period;
    }
}

// The generator places the new traps, at the pace of those already there.
static void add_traps(Generator *generator, Draft *draft, Rng *rng) {
    Recipe recipe = random_recipe(rng);
    for (int i = 0; i < draft->trap_count; i++)
        if (draft->traps[i].kind != TRAP_MINE)
            recipe.cycle_min = recipe.cycle_max = draft->traps[i].period;
    placing_run(&generator->work, &generator->nav.moves, &generator->patterns, &recipe,
                MOST_CHANGES, rng, draft);
}

// The child lies in the generator's work arena; NULL where it does not hold.
static const Level *try_child(Generator *generator, const Level *parent, int trap_change,
                              Rng *rng) {
    Arena *work = &generator->work;
    Nav *nav = &generator->nav;
    Draft draft = draft_of(parent, int_max(-trap_change, 0), rng);
    vary_size(&draft, rng);
    vary_rock(&draft, rng);
    if (draft.trap_count > 0)
        vary_pace(&draft, rng);
    Survey survey = survey_take(work, &nav->moves, &draft);
    if (!survey_sound(work, &survey))
        return NULL;
    if (trap_change > 0) {
        add_traps(generator, &draft, rng);
        survey = survey_take(work, &nav->moves, &draft);
    }
    gems_offer(work, &survey, rng);
    const Judge *judge = &generator->judge;
    if (draft.trap_count > MAX_TRAPS || draft_open_percent(&draft) < LEAST_OPEN_PERCENT ||
        level_hash(survey.level) == level_hash(parent) || !variation_accepts(survey.level) ||
        (judge->score && judge->score(judge->context, work, &survey) < JUDGE_PASS) ||
        (draft.trap_count > 0 &&
         room_has_free_pass(work, nav, &survey.graph, &draft, SCRUTINY_QUICK)) ||
        proof_of_level(work, nav, &survey.graph, 0) != FLAW_NONE)
        return NULL;
    gems_prove(work, nav, &survey, NULL);
    return survey.level;
}

bool variation_mutate(Generator *generator, Arena *arena, const Level *parent, Rng *rng,
                      Level *child) {
    const Level *found = NULL;
    for (int i = 0; i < CHILDREN && !found; i++) {
        ArenaMark mark = arena_mark(&generator->work);
        found = try_child(generator, parent, rng_between(rng, -MOST_CHANGES, MOST_CHANGES), rng);
        if (found)
            *child = level_copy(arena, found);
        arena_rewind(&generator->work, mark);
    }
    return found != NULL;
}
