// foothold-lab ask: adds rooms to a labels file, and draws sheets of those that wait for a label.
#include "base/maths.h"
#include "base/paths.h"
#include "lab/gallery.h"
#include "lab/lab.h"
#include "model/quality/active.h"
#include "run/stored.h"

enum {
    SHEET_ROOMS = 20,
    SHEET_COLUMNS = 5,
    SHEET_SCALE = 16,
    DEFAULT_ROOMS = 100,
    MAX_ROOMS = 5000
};

static bool train_for_query(Lab *lab, const Labels *labels, Forest *forest) {
    return active_train(&lab->arena, labels, TRAIN_QUERIES, ACTIVE_ALL_ROUNDS, FOREST_DEFAULT,
                        forest) ||
           FAIL(&lab->error, lab->args.operands[0], 0,
                "a query needs a good room and a bad one in round 0 of the set 'random'");
}

static bool add_rooms(Lab *lab, const Moves *moves, Labels *labels) {
    const Args *args = &lab->args;
    Error *error = &lab->error;
    int set = SET_RANDOM, count = DEFAULT_ROOMS;
    uint64_t seed = 1;
    const char *pool_path;
    Pool pool = {0};
    Forest forest = {0};
    if (!args_choice(args, "--set", LABEL_SET_NAMES, LABEL_SETS, &set, error) ||
        !args_int(args, "--rooms", 1, MAX_ROOMS, &count, error) ||
        !args_seed(args, "--seed", &seed, error) ||
        (set == SET_QUERY && !train_for_query(lab, labels, &forest)) ||
        (set != SET_REPEAT && !(args_required(args, "--pool", &pool_path, error) &&
                                pool_load(&lab->arena, moves, pool_path, &pool, error))))
        return false;
    int round = int_max(labels_last_round(labels, (LabelSet)set) + 1, set == SET_QUERY);
    Rng rng = rng_stream(seed, "ask", (uint64_t)labels->count);
    int asked = active_ask(&lab->arena, labels, &pool, &forest, (LabelSet)set, round, count, &rng);
    if (args_text(args, "--mix"))
        labels_mix(labels, &rng);
    if (asked < count)
        fprintf(stderr, "Only %d rooms were left to ask about.\n", asked);
    lab_report(lab, "{si si}", "asked", asked, "round", round);
    return labels_save(labels, args->operands[0], error);
}

// Each is named for the id of its first room, and shows nothing of the set or of any forest.
static bool draw_sheets(Lab *lab, const Labels *labels, const char *folder) {
    Exhibit *entries = ARENA_NEW(&lab->arena, Exhibit, labels->count);
    int count = 0;
    for (int i = 0; i < labels->count; i++)
        if (labels->rows[i].grade == GRADE_WAITING)
            entries[count++] = (Exhibit){labels->rows[i].room.level,
                                         arena_format(&lab->arena, "%d", labels->rows[i].id)};
    json_t *sheets = json_array();
    lab_report(lab, "{so}", "sheets", sheets);
    for (int first = 0; first < count; first += SHEET_ROOMS) {
        char *path = arena_format(&lab->arena, "%s/%s.png", folder, entries[first].caption);
        if (!paths_make_parents(path, &lab->error) ||
            !gallery_save(entries + first, int_min(count - first, SHEET_ROOMS), SHEET_COLUMNS,
                          SHEET_SCALE, path, &lab->error))
            return false;
        json_array_append_new(sheets, stored_text(path));
    }
    return true;
}

static int ask(Lab *lab) {
    const char *folder, *path = lab->args.operands[0];
    if (!lab_output_deep(lab, "--sheets", false, &folder))
        return EXIT_BAD_INPUT;
    bool adding = args_text(&lab->args, "--set");
    if (!adding &&
        (!folder || args_text(&lab->args, "--rooms") || args_text(&lab->args, "--mix"))) {
        error_set(&lab->error, NULL, 0, "name the --set to add rooms to, or give --sheets alone");
        return EXIT_BAD_INPUT;
    }
    const Moves *moves = moves_table();
    Labels labels;
    if (!labels_load(&lab->arena, moves, path, adding, &labels, &lab->error) ||
        (adding && !add_rooms(lab, moves, &labels)) ||
        (folder && !draw_sheets(lab, &labels, folder)))
        return EXIT_BAD_INPUT;
    lab_report(lab, "{si}", "waiting", labels_count(&labels, GRADE_WAITING));
    return EXIT_DONE;
}

static const Option OPTIONS[] = {
    {"--set", "NAME", "add rooms to validation, random, query, test or repeat"},
    {"--rooms", "N", "how many to add (default 100)"},
    {"--pool", "CSV", "from this pool, made by `sample`"},
    {"--mix", NULL, "then shuffle and renumber all rooms that wait, to hide their sets"},
    {"--sheets", "DIR", "draw the rooms that have no label yet here, 20 to a numbered sheet"},
    OPTION_SEED,
    OPTION_JSON,
    {0},
};

const Command COMMAND_ask = {
    {"foothold-lab ask LABELS [--set NAME --pool CSV] [--sheets DIR] [options]",
     "Choose the next rooms to label, and draw numbered sheets of them",
     "foothold-lab ask labels.csv --set query --pool pool.csv --sheets sheets", 1, 1, OPTIONS},
    ask,
};
