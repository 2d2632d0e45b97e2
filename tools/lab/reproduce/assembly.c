// The experiments of Biemer and Cooper, "Level Assembly as a Markov Decision Process" (2022).
#include "base/maths.h"
#include "lab/assembly/ngram.h"
#include "lab/assembly/outside.h"
#include "lab/assembly/simulation.h"
#include "lab/reproduce/reproduce.h"

#include <math.h>

enum { API, PI, GREEDY, RANDOM, DIRECTORS };
static const char *const DIRECTOR_NAMES[DIRECTORS] = {"api", "pi", "greedy", "random"};
static const double TOLERANCES[DIRECTORS] = {0.01, 0.01, 0.01, 0.04}; // of a mean

enum { SWITCH_AFTER = 35, WINS_AGAIN_BY = 43, TABLE_1_LEVELS = 20 };

static const char *find_data(Reproduction *work, const char *name) {
    const char *path = outside_find(work->arena, work->data, name);
    work->skipped = !path;
    if (!path) {
        error_set(
            work->error, NULL, 0,
            "the paper's data is no part of Foothold; name a folder that holds %s/ with --data",
            name);
        buffer_format(&work->page, "\nskipped: %s\n", work->error->text);
    }
    return path;
}

static Simulation simulation_of(const Reproduction *work, const SegmentGraph *graph, int director,
                                const char *player) {
    Simulation simulation = SIMULATION_DEFAULT;
    simulation.graph = graph;
    simulation.director = DIRECTOR_NAMES[director];
    simulation.player = player;
    simulation.seed = work->seed;
    return simulation;
}

static void add_scores(Tabular *table, const Scores *paper, const Scores *ours) {
    tabular_cell(table, "%.4f ± %.4f", paper->reward_mean, paper->reward_sd);
    tabular_cell(table, "%.4f ± %.4f", ours->reward_mean, ours->reward_sd);
    tabular_cell(table, "%.4f ± %.4f", paper->complete_mean, paper->complete_sd);
    tabular_cell(table, "%.4f ± %.4f", ours->complete_mean, ours->complete_sd);
}

static bool read_published(const Table *table, const char *player, int director, Scores *scores,
                           Error *error) {
    static const char *const columns[] = {"reward_mean", "reward_sd", "complete_mean",
                                          "complete_sd"};
    double *values[] = {&scores->reward_mean, &scores->reward_sd, &scores->complete_mean,
                        &scores->complete_sd};
    for (int row = 0; row < table->row_count; row++) {
        if (!text_same(table_text(table, row, table_column(table, "player")), player) ||
            !text_same(table_text(table, row, table_column(table, "director")),
                       DIRECTOR_NAMES[director]))
            continue;
        for (int i = 0; i < COUNT_OF(columns); i++)
            if (!table_real(table, row, table_column(table, columns[i]), 0, 1, values[i], error))
                return false;
        return true;
    }
    return FAIL(error, table->name, 0, "no row for %s under %s", player, DIRECTOR_NAMES[director]);
}

static double pooled_sd(double mean, double mean_square, int count) {
    return sqrt(fmax(0, mean_square - mean * mean) * count / (count - 1));
}

// The scores of all groups' levels together, from each group's own.
static Scores pool(const Scores *groups, int count, int levels_each) {
    Scores all = {0};
    double share = (levels_each - 1.0) / levels_each, rewards = 0, completions = 0;
    for (const Scores *one = groups; one < groups + count; one++) {
        all.reward_mean += one->reward_mean / count;
        all.complete_mean += one->complete_mean / count;
        rewards += (share * pow(one->reward_sd, 2) + pow(one->reward_mean, 2)) / count;
        completions += (share * pow(one->complete_sd, 2) + pow(one->complete_mean, 2)) / count;
    }
    all.reward_sd = pooled_sd(all.reward_mean, rewards, count * levels_each);
    all.complete_sd = pooled_sd(all.complete_mean, completions, count * levels_each);
    return all;
}

bool reproduce_table3(Reproduction *work) {
    static const char *const columns[] = {
        "player", "director", "reward_mean", "reward_sd", "complete_mean", "complete_sd", NULL};
    const char *folder = find_data(work, "icarus");
    if (!folder)
        return true;
    SegmentGraph graph;
    Table published;
    if (!outside_load_graph(work->arena, folder, &graph, work->error) ||
        !table_load(work->arena, arena_format(work->arena, "%s/expected.csv", folder), columns,
                    &published, work->error))
        return false;
    Tabular table = {.arena = work->arena};
    TABULAR_HEAD(&table, "Player", "Director", "Reward: paper", "ours", "Completion: paper", "ours",
                 "Check");
    Scores scores[DIRECTORS][OUTSIDE_PLAYERS + 1], paper;
    for (int row = 0; row < (OUTSIDE_PLAYERS + 1) * DIRECTORS; row++) {
        int player = row / DIRECTORS, director = row % DIRECTORS;
        const char *name = player < OUTSIDE_PLAYERS ? OUTSIDE_PLAYER_NAMES[player] : "all";
        Simulation simulation = simulation_of(work, &graph, director, name);
        Scores *ours = &scores[director][player];
        if (player == OUTSIDE_PLAYERS)
            *ours = pool(scores[director], OUTSIDE_PLAYERS, simulation.runs * simulation.levels);
        else if (!simulation_run(work->arena, &simulation, ours, work->error))
            return false;
        if (!read_published(&published, name, director, &paper, work->error))
            return false;
        tabular_row(&table, "%s", name);
        tabular_cell(&table, "%s", simulation.director);
        add_scores(&table, &paper, ours);
        reproduce_check(work, &table,
                        fmax(fabs(ours->reward_mean - paper.reward_mean),
                             fabs(ours->complete_mean - paper.complete_mean)) <=
                            TOLERANCES[director]);
    }
    reproduce_table(
        work, &table,
        "Mean ± standard deviation over 20 runs of 50 levels. Both means must be within "
        "0.01 of the paper's, or 0.04 for random.");
    return true;
}

static void add_switch_row(Reproduction *work, Tabular *table, int director, const Scores *scores,
                           int levels) {
    int first = SWITCH_AFTER;
    while (first < levels && scores->by_level[first].won == 0)
        first++;
    double won = 0;
    for (int level = WINS_AGAIN_BY - 1; level < levels; level++)
        won += scores->by_level[level].won / (levels - WINS_AGAIN_BY + 1);
    static const char *const published[DIRECTORS] = {"after about 7 levels", "does not adapt",
                                                     "does not adapt", "never left the easy end"};
    tabular_row(table, "%s", DIRECTOR_NAMES[director]);
    tabular_cell(table, "%s", published[director]);
    tabular_cell(table, "%s",
                 first < levels ? arena_format(work->arena, "%d", first + 1) : "never");
    tabular_percent(table, won, 0);
    if (director != RANDOM)
        reproduce_check(work, table, director == API ? first < WINS_AGAIN_BY : first == levels);
}

bool reproduce_switch(Reproduction *work) {
    const char *folder = find_data(work, "icarus");
    if (!folder)
        return true;
    SegmentGraph graph;
    if (!outside_load_graph(work->arena, folder, &graph, work->error))
        return false;
    Tabular table = {.arena = work->arena};
    TABULAR_HEAD(&table, "Director", "Paper", "Ours: first level won", "Won of levels 43 to 50",
                 "Check");
    for (int director = 0; director < DIRECTORS; director++) {
        Simulation simulation = simulation_of(work, &graph, director, "good-hard");
        simulation.next_player = "bad-easy";
        simulation.switch_after = SWITCH_AFTER;
        Scores scores;
        if (!simulation_run(work->arena, &simulation, &scores, work->error))
            return false;
        add_switch_row(work, &table, director, &scores, simulation.levels);
    }
    reproduce_table(work, &table,
                    "20 runs in which bad-easy takes over from good-hard after level 35. Under api "
                    "it must win by level 43, and under pi and greedy never.");
    return true;
}

// Leaves the two tables in the output folder. False also where the data is absent.
static bool build_mario(Reproduction *work, Ngram *ngram, SegmentGraph *graph) {
    const char *levels = find_data(work, "mario");
    LevelFiles files = {0};
    const char *states = arena_format(work->arena, "%s/mario-states.csv", work->folder);
    const char *edges = arena_format(work->arena, "%s/mario-edges.csv", work->folder);
    return levels && ngram_add_files(work->arena, levels, &files, work->error) &&
           ngram_build(work->arena, &files, &NGRAM_DEFAULT, ngram, work->error) &&
           ngram_save(ngram, &files, states, edges, work->error) &&
           segment_graph_load(work->arena, states, edges, graph, work->error);
}

bool reproduce_ngram(Reproduction *work) {
    Ngram ngram;
    SegmentGraph graph;
    if (!build_mario(work, &ngram, &graph))
        return work->skipped;
    const struct {
        const char *name;
        int paper, ours;
    } counts[] = {{"States", 513, ngram.states},
                  {"Edges", 809, ngram.edges},
                  {"Most edges out of one state", 47, ngram.most_edges}};
    Tabular table = {.arena = work->arena};
    TABULAR_HEAD(&table, "Count", "Paper", "Ours", "Check");
    for (int i = 0; i < COUNT_OF(counts); i++) {
        tabular_row(&table, "%s", counts[i].name);
        tabular_number(&table, counts[i].paper, 0);
        tabular_number(&table, counts[i].ours, 0);
        reproduce_check(work, &table, counts[i].paper == counts[i].ours);
    }
    reproduce_table(work, &table,
                    "The 3-grams of 12 Mario levels. The paper's 1.579 edges a state are 809 and "
                    "the one from start.");
    return true;
}

bool reproduce_table1(Reproduction *work) {
#define SCORES(a, b, c, d)                                                                         \
    { .reward_mean = (a), .reward_sd = (b), .complete_mean = (c), .complete_sd = (d) }
    static const Scores published[DIRECTORS] = {
        SCORES(0.1878, 0.0976, 0.7912, 0.3623), SCORES(0.1878, 0.0976, 0.6763, 0.4453),
        SCORES(0.1172, 0.0884, 1, 0), SCORES(0.0864, 0.0843, 0.9798, 0.1309)};
    Ngram ngram;
    SegmentGraph graph;
    if (!build_mario(work, &ngram, &graph))
        return work->skipped;
    Tabular table = {.arena = work->arena};
    TABULAR_HEAD(&table, "Director", "Reward: paper", "ours", "Completion: paper", "ours", "Check");
    for (int director = 0; director < DIRECTORS; director++) {
        Simulation simulation = simulation_of(work, &graph, director, PROXY_AGENT);
        simulation.levels = TABLE_1_LEVELS;
        simulation.segments = SIMULATION_COLUMNS;
        Scores ours;
        if (!simulation_run(work->arena, &simulation, &ours, work->error))
            return false;
        tabular_row(&table, "%s", simulation.director);
        add_scores(&table, &published[director], &ours);
        reproduce_check(work, &table,
                        fabs(ours.reward_mean - published[director].reward_mean) <=
                            TOLERANCES[director]);
    }
    reproduce_table(work, &table,
                    "Mean ± standard deviation over 20 runs of 20 levels of 30 columns. The reward "
                    "must be within 0.01 of the paper's, or 0.04 for random. Completion is not "
                    "checked: the authors' own code does not give that column.");
    return true;
}
