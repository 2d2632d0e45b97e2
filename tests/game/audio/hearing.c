// What sounds when, how loud and where, against the real simulation.
#include "game/audio/hearing.h"
#include "support/check.h"

#define HALL(floor)                                                                                \
    "#####################\n#...................#\n#...................#\n" floor                  \
    "\n#####################\n[traps]\n"
#define EMPTY_HALL HALL("#.........S........E#")

typedef struct {
    Level level;
    Sim sim;
    Hearing hearing;
    unsigned events;
    Heard heard;
    int counts[SOUND_FIRST_MUSIC]; // ticks in which each was heard
} Listener;

static Listener listen_to(Level level) {
    return (Listener){.level = level, .sim = sim_begin(&level, RULES_DEFAULT)};
}

static double gain(const Listener *listener, int sound) {
    return ears_louder(listener->heard.sounds[sound]);
}

static void hold(Listener *listener, Keys keys, int ticks) {
    for (int i = 0; i < ticks; i++) {
        listener->events = sim_step(&listener->sim, &listener->level, keys);
        listener->heard =
            hearing_tick(&listener->hearing, &listener->level, &listener->sim, listener->events);
        for (int sound = 0; sound < SOUND_FIRST_MUSIC; sound++)
            listener->counts[sound] += gain(listener, sound) > 0;
    }
}

static Ears until(Listener *listener, Keys keys, int sound) {
    for (int tick = 0; tick < 10 * TICKS_PER_SECOND; tick++) {
        hold(listener, keys, 1);
        if (gain(listener, sound) > 0)
            return listener->heard.sounds[sound];
    }
    check_fail(__FILE__, __LINE__, "never heard %s", sound_name((Sound)sound));
}

static bool kills(const Listener *listener) {
    const Trap *trap = &listener->level.traps[0];
    return trap_kills(trap, motion_trap_age(&listener->sim.motion, &listener->level, 0),
                      cell_box(trap->cell));
}

// An open level with the player in the middle of its top row, on a block.
static Level open_level(Fixture *t, int width, int height) {
    Level level = level_create(&t->arena, width, height);
    for (int i = 0; i < width * height; i++)
        level_set(&level, i % width, i / width, 0);
    level.start = (Cell){width / 2, 0};
    level_set(&level, width / 2, 1, TILE_SOLID);
    return level;
}

static void add_spikes(Fixture *t, Level *level, Cell cell, int period, int phase) {
    ARENA_PUSH(&t->arena, level->traps, level->trap_count,
               (Trap){TRAP_SPIKES, cell, period, phase, SIDE_LEFT, 1});
}

TEST(a_gate_is_heard_to_shut_once_and_only_in_a_door) {
    Listener by_door = listen_to(level_of(t, HALL("S...................E")));
    Listener inside = listen_to(level_of(t, EMPTY_HALL));
    hold(&by_door, 0, 30);
    sim_respawn(&by_door.sim, &by_door.level);
    hold(&by_door, 0, 30);
    hold(&inside, 0, 30);
    assert_int_equal(by_door.counts[SOUND_GATE_SHUT], 1);
    assert_int_equal(inside.counts[SOUND_GATE_SHUT], 0);
}

TEST(steps_alternate_and_only_while_running) {
    Listener listener = listen_to(level_of(t, EMPTY_HALL));
    const Listener fresh = listener;
    hold(&listener, 0, 60);
    hold(&listener, KEY_LEFT, 2);
    hold(&listener, 0, 10);
    assert_memory_equal(listener.counts, fresh.counts, sizeof fresh.counts);
    hold(&listener, KEY_LEFT, 4 * STRIDE_TICKS);
    assert_int_equal(listener.counts[SOUND_STEP_LEFT], 2);
    assert_int_equal(listener.counts[SOUND_STEP_RIGHT], 2);
    hold(&listener, KEY_LEFT, 120); // up against the wall
    int steps = listener.counts[SOUND_STEP_LEFT];
    hold(&listener, KEY_LEFT, 60);
    hold(&listener, KEY_RIGHT | KEY_JUMP, 2 * STRIDE_TICKS);
    assert_int_equal(listener.counts[SOUND_STEP_LEFT], steps);
    until(&listener, KEY_RIGHT, SOUND_STEP_LEFT);
    hold(&listener, KEY_RIGHT, 300); // a player who has finished keeps their speed
    assert_int_equal(listener.sim.motion.outcome, OUTCOME_FINISHED);
    steps = listener.counts[SOUND_STEP_LEFT];
    hold(&listener, KEY_RIGHT, 60);
    assert_int_equal(listener.counts[SOUND_STEP_LEFT], steps);
}

TEST(each_event_makes_its_one_sound) {
    static const int PAIRS[][2] = {{EVENT_JUMP, SOUND_JUMP},
                                   {EVENT_LAND, SOUND_LAND},
                                   {EVENT_GRAB, SOUND_GRAB},
                                   {EVENT_LET_GO, SOUND_LET_GO},
                                   {EVENT_BUMP, SOUND_BUMP},
                                   {EVENT_GEM, SOUND_GEM_1},
                                   {EVENT_DEATH, SOUND_DEATH},
                                   {EVENT_MINE_LIT, SOUND_MINE_LIT},
                                   {EVENT_CHECKPOINT, SOUND_CHECKPOINT}};
    for (int i = 0; i < COUNT_OF(PAIRS); i++) {
        Listener listener = listen_to(level_of(t, EMPTY_HALL));
        listener.heard =
            hearing_tick(&listener.hearing, &listener.level, &listener.sim, (unsigned)PAIRS[i][0]);
        for (int sound = 0; sound < SOUND_FIRST_MUSIC; sound++)
            assert_int_equal(gain(&listener, sound) > 0, sound == PAIRS[i][1]);
    }
}

TEST(a_longer_fall_lands_louder) {
    Listener listener = listen_to(level_of(t, EMPTY_HALL));
    hold(&listener, KEY_JUMP, 3);
    double hop = until(&listener, 0, SOUND_LAND).left;
    assert_true(until(&listener, KEY_JUMP, SOUND_LAND).left > 1.5 * hop);
}

TEST(gems_rise_on_a_streak_and_start_again_after_a_wait) {
    Listener listener = listen_to(level_of(t, HALL("#S********....*....E#")));
    for (int gem = 0; gem < 8; gem++)
        until(&listener, KEY_RIGHT, int_min(SOUND_GEM_1 + gem, SOUND_GEM_6));
    assert_int_equal(listener.sim.gem_count, 8);
    hold(&listener, 0, GEM_STREAK_TICKS);
    until(&listener, KEY_RIGHT, SOUND_GEM_1);
}

// The sound of a strike and of its end fall on the very ticks at which the trap begins and ceases
// to kill, and each strike has one warning before it.
static void check_rhythm(Fixture *t, Trap trap, Sound warning, Sound strike, Sound rest) {
    Level level = open_level(t, 9, 3);
    ARENA_PUSH(&t->arena, level.traps, level.trap_count, trap);
    level_index(&t->arena, &level);
    Listener listener = listen_to(level);
    for (int tick = 0; tick < 2 * trap.period; tick++) {
        bool before = kills(&listener);
        hold(&listener, 0, 1);
        bool now = kills(&listener);
        assert_int_equal(gain(&listener, (int)strike) > 0, now && !before);
        assert_int_equal(gain(&listener, (int)rest) > 0, before && !now);
        assert_int_equal(gain(&listener, SOUND_SQUEEZE_BUZZ) > 0, now && trap.kind == TRAP_SQUEEZE);
    }
    assert_int_equal(listener.counts[warning], 2);
    until(&listener, 0, (int)warning);
    uint32_t warned = listener.sim.motion.tick;
    until(&listener, 0, (int)strike);
    assert_in_range(listener.sim.motion.tick - warned, trap.period > 70 ? WARNING_TICKS : 1,
                    WARNING_TICKS);
}

TEST(spikes_and_squeezes_sound_exactly_when_they_kill) {
    for (int period = TRAP_REPEAT_TICKS; period < 300; period += 7) {
        Trap trap = {TRAP_SPIKES, {6, 0}, period, period * 2 / 3, SIDE_LEFT, 1};
        check_rhythm(t, trap, SOUND_SPIKES_WARN, SOUND_SPIKES_THRUST, SOUND_SPIKES_RETRACT);
        trap.kind = TRAP_SQUEEZE;
        check_rhythm(t, trap, SOUND_SQUEEZE_WIND, SOUND_SQUEEZE_SLAM, SOUND_SQUEEZE_OPEN);
    }
}

TEST(a_saw_turns_at_each_end_and_its_whirr_follows_the_blade) {
    Listener listener = listen_to(level_of(t, EMPTY_HALL "saw x=13 y=3 period=2 phase=0\n"));
    until(&listener, 0, SOUND_SAW_TURN_RIGHT);
    assert_int_equal(listener.sim.motion.tick, 60);
    double away = gain(&listener, SOUND_SAW_WHIRR);
    until(&listener, 0, SOUND_SAW_TURN_LEFT);
    assert_int_equal(listener.sim.motion.tick, 120);
    assert_true(gain(&listener, SOUND_SAW_WHIRR) > 2 * away);
    assert_int_equal(listener.counts[SOUND_SAW_WHIRR], 120);
}

TEST(a_mine_ticks_ever_faster_and_is_heard_to_blow_from_afar) {
    Listener listener = listen_to(level_of(t, EMPTY_HALL "mine x=9 y=3 period=2 phase=0\n"));
    hold(&listener, 0, 200);
    assert_int_equal(listener.counts[SOUND_MINE_TICK], 0);
    until(&listener, KEY_LEFT, SOUND_MINE_LIT);
    Listener runner = listener;
    int gap = TRAP_MAX_PERIOD;
    until(&listener, 0, SOUND_MINE_TICK);
    for (int since = 1; !(listener.events & EVENT_MINE_BLAST); since++) {
        hold(&listener, 0, 1);
        if (gain(&listener, SOUND_MINE_TICK) > 0) {
            assert_in_range(since, TRAP_REPEAT_TICKS, gap);
            gap = since;
            since = 0;
        }
    }
    assert_int_equal(gap, TRAP_REPEAT_TICKS);
    assert_in_range(listener.counts[SOUND_MINE_TICK], 8, 12);
    Ears blast = until(&runner, KEY_LEFT, SOUND_MINE_BLAST);
    assert_true(runner.events & EVENT_MINE_BLAST);
    assert_true(player_cell(&runner.sim.motion.player).x < 9 - EARSHOT_CELLS + 1);
    assert_true(blast.right > blast.left && blast.right < gain(&listener, SOUND_MINE_BLAST));
}

// The first thrust of spikes `offset` cells across from the player.
static Ears thrust_from(Fixture *t, int offset, bool rock) {
    Level level = open_level(t, 31, 3);
    add_spikes(t, &level, (Cell){level.start.x + offset, 0}, 100, 59);
    level_set(&level, level.start.x + 1, 0, rock ? TILE_SOLID : 0);
    level_index(&t->arena, &level);
    Listener listener = listen_to(level);
    hold(&listener, 0, 1);
    return listener.heard.sounds[SOUND_SPIKES_THRUST];
}

TEST(a_trap_is_on_its_side_and_fades_with_distance_and_rock) {
    Ears nearer = {1.001, 1.001}; // the near ear's gain, for a trap on the left and on the right
    for (int offset = 1; offset < EARSHOT_CELLS; offset++) {
        Ears left = thrust_from(t, -offset, false), right = thrust_from(t, offset, false);
        assert_true(0 < left.right && left.right < left.left && left.left < nearer.left);
        assert_true(0 < right.left && right.left < right.right && right.right < nearer.right);
        nearer = (Ears){left.left, right.right};
    }
    assert_true(ears_louder(thrust_from(t, EARSHOT_CELLS + 1, false)) == 0);
    double muffled = thrust_from(t, 3, true).right / thrust_from(t, 3, false).right;
    assert_float_equal(muffled, 0.6, 0.08);
}

TEST(thousands_of_traps_do_not_pile_up) {
    Level level = open_level(t, 200, 100);
    for (int i = 2 * level.width; i < level.width * level.height; i++)
        add_spikes(t, &level, (Cell){i % level.width, i / level.width}, TRAP_MIN_PERIOD,
                   i % TRAP_MIN_PERIOD);
    level_index(&t->arena, &level);
    Listener listener = listen_to(level);
    hold(&listener, 0, 120);
    assert_in_range(listener.counts[SOUND_SPIKES_THRUST], 20, 120 / TRAP_REPEAT_TICKS + 1);
    assert_true(ears_louder(until(&listener, 0, SOUND_SPIKES_THRUST)) <= 1);
}

TEST(a_far_trap_does_not_hide_a_near_one) {
    Level level = open_level(t, 31, 3);
    add_spikes(t, &level, (Cell){level.start.x - 5, 0}, 100, 59);
    add_spikes(t, &level, (Cell){level.start.x + 2, 0}, 100, 58);
    level_index(&t->arena, &level);
    Listener listener = listen_to(level);
    hold(&listener, 0, 2);
    assert_int_equal(listener.counts[SOUND_SPIKES_THRUST], 2);
}

TEST(a_halted_clock_repeats_no_beat) {
    Listener listener = listen_to(level_of(t, EMPTY_HALL "saw x=13 y=3 period=2 phase=0\n"));
    until(&listener, 0, SOUND_SAW_TURN_RIGHT);
    for (int i = 0; i < 2 * TRAP_REPEAT_TICKS; i++) {
        listener.heard = hearing_tick(&listener.hearing, &listener.level, &listener.sim, 0);
        assert_true(gain(&listener, SOUND_SAW_TURN_RIGHT) == 0);
    }
}

RUN_CASES(CASE(a_gate_is_heard_to_shut_once_and_only_in_a_door),
          CASE(steps_alternate_and_only_while_running), CASE(each_event_makes_its_one_sound),
          CASE(a_longer_fall_lands_louder),
          CASE(gems_rise_on_a_streak_and_start_again_after_a_wait),
          CASE(spikes_and_squeezes_sound_exactly_when_they_kill),
          CASE(a_saw_turns_at_each_end_and_its_whirr_follows_the_blade),
          CASE(a_mine_ticks_ever_faster_and_is_heard_to_blow_from_afar),
          CASE(a_trap_is_on_its_side_and_fades_with_distance_and_rock),
          CASE(thousands_of_traps_do_not_pile_up), CASE(a_far_trap_does_not_hide_a_near_one),
          CASE(a_halted_clock_repeats_no_beat))
