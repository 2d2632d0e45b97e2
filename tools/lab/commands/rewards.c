// foothold-lab rewards: gives a segment graph its designer rewards, from the level model.
#include "base/buffer.h"
#include "base/cells.h"
#include "base/paths.h"
#include "lab/tour.h"
#include "model/rating.h"
#include "run/stored.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { DEFAULT_ROOMS = 200, REWARD = TRAP_KINDS, FIGURES };

static const char *const COLUMNS[FIGURES] = {[TRAP_SAW] = "saws",
                                             [TRAP_SPIKES] = "spikes",
                                             [TRAP_SQUEEZE] = "squeezes",
                                             [TRAP_MINE] = "mines_met",
                                             [REWARD] = "designer_reward"};

typedef struct {
    int state;
    double means[FIGURES];
} Row;

typedef struct {
    Tour tour;
    ChallengeModel model;
    Row *rows;
} Appraisal;

static void appraise(const void *context, int state, Worker *worker) {
    const Appraisal *appraisal = context;
    Visit visit = tour_visit(&appraisal->tour, state, "rewards");
    int rooms = visit.segment->path ? 1 : appraisal->tour.rooms;
    Row *row = &appraisal->rows[state];
    row->state = state;
    for (int i = 0; i < rooms; i++) {
        Level level = tour_next(&visit, worker);
        Rating rating =
            rating_of(&worker->arena, &worker->generator.nav, &appraisal->model, &level);
        row->means[REWARD] += (1 - rating.success) / rooms;
        for (TrapKind kind = 0; kind < TRAP_KINDS; kind++)
            row->means[kind] += (double)rating.met[kind] / rooms;
    }
}

static int easiest_first(const void *a, const void *b) {
    const Row *first = a, *second = b;
    if (first->means[REWARD] != second->means[REWARD])
        return first->means[REWARD] < second->means[REWARD] ? -1 : 1;
    return first->state - second->state;
}

static void put_cell(Buffer *out, bool first, const char *text) {
    buffer_format(out, "%s", first ? "" : ",");
    cells_add(out, text);
}

// The table's cells with the figures in place, then the figures for which it has no column.
static void put_line(Buffer *out, const Table *table, const char *const *cells,
                     const char *const figures[FIGURES]) {
    for (int column = 0; column < table->column_count; column++) {
        const char *text = cells[column];
        for (int i = 0; i < FIGURES; i++)
            text = table_column(table, COLUMNS[i]) == column ? figures[i] : text;
        put_cell(out, column == 0, text);
    }
    for (int i = 0; i < FIGURES; i++)
        if (table_column(table, COLUMNS[i]) < 0)
            put_cell(out, false, figures[i]);
    buffer_format(out, "\n");
}

static bool save(Lab *lab, const Appraisal *appraisal, const char *path) {
    const Table *table = &appraisal->tour.graph.table;
    Buffer out = {.arena = &lab->arena};
    put_line(&out, table, table->columns, COLUMNS);
    for (const Row *row = appraisal->rows; row < appraisal->rows + table->row_count; row++) {
        const char *figures[FIGURES];
        for (int i = 0; i < FIGURES; i++)
            figures[i] = arena_format(&lab->arena, "%.*f", i == REWARD ? 3 : 2, row->means[i]);
        put_line(&out, table, table->rows[row->state].cells, figures);
    }
    return paths_write(path, out.bytes, out.size, &lab->error);
}

static void report(Lab *lab, const Appraisal *appraisal) {
    const SegmentGraph *graph = &appraisal->tour.graph;
    json_t *states = json_array();
    double greatest = 0, mean = 0;
    for (const Row *row = appraisal->rows; row < appraisal->rows + graph->count; row++) {
        const GraphState *state = &graph->states[row->state];
        json_t *json = json_pack("{so}", "state", stored_text(state->id));
        for (int i = 0; i < FIGURES; i++)
            json_object_set_new(json, COLUMNS[i], json_real(row->means[i]));
        json_array_append_new(states, json);
        double change = row->means[REWARD] - state->designer_reward;
        greatest = fmax(greatest, fabs(change));
        mean += change / graph->count;
    }
    lab_report(lab, "{so sf sf}", "states", states, "mean_change", mean, "greatest_change",
               greatest);
}

static int rewards(Lab *lab) {
    Appraisal appraisal;
    const SegmentGraph *graph = &appraisal.tour.graph;
    const char *path;
    if (!lab_output(lab, "-o", false, &path) || !tour_read(lab, DEFAULT_ROOMS, &appraisal.tour) ||
        !challenge_model_load(args_text(&lab->args, "--model"), &appraisal.model, &lab->error))
        return EXIT_BAD_INPUT;
    if (path && paths_same_file(path, graph->table.name)) {
        error_set(&lab->error, path, 0, "-o would overwrite the shipped table that it reads");
        return EXIT_BAD_INPUT;
    }
    appraisal.rows = ARENA_NEW(&lab->arena, Row, graph->count);
    Jobs jobs = {"states", graph->count, appraise, .context = &appraisal};
    if (!parallel_run(&jobs, appraisal.tour.threads, &lab->error))
        return EXIT_BAD_INPUT;
    if (args_text(&lab->args, "--sort"))
        qsort(appraisal.rows, (size_t)graph->count, sizeof(Row), easiest_first);
    report(lab, &appraisal);
    return !path || save(lab, &appraisal, path) ? EXIT_DONE : EXIT_BAD_INPUT;
}

static const Option OPTIONS[] = {
    {"-o", "CSV", "write the table of states here, with the new figures"},
    {"--sort", NULL, "put its rows in order from easy to hard"},
    OPTION_MODEL,
    {"--rooms", "N", "of each state (default 200)"},
    OPTIONS_TOUR,
    OPTION_JSON,
    {0},
};

const Command COMMAND_rewards = {
    {"foothold-lab rewards [options]",
     "Give a segment graph its designer rewards from the level model",
     "foothold-lab rewards --states states.csv --edges edges.csv -o rated.csv", 0, 0, OPTIONS},
    rewards,
};
