#include "model/trace.h"

Tracer tracer_begin(Arena *arena, Ground *ground) {
    return (Tracer){arena, ground, .footing = GRAPH_NONE, .safe = GRAPH_NONE};
}

void tracer_leave(Tracer *tracer, bool by_exit) {
    if (by_exit)
        tracer->count = tracer->total;
    tracer->total = tracer->count;
    tracer->footing = tracer->safe = GRAPH_NONE;
}

// The open trace of the trap's obstacle, or -1.
static int open_trace(const Tracer *tracer, int trap) {
    const int *obstacle = tracer->ground->obstacle;
    for (int i = tracer->count; i < tracer->total; i++)
        if (obstacle[tracer->traces[i].challenge.trap] == obstacle[trap])
            return i;
    return -1;
}

// Where the graph has no way into the obstacle, the player's own way stands for it.
static Challenge challenge_of(Tracer *tracer, const Motion *motion, int trap) {
    Ground *ground = tracer->ground;
    Challenge challenge = ground_bare_challenge(ground, trap, false);
    if (ground_sub_graph(tracer->arena, ground, tracer->footing, trap, &challenge))
        return challenge;
    challenge.t_timing = (motion->tick - tracer->left) / (double)TICKS_PER_SECOND;
    challenge.jumps = tracer->take_offs;
    challenge.from = ground->terrain.graph.nodes[tracer->footing];
    challenge.to = (Node){player_cell(&motion->player), NODE_STAND};
    return challenge;
}

static void meet_traps(Tracer *tracer, const Motion *motion) {
    Area cells = box_cells(player_body(&motion->player));
    int traps[GROUND_MAX_MET], count = 0;
    for (int y = cells.y; y < cells.y + cells.height; y++)
        for (int x = cells.x; x < cells.x + cells.width; x++)
            count = ground_traps_on(tracer->ground, (Cell){x, y}, traps, count);
    for (int i = 0; i < count; i++) {
        if (open_trace(tracer, traps[i]) >= 0)
            continue;
        Trace trace = {challenge_of(tracer, motion, traps[i]), true, motion->tick};
        ARENA_PUSH(tracer->arena, tracer->traces, tracer->total, trace);
    }
}

// The killer's trace fails, or the last one where a mine kills. Those before it were passed.
static void die(Tracer *tracer, int killer) {
    int failed = open_trace(tracer, killer);
    if (failed < 0)
        failed = tracer->total - 1;
    if (failed >= tracer->count) {
        tracer->traces[failed].success = false;
        tracer->count = failed + 1;
    }
    tracer_leave(tracer, false);
}

static void stand(Tracer *tracer, const Motion *motion, int node, bool touches_trap) {
    const Ground *ground = tracer->ground;
    if (!touches_trap && graph_node_safe(&ground->terrain.graph, node)) {
        tracer_leave(tracer, node != tracer->safe);
        tracer->safe = node;
    }
    if (ground_mined(ground, node) && tracer->footing != GRAPH_NONE)
        return;
    tracer->footing = node;
    tracer->left = motion->tick;
    tracer->take_offs = 0;
}

void tracer_watch(Tracer *tracer, const Sim *sim) {
    const Motion *motion = &sim->motion;
    const Terrain *terrain = &tracer->ground->terrain;
    bool touches_trap = player_tiles(&terrain->level, &motion->player) & TILE_TRAP;
    bool airborne = motion->player.stance == STANCE_AIR;
    tracer->take_offs += airborne && !tracer->airborne;
    tracer->airborne = airborne;
    if (touches_trap && tracer->footing != GRAPH_NONE)
        meet_traps(tracer, motion);
    int node = terrain_footing(terrain, &motion->player);
    if (motion->outcome == OUTCOME_DEAD)
        die(tracer, motion->killer);
    else if (motion->outcome == OUTCOME_FINISHED)
        tracer_leave(tracer, true);
    else if (node != GRAPH_NONE)
        stand(tracer, motion, node, touches_trap);
}
