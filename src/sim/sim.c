#include "sim/sim.h"

#include "base/maths.h"

Sim sim_begin(const Level *level, Rules rules) {
    return (Sim){.motion = motion_begin(player_at_rest(level, level->start), 0),
                 .rules = rules,
                 .checkpoint = level->start};
}

void sim_respawn(Sim *sim, const Level *level) {
    Keys held = sim->motion.player.keys; // a jump key held through the death is no new press
    sim->motion = motion_begin(player_at_rest(level, sim->checkpoint), sim->motion.tick);
    sim->motion.player.keys = held;
}

static bool touches_gem(const Player *player, Cell gem) {
    int x = gem.x * CELL + CELL / 2, y = gem.y * CELL + CELL / 2;
    Box box = {x - GEM_RADIUS, y - GEM_RADIUS, x + GEM_RADIUS, y + GEM_RADIUS};
    return box_overlaps(box, player_body(player));
}

static unsigned take_gem(Sim *sim, const Level *level, Cell cell) {
    int gem = level_gem_number(level, cell);
    if (sim_has_gem(sim, gem) || !touches_gem(&sim->motion.player, cell))
        return 0;
    sim->gems[gem / 64] |= (uint64_t)1 << (gem % 64);
    sim->gem_count++;
    return EVENT_GEM;
}

static unsigned pick_up(Sim *sim, const Level *level) {
    Area cells = box_cells(player_body(&sim->motion.player));
    unsigned events = 0;
    for (int y = cells.y; y < cells.y + cells.height; y++)
        for (int x = cells.x; x < cells.x + cells.width; x++)
            if (level->tiles[level_slot(level, x, y)] & TILE_GEM)
                events |= take_gem(sim, level, (Cell){x, y});
    Cell middle = player_cell(&sim->motion.player);
    if ((level->tiles[level_slot(level, middle.x, middle.y)] & TILE_CHECKPOINT) &&
        !cell_same(middle, sim->checkpoint)) {
        sim->checkpoint = middle;
        events |= EVENT_CHECKPOINT;
    }
    return events;
}

unsigned sim_step(Sim *sim, const Level *level, Keys keys) {
    unsigned events = motion_step(&sim->motion, level, sim->rules, keys);
    if (sim->motion.outcome == OUTCOME_DEAD)
        return events;
    if (player_tiles(level, &sim->motion.player) & (TILE_GEM | TILE_CHECKPOINT))
        events |= pick_up(sim, level);
    return events;
}

uint64_t sim_hash(const Sim *sim) {
    const Motion *motion = &sim->motion;
    const Player *player = &motion->player;
    const int64_t fields[] = {player->x,      player->y,         player->vx,        player->vy,
                              player->facing, player->stance,    player->keys,      player->coyote,
                              player->buffer, player->regrab,    motion->tick,      motion->outcome,
                              motion->killer, sim->checkpoint.x, sim->checkpoint.y, sim->gem_count};
    uint64_t hash = 0;
    for (int i = 0; i < COUNT_OF(fields); i++)
        hash = hash_add_int(hash, fields[i]);
    for (int i = 0; i < motion->fuse_count; i++)
        hash = hash_add_int(hash_add_int(hash, motion->fuses[i].trap), motion->fuses[i].age);
    for (int i = 0; i < COUNT_OF(sim->gems); i++)
        if (sim->gems[i])
            hash = hash_add(hash_add_int(hash, i), sim->gems[i]);
    return hash;
}
