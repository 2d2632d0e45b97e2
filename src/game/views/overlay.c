#include "game/views/overlay.h"

#include <math.h>

enum { CIRCLE_SIDES = 20, NEAR_CELLS = 28 }; // farther from the player is out of any view

#define DEADLY COLOUR_OF(0xff3df2) // no trap is of this colour

void overlay_press(Overlay *overlay, const Press *press) {
    overlay->shown ^= press->action == ACTION_OVERLAY;
}

void overlay_close(Overlay *overlay) {
    arena_free(&overlay->arena);
}

static void refresh(Overlay *overlay, const Play *play) {
    if (overlay->room_count == play->room_count)
        return;
    arena_rewind(&overlay->arena, (ArenaMark){0});
    overlay->graph = graph_build(&overlay->arena, moves_table(), &play->room->level);
    overlay->room_count = play->room_count;
}

static bool is_near(const Play *play, Cell cell) {
    Cell player = player_cell(&play->sim.motion.player);
    return abs(cell.x - player.x) < NEAR_CELLS && abs(cell.y - player.y) < NEAR_CELLS;
}

static SDL_FPoint node_point(const App *app, const Graph *graph, int node) {
    return stage_chest(app, node_player(graph->level, graph->nodes[node]));
}

// The edges that leave the player's own node stand out.
static void draw_graph(const App *app, const Graph *graph, const Play *play) {
    const Ui *ui = &app->ui;
    int own = graph_node_of(graph, &play->sim.motion.player);
    for (const Edge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        if (!is_near(play, graph->nodes[edge->from].cell))
            continue;
        SDL_FPoint from = node_point(app, graph, edge->from), to = node_point(app, graph, edge->to);
        if (edge->from == own)
            ui_line(ui, from, to, COLOUR_GOLD);
        else if (!edge->two_way || edge->from < edge->to)
            ui_hairline(ui, from, to, ui_faded(COLOUR_TEXT, edge->two_way ? 0.4F : 0.15F));
    }
    for (int node = 0; node < graph->node_count; node++) {
        NodeKind kind = graph->nodes[node].kind;
        if (!is_near(play, graph->nodes[node].cell))
            continue;
        SDL_FPoint at = node_point(app, graph, node);
        ui_dot(ui, at, kind == NODE_STAND ? 7 : 9, COLOUR_INK);
        if (kind == NODE_STAND)
            ui_dot(ui, at, 5, COLOUR_GOOD);
        else
            ui_arrow(ui, at, kind == NODE_HANG_LEFT ? SIDE_LEFT : SIDE_RIGHT, COLOUR_GOLD);
    }
}

static void draw_shape(const App *app, Hazard shape, SDL_Color colour) {
    SDL_FPoint corner = stage_point(app, shape.box.left, shape.box.top);
    SDL_FPoint far = stage_point(app, shape.box.right, shape.box.bottom);
    SDL_FRect area = {corner.x, corner.y, far.x - corner.x, far.y - corner.y};
    if (!shape.round) {
        ui_outline(&app->ui, area, colour);
        return;
    }
    SDL_FPoint last = {far.x, area.y + area.h / 2};
    for (int side = 1; side <= CIRCLE_SIDES; side++) {
        float angle = 2 * (float)M_PI * (float)side / CIRCLE_SIDES;
        SDL_FPoint next = {area.x + area.w * (1 + cosf(angle)) / 2,
                           area.y + area.h * (1 + sinf(angle)) / 2};
        ui_line(&app->ui, last, next, colour);
        last = next;
    }
}

static void draw_boxes(const App *app, const Play *play) {
    const Level *level = &play->room->level;
    const Motion *motion = &play->sim.motion;
    const SDL_Color by_stage[] = {
        [TRAP_RESTS] = COLOUR_EDGE, [TRAP_WARNS] = COLOUR_GOLD, [TRAP_STRIKES] = DEADLY};
    for (int i = 0; i < level->trap_count; i++) {
        const Trap *trap = &level->traps[i];
        int age = motion_trap_age(motion, level, i);
        if (is_near(play, trap->cell))
            draw_shape(app, trap_hazard(trap, age), by_stage[trap_pose(trap, age).stage]);
    }
    draw_shape(app, (Hazard){.box = player_body(&motion->player)}, COLOUR_TEXT);
}

void overlay_draw(Overlay *overlay, const App *app, const Play *play) {
    if (!overlay->shown)
        return;
    refresh(overlay, play);
    draw_graph(app, &overlay->graph, play);
    draw_boxes(app, play);
}
