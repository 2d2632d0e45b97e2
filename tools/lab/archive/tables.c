// The results of transfer.h, and the paper's.
#include "lab/archive/transfer.h"

#include "base/buffer.h"
#include "lab/chart/tabular.h"
#include "lab/chart/words.h"

static const int PAPER_BANDS[AGENT_KINDS][ARCHIVE_BANDS] = {
    {326, 2, 1, 0, 0},     {319, 30, 5, 2, 0},    {246, 82, 13, 1, 0},  {268, 53, 6, 1, 0},
    {111, 79, 69, 39, 34}, {60, 17, 22, 14, 220}, {48, 9, 33, 41, 191}, {0, 0, 0, 0, 341}};

enum { PAPER_RUNS = 10 };
static const struct {
    double trials;
    int successes;
} PAPER_SEARCHES[TRANSFER_PRIORS][TRANSFER_PLAYERS] = {
    {{1.3, 10}, {1.2, 10}, {1.4, 10}, {1.6, 10}, {7.1, 9}, {0, 0}, {0, 0}},
    {{11.7, 7}, {1.2, 10}, {2.1, 10}, {2.9, 10}, {6.7, 10}, {11.7, 10}, {0, 0}},
    {{0, 0}, {2.5, 10}, {1.1, 10}, {1.0, 10}, {3.2, 10}, {15.6, 7}, {0, 0}},
    {{5.4, 8}, {2.0, 10}, {1.1, 10}, {1.5, 10}, {3.7, 10}, {12.0, 10}, {0, 0}},
    {{0, 0}, {11.6, 9}, {7.1, 10}, {7.5, 8}, {1.1, 10}, {11.7, 3}, {2.6, 10}},
    {{0, 0}, {10.5, 10}, {3.8, 10}, {5.8, 10}, {5.8, 10}, {1.2, 10}, {20.0, 2}},
    {{0, 0}, {0, 0}, {0, 0}, {0, 0}, {13.7, 3}, {3.5, 10}, {1.3, 10}},
    {{0, 0}, {8.8, 6}, {3.0, 1}, {12.0, 3}, {2.4, 10}, {9.5, 2}, {11.4, 5}},
    {{0, 0}, {15.7, 7}, {3.9, 10}, {4.5, 10}, {1.0, 10}, {0, 0}, {2.0, 10}}};

static const char *prior_name(int prior) {
    return prior == TRANSFER_NOISE ? "noise" : AGENT_NAMES[prior];
}

static double mean_trials(Searches searches) {
    return searches.successes ? (double)searches.trials / searches.successes : 0;
}

static Tabular first_table(Arena *arena, const Transfer *transfer) {
    Tabular table = {.arena = arena};
    TABULAR_HEAD(&table, "Agent", "0.8 to 1", "0.6 to 0.8", "0.4 to 0.6", "0.2 to 0.4", "0 to 0.2");
    for (AgentKind kind = 0; kind < AGENT_KINDS; kind++) {
        json_t *bands = archive_bands(&transfer->archives[kind]);
        tabular_row(&table, "%s", AGENT_NAMES[kind]);
        for (size_t band = 0; band < ARCHIVE_BANDS; band++)
            tabular_cell(&table, "%d [%d]", (int)json_integer_value(json_array_get(bands, band)),
                         PAPER_BANDS[kind][band]);
        json_decref(bands);
    }
    return table;
}

static const char *searches_text(Arena *arena, double trials, int successes, int runs) {
    return successes == 0      ? TABULAR_NONE
           : successes == runs ? arena_format(arena, "%.1f", trials)
                               : arena_format(arena, "%.1f (%d)", trials, successes);
}

static Tabular second_table(Arena *arena, const Transfer *transfer) {
    Tabular table = {.arena = arena};
    TABULAR_HEAD(&table, "Prior");
    for (int player = 0; player < TRANSFER_PLAYERS; player++)
        tabular_cell(&table, "%s", AGENT_NAMES[player]);
    for (int prior = 0; prior < TRANSFER_PRIORS; prior++) {
        tabular_row(&table, "%s", prior_name(prior));
        for (int player = 0; player < TRANSFER_PLAYERS; player++) {
            Searches ours = transfer->searches[prior][player];
            tabular_cell(&table, "%s [%s]",
                         searches_text(arena, mean_trials(ours), ours.successes, transfer->runs),
                         searches_text(arena, PAPER_SEARCHES[prior][player].trials,
                                       PAPER_SEARCHES[prior][player].successes, PAPER_RUNS));
        }
    }
    return table;
}

typedef enum { GROUP_OWN, GROUP_OTHER, GROUP_NOISE, GROUPS } Group;

static Tabular summary(Arena *arena, const Transfer *transfer) {
    static const char *const NAMES[GROUPS] = {"The agent's own", "Another agent's", "Noise"};
    struct {
        Searches ours;
        double trials; // this and the rest are the paper's
        int successes, pairs;
    } sums[GROUPS] = {0};
    for (int prior = 0; prior < TRANSFER_PRIORS; prior++)
        for (int player = 0; player < TRANSFER_PLAYERS; player++) {
            Group group = prior == TRANSFER_NOISE ? GROUP_NOISE
                          : prior == player       ? GROUP_OWN
                                                  : GROUP_OTHER;
            int successes = PAPER_SEARCHES[prior][player].successes;
            sums[group].ours.successes += transfer->searches[prior][player].successes;
            sums[group].ours.trials += transfer->searches[prior][player].trials;
            sums[group].trials += PAPER_SEARCHES[prior][player].trials * successes;
            sums[group].successes += successes;
            sums[group].pairs++;
        }
    Tabular table = {.arena = arena};
    TABULAR_HEAD(&table, "Prior", "Searches that succeed", "Their mean trials");
    for (Group group = 0; group < GROUPS; group++) {
        tabular_row(&table, "%s", NAMES[group]);
        tabular_cell(&table, "%.0f%% [%.0f%%]",
                     100.0 * sums[group].ours.successes / (sums[group].pairs * transfer->runs),
                     100.0 * sums[group].successes / (sums[group].pairs * PAPER_RUNS));
        tabular_cell(&table, "%.1f [%.1f]", mean_trials(sums[group].ours),
                     sums[group].trials / sums[group].successes);
    }
    return table;
}

const char *transfer_markdown(Arena *arena, const Transfer *transfer) {
    const ArchivePlan *plan = &transfer->archives[0].plan;
    Tabular tables[] = {first_table(arena, transfer), second_table(arena, transfer),
                        summary(arena, transfer)};
    Buffer out = {.arena = arena};
    buffer_format(&out,
                  "## Trial-and-error, Table I\n\n"
                  "Elites by win rate; in square brackets, González-Duque et al.'s. Each archive "
                  "is of %d random\nrooms and %s of %d, with %d rollouts a room.\n\n"
                  "%s\n",
                  plan->initial, words_count(arena, plan->generations, "generation"), plan->batch,
                  plan->rollouts, tabular_markdown(&tables[0]));
    buffer_format(&out,
                  "## Trial-and-error, Table II\n\n"
                  "Mean trials until a performance of %.2f, by prior and playing agent, over those "
                  "of %d searches\nthat succeed within %d. Round brackets count them where some "
                  "fail, and a dash means that all do.\n\n%s\n%s",
                  TRANSFER_GOOD_ENOUGH, transfer->runs, TRANSFER_MAX_TRIALS,
                  tabular_markdown(&tables[1]), tabular_markdown(&tables[2]));
    return out.bytes;
}

json_t *transfer_json(const Transfer *transfer) {
    json_t *bands = json_object(), *priors = json_object();
    for (AgentKind kind = 0; kind < AGENT_KINDS; kind++)
        json_object_set_new(bands, AGENT_NAMES[kind], archive_bands(&transfer->archives[kind]));
    for (int prior = 0; prior < TRANSFER_PRIORS; prior++) {
        json_t *players = json_object();
        for (int player = 0; player < TRANSFER_PLAYERS; player++) {
            Searches searches = transfer->searches[prior][player];
            json_object_set_new(
                players, AGENT_NAMES[player],
                json_pack("{si so}", "successes", searches.successes, "trials",
                          searches.successes ? json_real(mean_trials(searches)) : json_null()));
        }
        json_object_set_new(priors, prior_name(prior), players);
    }
    return json_pack("{so si so}", "bands", bands, "runs", transfer->runs, "searches", priors);
}
