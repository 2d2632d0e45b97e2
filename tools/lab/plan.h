// Draws a level as a designer's plan, in shades of the paints that `import` reads.
#pragma once

#include "lab/canvas.h"
#include "model/rating.h"
#include "sim/script.h"

typedef enum {
    PAINT_SOLID,
    PAINT_OPEN,
    PAINT_START,
    PAINT_EXIT,
    PAINT_GEM,
    PAINT_TRAPS, // then one for each TrapKind
    PAINTS = PAINT_TRAPS + TRAP_KINDS,
} Paint;
extern const Rgb PAINT_COLOURS[PAINTS];

typedef struct {
    Canvas *canvas;
    Point corner;
    int scale; // pixels a cell
} PlanView;

void plan_tiles(const PlanView *plan, const Level *level); // with start, exit, gems and checkpoints
void plan_traps(const PlanView *plan, const Level *level);
void plan_graph(const PlanView *plan, const Graph *graph);
void plan_routes(const PlanView *plan, const Routes *routes);

// The easiest path, and each challenge with its chance: green where easy, through amber, to red.
// Those off the path are drawn thinner.
void plan_rating(const PlanView *plan, const Level *level, const Rating *rating);

// The way of the body's middle under the keys, up to tick `until`.
void plan_trail(const PlanView *plan, const Level *level, Rules rules, const Script *keys,
                int until);
