// Cells, boxes and sides. Cells count columns and rows from the top left; boxes are in units.
#pragma once

#include "sim/rules.h"

#include <stdbool.h>

typedef struct {
    int x, y;
} Cell;

// A block of whole cells.
typedef struct {
    int x, y, width, height;
} Area;

// Right and bottom lie just outside.
typedef struct {
    int left, top, right, bottom;
} Box;

typedef enum { SIDE_LEFT, SIDE_RIGHT, SIDE_TOP, SIDE_BOTTOM, SIDE_NONE } Side;

static inline Side side_opposite(Side side) {
    return side == SIDE_NONE ? SIDE_NONE : (Side)(side ^ 1U);
}

static inline Cell cell_towards(Cell cell, Side side) {
    return (Cell){cell.x + (side == SIDE_RIGHT) - (side == SIDE_LEFT),
                  cell.y + (side == SIDE_BOTTOM) - (side == SIDE_TOP)};
}

// The column or row of a coordinate no less than -CELL.
static inline int cell_of(int units) {
    return (int)((unsigned)(units + CELL) / CELL) - 1;
}

static inline bool cell_same(Cell a, Cell b) {
    return a.x == b.x && a.y == b.y;
}

static inline Cell cell_shifted(Cell cell, Cell by) {
    return (Cell){cell.x + by.x, cell.y + by.y};
}

static inline Box cell_box(Cell cell) {
    return (Box){cell.x * CELL, cell.y * CELL, (cell.x + 1) * CELL, (cell.y + 1) * CELL};
}

// The cells that a box touches.
static inline Area box_cells(Box box) {
    int x = cell_of(box.left), y = cell_of(box.top);
    return (Area){x, y, cell_of(box.right - 1) - x + 1, cell_of(box.bottom - 1) - y + 1};
}

static inline bool box_overlaps(Box a, Box b) {
    return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

// The square of the cells up to `radius` columns and rows away.
static inline Area area_around(Cell cell, int radius) {
    return (Area){cell.x - radius, cell.y - radius, 2 * radius + 1, 2 * radius + 1};
}

// An area's cells, numbered from 0 in reading order.
static inline Cell area_cell(Area area, int number) {
    return (Cell){area.x + number % area.width, area.y + number / area.width};
}

static inline bool area_holds(Area area, Cell cell) {
    return cell.x >= area.x && cell.x < area.x + area.width && cell.y >= area.y &&
           cell.y < area.y + area.height;
}

static inline bool area_overlaps(Area a, Area b) {
    return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height &&
           b.y < a.y + a.height;
}
