// The static director.
#include "director/director.h"
#include "support/check.h"

TEST(the_order_is_the_tables_whatever_the_player_does) {
    SegmentGraph graph;
    CHECK_OK(segment_graph_load(&t->arena, "levels/segments/states.csv",
                                "levels/segments/edges.csv", &graph, &t->error));
    json_t *save = NULL;
    for (int level = 0, served = 0; served < 2 * graph.count; level++) {
        Director director;
        CHECK_OK(director_create(&t->arena, &graph, "static", NULL, (uint64_t)level, &director,
                                 &t->error));
        director_restore(&director, save);
        for (int room = 0; room <= level % 5; room++) {
            director_plan(&director);
            assert_int_equal(director_advance(&director), served++ % graph.count);
            director_report(&director, (Attempt){.progress = served % 3 ? 1 : 0.2});
        }
        CHECK_HAS(director.reason, "in a fixed order");
        director_end_level(&director, level % 2);
        json_decref(save);
        save = director_save(&director);
    }
    json_decref(save);
}

RUN_CASES(CASE(the_order_is_the_tables_whatever_the_player_does))
