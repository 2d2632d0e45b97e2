#include "gen/fill.h"

#include "gen/survey.h"

enum {
    MIN_OPEN = 56, // percent of the inside that chambers open up
    MAX_OPEN = 70,
    CRAMPED = 48, // percent below which the room is filled anew
    MAX_FILLS = 4,
    USUAL_INSIDE = 11 * 7, // cells
    MAX_CHAMBERS = 12,     // in a room of that size
    CHAMBER_SITES = 6,     // tried for each
    CEILING_DRIFT = 30,    // percent of columns at which the headroom is drawn anew
    NO_HEADROOM = 20,      // percent of those draws
    MAX_REPAIRS = 8,
};

static bool is_floor(const Draft *draft, int x, int y) {
    return draft_inside(draft, x, y) && !draft_solid(draft, x, y) && draft_solid(draft, x, y + 1);
}

static int solid_neighbours(const Draft *draft, int x, int y) {
    return draft_solid(draft, x - 1, y) + draft_solid(draft, x + 1, y) +
           draft_solid(draft, x, y - 1) + draft_solid(draft, x, y + 1);
}

// The ceiling's height drifts from column to column, so low passages come in stretches.
static void dig_headroom(Rng *rng, Draft *draft) {
    const Draft before = *draft;
    int headroom = rng_between(rng, 1, 2);
    for (int x = 1; x < draft->width - 1; x++) {
        if (rng_percent(rng, CEILING_DRIFT))
            headroom = rng_percent(rng, NO_HEADROOM) ? 0 : rng_between(rng, 1, 2);
        for (int y = 1; y < draft->height - 1; y++)
            for (int up = 1; up <= headroom && is_floor(&before, x, y); up++)
                if (!draft_dig(draft, x, y - up) && draft_solid(draft, x, y - up))
                    break;
    }
}

// A vault with a flat floor that overlaps open space. It is sited where it opens the most rock.
static void dig_chamber(Rng *rng, Draft *draft) {
    Area best = {0};
    int most = 0;
    for (int tries = 0; tries < CHAMBER_SITES; tries++) {
        Area area = {.width = rng_between(rng, 4, 6)};
        area.height = rng_between(rng, 2, 3);
        area.x = rng_between(rng, 1, draft->width - 1 - area.width);
        area.y = rng_between(rng, 1, draft->height - 1 - area.height);
        int rock = 0, open = 0;
        for (int n = 0; n < area.width * area.height; n++) {
            int x = area.x + n % area.width, y = area.y + n / area.width;
            rock += draft->cells[y][x] == PLOT_ROCK;
            open += !draft_solid(draft, x, y);
        }
        if (open > 0 && rock > most)
            best = area, most = rock;
    }
    for (int n = 0; n < best.width * best.height; n++)
        if (best.height == 2 || (n != 0 && n != best.width - 1))
            draft_dig(draft, best.x + n % best.width, best.y + n / best.width);
}

// Removes specks and teeth of rock, holes of one cell, and rock that meets only at a corner.
static void smooth(Draft *draft) {
    for (int y = 1; y < draft->height - 1; y++) {
        for (int x = 1; x < draft->width - 1; x++) {
            int around = solid_neighbours(draft, x, y);
            if (around == 0 || (around == 1 && !draft_solid(draft, x, y + 1)))
                draft_dig(draft, x, y);
            else if (around >= 3 && draft_solid(draft, x - 1, y) && draft_solid(draft, x + 1, y))
                draft_pile(draft, x, y);
        }
    }
    for (int y = 1; y < draft->height - 2; y++) {
        for (int x = 1; x < draft->width - 2; x++) {
            bool falling = draft_solid(draft, x, y);
            if (draft_solid(draft, x + 1, y + 1) != falling ||
                draft_solid(draft, x + 1, y) == falling || draft_solid(draft, x, y + 1) == falling)
                continue;
            int upper = falling ? x : x + 1, lower = falling ? x + 1 : x;
            if (!draft_pile(draft, upper, y + 1) && !draft_dig(draft, upper, y))
                draft_dig(draft, lower, y + 1);
        }
    }
}

static bool all_open(const Draft *draft, Area area) {
    for (int n = 0; n < area.width * area.height; n++)
        if (draft_solid(draft, area.x + n % area.width, area.y + n / area.width))
            return false;
    return true;
}

// Puts shelves in large empty spaces: second ways through them.
static void add_ledges(Rng *rng, Draft *draft) {
    for (int tries = draft_side_length(draft, SIDE_NONE) / 3; tries > 0; tries--) {
        int length = rng_between(rng, 2, 3);
        Cell at = {.x = rng_between(rng, 1, draft->width - 1 - length)};
        at.y = rng_between(rng, 2, draft->height - 3);
        bool left = all_open(draft, (Area){at.x - 1, at.y - 1, 1, 3});
        bool right = all_open(draft, (Area){at.x + length, at.y - 1, 1, 3});
        bool free = (left || right) && all_open(draft, (Area){at.x, at.y - 2, length, 4});
        for (int i = 0; i < length; i++)
            free &= draft->cells[at.y][at.x + i] == PLOT_AIR;
        for (int i = 0; i < length && free; i++)
            draft_pile(draft, at.x + i, at.y);
    }
}

// Raises the floor of every pit and pocket until none is left.
static bool fill_pits(Arena *arena, const Moves *moves, Draft *draft) {
    for (int round = 0; round < MAX_REPAIRS; round++) {
        Survey survey = survey_take(arena, moves, draft);
        Paths back = graph_paths(arena, &survey.graph, survey.ports[0], GRAPH_BACKWARD);
        bool raised = false;
        for (int i = 0; i < survey.graph.node_count; i++) {
            Node node = survey.graph.nodes[i];
            if (back.weight[i] == GRAPH_NONE && node.kind == NODE_STAND)
                raised |= draft_pile(draft, node.cell.x, node.cell.y);
        }
        if (!raised)
            return survey_sound(arena, &survey);
    }
    return false;
}

bool fill_room(Arena *scratch, const Moves *moves, Rng *rng, Draft *draft) {
    int wanted = rng_between(rng, MIN_OPEN, MAX_OPEN);
    int chambers = MAX_CHAMBERS * draft_side_length(draft, SIDE_NONE) / USUAL_INSIDE;
    const Draft bare = *draft;
    for (int tries = 0; tries < MAX_FILLS; tries++) {
        *draft = bare;
        dig_headroom(rng, draft);
        for (int i = 0; i < chambers && draft_open_percent(draft) < wanted; i++)
            dig_chamber(rng, draft);
        smooth(draft);
        add_ledges(rng, draft);
        ArenaMark mark = arena_mark(scratch);
        bool sound = fill_pits(scratch, moves, draft);
        arena_rewind(scratch, mark);
        if (sound && draft_open_percent(draft) >= CRAMPED)
            return true;
    }
    return false;
}
