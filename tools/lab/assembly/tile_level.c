#include "lab/assembly/tile_level.h"

#include "base/maths.h"
#include "sim/level_file.h"

#include <string.h>
#include <strings.h>

#define OWN_FORMAT "foothold-level"
#define SEPARATORS ",;\t"
enum { MAX_TILES = 1 << 22, MAX_SIDE = 1 << 16 };

typedef struct {
    Tile *tiles;
    int line;
    int length;     // with the blanks at both ends
    int first, end; // of what lies between them; both 0 in a blank row
} Row;

typedef struct {
    Row *rows;
    int count;
    int first, end; // the least and the greatest of the rows that are not blank
    bool spaced;    // a space is a tile
} Rows;

const char *tile_read(const char *text, Tile *tile) {
    *tile = (Tile){{*text++}};
    for (size_t i = 1; i + 1 < sizeof tile->text && (*text & 0xc0) == 0x80; i++)
        tile->text[i] = *text++;
    return text;
}

static bool is_blank(Tile tile) {
    return !*text_trim(tile.text);
}

static TileLevel create(Arena *arena, const char *path, int width, int height) {
    return (TileLevel){path, width, height, ARENA_NEW(arena, Tile, width * height)};
}

static bool load_own(Arena *arena, Text *text, const char *path, TileLevel *tiles, Error *error) {
    Level level;
    if (!level_parse(arena, text, &level, error))
        return false;
    *tiles = create(arena, path, level.width, level.height);
    for (int y = 0; y < level.height; y++)
        for (int x = 0; x < level.width; x++) {
            unsigned tile = level_tile(&level, x, y);
            int sign = tile & TILE_DANGER ? '^' : '.';
            *tile_at(tiles, x, y) = (Tile){{(char)(tile & TILE_SOLID ? '#' : sign)}};
        }
    return true;
}

// Whether every second character of every line is one separator, and the rest are not.
static bool is_spreadsheet(const char *text) {
    char separator = '\0';
    for (bool between = false; *text;) {
        Tile tile;
        text = tile_read(text, &tile);
        if (between && !separator && strchr(SEPARATORS, *tile.text))
            separator = *tile.text;
        if (*tile.text != '\n' && between != (*tile.text == separator))
            return false;
        between = *tile.text != '\n' && !between;
    }
    return separator != '\0';
}

static Row read_row(Arena *arena, const char *text, size_t size, bool separated) {
    Row row = {.tiles = ARENA_NEW(arena, Tile, size + 1)};
    for (const char *end = text + size; text < end; text += separated) {
        text = tile_read(text, &row.tiles[row.length++]);
        if (is_blank(row.tiles[row.length - 1]))
            continue;
        row.first = row.end ? row.first : row.length - 1;
        row.end = row.length;
    }
    return row;
}

static bool holds_space(const Rows *rows, const Row *row) {
    for (int x = rows->first; x < row->end; x++)
        if (is_blank(row->tiles[x]))
            return true;
    return false;
}

static bool too_large(const char *path, Error *error) {
    return FAIL(error, path, 1, "a level may have at most %d tiles", MAX_TILES);
}

static bool read_rows(Arena *arena, const Text *text, Rows *rows, Error *error) {
    *rows = (Rows){.first = MAX_SIDE};
    bool separated = is_spreadsheet(text->rest);
    int tiles = 0;
    for (const char *rest = text->rest; *rest;) {
        size_t size = strcspn(rest, "\n");
        if (size > MAX_SIDE || rows->count == MAX_SIDE)
            return FAIL(error, text->name, rows->count + 1,
                        "a level may have at most %d rows and columns", MAX_SIDE);
        Row row = read_row(arena, rest, size, separated);
        row.line = rows->count + 1;
        if ((tiles += row.length) > MAX_TILES)
            return too_large(text->name, error);
        ARENA_PUSH(arena, rows->rows, rows->count, row);
        rows->first = row.end ? int_min(rows->first, row.first) : rows->first;
        rows->end = int_max(rows->end, row.end);
        rest += size + (rest[size] == '\n');
    }
    for (int y = 0; y < rows->count; y++)
        rows->spaced |= holds_space(rows, &rows->rows[y]);
    return rows->end > 0 || FAIL(error, text->name, 1, "the file holds no tiles");
}

// Where a space is a tile, a blank line of full length is sky, as is one inside a padded level.
static void drop_blank_rows(Rows *rows, bool padded) {
    int kept = 0, solid_end = 0;
    for (int y = 0; y < rows->count; y++) {
        Row row = rows->rows[y];
        bool whole = row.end > 0 || (rows->spaced && row.length >= rows->end);
        if (whole || (rows->spaced && padded && kept > 0))
            rows->rows[kept++] = row;
        solid_end = whole ? kept : solid_end;
    }
    rows->count = solid_end;
}

static int row_width(const Rows *rows, const Row *row) {
    return int_min(rows->spaced ? row->length : row->end, rows->end) - rows->first;
}

// Blames a row that differs from most.
static bool check_widths(const Rows *rows, const char *path, Error *error) {
    int usual = 0;
    for (int y = 0, votes = 0; y < rows->count; y++) {
        usual = votes ? usual : row_width(rows, &rows->rows[y]);
        votes += row_width(rows, &rows->rows[y]) == usual ? 1 : -1;
    }
    for (const Row *row = rows->rows; row < rows->rows + rows->count; row++)
        if (row_width(rows, row) != usual)
            return FAIL(error, path, row->line,
                        "this row has %d tiles where others have %d; mend it, or fill short rows "
                        "with --pad TILE",
                        row_width(rows, row), usual);
    return true;
}

static bool is_table_name(const char *path) {
    const char *dot = strrchr(path, '.');
    return dot && (text_same(dot, ".csv") || text_same(dot, ".tsv"));
}

bool tile_level_load(Arena *arena, const char *path, const Tile *pad, TileLevel *level,
                     Error *error) {
    Text text;
    if (!text_load(arena, path, &text, error))
        return false;
    const char *opening = text_line(&(Text){.rest = arena_string(arena, text.rest)});
    if (opening && strncasecmp(opening, OWN_FORMAT, strlen(OWN_FORMAT)) == 0)
        return load_own(arena, &text, path, level, error);
    if (is_table_name(path) && !is_spreadsheet(text.rest))
        return FAIL(error, path, 1, "a level saved as a table needs one character in each cell");
    Rows rows;
    if (!read_rows(arena, &text, &rows, error))
        return false;
    drop_blank_rows(&rows, pad);
    if (!pad && !check_widths(&rows, path, error))
        return false;
    if ((int64_t)(rows.end - rows.first) * rows.count > MAX_TILES)
        return too_large(path, error);
    *level = create(arena, path, rows.end - rows.first, rows.count);
    for (int y = 0; y < level->height; y++)
        for (int x = 0; x < level->width; x++) {
            const Row *row = &rows.rows[y];
            *tile_at(level, x, y) =
                pad && x >= row_width(&rows, row) ? *pad : row->tiles[rows.first + x];
        }
    return true;
}

void tile_level_raise(Arena *arena, TileLevel *level, int height, Tile pad) {
    TileLevel raised = create(arena, level->path, level->width, height);
    int added = height - level->height;
    for (int y = 0; y < height; y++)
        for (int x = 0; x < level->width; x++)
            *tile_at(&raised, x, y) = y < added ? pad : *tile_at(level, x, y - added);
    *level = raised;
}

void tile_level_turn(Arena *arena, TileLevel *level) {
    TileLevel turned = create(arena, level->path, level->height, level->width);
    for (int y = 0; y < level->height; y++)
        for (int x = 0; x < level->width; x++)
            *tile_at(&turned, level->height - 1 - y, x) = *tile_at(level, x, y);
    *level = turned;
}
