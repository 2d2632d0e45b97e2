#include "game/views/map.h"

#include <math.h>

static const float NEAR_CELL = 4, LARGEST_CELL = 16; // units

typedef struct {
    const Ui *ui;
    const Stage *stage;
    SDL_FRect area;
    SDL_FPoint origin; // of the level's top left
    float cell;        // units
} Chart;

static SDL_FRect place(const Chart *chart, Area cells) {
    return (SDL_FRect){chart->origin.x + (float)cells.x * chart->cell,
                       chart->origin.y + (float)cells.y * chart->cell,
                       (float)cells.width * chart->cell, (float)cells.height * chart->cell};
}

static SDL_FPoint middle(const Chart *chart, Cell cell) {
    SDL_FRect square = place(chart, (Area){cell.x, cell.y, 1, 1});
    return (SDL_FPoint){square.x + square.w / 2, square.y + square.h / 2};
}

// False where none of it is in view.
static bool fill(const Chart *chart, Area cells, SDL_Color colour) {
    SDL_FRect whole = place(chart, cells), part;
    if (!SDL_IntersectFRect(&whole, &chart->area, &part))
        return false;
    ui_fill(chart->ui, part, colour);
    return true;
}

static void draw_passages(const Chart *chart, const Level *level, Area room) {
    for (int y = room.y; y < room.y + room.height; y++)
        for (int x = room.x, from = x; x <= room.x + room.width; x++) {
            if (x < room.x + room.width && !level_solid(level, x, y))
                continue;
            if (x > from)
                fill(chart, (Area){from, y, x - from, 1}, COLOUR_EDGE);
            from = x + 1;
        }
}

static void draw_finds(const Chart *chart, const Play *play, Area room) {
    const Level *level = &play->room->level;
    for (int gem = 0; gem < level->gem_count; gem++)
        if (area_holds(room, level->gems[gem]) && !sim_has_gem(&play->sim, gem))
            fill(chart, (Area){level->gems[gem].x, level->gems[gem].y, 1, 1}, COLOUR_GOOD);
    if (area_holds(room, play->sim.checkpoint))
        fill(chart, (Area){play->sim.checkpoint.x, play->sim.checkpoint.y, 1, 1}, COLOUR_DIM);
}

// One that is out of view stays at the edge, on its side.
static void draw_pin(const Chart *chart, Cell cell, SDL_Color colour) {
    float radius = fmaxf(3, chart->cell / 2);
    SDL_FRect inside = ui_inset(chart->area, radius, radius);
    SDL_FPoint at = middle(chart, cell);
    at.x = SDL_clamp(at.x, inside.x, inside.x + inside.w);
    at.y = SDL_clamp(at.y, inside.y, inside.y + inside.h);
    ui_dot(chart->ui, at, radius + 2, COLOUR_INK);
    ui_dot(chart->ui, at, radius, colour);
}

static void draw_chart(const Chart *chart) {
    const Play *play = chart->stage->play;
    const Level *level = &play->room->level;
    for (int i = 0; i < level->mark_count; i++)
        if (chart->stage->seen[i] && fill(chart, level->marks[i].area, COLOUR_PANEL)) {
            draw_passages(chart, level, level->marks[i].area);
            draw_finds(chart, play, level->marks[i].area);
        }
    draw_pin(chart, level->exit, COLOUR_GOLD);
    draw_pin(chart, player_cell(&play->sim.motion.player), COLOUR_TEXT);
}

void map_draw_near(const Ui *ui, const Stage *stage, SDL_FRect area) {
    Cell player = player_cell(&stage->play->sim.motion.player);
    SDL_FPoint origin = {area.x + area.w / 2 - ((float)player.x + 0.5F) * NEAR_CELL,
                         area.y + area.h / 2 - ((float)player.y + 0.5F) * NEAR_CELL};
    ui_tile(ui, area, COLOUR_RAISED);
    ui_tile(ui, ui_inset(area, 2, 2), COLOUR_INK);
    draw_chart(&(Chart){ui, stage, ui_inset(area, 4, 4), origin, NEAR_CELL});
}

void map_draw_whole(const Ui *ui, const Stage *stage, SDL_FRect area) {
    const Level *level = &stage->play->room->level;
    float width = (float)level->width, height = (float)level->height;
    float cell = fminf(LARGEST_CELL, fminf((area.w - 24) / width, (area.h - 24) / height));
    SDL_FPoint origin = {area.x + (area.w - width * cell) / 2,
                         area.y + (area.h - height * cell) / 2};
    Chart chart = {ui, stage, area, origin, cell};
    ui_tile(ui, area, COLOUR_INK);
    for (int i = 0; i < level->mark_count; i++)
        if (level->marks[i].kind == MARK_ROOM)
            ui_outline(ui, ui_inset(place(&chart, level->marks[i].area), cell, cell), COLOUR_PANEL);
    draw_chart(&chart);
}
