// Whole runs on generated rooms, played with the solver's keys and replayed from their recordings.
#include "nav/solver.h"
#include "run/replay.h"
#include "run/run.h"
#include "support/check.h"

#include <malloc.h>

#define HEAD "id,kind,designer_reward,trap_share,room\n"
#define MAP "foothold-level 1\n[map]\n"
#define LOOP "from,to\nstart,a\na,b\nb,a\n"

typedef struct {
    Fixture *t;
    Nav nav;
    Run *run;
    const Play *play;
} Bot;

static Bot bot_on(Fixture *t, Run *run) {
    CHECK_OK(run);
    CHECK_OK(run_record_file(run, scratch_path(t, "run.jsonl"), &t->error));
    Bot bot = {.t = t, .run = run, .play = run_play(run)};
    nav_open(&bot.nav);
    return bot;
}

static Bot bot_open(Fixture *t, RunSettings settings) {
    settings.bot = "solver";
    return bot_on(t, run_open(&settings, &t->error));
}

static void press(Bot *bot, Keys keys) {
    Fixture *t = bot->t;
    CHECK_OK(run_step(bot->run, keys, bot->play->tick * 50 / 3, &t->error));
}

// Follows the solver from where the player is, for a percentage of its time.
static void follow(Bot *bot, int percent) {
    const Play *play = bot->play;
    const Level *level = &play->room->level;
    Arena arena = {0};
    Graph graph = graph_build(&arena, &bot->nav.moves, level);
    Solver solver =
        solver_prepare(&arena, &bot->nav, &graph, level, play->settings.rules, SOLVER_FULL_BUDGET);
    Solution solution = solver_run(&arena, &solver, play->sim.motion);
    CHECK(solution.verdict == SOLVED, "room %d is not passable", play->room_count);
    int first = (int)play->sim.motion.tick, cursor = 0;
    for (int i = 0; i < ((int)solution.end.tick - first) * percent / 100; i++)
        press(bot, script_keys(&solution.keys, first + i, &cursor));
    arena_free(&arena);
}

static void clear_room(Bot *bot) {
    run_next_level(bot->run);
    follow(bot, 100);
    assert_true(bot->play->events & EVENT_FINISH);
}

static void lose_level(Bot *bot) {
    run_next_level(bot->run);
    while (!play_level_over(bot->play))
        press(bot, bot->play->keys ? 0 : KEY_GIVE_UP);
}

// Ends the run, which must replay to the same state. Returns the recording.
static const char *bot_close(Bot *bot) {
    Fixture *t = bot->t;
    uint64_t hash = play_hash(bot->play);
    Cell origin = bot->play->origin;
    int served = bot->play->history.served_count;
    CHECK_OK(run_close(bot->run, &t->error));
    nav_close(&bot->nav);
    Replay *replay = replay_open(scratch_path(t, "run.jsonl"), &t->error);
    CHECK_OK(replay);
    ReplayStatus status;
    while ((status = replay_step(replay, &t->error)) == REPLAY_PLAYING)
        continue;
    CHECK_OK(status == REPLAY_COMPLETE);
    assert_true(play_hash(replay_play(replay)) == hash);
    assert_true(cell_same(replay_play(replay)->origin, origin));
    assert_int_equal(replay_play(replay)->history.served_count, served);
    replay_close(replay);
    return read_whole(t, scratch_path(t, "run.jsonl"));
}

static RunSettings own_graph(Fixture *t, const char *states) {
    RunSettings settings = RUN_DEFAULT;
    settings.states = scratch_text(t, "states.csv", states);
    settings.edges = scratch_text(t, "edges.csv", LOOP);
    return settings;
}

static void check_door_was_shared(const Play *play) {
    Cell exit = play->previous->level.exit, start = play->room->level.start;
    assert_int_equal(play->previous_origin.x + exit.x, play->origin.x + start.x);
    assert_int_equal(play->previous_origin.y + exit.y, play->origin.y + start.y);
    assert_int_equal(level_door_side(&play->previous->level, exit),
                     side_opposite(level_door_side(&play->room->level, start)));
    assert_int_equal(play->sim.motion.player.keys, play->keys);
}

TEST(rooms_join_and_follow_the_player_up_and_down) {
    RunSettings settings = RUN_DEFAULT;
    settings.director = "api";
    Bot bot = bot_open(t, settings);
    assert_int_equal(bot.play->room->level.trap_count, 0);
    for (int i = 1; i <= 20; i++) {
        clear_room(&bot);
        assert_int_equal(play_level_over(bot.play), i % 5 == 0);
        if (i % 5)
            check_door_was_shared(bot.play);
    }
    assert_true(bot.play->history.levels_won == 4 && bot.play->total.deaths == 0);
    assert_true(bot.play->room->difficulty > 800 && bot.play->room->level.trap_count > 0);
    for (int i = 0; i < 3; i++)
        lose_level(&bot);
    run_next_level(bot.run);
    assert_true(bot.play->room->difficulty < 300);
    const char *text = bot_close(&bot);
    CHECK_HAS(text,
              "\"director\":\"api\",\"reward\":\"matched\",\"target\":null,\"bot\":\"solver\"");
    CHECK_HAS(text, "\"reason\":\"Best outlook of ");
    CHECK_HAS(text, " to open with after a lost level");
}

TEST(the_seed_decides_the_rooms_under_every_director) {
    for (int kind = 0; kind < DIRECTOR_KINDS; kind++) {
        uint64_t hashes[3];
        for (int i = 0; i < COUNT_OF(hashes); i++) {
            RunSettings settings = RUN_DEFAULT;
            settings.director = director_name(kind);
            settings.seed = i < 2 ? 7 : 8;
            Bot bot = bot_open(t, settings);
            clear_room(&bot);
            hashes[i] = play_hash(bot.play);
            bot_close(&bot);
        }
        assert_true(hashes[0] == hashes[1] && hashes[0] != hashes[2]);
    }
}

TEST(a_death_counts_the_share_of_the_route_covered) {
    scratch_text(t, "hall.txt",
                 MAP "#####################\nS...................E\n#####################\n");
    RunSettings settings = own_graph(t, HEAD "a,,0,,hall.txt\nb,,1,,\n");
    settings.director = "api";
    settings.reward = "paper";
    Bot bot = bot_open(t, settings);
    const Belief *belief = &run_director(bot.run)->mdp.beliefs[0];
    follow(&bot, 60);
    press(&bot, KEY_GIVE_UP);
    assert_float_equal(belief->opening.progress, 0.6, 0.05);
    press(&bot, 0);
    press(&bot, KEY_GIVE_UP);
    assert_float_equal(belief->win, 0.533, 0.02); // (1 + 0.6 + 0) / (1 + 2)
    clear_room(&bot);
    assert_float_equal(belief->win, 0.65, 0.02);
    assert_string_equal(bot.play->room->state, "b");
    bot_close(&bot);
}

TEST(link_rooms_lead_to_a_fixed_room_and_teach_nothing) {
    scratch_text(t, "back.txt", MAP "#######\n#.....#\nE.....S\n#######\n");
    RunSettings settings = own_graph(t, HEAD "a,,0,0,\nb,,1,,back.txt\n");
    settings.director = "api";
    settings.reward = "paper";
    settings.play.segments = 12;
    Bot bot = bot_open(t, settings);
    CHECK_REFUSED(run_record_file(bot.run, scratch_path(t, "back.txt"), &t->error), "overwrite");
    int links = 0;
    while (!play_level_over(bot.play)) {
        const Room *room = bot.play->room;
        links += room->link;
        assert_true(room->link ? !*room->state : *room->state == "ba"[bot.play->segment % 2]);
        if (bot.play->previous)
            check_door_was_shared(bot.play);
        clear_room(&bot);
    }
    const Belief *beliefs = run_director(bot.run)->mdp.beliefs;
    assert_true(links > 0 && beliefs[0].visits == 6 && beliefs[1].visits == 6);
    bot_close(&bot);
}

TEST(a_fixed_room_without_doors_is_cut_to) {
    scratch_text(t, "isle.txt", MAP "#########\n#..S.E..#\n#########\n");
    Bot bot = bot_open(t, own_graph(t, HEAD "a,,0,0,\nb,,1,,isle.txt\n"));
    clear_room(&bot);
    assert_true(!bot.play->previous && bot.play->segment == 2);
    assert_true(cell_same(player_cell(&bot.play->sim.motion.player), (Cell){3, 1}));
    clear_room(&bot);
    clear_room(&bot);
    bot_close(&bot);
}

TEST(bad_settings_are_refused_by_name) {
    static const char *const cases[][2] = {
        {HEAD "a,,0,,\nb,,1,,wall.txt\n", "wall.txt: impossible: there is no way to the exit"},
        {HEAD "a,,0,,\nb,,1,,pit.txt\n", "pit.txt: pit: no way to the exit was found from x=3"},
        {HEAD "a,,0,,\nb,,1,,none.txt\n", "states.csv:3: state 'b': "},
        {HEAD "a,,0,40,\nb,,1,,\n", "states.csv:2: trap_share must be a number from 0 to 1"},
        {"id,designer_reward,traps\na,0,saw\nb,1,saw spiks\n", ":3: unknown trap 'spiks'"},
        {"id,designer_reward,cycle_min,cycle_max\na,0,2,1.5\nb,1\n", ":2: cycle_min is above"},
    };
    scratch_text(t, "wall.txt", MAP "#####\nS.#.E\n#####\n");
    scratch_text(t, "pit.txt", MAP ".......\nS.....E\n###.###\n###.###\n###.###\n###.###\n");
    for (int i = 0; i < COUNT_OF(cases); i++) {
        RunSettings settings = own_graph(t, cases[i][0]);
        CHECK_REFUSED(run_open(&settings, &t->error), cases[i][1]);
    }
    RunSettings settings = RUN_DEFAULT;
    settings.pieces = "no-pieces.txt";
    CHECK_REFUSED(run_open(&settings, &t->error), "no-pieces.txt");
    settings.director = "nobody";
    CHECK_REFUSED(run_open(&settings, &t->error), "unknown director 'nobody'");
    settings.play.lives = 0;
    CHECK_REFUSED(run_open(&settings, &t->error), "1 to 99 lives");
}

TEST(a_continued_run_goes_on_as_if_never_left) {
    RunSettings settings = RUN_DEFAULT;
    settings.seed = 5;
    settings.play.lives = 2;
    Bot bot = bot_open(t, settings);
    for (int i = 0; i < 12; i++)
        clear_room(&bot);
    lose_level(&bot);
    Profile profile;
    CHECK_OK(profile_open(&profile, "Zoë", &t->error));
    CHECK_REFUSED(run_resume(&profile, &t->error), "no run to continue");
    run_keep(bot.run, &profile);
    CHECK_OK(profile_save(&profile, &t->error));
    profile_close(&profile);
    run_next_level(bot.run);
    uint64_t next_room = level_hash(&bot.play->room->level);
    const char *reason = arena_string(&t->arena, run_director(bot.run)->reason);
    bot_close(&bot);

    CHECK_OK(profile_open(&profile, "Zoë", &t->error));
    assert_true(profile_level(&profile) == 4 && profile.best_difficulty > 500);
    bot = bot_on(t, run_resume(&profile, &t->error));
    profile_close(&profile);
    const History *history = &bot.play->history;
    assert_true(history->level == 4 && history->levels_won == 2 && history->served_count == 14);
    assert_int_equal(bot.play->lives, 2);
    assert_string_equal(run_director(bot.run)->reason, reason);
    assert_true(level_hash(&bot.play->room->level) == next_room);
    clear_room(&bot);
    bot_close(&bot);
}

TEST(mazes_grow_and_have_endless_lives) {
    RunSettings settings = RUN_DEFAULT;
    settings.play.mode = MODE_MAZE;
    Bot bot = bot_open(t, settings);
    assert_null(run_director(bot.run));
    const Level first = bot.play->room->level;
    follow(&bot, 90);
    for (int i = 0; i < 10; i++)
        press(&bot, i % 2 ? 0 : KEY_GIVE_UP);
    assert_true(bot.play->score.deaths == 5 && bot.play->phase == PLAY_RUNNING);
    assert_false(cell_same(bot.play->sim.checkpoint, first.start));
    for (int i = 0; i < 3; i++)
        clear_room(&bot);
    assert_true(bot.play->history.levels_won == 3 && bot.play->room->level.width > first.width);
    bot_close(&bot);
}

// Under AddressSanitizer mallinfo2 sees nothing, and the leak check stands in.
TEST(memory_stays_flat_over_1000_rooms) {
    Bot bot = bot_open(t, own_graph(t, HEAD "a,,0,0,\nb,,1,0.3,\n"));
    size_t early = 0, late = 0;
    for (int room = 1; room <= 1000; room++) {
        clear_room(&bot);
        struct mallinfo2 heap = mallinfo2();
        late = heap.uordblks + heap.hblkhd;
        if (late == 0 && room == 50)
            break;
        if (room <= 200 && late > early)
            early = late;
    }
    CHECK(late <= early + (1 << 20), "the heap grew from %zu to %zu bytes", early, late);
    bot_close(&bot);
}

RUN_CASES(CASE(rooms_join_and_follow_the_player_up_and_down),
          CASE(the_seed_decides_the_rooms_under_every_director),
          CASE(a_death_counts_the_share_of_the_route_covered),
          CASE(link_rooms_lead_to_a_fixed_room_and_teach_nothing),
          CASE(a_fixed_room_without_doors_is_cut_to), CASE(bad_settings_are_refused_by_name),
          CASE(a_continued_run_goes_on_as_if_never_left), CASE(mazes_grow_and_have_endless_lives),
          CASE(memory_stays_flat_over_1000_rooms))
