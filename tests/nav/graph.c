// The level graph and the routes through it.
#include "base/rng.h"
#include "nav/proof.h"
#include "nav/routes.h"
#include "support/check.h"

static Graph graph_of(Fixture *t, const char *map) {
    Level *level = ARENA_NEW(&t->arena, Level, 1);
    *level = level_of(t, map);
    Moves moves = *moves_table();
    return graph_build(&t->arena, &moves, level);
}

static const Edge *edge(const Graph *graph, Node from, Node to) {
    CHECK(graph_find(graph, from) != GRAPH_NONE && graph_find(graph, to) != GRAPH_NONE, "no node");
    return graph_edge(graph, graph_find(graph, from), graph_find(graph, to));
}

static Node stand(int x, int y) {
    return (Node){{x, y}, NODE_STAND};
}

TEST(edges_have_the_thesis_weights_and_simulated_times) {
    Graph graph = graph_of(t, ".....\n....E\n...##\nS..##\n");
    Node hang = {{2, 2}, NODE_HANG_RIGHT};
    assert_int_equal(graph.node_count, 6);
    const Edge *step = edge(&graph, stand(0, 3), stand(1, 3));
    assert_true(step->weight == 1 && step->two_way);
    assert_in_range(step->ticks, 12, 13); // 2 m at 9.5 m/s
    assert_int_equal(edge(&graph, stand(0, 3), stand(2, 3))->weight, 4);
    assert_true(edge(&graph, stand(2, 3), hang)->two_way &&
                edge(&graph, hang, stand(3, 1))->two_way);
    assert_null(edge(&graph, stand(2, 3), stand(3, 1)));
    assert_false(edge(&graph, stand(3, 1), stand(2, 3))->two_way);
}

TEST(a_deep_drop_is_one_way_and_a_trap_marks_its_edges) {
    Graph graph = graph_of(t, "S.###\n#.###\n#.###\n#.###\n#.###\n#.###\n#.###\n#...E\n"
                              "[traps]\nsqueeze x=3 y=7");
    const Edge *drop = edge(&graph, stand(0, 0), stand(1, 7));
    assert_true(drop->trap_free && !drop->two_way);
    assert_false(edge(&graph, stand(2, 7), stand(3, 7))->trap_free);
}

static bool rests_on_target(const Search *search, const Motion *motion, int cycle) {
    (void)cycle;
    const Solver *solver = search->context;
    int node = solver_resting_node(solver->graph, &motion->player);
    return node != GRAPH_NONE &&
           cell_same(solver->graph->nodes[node].cell, search->field->level->exit);
}

TEST(every_edge_in_random_rubble_can_be_played) {
    Nav nav;
    nav_open(&nav);
    int played = 0;
    for (uint64_t seed = 0; seed < 6; seed++) {
        Rng rng = rng_stream(seed, "test", 0);
        Level level = level_create(&t->arena, 12, 9);
        for (int n = 0; n < 10 * 7; n++)
            level_set(&level, 1 + n % 10, 1 + n / 10, rng_percent(&rng, 25) ? TILE_SOLID : 0);
        level_index(&t->arena, &level);
        Graph graph = graph_build(&t->arena, &nav.moves, &level);
        for (const Edge *e = graph.edges; e < graph.edges + graph.edge_count; e++, played++) {
            level.exit = graph.nodes[e->to].cell;
            Solver solver = solver_prepare(&t->arena, &nav, &graph, &level, RULES_STRICT, 100000);
            Motion from = motion_begin(node_player(&level, graph.nodes[e->from]), 0);
            CHECK(solver_leg(&solver, rests_on_target, &solver, from, NULL, NULL).outcome ==
                      SEARCH_FOUND,
                  "seed %d: edge %d", (int)seed, (int)(e - graph.edges));
        }
    }
    assert_true(played > 500);
    nav_close(&nav);
}

static bool passes(const Route *route, Node node) {
    for (int i = 0; i < route->count; i++)
        if (node_same(route->nodes[i], node))
            return true;
    return false;
}

TEST(the_main_route_is_shortest_and_the_gallery_is_the_first_alternative) {
    Graph graph = graph_of(t, "#...........#\n#...........#\n#..#######..#\n#S.........E#\n"
                              "#############\n");
    const int ends[] = {graph_find(&graph, stand(1, 3)), graph_find(&graph, stand(11, 3))};
    Routes routes = routes_find(&t->arena, &graph, ends, 2);
    assert_int_equal(routes.main_count, 1);
    assert_int_equal(routes.routes[0].count, 11); // every cell of the floor, no jump
    assert_true(routes.count > 1 && passes(&routes.routes[1], stand(6, 1)));
    for (const Route *route = routes.routes; route < routes.routes + routes.count; route++)
        for (int i = 1; i < route->count; i++)
            assert_true(edge(&graph, route->nodes[i - 1], route->nodes[i])->two_way);
    const Route *gallery = &routes.routes[1];
    assert_true(passes(routes.routes, gallery->nodes[0]) &&
                passes(routes.routes, gallery->nodes[gallery->count - 1]));
}

TEST(progress_grows_along_the_way_not_as_the_crow_flies) {
    Graph graph = graph_of(t, "E......\n#####..\nS......\n");
    Field field = field_build(&t->arena, &graph, graph.level);
    const Cell way[] = {{0, 2}, {2, 2}, {5, 2}, {4, 0}, {1, 0}, {0, 0}};
    int before = -1;
    for (int i = 0; i < COUNT_OF(way); i++) {
        Player player = player_at_rest(graph.level, way[i]);
        int progress = field_progress(&field, &player);
        assert_true(i ? progress > before : progress == 0);
        before = progress;
    }
    assert_int_equal(before, 1000);
}

TEST(a_large_graph_is_whole_and_takes_little_more_than_its_edges) {
    enum { WIDTH = 2000, HEIGHT = 24 };
    Level level = level_create(&t->arena, WIDTH, HEIGHT);
    for (int n = 0; n < WIDTH * HEIGHT; n++)
        level_set(&level, n % WIDTH, n / WIDTH, n / WIDTH % 3 == 2 ? TILE_SOLID : 0);
    Arena arena = {0};
    Graph graph = graph_build(&arena, moves_table(), &level);
    assert_in_range(graph.edge_count, 1 << 16, 1 << 17); // more than the first room made for them
    assert_true(arena.reserved < 4 * sizeof(Edge) * (size_t)graph.edge_count);
    assert_true(edge(&graph, stand(WIDTH - 2, HEIGHT - 2), stand(WIDTH - 1, HEIGHT - 2))->two_way);
    arena_free(&arena);
}

RUN_CASES(CASE(edges_have_the_thesis_weights_and_simulated_times),
          CASE(a_deep_drop_is_one_way_and_a_trap_marks_its_edges),
          CASE(every_edge_in_random_rubble_can_be_played),
          CASE(the_main_route_is_shortest_and_the_gallery_is_the_first_alternative),
          CASE(progress_grows_along_the_way_not_as_the_crow_flies),
          CASE(a_large_graph_is_whole_and_takes_little_more_than_its_edges))
