// A bot finds its way, with a person's hands, and only its own errors kill it.
#include "bots/bot.h"
#include "gen/maze.h"
#include "gen/trail.h"
#include "nav/search.h"
#include "support/check.h"

#define FLAWLESS ((Traits){.reaction = 12})

// Plays through deaths to the exit, and checks every key on the way. Returns the deaths.
static int play_through(Bot *bot, const Level *level, Sim *sim) {
    enum { KEY_COUNT = 4, MAX_TICKS = 30 * 60 * TICKS_PER_SECOND };
    int deaths = 0, changed[KEY_COUNT] = {0};
    Keys before = sim->motion.player.keys;
    bot_enter(bot, level);
    for (int tick = HOLD_TICKS; sim->motion.outcome != OUTCOME_FINISHED; tick++) {
        Keys keys = bot_keys(bot, sim);
        for (int key = 0; key < KEY_COUNT; key++) {
            if (!((keys ^ before) >> key & 1))
                continue;
            CHECK(tick - changed[key] >= HOLD_TICKS, "key %d is too quick at tick %d", key, tick);
            changed[key] = tick;
        }
        before = keys;
        Cell cell = player_cell(&sim->motion.player);
        CHECK(!bot_hopeless(bot) && tick < MAX_TICKS, "stuck at %d,%d", cell.x, cell.y);
        if (sim->motion.outcome == OUTCOME_DEAD)
            sim_respawn(sim, level);
        else
            deaths += (sim_step(sim, level, keys) & EVENT_DEATH) != 0;
    }
    return deaths;
}

static int deaths_in(const Level *level, Traits traits, uint64_t seed) {
    Bot *bot = bot_open(traits, seed);
    Sim sim = sim_begin(level, RULES_DEFAULT);
    int deaths = play_through(bot, level, &sim);
    bot_close(bot);
    return deaths;
}

// The player keeps place and speed from room to room, as in a run. Returns the deaths.
static int follow_trail(Fixture *t, Traits traits, Rules rules, int *entered_in_air) {
    enum { ROOMS = 60 };
    Generator generator;
    CHECK_OK(generator_open(&generator, NULL, NULL, &t->error));
    Bot *bot = bot_open(traits, 1);
    Recipe recipe = RECIPE_DEFAULT;
    Trail trail = {0};
    Player player = {0};
    Cell origin = {0};
    int deaths = 0;
    for (int i = 0; i < ROOMS; i++) {
        Rng rng = rng_stream(2, "trail", (uint64_t)i);
        recipe.climb = rng_between(&rng, -100, 100);
        recipe.trap_share = rng_between(&rng, 20, 100);
        TrailRoom room = trail_next(&trail, &generator, &t->arena, &recipe, &rng);
        Sim sim = sim_begin(&room.level, rules);
        player.x += (origin.x - room.origin.x) * CELL;
        player.y += (origin.y - room.origin.y) * CELL;
        if (room.joined)
            sim.motion.player = player;
        *entered_in_air += room.joined && player.stance == STANCE_AIR;
        deaths += play_through(bot, &room.level, &sim);
        player = sim.motion.player;
        origin = room.origin;
    }
    bot_close(bot);
    generator_close(&generator);
    return deaths;
}

TEST(a_flawless_bot_passes_door_after_door_alive) {
    int in_air = 0;
    assert_int_equal(follow_trail(t, FLAWLESS, RULES_DEFAULT, &in_air), 0);
    assert_true(in_air >= 5);
}

TEST(the_worst_bot_gets_through_in_the_end_without_coyote_time) {
    int in_air = 0;
    assert_true(follow_trail(t, traits_of_skill(0), (Rules){0}, &in_air) > 0);
}

TEST(bots_cross_a_maze) {
    Generator generator;
    CHECK_OK(generator_open(&generator, NULL, NULL, &t->error));
    MazeShape shape = MAZE_SHAPE_DEFAULT;
    Rng rng = rng_stream(3, "maze", 0);
    Level level;
    CHECK_OK(maze_build(&generator, &t->arena, &shape, &RECIPE_DEFAULT, &rng, &level, &t->error));
    generator_close(&generator);
    assert_int_equal(deaths_in(&level, FLAWLESS, 1), 0);
    assert_true(deaths_in(&level, traits_of_skill(0.15), 1) > 0);
}

static const char *const DRAWN[] = {
    // A jump longer than any in the graph.
    "############\n#..........#\n#..........#\n#S........E#\n###.....####\n"
    "#..........#\n#.#........#\n############\n",
    // An exit in mid-air, and a start there too.
    "#########\n#S......#\n#.......#\n#.....E.#\n#.......#\n#########\n",
    // A door in the ceiling.
    "#####E###\n#.......#\n#S...#..#\n#########\n",
    // The short way is shut for good.
    "###########\n#.........#\n#.........#\n#.#######.#\n#S.......E#\n###########\n[traps]\n"
    "squeeze x=5 y=4 period=0.1 phase=0\n",
    // A wait of 16 seconds.
    "#######\n#S...E#\n#######\n[traps]\nsqueeze x=3 y=1 period=40 phase=24\n",
    // A start on a saw's track.
    "########\n#......#\n#......#\n#..S..E#\n########\n[traps]\nsaw x=2 y=3 period=2 phase=0\n",
    // A gap that leaves a tick or two to spare.
    "#######\n#S...E#\n#######\n[traps]\nsqueeze x=3 y=1 period=0.35 phase=0\n",
    // Squeezes out of step, so that the player must wait under one for the next.
    "########\n#S....E#\n########\n[traps]\nsqueeze x=2 y=1 period=2 phase=0\n"
    "squeeze x=3 y=1 period=2 phase=1.3\nsqueeze x=4 y=1 period=2 phase=0.6\n",
};

TEST(bots_pass_hand_drawn_levels) {
    for (int i = 0; i < COUNT_OF(DRAWN); i++) {
        Level level = level_of(t, DRAWN[i]);
        assert_int_equal(deaths_in(&level, FLAWLESS, 1), 0);
        deaths_in(&level, traits_of_skill(0.15), 1);
    }
}

TEST(sloppy_jumps_cost_time_but_no_life_where_there_is_no_trap) {
    Level level = level_of(t, "##############\n#............#\n#...........E#\n#....#...#..##\n"
                              "#S.#.........#\n#..#.........#\n##############\n");
    Traits sloppy = FLAWLESS;
    sloppy.sloppiness = 8;
    Bot *bot = bot_open(FLAWLESS, 1);
    Sim clean = sim_begin(&level, RULES_DEFAULT);
    assert_int_equal(bot_try(bot, &level, &clean), OUTCOME_FINISHED);
    int slower = 0;
    for (uint64_t seed = 0; seed < 50; seed++) {
        Sim sim = sim_begin(&level, RULES_DEFAULT);
        bot_reset(bot, sloppy, seed);
        assert_int_equal(bot_try(bot, &level, &sim), OUTCOME_FINISHED);
        slower += sim.motion.tick > clean.motion.tick + TICKS_PER_SECOND;
    }
    bot_close(bot);
    assert_true(slower >= 5);
}

TEST(a_bot_takes_a_short_detour_round_a_trap) {
    Level level = level_of(t, "#########\n#.......#\n#.......#\n#.#####.#\n#S.....E#\n#########\n"
                              "[traps]\nsqueeze x=4 y=4 period=0.8 phase=0\n");
    for (uint64_t seed = 0; seed < 20; seed++)
        assert_int_equal(deaths_in(&level, traits_of_skill(0), seed), 0);
}

TEST(a_sealed_exit_is_hopeless) {
    Level level = level_of(t, "#######\n#S.#.E#\n#######\n");
    Bot *bot = bot_open(FLAWLESS, 1);
    Sim sim = sim_begin(&level, RULES_DEFAULT);
    assert_int_equal(bot_try(bot, &level, &sim), OUTCOME_RUNNING);
    bot_close(bot);
}

static uint64_t hash_of_try(Bot *bot, const Level *level) {
    Sim sim = sim_begin(level, RULES_DEFAULT);
    bot_try(bot, level, &sim);
    return sim_hash(&sim);
}

TEST(a_seed_decides_all_whatever_the_bot_did_before) {
    Level level = level_of(t, DRAWN[COUNT_OF(DRAWN) - 1]), other = level_of(t, DRAWN[0]);
    Bot *bot = bot_open(traits_of_skill(0.5), 7);
    uint64_t first = hash_of_try(bot, &level);
    hash_of_try(bot, &other);
    bot_reset(bot, traits_of_skill(0.5), 7);
    assert_true(hash_of_try(bot, &level) == first);
    bot_reset(bot, traits_of_skill(0.5), 8);
    assert_true(hash_of_try(bot, &level) != first);
    bot_close(bot);
}

RUN_CASES(CASE(a_flawless_bot_passes_door_after_door_alive),
          CASE(the_worst_bot_gets_through_in_the_end_without_coyote_time), CASE(bots_cross_a_maze),
          CASE(bots_pass_hand_drawn_levels),
          CASE(sloppy_jumps_cost_time_but_no_life_where_there_is_no_trap),
          CASE(a_bot_takes_a_short_detour_round_a_trap), CASE(a_sealed_exit_is_hopeless),
          CASE(a_seed_decides_all_whatever_the_bot_did_before))
