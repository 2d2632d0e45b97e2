#include "gen/trail.h"

#include "base/maths.h"
#include "nav/proof.h"

#include <limits.h>
#include <stdlib.h>

enum {
    FAR = 1 << 24,      // cells: the side of a quarter plane
    CLIMB_NOISE = 70,   // percent by which a room may miss its recipe's climb for variety
    SHORT_PENALTY = 30, // percent for each cell by which the exit is too near the entrance
    LINK_TRIES = 300,   // random chains of each length
};

typedef struct {
    Draft frame;
    Cell origin;
} Siting;

static bool is_free(const Trail *trail, Area area) {
    Area inside = {area.x + 1, area.y + 1, area.width - 2, area.height - 2};
    for (int i = 0; i < trail->count; i++)
        if (area_overlaps(inside, trail->rooms[i]))
            return false;
    return true;
}

// Whether a room of any size fits beyond the door, with the door at one end of its wall.
static bool leads_outside(const Trail *trail, Door door) {
    Cell at = door.cell;
    bool upright = door.side == SIDE_LEFT || door.side == SIDE_RIGHT;
    for (int end = 0; end < 2; end++) {
        Area quarter = {at.x + (end ? -1 : 2 - FAR), at.y + (end ? -1 : 2 - FAR), FAR, FAR};
        if (upright)
            quarter.x = door.side == SIDE_RIGHT ? at.x : at.x + 1 - FAR;
        else
            quarter.y = door.side == SIDE_BOTTOM ? at.y : at.y + 1 - FAR;
        if (is_free(trail, quarter))
            return true;
    }
    return false;
}

static Door in_world(Door door, Cell origin) {
    return (Door){door.side, cell_shifted(door.cell, origin)};
}

// Where a room lies whose entrance is the trail's exit.
static Area area_onto(const Trail *trail, Cell entrance, int width, int height) {
    if (trail->count == 0)
        return (Area){0, 0, width, height};
    return (Area){trail->exit.cell.x - entrance.x, trail->exit.cell.y - entrance.y, width, height};
}

static void extend(Trail *trail, Area area, Door exit) {
    trail->rooms[trail->count++] = area;
    trail->exit = in_world(exit, (Cell){area.x, area.y});
}

static void start_afresh_if_stuck(Trail *trail, int rooms) {
    if (trail->count + rooms > TRAIL_MAX_ROOMS || trail->exit.side == SIDE_NONE)
        trail->count = 0;
}

// Gives the frame its entrance; false where the room would overlap another.
static bool enter(const Trail *trail, int offset, Siting *siting) {
    Draft *frame = &siting->frame;
    Side side = trail->count ? side_opposite(trail->exit.side) : SIDE_NONE;
    Door door = draft_door_at(frame, side, offset);
    Area area = area_onto(trail, door.cell, frame->width, frame->height);
    siting->origin = (Cell){area.x, area.y};
    return is_free(trail, area) && draft_add_door(frame, door);
}

static bool may_leave(const Trail *trail, const Siting *siting, Door exit) {
    return exit.side != siting->frame.doors[0].side &&
           leads_outside(trail, in_world(exit, siting->origin));
}

static void settle(Trail *trail, const Siting *siting) {
    const Draft *frame = &siting->frame;
    extend(trail, (Area){siting->origin.x, siting->origin.y, frame->width, frame->height},
           frame->doors[1]);
}

static int misfit(const Recipe *recipe, const Draft *frame, Door exit) {
    int climb = (frame->doors[0].cell.y - exit.cell.y) * 100 / (frame->height - 1);
    int short_by = int_max(recipe->width - 1 - draft_port_distance(frame, exit), 0);
    return abs(climb - recipe->climb) + short_by * SHORT_PENALTY;
}

// Of all the places and exits that keep the trail open, one near the recipe's climb. The first
// room starts on a floor by its left wall.
static Siting choose_siting(const Trail *trail, const Recipe *recipe, Rng *rng) {
    const Draft blank = draft_create(recipe->width, recipe->height);
    Siting best = {blank, {0, 0}};
    int least = INT_MAX, side_noise[SIDE_NONE];
    for (Side side = 0; side < SIDE_NONE; side++)
        side_noise[side] = rng_below(rng, CLIMB_NOISE);
    int entrances = draft_side_length(&blank, trail->count ? trail->exit.side : SIDE_LEFT);
    for (int i = 0; i < entrances; i++) {
        Siting entered = {blank, {0, 0}};
        if (!enter(trail, trail->count ? i + 1 : i * recipe->width + 2, &entered))
            continue;
        for (Side side = 0; side < SIDE_NONE; side++) {
            for (int offset = 1; offset <= draft_side_length(&blank, side); offset++) {
                Door exit = draft_door_at(&blank, side, offset);
                int score = misfit(recipe, &entered.frame, exit) + side_noise[side] +
                            rng_below(rng, CLIMB_NOISE);
                if (score >= least || !may_leave(trail, &entered, exit))
                    continue;
                Siting siting = entered;
                if (draft_add_door(&siting.frame, exit))
                    best = siting, least = score;
            }
        }
    }
    return best;
}

TrailRoom trail_next(Trail *trail, Generator *generator, Arena *arena, const Recipe *recipe,
                     Rng *rng) {
    start_afresh_if_stuck(trail, 1);
    bool joined = trail->count > 0;
    Siting siting = choose_siting(trail, recipe, rng);
    settle(trail, &siting);
    return (TrailRoom){room_build(generator, arena, recipe, &siting.frame, false, rng),
                       siting.origin, joined};
}

static void move_into_wall(Level *level, Cell *end) {
    int x = end->x == 1 ? 0 : end->x == level->width - 2 ? level->width - 1 : -1;
    if (x < 0 || level_door_side(level, *end) != SIDE_NONE || !level_solid(level, x, end->y) ||
        !level_solid(level, x, end->y + 1) || !level_solid(level, end->x, end->y + 1))
        return;
    level_set(level, x, end->y, 0);
    end->x = x;
}

static Level with_doors(Generator *generator, Arena *arena, const Level *fixed) {
    Level level = level_copy(arena, fixed);
    move_into_wall(&level, &level.start);
    move_into_wall(&level, &level.exit);
    ArenaMark mark = arena_mark(&generator->work);
    bool sound =
        (cell_same(level.start, fixed->start) && cell_same(level.exit, fixed->exit)) ||
        solver_solve(&generator->work, &generator->nav, &level, RULES_STRICT).verdict == SOLVED;
    arena_rewind(&generator->work, mark);
    return sound ? level : level_copy(arena, fixed);
}

static bool random_link(Trail *trail, Rng *rng, Siting *siting) {
    int width = rng_between(rng, ROOM_MIN_WIDTH, RECIPE_DEFAULT.width);
    siting->frame = draft_create(width, rng_between(rng, ROOM_MIN_HEIGHT, RECIPE_DEFAULT.height));
    Draft *frame = &siting->frame;
    if (!enter(trail, rng_between(rng, 1, draft_side_length(frame, trail->exit.side)), siting))
        return false;
    Side side = (Side)rng_below(rng, SIDE_NONE);
    Door exit = draft_door_at(frame, side, rng_between(rng, 1, draft_side_length(frame, side)));
    if (side == frame->doors[0].side || !draft_add_door(frame, exit))
        return false;
    settle(trail, siting);
    return true;
}

static Door exit_of(const Level *level) {
    return (Door){level_door_side(level, level->exit), level->exit};
}

static bool meets(const Trail *trail, const Level *level) {
    Area area = area_onto(trail, level->start, level->width, level->height);
    Door exit = in_world(exit_of(level), (Cell){area.x, area.y});
    return level_door_side(level, level->start) == side_opposite(trail->exit.side) &&
           is_free(trail, area) && (exit.side == SIDE_NONE || leads_outside(trail, exit));
}

// Extends the trail by the fewest links found after which it meets the level; -1 for none.
static int find_links(Trail *trail, const Level *level, Rng *rng, Siting *links) {
    if (trail->count == 0 || level_door_side(level, level->start) == SIDE_NONE)
        return -1;
    const int before = trail->count;
    const Door exit = trail->exit;
    for (int count = 0; count <= TRAIL_MAX_LINKS; count++) {
        for (int tries = 0; tries < (count ? LINK_TRIES : 1); tries++) {
            int made = 0;
            while (made < count && random_link(trail, rng, &links[made]))
                made++;
            if (made == count && meets(trail, level))
                return count;
            trail->count = before;
            trail->exit = exit;
        }
    }
    return -1;
}

int trail_join(Trail *trail, Generator *generator, Arena *arena, const Level *fixed, Rng *rng,
               TrailRoom rooms[TRAIL_MAX_LINKS + 1]) {
    Level level = with_doors(generator, arena, fixed);
    Siting links[TRAIL_MAX_LINKS];
    start_afresh_if_stuck(trail, TRAIL_MAX_LINKS + 1);
    int count = find_links(trail, &level, rng, links);
    if (count < 0)
        count = trail->count = 0;
    Recipe plain = RECIPE_DEFAULT;
    plain.trap_share = 0;
    for (int i = 0; i < count; i++)
        rooms[i] = (TrailRoom){room_build(generator, arena, &plain, &links[i].frame, false, rng),
                               links[i].origin, true};
    Area area = area_onto(trail, level.start, level.width, level.height);
    rooms[count] = (TrailRoom){level, {area.x, area.y}, trail->count > 0};
    extend(trail, area, exit_of(&level));
    return count + 1;
}
