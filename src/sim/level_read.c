// Reads a level: the lines of each section first, then the map, the marks and the traps.
#include "sim/level_file.h"

#include "base/fields.h"
#include "base/maths.h"
#include "base/number.h"

#include <string.h>

enum { DEFAULT_PERIOD = 2 * TICKS_PER_SECOND, DEFAULT_MINE_PERIOD = TICKS_PER_SECOND };

enum { MAX_STACK = 16 }; // traps with one x and y: each tick, and each pair of them, costs time

typedef enum { SECTION_MAP, SECTION_MARKS, SECTION_TRAPS, SECTIONS } SectionKind;

typedef struct {
    char *text;
    int number;
} Line;

typedef struct {
    Line *lines;
    int count;
    int header_line; // 0 where the file has no such section
} Section;

static bool split_sections(Arena *arena, Text *text, Section *sections, Error *error) {
    static const char *const names[SECTIONS] = {"map", "marks", "traps"};
    static const int limits[SECTIONS] = {LEVEL_MAX_SIDE, LEVEL_MAX_MARKS, LEVEL_MAX_TRAPS};
    int current = -1;
    for (char *line; (line = text_line(text));) {
        const char *name = text_section(line);
        if (name) {
            current = text_choose(name, "section", names, SECTIONS, text->name, text->line, error);
            if (current < 0)
                return false;
            if (sections[current].header_line)
                return FAIL(error, text->name, text->line, "a second [%s]", names[current]);
            sections[current].header_line = text->line;
        } else if (current < 0) {
            return FAIL(error, text->name, text->line, "expected [map] before this line");
        } else if (sections[current].count == limits[current]) {
            return FAIL(error, text->name, text->line, "[%s] is over the limit of %d lines",
                        names[current], limits[current]);
        } else if (current == SECTION_MAP || line[0] != '#') {
            Section *section = &sections[current];
            ARENA_PUSH(arena, section->lines, section->count, (Line){line, text->line});
        }
    }
    if (sections[SECTION_MAP].count == 0)
        return FAIL(error, text->name, text->line, "the level has no [map] with rows");
    return true;
}

static bool check_row(const char *name, Line row, int width, Error *error) {
    int good = (int)strspn(row.text, "#.*SEse"), bytes = 1;
    if (row.text[good]) {
        while ((row.text[good + bytes] & 0xc0) == 0x80)
            bytes++;
        return FAIL(error, name, row.number, "unknown tile '%.*s' at x=%d; tiles are # . S E *",
                    bytes, row.text + good, good);
    }
    if (good != width)
        return FAIL(error, name, row.number, "this row has %d cells, but the first has %d", good,
                    width);
    return true;
}

static bool read_map(Arena *arena, const char *name, const Section *map, Level *level,
                     Error *error) {
    int width = (int)strlen(map->lines[0].text), gems = 0;
    if (width > LEVEL_MAX_SIDE || width * map->count > LEVEL_MAX_CELLS)
        return FAIL(error, name, map->lines[0].number,
                    "a map of %dx%d is over the limit of %d cells a side and %d in all", width,
                    map->count, LEVEL_MAX_SIDE, LEVEL_MAX_CELLS);
    *level = level_create(arena, width, map->count);
    level->start.x = level->exit.x = -1;
    for (int y = 0; y < map->count; y++) {
        Line row = map->lines[y];
        if (!check_row(name, row, width, error))
            return false;
        for (int x = 0; x < width; x++) {
            char c = row.text[x];
            Cell *end = strchr("Ss", c) ? &level->start : strchr("Ee", c) ? &level->exit : NULL;
            if (end && end->x >= 0)
                return FAIL(error, name, row.number, "a second %c; the first is at x=%d y=%d", c,
                            end->x, end->y);
            if (end)
                *end = (Cell){x, y};
            if (c == '*' && ++gems > LEVEL_MAX_GEMS)
                return FAIL(error, name, row.number, "more than %d gems", LEVEL_MAX_GEMS);
            level_set(level, x, y, c == '#' ? TILE_SOLID : c == '*' ? TILE_GEM : 0);
        }
    }
    if (level->start.x < 0 || level->exit.x < 0)
        return FAIL(error, name, map->header_line, "the map has no %s",
                    level->start.x < 0 ? "start (S)" : "exit (E)");
    return true;
}

static bool read_cell(const Fields *fields, const Level *level, Cell *cell, Error *error) {
    return fields_int(fields, "x", 0, level->width - 1, &cell->x, error) &&
           fields_int(fields, "y", 0, level->height - 1, &cell->y, error);
}

static bool check_open(const Fields *fields, const Level *level, Area area, Error *error) {
    for (int y = area.y; y < area.y + area.height; y++)
        for (int x = area.x; x < area.x + area.width; x++)
            if (level_solid(level, x, y))
                return FAIL(error, fields->text->name, fields->text->line,
                            "%s needs x=%d y=%d open, but it is %s", fields->kind, x, y,
                            level_holds(level, x, y) ? "solid" : "off the map");
    return true;
}

static bool read_timing(const Fields *fields, Trap *trap, Error *error) {
    const Text *text = fields->text;
    const char *period = fields_text(fields, "period"), *phase = fields_text(fields, "phase");
    trap->period = trap->kind == TRAP_MINE ? DEFAULT_MINE_PERIOD : DEFAULT_PERIOD;
    if (period && (!number_scaled(period, TICKS_PER_SECOND, &trap->period) ||
                   trap->period < TRAP_MIN_PERIOD || trap->period > TRAP_MAX_PERIOD))
        return FAIL(error, text->name, text->line,
                    "period must be from 0.05 to 60 seconds, not '%.60s'", period);
    if (phase && !number_scaled(phase, TICKS_PER_SECOND, &trap->phase))
        return FAIL(error, text->name, text->line, "phase must be in seconds, not '%.60s'", phase);
    trap->phase = int_wrap(trap->phase, trap->period);
    if (trap->kind == TRAP_MINE && trap_pose(trap, trap->phase).stage == TRAP_STRIKES)
        return FAIL(error, text->name, text->line,
                    "this mine would blast with no warning: its phase must end at least 0.2 "
                    "seconds before its period does");
    return true;
}

static bool read_wall(const Fields *fields, const Level *level, Trap *trap, Error *error) {
    const Text *text = fields->text;
    const char *given = fields_text(fields, "wall");
    int wall = level_solid(level, trap->cell.x - 1, trap->cell.y) ? SIDE_LEFT : SIDE_RIGHT;
    if (given && (wall = text_choose(given, "wall", WALL_NAMES, WALL_SIDES, text->name, text->line,
                                     error)) < 0)
        return false;
    trap->wall = (Side)wall;
    Cell behind = cell_towards(trap->cell, trap->wall);
    return level_solid(level, behind.x, behind.y) ||
           FAIL(error, text->name, text->line, "spikes need a solid cell %s%s",
                given ? "on their " : "beside them", given ? given : "");
}

static bool read_height(const Fields *fields, const Level *level, Trap *trap, Error *error) {
    if (fields_text(fields, "height"))
        return fields_int(fields, "height", 1, SQUEEZE_MAX_HEIGHT, &trap->height, error);
    while (trap->height < SQUEEZE_MAX_HEIGHT &&
           !level_solid(level, trap->cell.x, trap->cell.y - trap->height))
        trap->height++;
    return true;
}

static bool read_trap(Arena *arena, const Fields *fields, Level *level, Error *error) {
    const Text *text = fields->text;
    int kind =
        text_choose(fields->kind, "trap", TRAP_NAMES, TRAP_KINDS, text->name, text->line, error);
    if (kind < 0)
        return false;
    const char *own = kind == TRAP_SPIKES ? "wall" : kind == TRAP_SQUEEZE ? "height" : NULL;
    const char *const keys[] = {"x", "y", "period", "phase", own, NULL};
    Trap trap = {.kind = (TrapKind)kind, .height = 1};
    if (!fields_allow(fields, keys, error) || !read_cell(fields, level, &trap.cell, error) ||
        !read_timing(fields, &trap, error) ||
        (kind == TRAP_SQUEEZE && !read_height(fields, level, &trap, error)) ||
        !check_open(fields, level, trap_cells(&trap), error) ||
        (kind == TRAP_SPIKES && !read_wall(fields, level, &trap, error)))
        return false;
    ARENA_PUSH(arena, level->traps, level->trap_count, trap);
    return true;
}

static bool read_mark(Arena *arena, const Fields *fields, Level *level, Error *error) {
    static const char *const keys[MARK_KINDS][5] = {
        {"x", "y", "width", "height"}, {"x", "y"}, {"x", "y", "text"}};
    const Text *text = fields->text;
    int kind =
        text_choose(fields->kind, "mark", MARK_NAMES, MARK_KINDS, text->name, text->line, error);
    Cell cell;
    if (kind < 0 || !fields_allow(fields, keys[kind], error) ||
        !read_cell(fields, level, &cell, error))
        return false;
    Mark mark = {(MarkKind)kind, {cell.x, cell.y, 1, 1}, fields_text(fields, "text")};
    if (kind == MARK_ROOM &&
        !(fields_int(fields, "width", 1, level->width - cell.x, &mark.area.width, error) &&
          fields_int(fields, "height", 1, level->height - cell.y, &mark.area.height, error)))
        return false;
    if (kind != MARK_ROOM && !check_open(fields, level, mark.area, error))
        return false;
    if (kind == MARK_SIGN && !mark.text)
        return FAIL(error, text->name, text->line, "sign needs text=\"...\"");
    mark.text = mark.text ? arena_string(arena, mark.text) : NULL;
    ARENA_PUSH(arena, level->marks, level->mark_count, mark);
    return true;
}

static bool check_stacks(Arena *arena, const char *name, const Section *traps, const Level *level,
                         Error *error) {
    ArenaMark mark = arena_mark(arena);
    uint8_t *stacks = ARENA_NEW(arena, uint8_t, level_slot_count(level));
    for (int i = 0; i < level->trap_count; i++) {
        Cell cell = level->traps[i].cell;
        if (++stacks[level_slot(level, cell.x, cell.y)] > MAX_STACK)
            return FAIL(error, name, traps->lines[i].number,
                        "over the limit of %d traps at x=%d y=%d", MAX_STACK, cell.x, cell.y);
    }
    arena_rewind(arena, mark);
    return true;
}

bool level_parse(Arena *arena, Text *text, Level *level, Error *error) {
    Section sections[SECTIONS] = {0};
    if (!text_expect_format(text, "foothold-level", LEVEL_FORMAT_VERSION, error) ||
        !split_sections(arena, text, sections, error) ||
        !read_map(arena, text->name, &sections[SECTION_MAP], level, error))
        return false;
    for (int kind = SECTION_MARKS; kind < SECTIONS; kind++) {
        for (int i = 0; i < sections[kind].count; i++) {
            Fields fields;
            text->line = sections[kind].lines[i].number;
            if (!fields_split(text, sections[kind].lines[i].text, &fields, error) ||
                !(kind == SECTION_MARKS ? read_mark : read_trap)(arena, &fields, level, error))
                return false;
        }
    }
    if (!check_stacks(arena, text->name, &sections[SECTION_TRAPS], level, error))
        return false;
    level_index(arena, level);
    return true;
}

bool level_load(Arena *arena, const char *path, Level *level, Error *error) {
    Text text;
    return text_load(arena, path, &text, error) && level_parse(arena, &text, level, error);
}

bool level_from_string(Arena *arena, const char *name, const char *string, Level *level,
                       Error *error) {
    Text text;
    return text_decode(arena, name, string, strlen(string), &text, error) &&
           level_parse(arena, &text, level, error);
}
