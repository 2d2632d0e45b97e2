// Prints a level, with every setting of its traps spelt out.
#include "sim/level_file.h"

#include "base/buffer.h"
#include "base/cells.h"
#include "base/paths.h"

#include <string.h>

// Two decimals tell all ticks apart.
static void print_seconds(Buffer *out, const char *key, int ticks) {
    int hundredths = (ticks * 100 + TICKS_PER_SECOND / 2) / TICKS_PER_SECOND;
    buffer_format(out, " %s=%d.%02d", key, hundredths / 100, hundredths % 100);
}

static void print_map(Buffer *out, const Level *level) {
    for (int y = 0; y < level->height; y++) {
        for (int x = 0; x < level->width; x++) {
            unsigned tile = level_tile(level, x, y);
            const char *symbol = cell_same((Cell){x, y}, level->start)  ? "S"
                                 : cell_same((Cell){x, y}, level->exit) ? "E"
                                 : tile & TILE_SOLID                    ? "#"
                                 : tile & TILE_GEM                      ? "*"
                                                                        : ".";
            buffer_add(out, symbol, 1);
        }
        buffer_add(out, "\n", 1);
    }
}

static void print_mark(Buffer *out, const Mark *mark) {
    buffer_format(out, "%s x=%d y=%d", MARK_NAMES[mark->kind], mark->area.x, mark->area.y);
    if (mark->kind == MARK_ROOM)
        buffer_format(out, " width=%d height=%d", mark->area.width, mark->area.height);
    if (mark->kind == MARK_SIGN) {
        buffer_format(out, " text=");
        cells_add_quoted(out, mark->text);
    }
    buffer_add(out, "\n", 1);
}

static void print_trap(Buffer *out, const Trap *trap) {
    buffer_format(out, "%s x=%d y=%d", TRAP_NAMES[trap->kind], trap->cell.x, trap->cell.y);
    print_seconds(out, "period", trap->period);
    print_seconds(out, "phase", trap->phase);
    if (trap->kind == TRAP_SPIKES)
        buffer_format(out, " wall=%s", WALL_NAMES[trap->wall]);
    if (trap->kind == TRAP_SQUEEZE)
        buffer_format(out, " height=%d", trap->height);
    buffer_add(out, "\n", 1);
}

char *level_print(Arena *arena, const Level *level) {
    Buffer out = {.arena = arena};
    buffer_format(&out, "foothold-level %d\n[map]\n", LEVEL_FORMAT_VERSION);
    print_map(&out, level);
    if (level->mark_count > 0)
        buffer_format(&out, "[marks]\n");
    for (int i = 0; i < level->mark_count; i++)
        print_mark(&out, &level->marks[i]);
    if (level->trap_count > 0)
        buffer_format(&out, "[traps]\n");
    for (int i = 0; i < level->trap_count; i++)
        print_trap(&out, &level->traps[i]);
    return out.bytes;
}

bool level_save(const Level *level, const char *path, Error *error) {
    Arena arena = {0};
    const char *text = level_print(&arena, level);
    bool saved = paths_write(path, text, strlen(text), error);
    arena_free(&arena);
    return saved;
}
