#include "gen/patterns.h"

#include "base/fields.h"
#include "base/maths.h"

#include <string.h>

enum { FORMAT_VERSION = 1, LINE_STAND = TRAP_MINE, LINE_HANG, LINE_KINDS };
static const char PLOTS[] = "#o=.td";

// Doors and earlier traps rest on obliged cells.
static bool keeps_obligations(const char *on, char becomes) {
    static const char SOLID[] = {PLOT_FIXED_ROCK, PLOT_HOUSING, 0},
                      OPEN[] = {PLOT_FIXED_AIR, PLOT_TRAP, 0};
    return (!strpbrk(on, SOLID) || strchr(SOLID, becomes)) &&
           (!strpbrk(on, OPEN) || strchr(OPEN, becomes));
}

static bool read_modifier(const Text *text, char *line, Patterns *patterns, Error *error) {
    static const char *const keys[] = {"on", "becomes", NULL};
    Fields fields;
    if (!fields_split(text, line, &fields, error) || !fields_allow(&fields, keys, error))
        return false;
    const char *on = fields_text(&fields, "on"), *becomes = fields_text(&fields, "becomes");
    unsigned char symbol = (unsigned char)fields.kind[0];
    if (strlen(fields.kind) != 1 || symbol == '?' || symbol >= COUNT_OF(patterns->modifiers) ||
        !on || on[strspn(on, PLOTS)] || strlen(on) >= sizeof PLOTS || !becomes ||
        strlen(becomes) != 1 || !strchr(PLOTS, becomes[0]))
        return FAIL(error, text->name, text->line,
                    "a modifier is one symbol, then on= some of %s and becomes= one of them",
                    PLOTS);
    if (!keeps_obligations(on, becomes[0]))
        return FAIL(
            error, text->name, text->line,
            "obliged cells must stay so: = and d may become only = or d, and . and t only . or t");
    Modifier *modifier = &patterns->modifiers[symbol];
    *modifier = (Modifier){.becomes = becomes[0]};
    memcpy(modifier->on, on, strlen(on) + 1);
    return true;
}

static bool read_row(const Text *text, const char *row, const Patterns *patterns, Pattern *pattern,
                     Error *error) {
    size_t width = strlen(row);
    if (width > PATTERN_MAX_SIDE || pattern->height == PATTERN_MAX_SIDE ||
        (pattern->height > 0 && (int)width != pattern->width))
        return FAIL(error, text->name, text->line,
                    "a pattern's rows must be equally long, and it is at most %dx%d",
                    PATTERN_MAX_SIDE, PATTERN_MAX_SIDE);
    for (size_t x = 0; x < width; x++) {
        unsigned char symbol = (unsigned char)row[x];
        if (symbol != '?' &&
            (symbol >= COUNT_OF(patterns->modifiers) || !patterns->modifiers[symbol].becomes))
            return FAIL(error, text->name, text->line, "the symbol at x=%zu is not in [modifiers]",
                        x);
        pattern->rows[pattern->height][x] = row[x];
    }
    pattern->width = (int)width;
    pattern->height++;
    return true;
}

static bool add_trap(const Text *text, const Patterns *patterns, Pattern *pattern, Trap trap,
                     Error *error) {
    Area area = trap_cells(&trap), whole = {0, 0, pattern->width, pattern->height};
    bool sound = false;
    for (int i = 0; i < pattern->node_count; i++)
        sound |= cell_same(pattern->nodes[i].cell, trap.cell);
    for (int n = 0; n < area.width * area.height && sound; n++) {
        Cell cell = area_cell(area, n);
        sound = area_holds(whole, cell) &&
                patterns->modifiers[(int)pattern->rows[cell.y][cell.x]].becomes == PLOT_TRAP;
    }
    if (sound && trap.kind == TRAP_SPIKES) {
        Cell wall = cell_towards(trap.cell, trap.wall);
        sound = area_holds(whole, wall) &&
                patterns->modifiers[(int)pattern->rows[wall.y][wall.x]].becomes == PLOT_HOUSING;
    }
    if (!sound || pattern->trap_count == PATTERN_MAX_TRAPS)
        return FAIL(error, text->name, text->line,
                    "a trap lies on a node listed above it, its cells become t and the wall of "
                    "spikes d; a pattern has at most %d",
                    PATTERN_MAX_TRAPS);
    pattern->traps[pattern->trap_count++] = trap;
    pattern->kinds |= 1U << trap.kind;
    return true;
}

static bool read_item(const Text *text, char *line, const Patterns *patterns, Pattern *pattern,
                      Error *error) {
    static const char *const kinds[LINE_KINDS] = {"saw", "spikes", "squeeze", "stand", "hang"};
    Fields fields;
    if (!fields_split(text, line, &fields, error))
        return false;
    int kind = text_choose(fields.kind, "line", kinds, LINE_KINDS, text->name, text->line, error);
    bool walled = kind == TRAP_SPIKES || kind == LINE_HANG;
    const char *const keys[] = {"x", "y",
                                walled                 ? "wall"
                                : kind == TRAP_SQUEEZE ? "height"
                                                       : NULL,
                                NULL};
    const char *wall_name = fields_text(&fields, "wall");
    Cell cell;
    int wall = SIDE_LEFT, height = 1;
    if (kind < 0 || !fields_allow(&fields, keys, error) ||
        !fields_int(&fields, "x", 0, pattern->width - 1, &cell.x, error) ||
        !fields_int(&fields, "y", 0, pattern->height - 1, &cell.y, error) ||
        (kind == TRAP_SQUEEZE &&
         !fields_int(&fields, "height", 1, SQUEEZE_MAX_HEIGHT, &height, error)))
        return false;
    if (walled)
        wall = text_choose(wall_name ? wall_name : "", "wall", WALL_NAMES, WALL_SIDES, text->name,
                           text->line, error);
    if (wall < 0)
        return false;
    if (kind < LINE_STAND)
        return add_trap(text, patterns, pattern,
                        (Trap){(TrapKind)kind, cell, .wall = (Side)wall, .height = height}, error);
    if (pattern->node_count == PATTERN_MAX_NODES)
        return FAIL(error, text->name, text->line, "more than %d nodes", PATTERN_MAX_NODES);
    NodeKind hang = wall == SIDE_LEFT ? NODE_HANG_LEFT : NODE_HANG_RIGHT;
    pattern->nodes[pattern->node_count++] = (Node){cell, walled ? hang : NODE_STAND};
    return true;
}

static Pattern mirrored(const Pattern *pattern) {
    Pattern image = *pattern;
    int last = pattern->width - 1;
    for (int y = 0; y < pattern->height; y++)
        for (int x = 0; x <= last; x++)
            image.rows[y][x] = pattern->rows[y][last - x];
    for (Node *node = image.nodes; node < image.nodes + image.node_count; node++)
        *node = (Node){{last - node->cell.x, node->cell.y}, node_mirrored(node->kind)};
    for (Trap *trap = image.traps; trap < image.traps + image.trap_count; trap++) {
        trap->cell.x = last - trap->cell.x;
        if (trap->kind == TRAP_SPIKES)
            trap->wall = side_opposite(trap->wall);
    }
    return image;
}

static void add_variants(Arena *arena, Patterns *patterns, const Pattern *pattern) {
    int first = patterns->count;
    for (int n = 0; n < 4; n++) {
        Pattern variant = n % 2 ? mirrored(pattern) : *pattern, reversed = variant;
        for (int i = 0; i < variant.node_count && n >= 2; i++)
            variant.nodes[i] = reversed.nodes[variant.node_count - 1 - i];
        bool fresh = true;
        for (int i = first; i < patterns->count; i++)
            fresh &= memcmp(patterns->patterns[i].rows, variant.rows, sizeof variant.rows) != 0 ||
                     !node_same(patterns->patterns[i].nodes[0], variant.nodes[0]);
        if (fresh)
            ARENA_PUSH(arena, patterns->patterns, patterns->count, variant);
    }
}

bool patterns_parse(Arena *arena, Text *text, Patterns *patterns, Error *error) {
    *patterns = (Patterns){0};
    if (!text_expect_format(text, "foothold-traps", FORMAT_VERSION, error))
        return false;
    char *line = text_line(text);
    const char *name = line ? text_section(line) : NULL;
    if (!name || !text_same(name, "modifiers"))
        return FAIL(error, text->name, text->line, "expected [modifiers] first");
    for (name = NULL; (line = text_line(text)) && !(name = text_section(line));)
        if (!read_modifier(text, line, patterns, error))
            return false;
    for (int count = 0; name; count++) {
        Pattern pattern = {0};
        const char *own = name;
        int first_line = text->line;
        if (count == PATTERNS_MAX)
            return FAIL(error, text->name, text->line, "more than %d patterns", PATTERNS_MAX);
        for (name = NULL; (line = text_line(text)) && !(name = text_section(line));)
            if (!(strpbrk(line, " \t") ? read_item(text, line, patterns, &pattern, error)
                                       : read_row(text, line, patterns, &pattern, error)))
                return false;
        if (pattern.trap_count == 0)
            return FAIL(error, text->name, first_line, "pattern '%s' has no trap", own);
        add_variants(arena, patterns, &pattern);
    }
    return true;
}

bool pattern_fits(const Patterns *patterns, const Pattern *pattern, Cell corner,
                  const Draft *draft) {
    if (corner.x < 0 || corner.y < 0 || corner.x + pattern->width > draft->width ||
        corner.y + pattern->height > draft->height)
        return false;
    for (int y = 0; y < pattern->height; y++) {
        for (int x = 0; x < pattern->width; x++) {
            int symbol = (unsigned char)pattern->rows[y][x];
            if (symbol != '?' &&
                !strchr(patterns->modifiers[symbol].on, draft->cells[corner.y + y][corner.x + x]))
                return false;
        }
    }
    return true;
}

void pattern_apply(const Patterns *patterns, const Pattern *pattern, Cell corner, Draft *draft) {
    for (int y = 0; y < pattern->height; y++)
        for (int x = 0; x < pattern->width; x++)
            if (pattern->rows[y][x] != '?')
                draft->cells[corner.y + y][corner.x + x] =
                    patterns->modifiers[(int)pattern->rows[y][x]].becomes;
}
