#include "lab/analysis/room_map.h"

#include "base/maths.h"
#include "lab/chart/heat.h"

#include <math.h>

enum { MOST_COLUMNS = 112, MOST_ROWS = 64 };                                            // cells
enum { WIDEST = 896, TALLEST = 704, NARROWEST = 288, LARGEST_CELL = 22, HEADING = 42 }; // pixels
enum { ROCK = 0x7b8794, AIR = 0xf5f7fa };
static const Rgb TRAP_COLOURS[TRAP_KINDS] = {0x0072b2, 0x009e73, 0x56b4e9, 0x000000};

typedef struct {
    Buffer out;
    const Level *level;
    Area view;
    double cell; // pixels
} Drawing;

static Spot corner_of(const Drawing *drawing, double x, double y) {
    return (Spot){(x - drawing->view.x) * drawing->cell,
                  HEADING + (y - drawing->view.y) * drawing->cell};
}

static void fill(Drawing *drawing, Area area, Rgb colour) {
    svg_rect(&drawing->out, corner_of(drawing, area.x, area.y), area.width * drawing->cell,
             area.height * drawing->cell, colour, 1);
}

static void write_in(Drawing *drawing, Cell cell, Rgb colour, const char *text) {
    double shrink = fmin((drawing->cell - 2) / fmax(svg_text_width(text), SVG_FONT - 2), 1);
    svg_text(&drawing->out, corner_of(drawing, cell.x + 0.5, cell.y + 0.5),
             (Lettering){ANCHOR_MIDDLE, colour, .bold = true, .size = SVG_FONT * shrink}, text);
}

static void draw_rock(Drawing *drawing) {
    Area view = drawing->view;
    fill(drawing, view, AIR);
    for (int y = view.y; y < view.y + view.height; y++)
        for (int x = view.x, end; x < view.x + view.width; x = end + 1) {
            for (end = x; end < view.x + view.width && level_solid(drawing->level, end, y);)
                end++;
            if (end > x)
                fill(drawing, (Area){x, y, end - x, 1}, ROCK);
        }
}

static void draw_trap(Drawing *drawing, const Trap *trap) {
    Area area = trap_cells(trap), view = drawing->view;
    if (!area_overlaps(area, view))
        return;
    Spot a = corner_of(drawing, int_max(area.x, view.x), int_max(area.y, view.y));
    Spot b = corner_of(drawing, int_min(area.x + area.width, view.x + view.width),
                       int_min(area.y + area.height, view.y + view.height));
    bool mine = trap->kind == TRAP_MINE;
    if (mine) // it lies on the floor
        a = (Spot){a.x, b.y - 1};
    svg_path(&drawing->out, (Spot[]){a, {b.x, a.y}, b, {a.x, b.y}, a}, 5,
             (Stroke){TRAP_COLOURS[trap->kind], 2, false});
}

static void draw_deaths(Drawing *drawing, const int *deaths, int most) {
    const Level *level = drawing->level;
    Area view = drawing->view;
    for (int n = 0; n < view.width * view.height; n++) {
        Cell cell = {view.x + n % view.width, view.y + n / view.width};
        int count = deaths[level_slot(level, cell.x, cell.y)];
        if (count) {
            double share = (double)count / most;
            const char *text = arena_format(drawing->out.arena, "%d", count);
            svg_tip_begin(&drawing->out, text);
            fill(drawing, (Area){cell.x, cell.y, 1, 1}, heat_colour(share));

            write_in(drawing, cell, heat_ink(share), text);
            svg_group_end(&drawing->out);
        } else if (cell_same(cell, level->start) || cell_same(cell, level->exit)) {
            write_in(drawing, cell, INK, cell_same(cell, level->start) ? "S" : "E");
        }
    }
}

static Cell deadliest(const Level *level, const int *deaths) {
    Cell worst = {0, 0};
    for (int y = 0; y < level->height; y++)
        for (int x = 0; x < level->width; x++)
            if (deaths[level_slot(level, x, y)] > deaths[level_slot(level, worst.x, worst.y)])
                worst = (Cell){x, y};
    return worst;
}

Figure room_map_draw(Arena *arena, const Level *level, const int *deaths, const char *title,
                     const char *subtitle) {
    Cell worst = deadliest(level, deaths);
    Area view = {0, 0, int_min(level->width, MOST_COLUMNS), int_min(level->height, MOST_ROWS)};
    view.x = int_clamp(worst.x - view.width / 2, 0, level->width - view.width);
    view.y = int_clamp(worst.y - view.height / 2, 0, level->height - view.height);
    int cell = int_min(int_min(WIDEST / view.width, TALLEST / view.height), LARGEST_CELL);
    Drawing drawing = {{.arena = arena}, level, view, cell};
    double width = fmax(view.width * drawing.cell, NARROWEST);
    if (view.width < level->width || view.height < level->height)
        subtitle = arena_format(arena, "%s; only the part from column %d and row %d is drawn",
                                subtitle, view.x, view.y);
    svg_text(&drawing.out, (Spot){0, 14}, (Lettering){.colour = INK, .bold = true, .room = width},
             title);
    svg_text(&drawing.out, (Spot){0, 30}, (Lettering){.colour = INK_SOFT, .room = width}, subtitle);
    svg_crisp_begin(&drawing.out);
    draw_rock(&drawing);
    draw_deaths(&drawing, deaths, deaths[level_slot(level, worst.x, worst.y)]);
    for (int i = 0; i < level->trap_count; i++)
        draw_trap(&drawing, &level->traps[i]);
    svg_group_end(&drawing.out);
    return svg_finish(&drawing.out, width, HEADING + view.height * drawing.cell, title);
}

Figure room_map_key(Arena *arena) {
    LegendKey keys[TRAP_KINDS + 2] = {
        [TRAP_KINDS] = {"few deaths", heat_colour(0), KEY_BOX},
        {"the room's most", heat_colour(1), KEY_BOX},
    };
    for (TrapKind kind = 0; kind < TRAP_KINDS; kind++)
        keys[kind] = (LegendKey){TRAP_NAMES[kind], TRAP_COLOURS[kind], KEY_LINE};
    Buffer out = {.arena = arena};
    double height = heading_draw(&out, WIDEST, NULL, keys, COUNT_OF(keys));
    return svg_finish(&out, WIDEST, height - SVG_FONT, "Key to the maps");
}
