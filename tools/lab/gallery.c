#include "lab/gallery.h"

#include "base/maths.h"
#include "lab/plan.h"

enum { LETTER = 11, GUTTER = 8 }; // pixels

static void draw_room(Arena *arena, const PlanView *plan, const Level *room) {
    Survey survey = survey_of_room(arena, moves_table(), room);
    Routes routes = survey_main_routes(arena, &survey);
    plan_tiles(plan, room);
    for (int n = 0; n < room->width * room->height; n++) {
        Cell cell = {n % room->width, n / room->width};
        if (!level_solid(room, cell.x, cell.y) && level_door_side(room, cell) != SIDE_NONE &&
            !cell_same(cell, room->start))
            canvas_rect(plan->canvas, plan->corner.x + cell.x * plan->scale,
                        plan->corner.y + cell.y * plan->scale, plan->scale, plan->scale,
                        PAINT_COLOURS[PAINT_EXIT]);
    }
    plan_traps(plan, room);
    plan_routes(plan, &routes);
}

bool gallery_save(const Exhibit *entries, int count, int columns, int scale, const char *path,
                  Error *error) {
    int text_scale = int_max(scale / 8, 1), caption = LETTER * text_scale;
    Point pitch = {0, 0};
    for (int i = 0; i < count; i++) {
        if (!entries[i].caption)
            continue;
        pitch.x = int_max(pitch.x, entries[i].room.width * scale + GUTTER);
        pitch.y = int_max(pitch.y, entries[i].room.height * scale + caption + GUTTER);
    }
    Arena arena = {0};
    Canvas canvas = canvas_create(&arena, int_min(columns, count) * pitch.x + GUTTER,
                                  (count + columns - 1) / columns * pitch.y + GUTTER, PAPER);
    for (int i = 0; i < count; i++) {
        if (!entries[i].caption)
            continue;
        Point corner = {GUTTER + i % columns * pitch.x, GUTTER + i / columns * pitch.y};
        canvas_text(&canvas, corner, text_scale, INK, entries[i].caption);
        draw_room(&arena, &(PlanView){&canvas, {corner.x, corner.y + caption}, scale},
                  &entries[i].room);
    }
    bool saved = canvas_save(&canvas, path, error);
    arena_free(&arena);
    return saved;
}
