// Shi and Chen's experiment, in the game: three bots play under Thompson sampling at four targets,
// and under the static director. Each also plays each tier alone, which shows what is in reach.
#include "base/cells.h"
#include "base/paths.h"
#include "director/tiers.h"
#include "lab/parallel.h"
#include "lab/reproduce/reproduce.h"
#include "lab/stats/stats.h"
#include "run/driver.h"
#include "run/run.h"
#include "run/segments.h"

#include <math.h>

enum { ATTEMPTS = 300, COUNTED = 100, BOTS = 3, TARGETS = 4 };
static const char *const BOT_NAMES[BOTS] = {"novice", "average", "expert"};
static const double TARGET_RATES[TARGETS] = {0.70, 0.80, 0.87, 0.95};
static const double TOLERANCE = 0.05;

// The conditions, which begin with the tiers alone.
enum { STATIC = TIERS, PRINTED, LEANING = PRINTED + TARGETS, CONDITIONS = LEANING + TARGETS };

typedef struct {
    const Reproduction *work;
    RunSettings conditions[CONDITIONS];
    double *survivals; // by bot, condition and seed
} Experiment;

static void add_row(Buffer *out, const Table *table, const char *const *cells) {
    for (int column = 0; column < table->column_count; column++) {
        bool room = cells != table->columns && column == table_column(table, "room");
        cells_add(out, room && *cells[column] ? paths_beside(out->arena, table->name, cells[column])
                                              : cells[column]);
        buffer_add(out, column + 1 < table->column_count ? "," : "\n", 1);
    }
}

// A graph of one tier's segments, from which Thompson sampling draws as it does in that tier.
static bool write_tier(const Reproduction *work, const SegmentGraph *graph, const Tiers *tiers,
                       int tier, RunSettings *settings) {
    if (tiers->sizes[tier] == 0)
        return FAIL(work->error, graph->table.name, 0, "no segment has tier %d", tier + 1);
    Buffer states = {.arena = work->arena}, edges = {.arena = work->arena};
    add_row(&states, &graph->table, graph->table.columns);
    buffer_format(&edges, "from,to\nstart,");
    for (int i = 0; i < tiers->sizes[tier]; i++) {
        int state = tiers->states[tier][i];
        add_row(&states, &graph->table, graph->table.rows[state].cells);
        cells_add(&edges, graph->states[state].id);
        buffer_add(&edges, "\n", 1);
        cells_add(&edges, graph->states[state].id);
        buffer_add(&edges, ",", 1);
    }
    cells_add(&edges, graph->states[tiers->states[tier][0]].id);
    settings->states = arena_format(work->arena, "%s/tier%d-states.csv", work->folder, tier + 1);
    settings->edges = arena_format(work->arena, "%s/tier%d-edges.csv", work->folder, tier + 1);
    return paths_write(settings->states, states.bytes, states.size, work->error) &&
           paths_write(settings->edges, edges.bytes, edges.size, work->error);
}

static bool set_conditions(const Reproduction *work, RunSettings *conditions) {
    SegmentGraph graph;
    Tiers tiers;
    if (!segments_load_for(work->arena, "thompson", NULL, NULL, &graph, work->error) ||
        !tiers_read(work->arena, &graph, &tiers, work->error))
        return false;
    for (int i = 0; i < CONDITIONS; i++) {
        conditions[i] = RUN_DEFAULT;
        conditions[i].director = i == STATIC ? "static" : "thompson";
        if (i < TIERS && !write_tier(work, &graph, &tiers, i, &conditions[i]))
            return false;
        if (i < PRINTED)
            continue;
        conditions[i].target =
            arena_format(work->arena, "%.2f", TARGET_RATES[(i - PRINTED) % TARGETS]);
        conditions[i].reward = i < LEANING ? REWARD_NAMES[REWARD_PAPER] : NULL;
    }
    return true;
}

// The share survived of the last `counted` attempts.
static double survival_of(Run *run, Driver *driver, int counted, Error *error) {
    int survived = 0;
    for (int attempts = 0; attempts < ATTEMPTS;) {
        Life life;
        driver_live(driver, run, &life, error);
        if (!life.link)
            survived += ++attempts > ATTEMPTS - counted && life.survived;
    }
    return (double)survived / counted;
}

static void play_job(const void *context, int number, Worker *worker) {
    const Experiment *experiment = context;
    int seeds = experiment->work->seeds, condition = number / seeds % CONDITIONS;
    RunSettings settings = experiment->conditions[condition];
    settings.bot = BOT_NAMES[number / seeds / CONDITIONS];
    settings.seed = experiment->work->seed + (uint64_t)(number % seeds);
    Role role;
    Run *run = role_of_name(settings.bot, &role, &worker->error)
                   ? run_open(&settings, &worker->error)
                   : NULL;
    worker->failed = !run;
    if (!run)
        return;
    Driver driver = {.actor = actor_open(role, settings.seed)};
    experiment->survivals[number] =
        survival_of(run, &driver, condition < TIERS ? ATTEMPTS : COUNTED, &worker->error);
    actor_close(driver.actor);
    worker->failed = !run_close(run, &worker->error);
}

static const double *survivals(const Experiment *experiment, int bot, int condition) {
    return &experiment->survivals[(bot * CONDITIONS + condition) * experiment->work->seeds];
}

// Adds the mean and the standard deviation, and returns the mean.
static double add_survival(Tabular *table, const double *values, int count) {
    tabular_cell(table, "%.3f ± %.3f", stats_mean(values, count), stats_sd(values, count));
    return stats_mean(values, count);
}

typedef struct {
    double lowest, highest;
} Reach;

static void report_tiers(Reproduction *work, const Experiment *experiment, Reach *reaches) {
    Tabular table = {.arena = work->arena};
    TABULAR_HEAD(&table, "Bot", "Tier 1", "Tier 2", "Tier 3", "Tier 4", "Tier 5");
    for (int bot = 0; bot < BOTS; bot++) {
        Reach reach = {1, 0};
        tabular_row(&table, "%s", BOT_NAMES[bot]);
        for (int tier = 0; tier < TIERS; tier++) {
            double survival = add_survival(&table, survivals(experiment, bot, tier), work->seeds);
            reach = (Reach){fmin(reach.lowest, survival), fmax(reach.highest, survival)};
        }
        reaches[bot] = reach;
    }
    reproduce_table(work, &table,
                    arena_format(work->arena,
                                 "Survival of bots in each tier alone, over %d attempts: mean ± "
                                 "standard deviation of %d seeds.",
                                 ATTEMPTS, work->seeds));
}

static void report_targets(Reproduction *work, const Experiment *experiment, const Reach *reaches) {
    enum { COLUMNS = 3 };
    Tabular table = {.arena = work->arena};
    TABULAR_HEAD(&table, "Bot", "Target", "Static", "Algorithm 3 as printed", "thompson", "Check");
    Sample misses[COLUMNS] = {0};
    for (int row = 0; row < BOTS * TARGETS; row++) {
        int bot = row / TARGETS;
        const int conditions[COLUMNS] = {STATIC, PRINTED + row % TARGETS, LEANING + row % TARGETS};
        double target = TARGET_RATES[row % TARGETS], last_mean = 0;
        bool in_reach = target >= reaches[bot].lowest && target <= reaches[bot].highest;
        tabular_row(&table, "%s", BOT_NAMES[bot]);
        tabular_number(&table, target, 2);
        for (int column = 0; column < COLUMNS; column++) {
            const double *values = survivals(experiment, bot, conditions[column]);
            last_mean = add_survival(&table, values, work->seeds);
            for (int i = 0; in_reach && i < work->seeds; i++)
                sample_add(work->arena, &misses[column], fabs(values[i] - target));
        }
        if (in_reach)
            reproduce_check(work, &table, fabs(last_mean - target) <= TOLERANCE);
        else
            tabular_cell(&table, "out of reach");
    }
    tabular_row(&table, "Miss of one run");
    tabular_cell(&table, "in reach");
    for (int column = 0; column < COLUMNS; column++)
        add_survival(&table, misses[column].values, misses[column].count);
    reproduce_table(
        work, &table,
        "Survival over the last 100 of 300 attempts, likewise. The mean under thompson "
        "must be within 0.05 of each target that lies between the bot's tiers. The "
        "paper plots its agents' completion, and prints no survival to set beside this.");
}

bool reproduce_thompson(Reproduction *work) {
    int count = BOTS * CONDITIONS * work->seeds;
    Experiment experiment = {.work = work, .survivals = ARENA_NEW(work->arena, double, count)};
    Jobs jobs = {.name = "Bots' runs", .count = count, .run = play_job, .context = &experiment};
    if (!set_conditions(work, experiment.conditions) ||
        !parallel_run(&jobs, work->threads, work->error))
        return false;
    Reach reaches[BOTS];
    report_tiers(work, &experiment, reaches);
    report_targets(work, &experiment, reaches);
    return true;
}
