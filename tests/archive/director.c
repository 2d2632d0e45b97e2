// The ite director, with scripted players.
#include "support/check.h"

#include "base/buffer.h"
#include "base/rng.h"
#include "director/director.h"
#include "director/win_map.h"

#include <math.h>

typedef struct {
    SegmentGraph graph;
    Director director;
    Rng rng;
} Game;

static void open_on(Fixture *t, Game *game, const char *folder, const char *target) {
    CHECK_OK(segment_graph_load(&t->arena, arena_format(&t->arena, "%s/states.csv", folder),
                                arena_format(&t->arena, "%s/edges.csv", folder), &game->graph,
                                &t->error));
    CHECK_OK(director_create(&t->arena, &game->graph, "ite", NULL, 3, &game->director, &t->error));
    CHECK_OK(director_aim(&game->director, target, &t->error));
    game->rng = rng_stream(11, "player", 0);
}

// A hundred fixed rooms, whose odds of a win fall evenly.
static const char *ladder(Fixture *t) {
    Buffer states = {.arena = &t->arena}, edges = {.arena = &t->arena};
    buffer_format(&states, "id,density,leniency,designer_reward,win_rate,room\n");
    buffer_format(&edges, "from,to\nstart,s0\n");
    for (int i = 0; i < 100; i++) {
        buffer_format(&states, "s%d,%d,%d,%d,%f,room.txt\n", i, i % 7, i / 10, i,
                      1 / (1 + exp((i - 55) / 15.0)));
        buffer_format(&edges, "s%d,s0\n", i);
    }
    scratch_text(t, "states.csv", states.bytes);
    scratch_text(t, "edges.csv", edges.bytes);
    return t->folder;
}

// One try by a player whose odds of winning are the prior's times `edge`. Returns that chance.
static double play(Game *game, double edge) {
    director_plan(&game->director);
    double prior = win_map_prior(game->director.own, director_advance(&game->director));
    double chance = edge * prior / (edge * prior + 1 - prior);
    director_report(&game->director,
                    (Attempt){.progress = rng_unit(&game->rng) < chance ? 1 : 0.5});
    return chance;
}

static double mean_chance(Game *game, double edge, int skipped, int counted) {
    double sum = 0;
    for (int i = 0; i < skipped + counted; i++) {
        double chance = play(game, edge);
        sum += i < skipped ? 0 : chance;
    }
    return sum / counted;
}

// The expected values are the posterior's mode as R's general optimiser finds it.
TEST(single_tries_give_the_posterior_mode) {
    scratch_text(t, "states.csv",
                 "id,density,leniency,designer_reward,win_rate\n"
                 "a,0,0,0,0.9\nb,1,4,1,0.6\nc,2,2,2,0.3\n");
    scratch_text(t, "edges.csv", "from,to\nstart,a\na,b\nb,c\nc,a\n");
    Game game;
    open_on(t, &game, t->folder, NULL);
    WinMap *map = game.director.own;
    for (int i = 0; i < 3; i++)
        win_map_learn(map, (Trial){i % 2, i % 2});
    Posterior posterior = win_map_posterior(&t->arena, map);
    for (int state = 0; state < 3; state++)
        assert_float_equal(posterior_win(&posterior, state),
                           ((const double[]){0.646364, 0.575219, 0.272021})[state], 1e-3);
}

TEST(it_follows_a_weak_player_and_then_a_strong_one_on_either_graph) {
    static const char *const TARGETS[] = {NULL, "0.75"};
    for (int i = 0; i < 2; i++) {
        Game game;
        open_on(t, &game, i ? director_graph(NULL) : ladder(t), TARGETS[i]);
        double target = i ? 0.75 : 0.6; // the prior alone would miss it by more than 0.17
        assert_float_equal(mean_chance(&game, 0.25, 10, 90), target, 0.09);
        assert_float_equal(mean_chance(&game, 4, 50, 90), target, 0.09);
    }
}

TEST(even_a_player_who_always_loses_or_wins_gets_many_rooms) {
    for (int wins = 0; wins < 2; wins++) {
        Game game;
        open_on(t, &game, ladder(t), NULL);
        double edge = wins ? 1e9 : 1e-9;
        mean_chance(&game, edge, 70, 1);
        bool *seen = ARENA_NEW(&t->arena, bool, game.graph.count);
        int rooms = 0;
        for (int i = 0; i < 20; i++) {
            play(&game, edge);
            int state = game.director.position;
            double prior = win_map_prior(game.director.own, state);
            assert_int_not_equal(state, game.director.from);
            assert_true(wins ? prior < 0.5 : prior > 0.7);
            rooms += !seen[state];
            seen[state] = true;
        }
        assert_true(rooms >= 6);
    }
}

TEST(a_level_planned_whole_repeats_no_room_and_a_near_miss_is_a_loss) {
    Game game;
    open_on(t, &game, ladder(t), NULL);
    director_plan(&game.director);
    int served[5];
    for (int i = 0; i < COUNT_OF(served); i++) {
        served[i] = director_advance(&game.director);
        assert_float_equal(win_map_prior(game.director.own, served[i]), 0.6, 0.1);
        for (int j = 0; j < i; j++)
            assert_int_not_equal(served[i], served[j]);
    }
    CHECK_HAS(game.director.reason, "target of 60%");
    director_report(&game.director, (Attempt){.progress = 0.99});
    double prior = win_map_prior(game.director.own, served[4]);
    assert_float_equal(game.director.mdp.beliefs[served[4]].win, (prior - 0.15), 0.05);
}

TEST(a_save_is_bounded_and_goes_on_alike) {
    Game game, resumed;
    open_on(t, &game, ladder(t), NULL);
    open_on(t, &resumed, ladder(t), NULL);
    mean_chance(&game, 2, 80, 1);
    director_end_level(&game.director, true);
    json_t *save = director_save(&game.director);
    json_t *trials = json_object_get(json_object_get(save, "ite"), "trials");
    assert_int_equal(json_array_size(trials), WIN_MAP_TRIALS);
    assert_true(director_save_is_sound(save));
    director_restore(&resumed.director, save);
    resumed.rng = game.rng;
    for (int i = 0; i < 10; i++) {
        assert_true(play(&game, 2) == play(&resumed, 2));
        assert_string_equal(game.director.reason, resumed.director.reason);
    }
    json_array_append_new(trials, json_pack("[ii]", 1, 2));
    assert_false(director_save_is_sound(save));
    json_decref(save);
}

TEST(the_shipped_archive_plays_and_replays) {
    Ran ran = run_lab(t, "play --bot novice --director ite --attempts 8 --record run.jsonl");
    CHECK(ran.status == EXIT_DONE, "%s", ran.err);
    assert_int_equal(run_lab(t, "verify run.jsonl").status, EXIT_DONE);
}

TEST(links_are_never_served_and_a_lone_segment_always_is) {
    scratch_text(t, "states.csv", "id,kind,designer_reward\nhall,link,0\nroom,segment,0\n");
    scratch_text(t, "edges.csv", "from,to\nstart,hall\nhall,room\nroom,hall\n");
    Game game;
    open_on(t, &game, t->folder, NULL);
    for (int i = 0; i < 4; i++) {
        play(&game, 1);
        assert_int_equal(game.director.position, 1);
    }
}

RUN_CASES(CASE(links_are_never_served_and_a_lone_segment_always_is),
          CASE(single_tries_give_the_posterior_mode),
          CASE(it_follows_a_weak_player_and_then_a_strong_one_on_either_graph),
          CASE(even_a_player_who_always_loses_or_wins_gets_many_rooms),
          CASE(a_level_planned_whole_repeats_no_room_and_a_near_miss_is_a_loss),
          CASE(a_save_is_bounded_and_goes_on_alike), CASE(the_shipped_archive_plays_and_replays))
