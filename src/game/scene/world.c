#include "game/scene/world.h"

#include "base/maths.h"
#include "game/scene/image.h"

#include <string.h>

enum { THEME_SPREAD_TICKS = 90 };

static Area inside_of(const Chamber *room) {
    return (Area){room->origin.x + 1, room->origin.y + 1, room->level.width - 2,
                  room->level.height - 2};
}

static void forget(World *world, int number) {
    arena_free(&world->rooms[number].arena);
    world->count--;
    memmove(&world->rooms[number], &world->rooms[number + 1],
            (size_t)(world->count - number) * sizeof(Chamber));
}

void world_free(World *world) {
    while (world->count > 0)
        forget(world, world->count - 1);
}

static void mark(Level *level, Cell cell, unsigned tile) {
    level_set(level, cell.x, cell.y, level_tile(level, cell.x, cell.y) | tile);
}

static Chamber copy_room(const SceneRoom *given, const Sim *sim) {
    Chamber room = {.origin = given->origin, .goal = given->goal, .sim = *sim};
    room.level = level_copy(&room.arena, given->level);
    mark(&room.level, room.level.start, TILE_DOOR);
    mark(&room.level, room.level.exit, TILE_DOOR);
    for (int i = 0; i < room.level.mark_count; i++) {
        const Mark *sign = &room.level.marks[i];
        if (sign->kind == MARK_SIGN)
            mark(&room.level, (Cell){sign->area.x, sign->area.y}, TILE_SIGN);
    }
    return room;
}

void world_enter(World *world, const SceneRoom *room, const Sim *sim) {
    Chamber entered = copy_room(room, sim);
    int theme = int_wrap(room->theme, SCENE_THEMES);
    bool joins = room->joins && world->count > 0;
    if (!joins || theme != world->theme) {
        world->last_theme = joins ? world->theme : theme;
        world->theme = theme;
        world->theme_age = 0;
        world->theme_source = chamber_cell(&entered, entered.level.start);
    }
    for (int i = world->count - 1; i >= 0; i--)
        if (!joins || i == WORLD_ROOMS - 1 ||
            area_overlaps(inside_of(&world->rooms[i]), inside_of(&entered)))
            forget(world, i);
    memmove(&world->rooms[1], &world->rooms[0], (size_t)world->count * sizeof(Chamber));
    world->rooms[0] = entered;
    world->count++;
    world->changes++;
}

void world_advance(World *world, const Sim *sim, int ticks) {
    world->rooms[0].sim = *sim;
    world->rooms[0].age += ticks;
    world->theme_age = int_min(world->theme_age + ticks, THEME_SPREAD_TICKS);
    for (int i = 1; i < world->count; i++) {
        Chamber *room = &world->rooms[i];
        room->age += ticks;
        room->sim.motion.tick += (uint32_t)ticks;
        room->sim.motion.fuse_count = 0;
    }
}

unsigned world_tile(const World *world, int x, int y) {
    for (int i = 0; i < world->count; i++) {
        const Chamber *room = &world->rooms[i];
        if (level_holds(&room->level, x - room->origin.x, y - room->origin.y))
            return level_tile(&room->level, x - room->origin.x, y - room->origin.y);
    }
    return world->count ? TILE_SOLID : 0;
}

int world_theme(const World *world, int x, int y) {
    if (world->theme_age == THEME_SPREAD_TICKS || world->theme == world->last_theme)
        return world->theme;
    double away = hypot(x - world->theme_source.x, y - world->theme_source.y);
    return away < world->theme_age * 0.6 ? world->theme : world->last_theme;
}

uint32_t world_hash(int x, int y, int purpose) {
    return (uint32_t)hash_add_int(hash_add_int(hash_add_int(0, purpose), x), y);
}

cpVect chamber_point(const Chamber *room, int x, int y) {
    return cpv((double)room->origin.x * SCENE_CELL + (double)x / PIXEL,
               (double)room->origin.y * SCENE_CELL + (double)y / PIXEL);
}

SDL_Rect chamber_rect(const Chamber *room, Box box) {
    cpVect from = chamber_point(room, box.left, box.top),
           to = chamber_point(room, box.right, box.bottom);
    int x = pixel_of(from.x), y = pixel_of(from.y);
    return (SDL_Rect){x, y, pixel_of(to.x) - x, pixel_of(to.y) - y};
}

cpBB chamber_bounds(const Chamber *room) {
    cpVect from = chamber_point(room, 0, 0);
    return cpBBNew(from.x, from.y, from.x + room->level.width * SCENE_CELL,
                   from.y + room->level.height * SCENE_CELL);
}
