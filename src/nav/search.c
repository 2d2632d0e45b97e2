#include "nav/search.h"

#include "base/heap.h"
#include "base/maths.h"

#include <stdlib.h>

enum {
    GREED = 3,         // how much more a tick still to go weighs than a tick spent
    RHYTHM_RADIUS = 2, // cells around a trap in which time matters
    MAX_RHYTHM = 240,  // ticks
    CHUNK = 64,        // states allocated at a time
    FIRST_SLOTS = 512, // so that a later size, 2^21, just holds a million states
    MAX_CHOICES = 6,
};

typedef struct State State;
struct State {
    Motion motion;
    int cycle;
    const State *parent;
};

typedef struct {
    const Search *search;
    Arena *arena;
    State **chunks;
    int chunk_count, count;
    uint64_t *seen; // open addressing; 0 is free
    int slots;
    Heap open;
    uint32_t first_tick;
    const State *best;
    int best_estimate;
} Frontier;

int search_joint_cycle(int a, int b) {
    int64_t joint = a == b ? a : int_lcm(a, b);
    return joint < SEARCH_MAX_CYCLE ? (int)joint : SEARCH_MAX_CYCLE;
}

uint16_t *search_rhythm(Arena *arena, const Level *level) {
    uint16_t *rhythm = ARENA_NEW(arena, uint16_t, level_slot_count(level));
    for (int i = 0; i < level->trap_count; i++) {
        const Trap *trap = &level->traps[i];
        Area area = trap_cells(trap);
        int right = int_min(area.x + area.width + RHYTHM_RADIUS, level->width);
        int bottom = int_min(area.y + area.height + RHYTHM_RADIUS, level->height);
        // A mine keeps no time, but the place to wait for the trap behind it lies before it.
        int period = trap->kind == TRAP_MINE ? MAX_RHYTHM / 2 : trap->period;
        for (int y = int_max(area.y - RHYTHM_RADIUS, 0); y < bottom; y++) {
            for (int x = int_max(area.x - RHYTHM_RADIUS, 0); x < right; x++) {
                uint16_t *own = &rhythm[level_slot(level, x, y)];
                int joint = *own ? search_joint_cycle(*own, period) : period;
                *own = (uint16_t)int_min(joint, int_max(MAX_RHYTHM, int_max(*own, period)));
            }
        }
    }
    return rhythm;
}

static int cycle_with_touched(const Level *level, const Player *player, int cycle) {
    Area cells = box_cells(player_body(player));
    for (int n = 0; n < cells.width * cells.height; n++) {
        Cell cell = area_cell(cells, n);
        int slot = level_slot(level, cell.x, cell.y);
        for (int link = level->first_link[slot]; link; link = level->links[link].next) {
            const Trap *trap = &level->traps[level->links[link].trap];
            if (trap->kind != TRAP_MINE)
                cycle = search_joint_cycle(cycle, trap->period);
        }
    }
    return cycle;
}

static bool within_reach(const Level *level, const Player *player) {
    Box body = player_body(player);
    Area cells = box_cells(body);
    for (int n = 0; n < cells.width * cells.height; n++) {
        Cell cell = area_cell(cells, n);
        int slot = level_slot(level, cell.x, cell.y);
        for (int link = level->first_link[slot]; link; link = level->links[link].next) {
            const Trap *trap = &level->traps[level->links[link].trap];
            if (trap->kind == TRAP_SPIKES ? hazard_touches(trap_hazard(trap, 0), body)
                                          : trap->kind != TRAP_MINE)
                return true;
        }
    }
    return false;
}

// Holds the keys; false where that kills or is not allowed.
static bool advance(const Search *search, State *state, Keys keys, int ticks) {
    const Level *level = search->field->level;
    Motion *motion = &state->motion;
    for (; ticks > 0 && motion->outcome == OUTCOME_RUNNING; ticks--) {
        if (search->traps == TRAPS_RUN) {
            motion_step(motion, level, search->rules, keys);
        } else {
            motion->tick++;
            player_step(&motion->player, level, search->rules, keys);
            if (motion_at_exit(&motion->player, level))
                motion->outcome = OUTCOME_FINISHED;
        }
        if (search->shunned && motion_at_exit(&motion->player, search->shunned))
            return false;
        if (search->traps == TRAPS_IGNORED || !(player_tiles(level, &motion->player) & TILE_TRAP))
            continue;
        if (search->traps == TRAPS_FORBIDDEN ||
            (search->traps == TRAPS_OUT_OF_REACH && within_reach(level, &motion->player)))
            return false;
        state->cycle = cycle_with_touched(level, &motion->player, state->cycle);
    }
    return motion->outcome != OUTCOME_DEAD &&
           (search->max_cycle == 0 || state->cycle <= search->max_cycle);
}

// Jump is pressed only where it jumps at once, so the keys do not depend on the jump buffer.
static int choices(const Player *player, Keys *keys) {
    bool held = player->keys & KEY_JUMP;
    bool jumps = held ? player->vy < 0 : player->stance != STANCE_AIR || player->coyote > 0;
    int count = 0;
    keys[count++] = 0;
    if (player->stance == STANCE_HANG) {
        keys[count++] = KEY_DOWN;
    } else {
        keys[count++] = KEY_LEFT;
        keys[count++] = KEY_RIGHT;
    }
    if (jumps) {
        keys[count++] = KEY_JUMP | KEY_LEFT;
        keys[count++] = KEY_JUMP | KEY_RIGHT;
        keys[count++] = KEY_JUMP;
    }
    return count;
}

// How much states may differ by and still count as one.
typedef struct {
    int time, fuse; // ticks
    int x, y;       // units
    int vy;         // units a tick
} Grain;

static const Grain COARSE = {
    .time = HOLD_TICKS, .fuse = 24, .x = METRE / 2, .y = METRE / 2, .vy = 320};
static const Grain FINE = {
    .time = 2, .fuse = HOLD_TICKS, .x = METRE / 8, .y = METRE / 4, .vy = 160};

// Each caller's grain is a constant, which spares the divisions.
static inline __attribute__((always_inline)) uint64_t
signature_at(const Search *search, const State *state, Grain grain) {
    const Motion *motion = &state->motion;
    const Player *player = &motion->player;
    Cell cell = player_cell(player);
    int clock = search->clock;
    if (clock == 0)
        clock = int_max(search->rhythm[level_slot(search->field->level, cell.x, cell.y)], 1);
    int time = (int)(motion->tick % (uint32_t)clock) / grain.time;
    int flags = player->stance | (player->keys & KEY_JUMP) | (player->coyote > 0) << 3 |
                (player->stance == STANCE_HANG && player->facing > 0) << 4;
    uint64_t x = (uint64_t)(player->x / grain.x);
    uint64_t y = (uint64_t)(player->y / grain.y);
    uint64_t vy = (uint64_t)(player->vy + JUMP_SPEED) / (uint64_t)grain.vy;
    uint64_t hash = hash_add(x << 48 | y << 32 | vy << 24 | (uint64_t)flags << 16, (uint64_t)time);
    if (search->max_cycle)
        hash += (uint64_t)state->cycle;
    if (search->fine)
        hash = hash_add_int(hash, player->vx / 300 * 64 + player->coyote / 2 * 4 +
                                      (player->facing > 0) * 2 + (player->regrab > 0));
    for (int i = 0; i < motion->fuse_count; i++)
        hash = hash_add_int(hash, motion->fuses[i].trap * 4096 + motion->fuses[i].age / grain.fuse);
    return hash ? hash : 1;
}

static uint64_t signature(const Search *search, const State *state) {
    return search->fine ? signature_at(search, state, FINE) : signature_at(search, state, COARSE);
}

static bool insert(uint64_t *table, int slots, uint64_t hash) {
    uint64_t mask = (uint64_t)slots - 1, at = hash >> 32 & mask;
    for (; table[at]; at = (at + 1) & mask)
        if (table[at] == hash)
            return false;
    table[at] = hash;
    return true;
}

static bool first_seen(Frontier *frontier, uint64_t hash) {
    if (frontier->count * 2 >= frontier->slots) {
        int slots = frontier->slots ? frontier->slots * 4 : FIRST_SLOTS;
        uint64_t *larger = ARENA_NEW(frontier->arena, uint64_t, slots);
        for (int i = 0; i < frontier->slots; i++)
            if (frontier->seen[i])
                insert(larger, slots, frontier->seen[i]);
        frontier->seen = larger;
        frontier->slots = slots;
    }
    return insert(frontier->seen, frontier->slots, hash);
}

static const State *store(Frontier *frontier, const State *state) {
    if (frontier->count % CHUNK == 0)
        ARENA_PUSH(frontier->arena, frontier->chunks, frontier->chunk_count,
                   ARENA_NEW(frontier->arena, State, CHUNK));
    State *kept = &frontier->chunks[frontier->count / CHUNK][frontier->count % CHUNK];
    frontier->count++;
    *kept = *state;
    return kept;
}

static void offer(Frontier *frontier, const State *state) {
    if (!first_seen(frontier, signature(frontier->search, state)))
        return;
    const Field *field = frontier->search->field;
    const Player *player = &state->motion.player;
    int estimate = field_estimate(field, player);
    if (estimate >= FIELD_SEALED) { // still go as near as the walls allow
        Cell cell = player_cell(player), exit = field->level->exit;
        estimate = (abs(cell.x - exit.x) + abs(cell.y - exit.y)) * CELL / RUN_SPEED;
    }
    int spent = (int)(state->motion.tick - frontier->first_tick);
    heap_push(&frontier->open, spent + GREED * estimate, frontier->count);
    const State *kept = store(frontier, state);
    if (!frontier->best || (player->stance != STANCE_AIR && estimate < frontier->best_estimate)) {
        frontier->best = kept;
        frontier->best_estimate = estimate;
    }
}

// True where a child is a goal, which is then `best`.
static bool expand(Frontier *frontier, const State *parent) {
    const Search *search = frontier->search;
    Keys keys[MAX_CHOICES];
    int count = choices(&parent->motion.player, keys);
    for (int i = 0; i < count; i++) {
        State child = {parent->motion, parent->cycle, parent};
        for (int hold = 0; hold <= search->fine; hold++) {
            if (!advance(search, &child, keys[i], hold ? 1 : HOLD_TICKS))
                break;
            if (child.motion.outcome == OUTCOME_FINISHED ||
                (search->goal && search->goal(search, &child.motion, child.cycle))) {
                frontier->best = store(frontier, &child);
                return true;
            }
            offer(frontier, &child);
        }
    }
    return false;
}

static void write_keys(Arena *scratch, const State *end, Arena *arena, Script *script) {
    int count = 0;
    for (const State *state = end; state->parent; state = state->parent)
        count++;
    KeyChange *steps = ARENA_NEW(scratch, KeyChange, count);
    int i = count;
    for (const State *state = end; state->parent; state = state->parent)
        steps[--i] = (KeyChange){(int)state->parent->motion.tick, state->motion.player.keys};
    for (; i < count; i++)
        script_hold(arena, script, steps[i].tick, steps[i].keys);
}

SearchResult search_run(Arena *scratch, const Search *search, Motion from, Arena *arena,
                        Script *script) {
    ArenaMark mark = arena_mark(scratch);
    Frontier frontier = {
        .search = search, .arena = scratch, .open = {.arena = scratch}, .first_tick = from.tick};
    SearchResult result = {.outcome = SEARCH_EXHAUSTED, .end = from, .cycle = 1};
    offer(&frontier, &(State){from, 1, NULL});
    for (int priority, number; heap_pop(&frontier.open, &priority, &number);) {
        if (frontier.count >= search->budget) {
            result.outcome = SEARCH_GAVE_UP;
            break;
        }
        if (expand(&frontier, &frontier.chunks[number / CHUNK][number % CHUNK])) {
            result.outcome = SEARCH_FOUND;
            break;
        }
    }
    result.states = frontier.count;
    if (frontier.best) {
        result.end = frontier.best->motion;
        result.cycle = frontier.best->cycle;
        if (script)
            write_keys(scratch, frontier.best, arena, script);
    }
    arena_rewind(scratch, mark);
    return result;
}
