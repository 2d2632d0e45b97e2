#include "model/quality/features.h"

#include "base/maths.h"
#include "model/quality/steps.h"

#include <stdlib.h>

#define X(name, scale) #name,
const char *const QUALITY_FEATURE_NAMES[] = {QUALITY_FEATURES(X)};
#undef X
#define X(name, scale) SCALE_##scale,
const FeatureScale QUALITY_FEATURE_SCALES[] = {QUALITY_FEATURES(X)};
#undef X

enum { NEAR = 2, FAR = 4, BULKY = 3 }; // cells

typedef struct {
    Arena *arena;
    const Level *level;
    int inside, open; // cells
    int of[QUALITY_FEATURE_COUNT];
} Measures;

static int percent(int part, int whole) {
    return part * 100 / int_max(whole, 1);
}

// The inside's cells, in reading order.
static Cell inside_cell(const Level *level, int number) {
    return (Cell){1 + number % (level->width - 2), 1 + number / (level->width - 2)};
}

static int solid_sides(const Level *level, Cell cell) {
    return level_solid(level, cell.x - 1, cell.y) + level_solid(level, cell.x + 1, cell.y) +
           level_solid(level, cell.x, cell.y - 1) + level_solid(level, cell.x, cell.y + 1);
}

static void measure_rock(Measures *measures) {
    const Level *level = measures->level;
    Steps rock = steps_create(measures->arena, level, true);
    for (int n = 0; n < level->width * level->height; n++) {
        Cell cell = {n % level->width, n / level->width};
        if (cell.x % (level->width - 1) == 0 || cell.y % (level->height - 1) == 0)
            steps_add_source(&rock, cell);
    }
    steps_spread(&rock);
    for (int n = 0; n < measures->inside; n++) {
        Cell cell = inside_cell(level, n);
        bool solid = level_solid(level, cell.x, cell.y);
        int sides = solid_sides(level, cell);
        measures->open += !solid;
        measures->of[QUALITY_specks] += solid && sides == 0;
        measures->of[QUALITY_teeth] += solid && sides == 1;
        measures->of[QUALITY_notches] += !solid && sides == 3;
        if (solid && steps_at(&rock, cell) == STEPS_NONE) {
            measures->of[QUALITY_islands]++;
            steps_add_source(&rock, cell);
            steps_spread(&rock);
        }
    }
    measures->of[QUALITY_open] = percent(measures->open, measures->inside);
}

// Looks at each point where four cells meet.
static void measure_outline(Measures *measures) {
    const Level *level = measures->level;
    int points = 0, corners = 0;
    for (int y = 1; y < level->height; y++) {
        for (int x = 1; x < level->width; x++) {
            int falling = level_solid(level, x - 1, y - 1) + level_solid(level, x, y);
            int rising = level_solid(level, x - 1, y) + level_solid(level, x, y - 1);
            bool join = abs(falling - rising) == 2;
            points += (falling + rising) % 4 != 0;
            corners += (falling + rising) % 2 + 2 * join;
            measures->of[QUALITY_corner_joins] += join;
        }
    }
    measures->of[QUALITY_rubble] =
        measures->of[QUALITY_specks] + measures->of[QUALITY_corner_joins];
    measures->of[QUALITY_raggedness] = percent(corners, points);
}

// The area of the largest rectangle, all rock or all open, whose sides are at least BULKY.
static int largest_block(const Level *level, bool solid, int *square) {
    int heights[DRAFT_MAX_WIDTH] = {0}, largest = 0;
    for (int y = 1; y < level->height - 1; y++) {
        for (int x = 1; x < level->width - 1; x++) {
            heights[x] = level_solid(level, x, y) == solid ? heights[x] + 1 : 0;
            for (int width = 1, height = heights[x]; height > 0; width++) {
                *square = int_max(*square, int_min(width, height));
                if (int_min(width, height) >= BULKY)
                    largest = int_max(largest, width * height);
                height = int_min(height, heights[x - width]);
            }
        }
    }
    return largest;
}

static void measure_floors(Measures *measures) {
    const Level *level = measures->level;
    int cells = 0, low = 0;
    for (int y = 1; y < level->height - 1; y++) {
        for (int x = 1, length = 0; x < level->width; x++) {
            if (x < level->width - 1 && !level_solid(level, x, y) && level_solid(level, x, y + 1)) {
                length++;
                cells++;
                low += level_solid(level, x, y - 1);
                continue;
            }
            measures->of[QUALITY_floors] += length > 0;
            measures->of[QUALITY_short_floors] += length == 1;
            measures->of[QUALITY_longest_floor] =
                int_max(measures->of[QUALITY_longest_floor], length);
            length = 0;
        }
    }
    measures->of[QUALITY_tunnels] = percent(low, cells);
}

static Area area_with(Area area, Cell cell) {
    if (area.width == 0)
        return (Area){cell.x, cell.y, 1, 1};
    int x = int_min(area.x, cell.x), y = int_min(area.y, cell.y);
    return (Area){x, y, int_max(area.x + area.width, cell.x + 1) - x,
                  int_max(area.y + area.height, cell.y + 1) - y};
}

// A move passes the cells of its higher row, and those of the lower end's column.
static void trace_move(Steps *way, Cell from, Cell to) {
    Cell high = from.y <= to.y ? from : to, low = from.y <= to.y ? to : from;
    for (int x = int_min(from.x, to.x); x <= int_max(from.x, to.x); x++)
        steps_add_source(way, (Cell){x, high.y});
    for (int y = high.y; y <= low.y; y++)
        steps_add_source(way, (Cell){low.x, y});
}

// Returns the steps from the way. Stretches that routes share count once.
static Steps measure_way(Measures *measures, const Survey *room) {
    const Level *level = measures->level;
    Routes routes = survey_main_routes(measures->arena, room);
    Steps way = steps_create(measures->arena, level, false);
    bool *passed = ARENA_NEW(measures->arena, bool, room->graph.node_count);
    Area span = area_with((Area){0}, room->graph.nodes[room->ports[0]].cell);
    for (const Route *route = routes.routes; route < routes.routes + routes.count; route++) {
        for (const Node *node = route->nodes + 1; node < route->nodes + route->count; node++) {
            int number = graph_find(&room->graph, *node);
            if (passed[number])
                continue;
            passed[number] = true;
            Cell from = node[-1].cell, to = node->cell;
            measures->of[QUALITY_way_jumps] += from.y != to.y || abs(from.x - to.x) > 1;
            measures->of[QUALITY_way_hangs] += node->kind != NODE_STAND;
            trace_move(&way, from, to);
            span = area_with(span, to);
        }
    }
    measures->of[QUALITY_way_cells] = percent(way.count, measures->open);
    measures->of[QUALITY_way_across] = percent(span.width, level->width - 2);
    measures->of[QUALITY_way_up] = percent(span.height, level->height - 2);
    measures->of[QUALITY_way_offset] =
        percent(abs(2 * span.x + span.width - level->width), 2 * level->width) +
        percent(abs(2 * span.y + span.height - level->height), 2 * level->height);
    steps_spread(&way);
    return way;
}

static int share_beyond(const Measures *measures, const Steps *steps, int limit) {
    int count = 0;
    for (int n = 0; n < measures->inside; n++) {
        Cell cell = inside_cell(measures->level, n);
        count += !level_solid(measures->level, cell.x, cell.y) && steps_at(steps, cell) > limit;
    }
    return percent(count, measures->open);
}

static void measure_use(Measures *measures, const Steps *way) {
    const Level *level = measures->level;
    Steps used = steps_create(measures->arena, level, false);
    for (int n = 0; n < measures->inside; n++) {
        Cell cell = inside_cell(level, n);
        unsigned tile = level_tile(level, cell.x, cell.y);
        int steps = steps_at(way, cell);
        if (steps == 0 || (tile & TILE_DANGER))
            steps_add_source(&used, cell);
        if (!(tile & TILE_GEM) || steps == STEPS_NONE)
            continue;
        measures->of[QUALITY_gems]++;
        measures->of[QUALITY_gem_detour] = int_max(measures->of[QUALITY_gem_detour], steps);
        for (; steps_at(way, cell) > 0; cell = steps_back(way, cell))
            steps_add_source(&used, cell);
    }
    measures->of[QUALITY_idle_depth] = steps_spread(&used);
    measures->of[QUALITY_off_way] = share_beyond(measures, way, NEAR);
    measures->of[QUALITY_far_off_way] = share_beyond(measures, way, FAR);
    measures->of[QUALITY_idle] = share_beyond(measures, &used, NEAR);
    measures->of[QUALITY_far_idle] = share_beyond(measures, &used, FAR);
}

// The sums are over the open cells that the way reaches.
static void measure_balance(Measures *measures, const Steps *way) {
    const Level *level = measures->level;
    Cell all = {0, 0}, passed = {0, 0};
    int steps = 0, passed_count = 0, count = int_max(way->count, 1);
    for (const Cell *cell = way->queue; cell < way->queue + way->count; cell++) {
        steps += steps_at(way, *cell);
        all = (Cell){all.x + cell->x, all.y + cell->y};
        if (steps_at(way, *cell) == 0) {
            passed = (Cell){passed.x + cell->x, passed.y + cell->y};
            passed_count++;
        }
    }
    measures->of[QUALITY_remoteness] = percent(steps, count * (level->width + level->height - 4));
    measures->of[QUALITY_lopsided] =
        abs(percent(all.x, count * level->width) - percent(passed.x, passed_count * level->width)) +
        abs(percent(all.y, count * level->height) -
            percent(passed.y, passed_count * level->height));
}

// Takes each column from the bottom up, one open shaft at a time.
static void measure_aside(Measures *measures, const Steps *way) {
    const Level *level = measures->level;
    int aside = 0, secluded = 0, cellar = 0, overhead = 0;
    for (int x = 1; x < level->width - 1; x++) {
        bool seen = false, crossed = false;
        for (int y = level->height - 2, shaft = 0, far = 0, below = 0; y >= 0; y--) {
            if (y > 0 && !level_solid(level, x, y)) {
                shaft++;
                far += steps_at(way, (Cell){x, y}) > NEAR;
                seen |= steps_at(way, (Cell){x, y}) == 0;
                continue;
            }
            if (seen) {
                overhead += far;
                cellar += crossed ? 0 : below;
                crossed = true;
            } else {
                aside += shaft;
                secluded += far;
                below += shaft;
            }
            shaft = far = 0;
            seen = false;
        }
    }
    measures->of[QUALITY_aside] = percent(aside, measures->open);
    measures->of[QUALITY_secluded] = percent(secluded, measures->open);
    measures->of[QUALITY_cellar] = percent(cellar, measures->open);
    measures->of[QUALITY_overhead_void] = percent(overhead, measures->open);
}

// The cells by the way are reached first and never spread from, so they part the patches.
static void measure_wing(Measures *measures, const Steps *way) {
    Steps patches = steps_create(measures->arena, measures->level, false);
    int largest = 0, n = 0;
    for (; n < way->count && steps_at(way, way->queue[n]) <= 1; n++)
        steps_add_source(&patches, way->queue[n]);
    patches.done = patches.count;
    for (; n < way->count; n++) {
        int before = patches.count;
        steps_add_source(&patches, way->queue[n]);
        steps_spread(&patches);
        largest = int_max(largest, patches.count - before);
    }
    measures->of[QUALITY_wing] = percent(largest, measures->open);
}

static void measure_overhead(Measures *measures, const Graph *graph) {
    const Level *level = measures->level;
    bool *reached = ARENA_NEW(measures->arena, bool, level_slot_count(level));
    for (const Node *node = graph->nodes; node < graph->nodes + graph->node_count; node++)
        for (int y = node->cell.y; y >= node->cell.y - NEAR && !level_solid(level, node->cell.x, y);
             y--)
            reached[level_slot(level, node->cell.x, y)] = true;
    int count = 0;
    for (int n = 0; n < measures->inside; n++) {
        Cell cell = inside_cell(level, n);
        count += !level_solid(level, cell.x, cell.y) && !reached[level_slot(level, cell.x, cell.y)];
    }
    measures->of[QUALITY_overhead] = percent(count, measures->open);
}

static int traps_around(const Level *level, Cell cell) {
    int count = 0;
    for (const Trap *trap = level->traps; trap < level->traps + level->trap_count; trap++)
        count += trap->kind != TRAP_MINE && abs(trap->cell.x - cell.x) <= NEAR &&
                 abs(trap->cell.y - cell.y) <= NEAR;
    return count;
}

static void measure_traps(Measures *measures, const Steps *way) {
    static const QualityFeature by_kind[TRAP_KINDS] = {QUALITY_saws, QUALITY_spikes,
                                                       QUALITY_squeezes, QUALITY_mines};
    const Level *level = measures->level;
    int *of = measures->of;
    Area span = {0};
    of[QUALITY_first_trap] = TRAP_MINE;
    of[QUALITY_lead_in] = level->width + level->height;
    for (const Trap *trap = level->traps; trap < level->traps + level->trap_count; trap++) {
        of[by_kind[trap->kind]]++;
        if (trap->kind == TRAP_MINE)
            continue;
        of[QUALITY_traps]++;
        of[QUALITY_stray_traps] += steps_at(way, trap->cell) > 1;
        of[QUALITY_trap_knot] = int_max(of[QUALITY_trap_knot], traps_around(level, trap->cell));
        span = area_with(span, trap->cell);
        int lead = abs(trap->cell.x - level->start.x) + abs(trap->cell.y - level->start.y);
        if (lead < of[QUALITY_lead_in]) {
            of[QUALITY_lead_in] = lead;
            of[QUALITY_first_trap] = (int)trap->kind;
        }
    }
    of[QUALITY_trap_spread] = percent(span.width + span.height, level->width + level->height - 4);
}

Features features_of(Arena *scratch, const Survey *room) {
    const Level *level = room->level;
    ArenaMark mark = arena_mark(scratch);
    Measures measures = {scratch, level, .inside = (level->width - 2) * (level->height - 2)};
    measures.of[QUALITY_width] = level->width - 2;
    measures.of[QUALITY_height] = level->height - 2;
    measures.of[QUALITY_doors] = room->port_count;
    measures.of[QUALITY_start_side] = (int)level_door_side(level, level->start);
    measures.of[QUALITY_exit_side] = (int)level_door_side(level, level->exit);
    measure_rock(&measures);
    measure_outline(&measures);
    measures.of[QUALITY_hall] =
        percent(largest_block(level, false, &measures.of[QUALITY_hall_side]), measures.open);
    measures.of[QUALITY_slab] = percent(largest_block(level, true, &(int){0}), measures.inside);
    measure_floors(&measures);
    Steps way = measure_way(&measures, room);
    measure_use(&measures, &way);
    measure_balance(&measures, &way);
    measure_aside(&measures, &way);
    measure_wing(&measures, &way);
    measure_overhead(&measures, &room->graph);
    measure_traps(&measures, &way);
    arena_rewind(scratch, mark);
    Features features;
    for (int i = 0; i < QUALITY_FEATURE_COUNT; i++)
        features.of[i] = (int16_t)measures.of[i];
    return features;
}
