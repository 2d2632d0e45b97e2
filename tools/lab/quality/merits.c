#include "lab/quality/merits.h"

#include "base/maths.h"
#include "model/quality/steps.h"

#include <math.h>
#include <stdlib.h>

#define SAFE 0.35

const char *const MERIT_NAMES[MERITS] = {"resource_control", "area_control", "balance",
                                         "exploration"};

typedef struct {
    Steps *from; // the doors first
    int count;
} Landmarks;

static Steps steps_from(Arena *arena, const Level *level, Cell cell) {
    Steps steps = steps_create(arena, level, false);
    steps_add_source(&steps, cell);
    steps_spread(&steps);
    return steps;
}

static Landmarks landmarks_of(Arena *arena, const Survey *room) {
    const Level *level = room->level;
    Landmarks marks = {ARENA_NEW(arena, Steps, room->port_count + level->trap_count), 0};
    for (int i = 0; i < room->port_count; i++)
        marks.from[marks.count++] =
            steps_from(arena, level, room->graph.nodes[room->ports[i]].cell);
    for (const Trap *trap = level->traps; trap < level->traps + level->trap_count; trap++)
        if (trap->kind != TRAP_MINE)
            marks.from[marks.count++] = steps_from(arena, level, trap->cell);
    return marks;
}

static double safety_of(const Landmarks *marks, Cell cell, int *nearest) {
    int first = STEPS_NONE, second = STEPS_NONE;
    *nearest = 0;
    for (int i = 0; i < marks->count; i++) {
        int steps = steps_at(&marks->from[i], cell);
        second = int_min(second, int_max(first, steps));
        if (steps < first)
            first = steps, *nearest = i;
    }
    return (double)(second - first) / int_max(second + first, 1);
}

static double balance_of(const int *areas, int count) {
    double uneven = 0;
    for (int i = 0; i < count; i++)
        for (int j = 0; j < count; j++)
            uneven += (double)abs(areas[i] - areas[j]) / int_max(int_max(areas[i], areas[j]), 1);
    return 1 - uneven / (count * (count - 1));
}

void merits_of(Arena *scratch, const Survey *room, double merits[MERITS]) {
    const Level *level = room->level;
    ArenaMark mark = arena_mark(scratch);
    Landmarks marks = landmarks_of(scratch, room);
    Steps walk = steps_from(scratch, level, level->start);
    int *areas = ARENA_NEW(scratch, int, marks.count), safe = 0, explored = 0, gems = 0;
    double guarded = 0;
    for (const Cell *cell = walk.queue; cell < walk.queue + walk.count; cell++) {
        int nearest;
        double safety = safety_of(&marks, *cell, &nearest);
        areas[nearest] += safety > SAFE;
        safe += safety > SAFE;
        explored += steps_at(&walk, *cell) <= steps_at(&walk, level->exit);
        if (level_tile(level, cell->x, cell->y) & TILE_GEM) {
            gems++;
            guarded += nearest >= room->port_count ? safety : 0;
        }
    }
    merits[MERIT_RESOURCE_CONTROL] = gems && marks.count > room->port_count ? guarded / gems : NAN;
    merits[MERIT_AREA_CONTROL] = (double)safe / walk.count;
    merits[MERIT_BALANCE] = balance_of(areas, marks.count);
    merits[MERIT_EXPLORATION] = (double)explored / walk.count;
    arena_rewind(scratch, mark);
}
