// foothold-lab quality: what a forest does to rooms. It compares the unfiltered rooms that it
// accepts with those that it rejects, and the generator's rooms with and without it.
#include "base/maths.h"
#include "bots/actor.h"
#include "lab/gallery.h"
#include "lab/lab.h"
#include "lab/quality/merits.h"
#include "lab/stats/compare.h"
#include "model/quality/filter.h"
#include "run/content_space.h"

enum {
    DEFAULT_ROOMS = 3000,
    PROGRESS_EVERY = 1000,
    SMALL_ROOM = 54, // cells inside, at most
    MANY_TRAPS = 5,  // mines not counted, at least
    SHEET_COLUMNS = 4,
    SHEET_PAIRS = 8,
    SHEET_SCALE = 16,
};

typedef enum { PLAYABILITY = MERITS, BOT_SURVIVAL, TRAPS, MEASURES } Measure;
static const char *const MEASURE_NAMES[MEASURES - MERITS] = {"playability", "bot_survival",
                                                             "traps"};

typedef enum { ACCEPTED, REJECTED, BEFORE, AFTER, GROUPS } Group;
typedef enum { ANY, TRAP_FREE, SMALL, HARD, SORTS } Sort;
static const char *const SORT_NAMES[SORTS] = {"all", "trap_free", "small", "many_traps"};

typedef struct {
    Lab *lab;
    ContentSpace space;
    Generator filtered;
    Actor *bot;
    Role role;
    Sample measures[GROUPS][MEASURES];
    Sample passed[SORTS];
    Exhibit exhibits[2 * SHEET_PAIRS];
    int pairs;
} Review;

static void measure(Review *review, Arena *arena, const Survey *room, uint64_t seed,
                    double values[MEASURES]) {
    merits_of(arena, room, values);
    values[PLAYABILITY] =
        solver_solve(arena, &review->filtered.nav, room->level, RULES_DEFAULT).verdict == SOLVED;
    values[BOT_SURVIVAL] =
        actor_wins(review->bot, review->role, room->level, RULES_DEFAULT, 1, seed);
    values[TRAPS] = room->level->trap_count;
}

static void add_to(Review *review, Group group, const double values[MEASURES]) {
    for (int i = 0; i < MEASURES; i++)
        sample_add(&review->lab->arena, &review->measures[group][i], values[i]);
}

static bool judge(Review *review, Arena *arena, const Survey *room) {
    const Judge *by = &review->filtered.judge;
    bool passes = by->score(by->context, arena, room) >= JUDGE_PASS;
    const Features features = features_of(arena, room);
    const int16_t *of = features.of;
    const bool sorts[SORTS] = {true, of[QUALITY_traps] == 0,
                               of[QUALITY_width] * of[QUALITY_height] <= SMALL_ROOM,
                               of[QUALITY_traps] >= MANY_TRAPS};
    for (Sort sort = 0; sort < SORTS; sort++)
        if (sorts[sort])
            sample_add(&review->lab->arena, &review->passed[sort], passes);
    return passes;
}

// Each room stands above what the filter made of it.
static void exhibit(Review *review, int number, const Level levels[2]) {
    Arena *arena = &review->lab->arena;
    int place = review->pairs + review->pairs / SHEET_COLUMNS * SHEET_COLUMNS;
    for (int after = 0; after < 2; after++) {
        review->exhibits[place + after * SHEET_COLUMNS] =
            (Exhibit){level_copy(arena, &levels[after]),
                      arena_format(arena, "%d %s", number, after ? "after" : "before")};
    }
    review->pairs++;
}

static void review_room(Review *review, uint64_t seed, int number) {
    Arena arena = {0};
    Generator *generators[2] = {&review->space.generator, &review->filtered};
    Level levels[2];
    for (int after = 0; after < 2; after++) {
        Rng rng = rng_stream(seed, "quality", (uint64_t)number);
        levels[after] = content_space_room(&review->space, generators[after], &arena, &rng);
        Survey room = survey_of_room(&arena, &review->filtered.nav.moves, &levels[after]);
        double values[MEASURES];
        measure(review, &arena, &room, hash_add_int(seed, number), values);
        add_to(review, after ? AFTER : BEFORE, values);
        if (!after)
            add_to(review, judge(review, &arena, &room) ? ACCEPTED : REJECTED, values);
    }
    if (review->pairs < SHEET_PAIRS && level_hash(&levels[0]) != level_hash(&levels[1]))
        exhibit(review, number, levels);
    arena_free(&arena);
}

static json_t *mean_json(Sample sample) {
    return stats_json(stats_mean(sample.values, sample.count));
}

static void report(const Review *review, int count) {
    json_t *passed = json_object();
    for (Sort sort = 0; sort < SORTS; sort++)
        json_object_set_new(passed, SORT_NAMES[sort], mean_json(review->passed[sort]));
    lab_report(review->lab, "{si so sf}", "rooms", count, "accepted_share", passed,
               "below_pass_after", (double)review->filtered.tally.below_pass / count);
    for (int i = 0; i < MEASURES; i++) {
        Sample yes = review->measures[ACCEPTED][i], no = review->measures[REJECTED][i];
        lab_report(review->lab, "{s{so so so so so}}",
                   i < MERITS ? MERIT_NAMES[i] : MEASURE_NAMES[i - MERITS], "accepted",
                   mean_json(yes), "rejected", mean_json(no), "p",
                   stats_json(stats_welch(yes.values, yes.count, no.values, no.count).p), "before",
                   mean_json(review->measures[BEFORE][i]), "after",
                   mean_json(review->measures[AFTER][i]));
    }
}

static bool run_review(Review *review, uint64_t seed, int count, const char *sheet) {
    Error *error = &review->lab->error;
    if (!review->filtered.judge.score)
        return FAIL(error, NULL, 0, "with --forest none there is nothing to compare");
    review->bot = actor_open(review->role, seed);
    for (int number = 1; number <= count; number++) {
        review_room(review, seed, number);
        if (number % PROGRESS_EVERY == 0)
            fprintf(stderr, "rooms: %d of %d\n", number, count);
    }
    actor_close(review->bot);
    report(review, count);
    return !sheet || gallery_save(review->exhibits, COUNT_OF(review->exhibits), SHEET_COLUMNS,
                                  SHEET_SCALE, sheet, error);
}

static int quality(Lab *lab) {
    const Args *args = &lab->args;
    Review review = {.lab = lab};
    SpaceSettings settings;
    int count = DEFAULT_ROOMS;
    const char *sheet;
    if (!lab_output(lab, "--sheet", false, &sheet) ||
        !args_int(args, "--rooms", 1, POOL_MAX_ROOMS, &count, &lab->error) ||
        !role_of_name(lab_text(lab, "--bot", "average"), &review.role, &lab->error) ||
        !space_settings_read(args, &settings, &lab->error) ||
        !content_space_open(&review.space, &settings, &lab->error))
        return EXIT_BAD_INPUT;
    bool done = filter_open_generator(&review.filtered, settings.pieces, NULL,
                                      args_text(args, "--forest"), &lab->error);
    if (done) {
        done = run_review(&review, settings.seed, count, sheet);
        generator_close(&review.filtered);
    }
    content_space_close(&review.space);
    return done ? EXIT_DONE : EXIT_BAD_INPUT;
}

static const Option OPTIONS[] = {
    {"--forest", "FILE", "your own, in place of the shipped one"},
    {"--sheet", "PNG", "draw the first 8 rooms that the filter changed, before and after"},
    {"--rooms", "N", "to compare (default 3000)"},
    {"--bot", "NAME", "who tries each room once (default average)"},
    OPTIONS_CONTENT_SPACE,
    OPTION_JSON,
    {0},
};

const Command COMMAND_quality = {
    {"foothold-lab quality [--forest FILE] [options]",
     "Measure the rooms that a quality filter accepts against those that it rejects",
     "foothold-lab quality --forest mine.forest --sheet before-after.png", 0, 0, OPTIONS},
    quality,
};
