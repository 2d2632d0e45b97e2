#include "lab/chart/heat.h"

#include "base/maths.h"

#include <math.h>

enum { WIDTH = 720, GAP = 8, LINE = 20, KEY_WIDTH = 12, KEY_ROOM = 96, KEY_STEPS = 32 }; // pixels
enum { WIDEST_CELL = 72, TALLEST_CELL = 36, TALLEST_GRID = 440, SHORTEST_KEY = 90 };     // pixels
enum { EMPTY_CELL = 0xf0f2f4 };

Rgb heat_colour(double share) {
    static const Rgb STOPS[] = {0xfdf3b4, 0xfdb863, 0xe8603c, 0xa3286f, 0x3b0f70};
    double place = fmin(fmax(share, 0), 1) * (COUNT_OF(STOPS) - 1);
    int stop = int_min((int)place, COUNT_OF(STOPS) - 2);
    return colour_blend(STOPS[stop], STOPS[stop + 1], place - stop);
}

Rgb heat_ink(double share) {
    return share > 0.55 ? PAPER : INK;
}

typedef struct {
    const HeatMap *map;
    Buffer out;
    Scale shares; // turns a value into a share from 0 to 1
    Spot corner, cell;
} Grid;

static double widest_label(const char *const *labels, int count) {
    double widest = 0;
    for (int i = 0; labels && i < count; i++)
        widest = fmax(widest, svg_text_width(labels[i]));
    return widest;
}

static Spot cell_middle(const Grid *grid, int column, int row) {
    int down = grid->map->upward ? grid->map->rows - 1 - row : row;
    return (Spot){grid->corner.x + (column + 0.5) * grid->cell.x,
                  grid->corner.y + (down + 0.5) * grid->cell.y};
}

static void draw_cell(Grid *grid, int column, int row) {
    const HeatMap *map = grid->map;
    double value = map->values[row * map->columns + column];
    double seam = fmin(grid->cell.x, grid->cell.y) > GAP ? 1 : 0;
    Spot middle = cell_middle(grid, column, row);
    Spot corner = {middle.x - grid->cell.x / 2, middle.y - grid->cell.y / 2};
    if (!scale_shows(&grid->shares, value)) {
        svg_rect(&grid->out, corner, grid->cell.x - seam, grid->cell.y - seam, EMPTY_CELL, 1);
        return;
    }
    double share = scale_pixel(&grid->shares, value);
    const char *text = map->scale.percent   ? arena_format(map->arena, "%.0f%%", 100 * value)
                       : fabs(value) >= 100 ? arena_format(map->arena, "%.0f", value)
                                            : arena_format(map->arena, "%.3g", value);
    svg_tip_begin(&grid->out, text);
    svg_rect(&grid->out, corner, grid->cell.x - seam, grid->cell.y - seam, heat_colour(share), 1);
    if (map->numbers && svg_text_width(text) < grid->cell.x && grid->cell.y > SVG_FONT)
        svg_text(&grid->out, middle,
                 (Lettering){.anchor = ANCHOR_MIDDLE, .colour = heat_ink(share)}, text);
    svg_group_end(&grid->out);
}

static void draw_labels(Grid *grid, double row_room) {
    const HeatMap *map = grid->map;
    double width = map->columns * grid->cell.x, height = map->rows * grid->cell.y;
    double column_room = fmin(widest_label(map->column_labels, map->columns) + 4, WIDEST_CELL);
    int stride = (int)ceil(column_room / grid->cell.x);
    for (int i = 0; map->column_labels && i < map->columns; i += stride)
        svg_text(&grid->out, (Spot){cell_middle(grid, i, 0).x, grid->corner.y + height + 12},
                 (Lettering){ANCHOR_MIDDLE, INK_SOFT, .room = stride * grid->cell.x},
                 map->column_labels[i]);
    stride = (int)ceil((SVG_FONT + 2) / grid->cell.y);
    for (int i = 0; map->row_labels && i < map->rows; i += stride)
        svg_text(&grid->out, (Spot){grid->corner.x - GAP, cell_middle(grid, 0, i).y},
                 (Lettering){ANCHOR_END, INK_SOFT, .room = row_room}, map->row_labels[i]);
    svg_text(&grid->out, (Spot){grid->corner.x + width / 2, grid->corner.y + height + 12 + LINE},
             (Lettering){ANCHOR_MIDDLE, INK, .room = width + 2 * grid->corner.x}, map->x_label);
    svg_text(&grid->out, (Spot){GAP + SVG_FONT / 2.0, grid->corner.y + height / 2},
             (Lettering){ANCHOR_MIDDLE, INK, .upward = true, .room = height + 2 * LINE},
             map->y_label);
}

static void draw_key(Grid *grid, double left, double height) {
    Scale key = grid->shares;
    key.to = grid->corner.y;
    key.from = key.to + height;
    for (int i = 0; i < KEY_STEPS; i++)
        svg_rect(&grid->out, (Spot){left, key.to + height * i / KEY_STEPS}, KEY_WIDTH,
                 height / KEY_STEPS + 0.5, heat_colour(1 - (i + 0.5) / KEY_STEPS), 1);
    for (int i = 0; i < key.tick_count; i++)
        svg_text(&grid->out, (Spot){left + KEY_WIDTH + 4, scale_pixel(&key, key.ticks[i])},
                 (Lettering){.colour = INK_SOFT}, scale_text(grid->out.arena, &key, key.ticks[i]));
    svg_text(&grid->out, (Spot){left + KEY_ROOM - LINE - GAP, key.to + height / 2},
             (Lettering){ANCHOR_MIDDLE, INK, .upward = true, .room = height + 2 * LINE},
             key.axis.label);
}

Figure heat_draw(const HeatMap *map) {
    double width = map->width ? map->width : WIDTH;
    Grid grid = {.map = map, .out = {.arena = map->arena}, .shares = scale_begin(map->scale)};
    grid.corner.y = heading_draw(&grid.out, width, map->title, NULL, 0);
    if (map->columns < 1 || map->rows < 1) {
        no_data_draw(&grid.out, (Spot){width / 2, grid.corner.y + SVG_FONT});
        return svg_finish(&grid.out, width, grid.corner.y + 2 * LINE, map->title);
    }
    for (int i = 0; i < map->columns * map->rows; i++)
        scale_include(&grid.shares, map->values[i]);
    scale_settle(&grid.shares, 5);
    grid.shares.to = 1;
    double row_room = fmin(widest_label(map->row_labels, map->rows), width / 3);
    grid.corner.x = row_room + 2 * GAP + (map->y_label ? LINE : 0);
    grid.cell.x = fmin(fmax(width - grid.corner.x - KEY_ROOM, LINE) / map->columns,
                       fmax(widest_label(map->column_labels, map->columns) + GAP, WIDEST_CELL));
    grid.cell.y = fmin(fmin(fmax(grid.cell.x, LINE), TALLEST_CELL), 1.0 * TALLEST_GRID / map->rows);
    for (int i = 0; i < map->columns * map->rows; i++)
        draw_cell(&grid, i % map->columns, i / map->columns);
    draw_labels(&grid, row_room);
    double right = grid.corner.x + map->columns * grid.cell.x;
    double height = fmax(map->rows * grid.cell.y, SHORTEST_KEY);
    draw_key(&grid, right + 2 * GAP, height);
    width = fmin(width, fmax(right + KEY_ROOM, svg_text_width(map->title) * 1.1 + 2 * GAP));
    return svg_finish(&grid.out, width, grid.corner.y + height + 2 * LINE + 4, map->title);
}
