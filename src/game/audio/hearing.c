#include "game/audio/hearing.h"

#include "base/maths.h"

#include <math.h>

static const double FULL_GAIN_CELLS = 1; // a trap within this is at its loudest
static const double FULL_PAN_CELLS = 4;  // and from this far across, furthest to one side
static const double FAR_EAR_GAIN = 0.25; // of the near ear's, there
static const double ROCK_GAIN = 0.6;     // left after each cell of rock in the way
static const double SOFTEST_LANDING = 0.35;
static const double NEARER_RATIO = 1.5; // in gain, for a trap to cut in on its like

enum {
    ROCK_PROBES = 4,                         // to a cell
    HARD_LANDING_SPEED = 3 * JUMP_SPEED / 2, // units a tick
    FIRST_STEP_TICKS = 4,                    // so that a nudge of the keys is silent
    FUSE_BEATS = 4, // ticks of a mine at each pace, before the pace doubles
    FUSE_SLOWEST_TICKS = 32,
    GATE_SOUND_TICK = 2, // of a room, so that the sound's thud comes as the gate is seen to shut
};

static const Ears CENTRE = {1, 1};

// The player

static void hear_steps(Hearing *hearing, const Motion *motion, Heard *heard) {
    const Player *player = &motion->player;
    bool running = motion->outcome == OUTCOME_RUNNING && player->stance == STANCE_STAND &&
                   player->vx * player->facing > RUN_SPEED / 2;
    hearing->run_ticks = running ? (hearing->run_ticks + 1) % (2 * STRIDE_TICKS) : 0;
    if (hearing->run_ticks % STRIDE_TICKS == FIRST_STEP_TICKS)
        heard->sounds[hearing->run_ticks < STRIDE_TICKS ? SOUND_STEP_LEFT : SOUND_STEP_RIGHT] =
            CENTRE;
}

static void hear_gems(Hearing *hearing, unsigned events, Heard *heard) {
    if (hearing->streak_ticks_left == 0 || (events & EVENT_DEATH))
        hearing->gem_streak = 0;
    else
        hearing->streak_ticks_left--;
    if (!(events & EVENT_GEM))
        return;
    heard->sounds[SOUND_GEM_1 + hearing->gem_streak] = CENTRE;
    hearing->gem_streak = int_min(hearing->gem_streak + 1, SOUND_GEM_6 - SOUND_GEM_1);
    hearing->streak_ticks_left = GEM_STREAK_TICKS;
}

static void hear_player(Hearing *hearing, const Motion *motion, unsigned events, Heard *heard) {
    static const struct {
        unsigned event;
        Sound sound;
    } PLAIN[] = {
        {EVENT_JUMP, SOUND_JUMP},         {EVENT_GRAB, SOUND_GRAB},
        {EVENT_LET_GO, SOUND_LET_GO},     {EVENT_BUMP, SOUND_BUMP},
        {EVENT_DEATH, SOUND_DEATH},       {EVENT_CHECKPOINT, SOUND_CHECKPOINT},
        {EVENT_MINE_LIT, SOUND_MINE_LIT},
    };
    for (int i = 0; i < COUNT_OF(PLAIN); i++)
        if (events & PLAIN[i].event)
            heard->sounds[PLAIN[i].sound] = CENTRE;
    if (events & EVENT_LAND) {
        double gain =
            fmax(fmin((double)hearing->fall_speed / HARD_LANDING_SPEED, 1), SOFTEST_LANDING);
        heard->sounds[SOUND_LAND] = (Ears){gain, gain};
    }
    hearing->fall_speed = motion->player.vy;
    hear_steps(hearing, motion, heard);
    hear_gems(hearing, events, heard);
}

// Place

typedef struct {
    double x, y; // cells
} Point;

static Point middle_of(Box box) {
    return (Point){(box.left + box.right) / (2.0 * CELL), (box.top + box.bottom) / (2.0 * CELL)};
}

// In cells.
static double rock_between(const Level *level, Point from, Point to, double distance) {
    int probes = (int)(distance * ROCK_PROBES) + 1, solid = 0;
    for (int i = 0; i < probes; i++) {
        double share = (i + 0.5) / probes;
        solid += level_solid(level, (int)(from.x + (to.x - from.x) * share),
                             (int)(from.y + (to.y - from.y) * share));
    }
    return distance * solid / probes;
}

static Ears place(const Level *level, const Player *player, Box source, int reach_cells) {
    Point ears = middle_of(player_body(player)), sound = middle_of(source);
    double distance = hypot(sound.x - ears.x, sound.y - ears.y);
    if (distance >= reach_cells)
        return (Ears){0, 0};
    double nearness = fmin((reach_cells - distance) / (reach_cells - FULL_GAIN_CELLS), 1);
    double near =
        nearness * sqrt(nearness) * pow(ROCK_GAIN, rock_between(level, ears, sound, distance));
    double far = near * (1 - (1 - FAR_EAR_GAIN) * fmin(fabs(sound.x - ears.x) / FULL_PAN_CELLS, 1));
    return sound.x < ears.x ? (Ears){near, far} : (Ears){far, near};
}

// The traps

// What a trap starts at this age, or SOUNDS for nothing.
static Sound beat_of(const Trap *trap, int age) {
    static const Sound STAGES[TRAP_KINDS][TRAP_STRIKES + 1] = {
        [TRAP_SPIKES] = {SOUND_SPIKES_RETRACT, SOUND_SPIKES_WARN, SOUND_SPIKES_THRUST},
        [TRAP_SQUEEZE] = {SOUND_SQUEEZE_OPEN, SOUND_SQUEEZE_WIND, SOUND_SQUEEZE_SLAM},
    };
    TrapPose pose = trap_pose(trap, age);
    if (trap->kind == TRAP_SAW)
        return age == 0                  ? SOUND_SAW_TURN_LEFT
               : age == trap->period / 2 ? SOUND_SAW_TURN_RIGHT
                                         : SOUNDS;
    if (trap->kind != TRAP_MINE)
        return pose.elapsed == 0 ? STAGES[trap->kind][pose.stage] : SOUNDS;
    if (pose.stage == TRAP_STRIKES)
        return pose.elapsed == 0 ? SOUND_MINE_BLAST : SOUNDS;
    int left = pose.length - pose.elapsed, pace = TRAP_REPEAT_TICKS;
    while (left > FUSE_BEATS * pace && pace < FUSE_SLOWEST_TICKS)
        pace *= 2;
    return left % pace == 0 ? SOUND_MINE_TICK : SOUNDS;
}

// The loop that sounds for as long as the trap kills, or SOUNDS for none.
static Sound drone_of(const Trap *trap, int age) {
    if (trap->kind == TRAP_SAW)
        return SOUND_SAW_WHIRR;
    bool shut = trap->kind == TRAP_SQUEEZE && trap_pose(trap, age).stage == TRAP_STRIKES;
    return shut ? SOUND_SQUEEZE_BUZZ : SOUNDS;
}

// Each ear takes the loudest of the traps that make one sound, so a crowd is no louder than one.
static void hear_trap(const Level *level, const Motion *motion, int number, Heard *heard) {
    const Trap *trap = &level->traps[number];
    int age = motion_trap_age(motion, level, number);
    const Sound made[] = {beat_of(trap, age), drone_of(trap, age)};
    for (int i = 0; i < COUNT_OF(made); i++) {
        if (made[i] == SOUNDS)
            continue;
        int reach = made[i] == SOUND_MINE_BLAST ? 2 * EARSHOT_CELLS : EARSHOT_CELLS;
        Ears ears = place(level, &motion->player, trap_hazard(trap, age).box, reach);
        Ears *all = &heard->sounds[made[i]];
        *all = (Ears){fmax(all->left, ears.left), fmax(all->right, ears.right)};
    }
}

static void hear_traps_on(const Level *level, const Motion *motion, Cell cell, Heard *heard) {
    if (!(level_tile(level, cell.x, cell.y) & TILE_TRAP))
        return;
    int link = level->first_link[level_slot(level, cell.x, cell.y)];
    for (; link; link = level->links[link].next) {
        const Trap *trap = &level->traps[level->links[link].trap];
        if (trap->kind != TRAP_MINE && cell_same(trap->cell, cell))
            hear_trap(level, motion, level->links[link].trap, heard);
    }
}

static void hear_traps(const Level *level, const Motion *motion, Heard *heard) {
    enum { SPAN = EARSHOT_CELLS + 1 }; // a blade or a squeeze's middle may be a cell off its own
    Cell middle = player_cell(&motion->player);
    for (int y = middle.y - SPAN; y <= middle.y + SPAN; y++)
        for (int x = middle.x - SPAN; x <= middle.x + SPAN; x++)
            hear_traps_on(level, motion, (Cell){x, y}, heard);
    for (int i = 0; i < motion->fuse_count; i++)
        hear_trap(level, motion, motion->fuses[i].trap, heard);
}

// Keeps many traps, or very fast ones, from piling one sound up. A halted clock repeats nothing.
static void thin_out(Hearing *hearing, bool halted, Heard *heard) {
    for (int sound = SOUND_FIRST_TRAP; sound < SOUND_FIRST_LOOP; sound++) {
        double gain = ears_louder(heard->sounds[sound]);
        int *left = &hearing->recent[sound].ticks_left;
        *left = int_max(*left - 1, 0);
        double to_beat = *left > 0 ? hearing->recent[sound].gain * NEARER_RATIO : 0;
        if (halted || gain <= to_beat) {
            heard->sounds[sound] = (Ears){0, 0};
        } else {
            *left = TRAP_REPEAT_TICKS;
            hearing->recent[sound].gain = gain;
        }
    }
}

Heard hearing_tick(Hearing *hearing, const Level *level, const Sim *sim, unsigned events) {
    Heard heard = {0};
    hear_player(hearing, &sim->motion, events, &heard);
    hear_traps(level, &sim->motion, &heard);
    bool halted = sim->motion.tick == hearing->tick;
    if (!halted && sim->motion.tick == GATE_SOUND_TICK &&
        level_door_side(level, level->start) != SIDE_NONE)
        heard.sounds[SOUND_GATE_SHUT] = CENTRE;
    thin_out(hearing, halted, &heard);
    hearing->tick = sim->motion.tick;
    return heard;
}
