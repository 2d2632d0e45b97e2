#include "lab/plan.h"

#include "base/maths.h"
#include "nav/solver.h"

#include <math.h>
#include <stdio.h>

const Rgb PAINT_COLOURS[PAINTS] = {0x000000, 0xffffff, 0x00ff00, 0x0000ff, 0xffff00,
                                   0xff0000, 0xff8000, 0x00ffff, 0xff00ff};

enum {
    ROCK = 0x2b2d3a,
    AIR = 0xf4f1e8,
    EDGE = 0xb4b8c4,
    NODE = 0x50566a,
    MAIN_ROUTE = 0x12924a,
    OTHER_ROUTE = 0x8a4fd0,
    TRAIL = 0x1060e0,
    PATH = 0x3a4a8c,
    EASY = 0x1faa4b,
    MIDDLING = 0xf2b01e,
    HARD = 0xe0281e,
    LABEL_MIN_SCALE = 24, // pixels a cell, below which a chance has no room to be written
};

static Point point_at(const PlanView *plan, int x, int y) {
    return (Point){plan->corner.x + (int)((int64_t)x * plan->scale / CELL),
                   plan->corner.y + (int)((int64_t)y * plan->scale / CELL)};
}

static Point middle_of(const PlanView *plan, Cell cell) {
    return point_at(plan, cell.x * CELL + CELL / 2, cell.y * CELL + CELL / 2);
}

static Point node_point(const PlanView *plan, Node node) {
    int x = node.cell.x * CELL + CELL / 2 + node_facing(node.kind) * CELL / 3;
    return point_at(plan, x, node.cell.y * CELL + CELL * (node.kind == NODE_STAND ? 2 : 1) / 3);
}

static void fill_box(const PlanView *plan, Box box, Rgb colour) {
    Point from = point_at(plan, box.left, box.top), to = point_at(plan, box.right, box.bottom);
    canvas_rect(plan->canvas, from.x, from.y, to.x - from.x, to.y - from.y, colour);
}

static Rgb ink(int paint) {
    return colour_blend(PAINT_COLOURS[paint], ROCK, 0.2);
}

void plan_tiles(const PlanView *plan, const Level *level) {
    for (int y = 0; y < level->height; y++) {
        for (int x = 0; x < level->width; x++) {
            Cell cell = {x, y};
            Box box = cell_box(cell);
            unsigned tile = level_tile(level, x, y);
            fill_box(plan, box,
                     cell_same(cell, level->start)  ? ink(PAINT_START)
                     : cell_same(cell, level->exit) ? ink(PAINT_EXIT)
                     : tile & TILE_SOLID            ? ROCK
                                                    : AIR);
            if (tile & TILE_CHECKPOINT)
                fill_box(plan,
                         (Box){box.left + CELL * 3 / 8, box.top + CELL / 2, box.left + CELL * 5 / 8,
                               box.bottom},
                         ink(PAINT_START));
            if (tile & TILE_GEM)
                canvas_disc(plan->canvas, middle_of(plan, cell), plan->scale / 4, ink(PAINT_GEM));
        }
    }
}

void plan_traps(const PlanView *plan, const Level *level) {
    for (const Trap *trap = level->traps; trap < level->traps + level->trap_count; trap++) {
        Rgb colour = ink(PAINT_TRAPS + (int)trap->kind);
        Box box = trap_hazard(trap, trap_age_at(trap, 0)).box;
        if (trap->kind == TRAP_SAW) {
            Box middle = cell_box(trap->cell);
            fill_box(
                plan,
                (Box){middle.left - CELL, box.bottom - CELL / 8, middle.right + CELL, box.bottom},
                colour);
            canvas_disc(plan->canvas, point_at(plan, box.left + SAW_RADIUS, box.top + SAW_RADIUS),
                        SAW_RADIUS * plan->scale / CELL, colour);
            continue;
        }
        if (trap->kind == TRAP_MINE)
            box =
                (Box){box.left + CELL / 4, box.bottom - CELL / 4, box.right - CELL / 4, box.bottom};
        fill_box(plan, box, colour_blend(colour, AIR, 0.25));
    }
}

void plan_graph(const PlanView *plan, const Graph *graph) {
    for (const Edge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++)
        if (edge->two_way && edge->from < edge->to)
            canvas_line(plan->canvas, node_point(plan, graph->nodes[edge->from]),
                        node_point(plan, graph->nodes[edge->to]), 1, EDGE);
    for (int node = 0; node < graph->node_count; node++)
        canvas_disc(plan->canvas, node_point(plan, graph->nodes[node]),
                    int_max(plan->scale / 12, 1), NODE);
}

static void draw_route(const PlanView *plan, const Route *route, int thickness, Rgb colour) {
    for (int i = 1; i < route->count; i++)
        canvas_line(plan->canvas, node_point(plan, route->nodes[i - 1]),
                    node_point(plan, route->nodes[i]), int_max(thickness, 1), colour);
}

void plan_routes(const PlanView *plan, const Routes *routes) {
    for (int number = routes->count - 1; number >= 0; number--) {
        bool main_route = number < routes->main_count;
        draw_route(plan, &routes->routes[number], plan->scale / (main_route ? 8 : 16),
                   main_route ? MAIN_ROUTE : OTHER_ROUTE);
    }
}

static bool line_is_open(const Level *level, Cell from, Cell to) {
    enum { SAMPLES = 15 };
    for (int i = 0; i <= SAMPLES; i++) {
        int x = (from.x * (SAMPLES - i) + to.x * i) * (CELL / SAMPLES) + CELL / 2;
        int y = (from.y * (SAMPLES - i) + to.y * i) * (CELL / SAMPLES) + CELL / 2;
        if (level_solid(level, cell_of(x), cell_of(y)))
            return false;
    }
    return true;
}

// Where a straight line would cut through rock, the move is drawn round a corner.
static void draw_move(const PlanView *plan, const Level *level, Node from, Node to, int thickness,
                      Rgb colour) {
    Cell a = from.cell, b = to.cell;
    int above = int_min(a.y, b.y) - 1;
    const Cell corners[][2] = {
        {a, b}, {{a.x, b.y}, b}, {a, {b.x, a.y}}, {{a.x, above}, {b.x, above}}};
    Node nodes[] = {from, from, to, to};
    for (int i = COUNT_OF(corners) - 1; i >= 0; i--) {
        const Cell *pair = corners[i];
        if (line_is_open(level, a, pair[0]) && line_is_open(level, pair[0], pair[1]) &&
            line_is_open(level, pair[1], b)) {
            nodes[1] = cell_same(pair[0], a) ? from : (Node){pair[0], NODE_STAND};
            nodes[2] = cell_same(pair[1], b) ? to : (Node){pair[1], NODE_STAND};
        }
    }
    draw_route(plan, &(Route){nodes, COUNT_OF(nodes)}, thickness, colour);
}

// The scale spans the chances that people showed.
static Rgb chance_colour(double chance) {
    const double hard = 0.4, easy = 0.85;
    double share = 2 * fmin(fmax((chance - hard) / (easy - hard), 0), 1);
    return share < 1 ? colour_blend(HARD, MIDDLING, share)
                     : colour_blend(MIDDLING, EASY, share - 1);
}

static void draw_challenge(const PlanView *plan, const Level *level, const Rated *rated,
                           int thickness) {
    enum { LABEL_WIDTH = 22, LABEL_HEIGHT = 11, LABEL_MARGIN = 2 }; // pixels, times `size`
    Rgb colour = chance_colour(rated->chance);
    draw_move(plan, level, rated->challenge.from, rated->challenge.to, thickness, colour);
    canvas_disc(plan->canvas, node_point(plan, rated->challenge.to), int_max(thickness, 1), colour);
    if (plan->scale < LABEL_MIN_SCALE)
        return;
    int size = int_max(plan->scale / (2 * LABEL_MIN_SCALE), 1);
    Box cell = cell_box(level->traps[rated->challenge.trap].cell);
    Point top = point_at(plan, cell.left + CELL / 2, cell.top);
    Point corner = {top.x - size * LABEL_WIDTH / 2, top.y - size * LABEL_HEIGHT / 2};
    char text[16];
    snprintf(text, sizeof text, "%.0f%%", 100 * rated->chance);
    canvas_rect(plan->canvas, corner.x, corner.y, size * LABEL_WIDTH, size * LABEL_HEIGHT,
                colour_blend(colour, AIR, 0.35));
    canvas_text(plan->canvas,
                (Point){corner.x + size * LABEL_MARGIN, corner.y + size * LABEL_MARGIN}, size, 0,
                text);
}

void plan_rating(const PlanView *plan, const Level *level, const Rating *rating) {
    for (int i = 0; i < rating->avoided_count; i++)
        draw_challenge(plan, level, &rating->avoided[i], plan->scale / 16);
    for (int i = 1; i < rating->path.count; i++)
        draw_move(plan, level, rating->path.nodes[i - 1], rating->path.nodes[i], plan->scale / 12,
                  PATH);
    for (int i = 0; i < rating->count; i++)
        draw_challenge(plan, level, &rating->challenges[i], plan->scale / 6);
}

void plan_trail(const PlanView *plan, const Level *level, Rules rules, const Script *keys,
                int until) {
    Motion motion = solver_at_start(level);
    Point last = point_at(plan, motion.player.x, motion.player.y - BODY_HEIGHT / 2);
    for (int cursor = 0; (int)motion.tick < until;) {
        motion_step(&motion, level, rules, script_keys(keys, (int)motion.tick, &cursor));
        Point next = point_at(plan, motion.player.x, motion.player.y - BODY_HEIGHT / 2);
        canvas_line(plan->canvas, last, next, int_max(plan->scale / 16, 1), TRAIL);
        last = next;
    }
    canvas_disc(plan->canvas, last, plan->scale / 5, TRAIL);
}
