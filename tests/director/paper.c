// Table 3 of Biemer and Cooper 2022, from the directors that the game runs.
#include "base/rng.h"
#include "director/director.h"
#include "support/check.h"

#include <string.h>
#include <unistd.h>

#define ICARUS "../shared/data/icarus/"
enum { LEVELS = 50, SEGMENTS = 5 };

// A proxy that likes hard levels.
typedef struct {
    const char *name;
    double threshold, least, most;
} Proxy;

typedef struct {
    double reward, complete;
} Means;

static Means play_level(Director *director, const Proxy *proxy, Rng *rng) {
    const Mdp *mdp = &director->mdp;
    Means sum = {0};
    int length = 0;
    bool alive = true;
    director_plan(director);
    for (int segments = 0; segments < SEGMENTS; length++) {
        int state = director_advance(director);
        const GraphState *played = &mdp->graph->states[state];
        segments += !played->link;
        if (!alive)
            continue;
        double hardness = played->density + played->leniency;
        alive = hardness < proxy->threshold;
        double progress = alive ? 1 : proxy->least + (proxy->most - proxy->least) * rng_unit(rng);
        director_report(director, (Attempt){.progress = progress, .taste = hardness / 2});
        sum.reward += mdp->beliefs[state].reward;
        sum.complete += progress;
    }
    director_end_level(director, alive);
    return (Means){sum.reward / length, sum.complete / length};
}

static Means simulate(Fixture *t, const SegmentGraph *graph, const char *name, const Proxy *proxy,
                      int runs) {
    Means means = {0};
    for (int run = 0; run < runs; run++) {
        Director director;
        CHECK_OK(
            director_create(&t->arena, graph, name, "paper", (uint64_t)run, &director, &t->error));
        Rng rng = rng_stream(1, "proxy", (uint64_t)run);
        for (int level = 0; level < LEVELS; level++) {
            Means one = play_level(&director, proxy, &rng);
            means.reward += one.reward / (runs * LEVELS);
            means.complete += one.complete / (runs * LEVELS);
        }
    }
    return means;
}

static Means published(Fixture *t, const char *director, const char *player) {
    static const char *const columns[] = {"player", "director", NULL};
    Table table;
    CHECK_OK(table_load(&t->arena, ICARUS "expected.csv", columns, &table, &t->error));
    int row = 0;
    while (strcmp(table_text(&table, row, table_column(&table, "player")), player) != 0 ||
           strcmp(table_text(&table, row, table_column(&table, "director")), director) != 0)
        CHECK(++row < table.row_count, "no row for %s", director);
    Means means;
    CHECK_OK(table_real(&table, row, table_column(&table, "reward_mean"), 0, 1, &means.reward,
                        &t->error) &&
             table_real(&table, row, table_column(&table, "complete_mean"), 0, 1, &means.complete,
                        &t->error));
    return means;
}

// The paper has 20 runs. Those of all but Random differ little, so 4 keep the test short.
TEST(the_directors_give_table_3) {
    enum { PAPER_DIRECTORS = 4 }; // the first of director_name
    static const Proxy proxies[] = {{"bad-hard", 0.5, 0.10, 0.40}, {"good-hard", 1.5, 0.60, 0.95}};
    if (access(ICARUS, R_OK) != 0) {
        print_message("skipped: no " ICARUS "\n");
        skip();
    }
    SegmentGraph graph;
    CHECK_OK(
        segment_graph_load(&t->arena, ICARUS "states.csv", ICARUS "edges.csv", &graph, &t->error));
    for (int i = 0; i < COUNT_OF(proxies) * PAPER_DIRECTORS; i++) {
        const Proxy *proxy = &proxies[i / PAPER_DIRECTORS];
        const char *name = director_name(i % PAPER_DIRECTORS);
        bool random = strcmp(name, "random") == 0;
        Means ours = simulate(t, &graph, name, proxy, random ? 20 : 4);
        Means paper = published(t, name, proxy->name);
        print_message("%-9s %-6s reward %.4f (paper %.4f), complete %.4f (paper %.4f)\n",
                      proxy->name, name, ours.reward, paper.reward, ours.complete, paper.complete);
        double tolerance = random ? 0.04 : 0.01;
        assert_float_equal(ours.reward, paper.reward, tolerance);
        assert_float_equal(ours.complete, paper.complete, tolerance);
    }
}

RUN_CASES(CASE(the_directors_give_table_3))
