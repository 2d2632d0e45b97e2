#include "lab/analysis/splits.h"

#include "base/maths.h"
#include "lab/analysis/totals.h"
#include "lab/fit/fit.h"
#include "model/rating.h"

#include <gsl/gsl_sort_double.h>
#include <math.h>

const char *const GROUP_NAMES[GROUPS] = {"good", "average", "bad", "all"};

enum { LEAST_ROOMS = 5 }; // for a participant's own correlation

typedef struct {
    const Person *person;
    Sample deaths;      // by room
    double *difficulty; // by split, then room
    bool trains[SPLITS];
} Member;

typedef struct {
    Member *members; // from the best to the worst
    int count;
    ChallengeModel models[SPLITS];
} Panel;

typedef struct {
    Sample x, y;
} Rooms;

bool stay_is_checked(const Stay *stay) {
    return stay->condition && stay->ended && stay->trapped && !isnan(stay->difficulty);
}

int splits_rank(Arena *arena, const Dataset *data, int **ranked) {
    double *keys = ARENA_NEW(arena, double, data->count);
    size_t *order = ARENA_NEW(arena, size_t, data->count);
    int count = 0;
    for (int i = 0; i < data->count; i++) {
        double score = person_measure(&data->people[i], NULL, MEASURE_SCORE);
        keys[i] = isnan(score) ? INFINITY : -score;
        count += !isnan(score);
    }
    gsl_sort_index(order, keys, 1, (size_t)data->count);
    *ranked = ARENA_NEW(arena, int, count);
    for (int i = 0; i < count; i++)
        (*ranked)[i] = (int)order[i];
    return count;
}

static void enlist(Arena *arena, const Dataset *data, uint64_t seed, Panel *panel) {
    int *ranked, count = splits_rank(arena, data, &ranked);
    int *tickets = ARENA_NEW(arena, int, count);
    Rng rng = rng_stream(seed, "panel", 0);
    rng_order(&rng, tickets, count);
    for (int i = 0; i < count; i++) {
        Member member = {.person = &data->people[ranked[i]]};
        for (int s = 0; s < member.person->stay_count && tickets[i] < SPLIT_MOST; s++)
            if (stay_is_checked(&member.person->stays[s]))
                sample_add(arena, &member.deaths, member.person->stays[s].deaths);
        member.difficulty = ARENA_NEW(arena, double, SPLITS *member.deaths.count);
        if (member.deaths.count)
            ARENA_PUSH(arena, panel->members, panel->count, member);
    }
}

static bool fit_split(Arena *arena, Panel *panel, const Splits *splits, Rng rng, Error *lack) {
    int *tickets = ARENA_NEW(arena, int, panel->count), count = 0;
    Subject *subjects = ARENA_NEW(arena, Subject, splits->training);
    rng_order(&rng, tickets, panel->count);
    for (int i = 0; i < panel->count; i++) {
        panel->members[i].trains[splits->count] = tickets[i] < splits->training;
        if (tickets[i] < splits->training)
            subjects[count++] = panel->members[i].person->subject;
    }
    return fit_subjects(subjects, count, FORM_LINEAR, &panel->models[splits->count], lack);
}

static double *difficulties(const Member *member, int split) {
    return member->difficulty + (ptrdiff_t)split * member->deaths.count;
}

static void rate_rooms(Dataset *data, const Panel *panel, int splits, Member *member) {
    Arena scratch = {0};
    Level level;
    for (int s = 0, room = 0; s < member->person->stay_count; s++) {
        const Stay *stay = &member->person->stays[s];
        if (!stay_is_checked(stay) || !rooms_load(&scratch, &data->rooms, stay->stored, &level))
            continue;
        Ground *ground = ground_build(&scratch, &data->nav.moves, &level);
        ArenaMark mark = arena_mark(&scratch);
        for (int split = 0; split < splits; split++) {
            difficulties(member, split)[room] =
                1 - rating_on(&scratch, &data->nav, &panel->models[split], ground).success;
            arena_rewind(&scratch, mark);
        }
        room++;
        arena_rewind(&scratch, (ArenaMark){0});
    }
    arena_free(&scratch);
}

// Each part is divided into thirds by itself, as in the thesis.
static Rooms rooms_of(Arena *arena, const Panel *panel, const Splits *splits, int split, Part part,
                      SkillGroup group) {
    Rooms rooms = {0};
    int size = part == PART_TRAINING ? splits->training : splits->people - splits->training;
    for (int i = 0, rank = 0; i < panel->count; i++) {
        const Member *member = &panel->members[i];
        if (member->trains[split] != (part == PART_TRAINING))
            continue;
        bool inside = (int)group == rank++ * SKILL_GROUPS / size || group == GROUP_ALL;
        for (int room = 0; room < member->deaths.count && inside; room++) {
            sample_add(arena, &rooms.x, difficulties(member, split)[room]);
            sample_add(arena, &rooms.y, member->deaths.values[room]);
        }
    }
    return rooms;
}

static void bin_means(const Sample *keys, const Sample *values, const double *edges,
                      double means[SPLIT_BINS]) {
    double sums[SPLIT_BINS] = {0};
    int counts[SPLIT_BINS] = {0};
    for (int i = 0; i < keys->count; i++) {
        int bin = 0;
        while (bin < SPLIT_BINS - 1 && keys->values[i] > edges[bin])
            bin++;
        sums[bin] += values->values[i];
        counts[bin]++;
    }
    for (int bin = 0; bin < SPLIT_BINS; bin++)
        means[bin] = counts[bin] ? sums[bin] / counts[bin] : NAN;
}

double splits_accuracy(const double a[SPLIT_BINS], const double b[SPLIT_BINS]) {
    double shares[SPLIT_BINS];
    for (int bin = 0; bin < SPLIT_BINS; bin++)
        shares[bin] = isnan(a[bin] + b[bin]) ? NAN
                      : a[bin] == b[bin]     ? 1
                                             : fmin(a[bin], b[bin]) / fmax(a[bin], b[bin]);
    return stats_mean(shares, SPLIT_BINS);
}

static Verification verify(const Rooms parts[PARTS], const double *edges) {
    const Rooms *held = &parts[PART_VERIFICATION], *training = &parts[PART_TRAINING];
    Verification result = {.line = stats_regression(held->x.values, held->y.values, held->x.count)};
    for (Part part = 0; part < PARTS; part++)
        bin_means(&parts[part].x, &parts[part].y, edges, result.deaths[part]);
    bin_means(&held->x, &held->x, edges, result.difficulty);
    double flat[SPLIT_BINS], mean = stats_mean(training->y.values, training->y.count);
    for (int bin = 0; bin < SPLIT_BINS; bin++)
        flat[bin] = isnan(result.deaths[PART_TRAINING][bin]) ? NAN : mean;
    result.accuracy =
        splits_accuracy(result.deaths[PART_TRAINING], result.deaths[PART_VERIFICATION]);
    result.flat_accuracy = splits_accuracy(flat, result.deaths[PART_VERIFICATION]);
    return result;
}

static void verify_split(const Panel *panel, Splits *splits, int split) {
    Arena scratch = {0};
    Sample all = rooms_of(&scratch, panel, splits, split, PART_TRAINING, GROUP_ALL).x;
    double edges[SPLIT_BINS - 1];
    for (int i = 0; i < COUNT_OF(edges); i++)
        edges[i] = stats_quantile(all.values, all.count, (i + 1.0) / SPLIT_BINS);
    for (SkillGroup group = 0; group < GROUPS; group++) {
        Rooms parts[PARTS];
        for (Part part = 0; part < PARTS; part++)
            parts[part] = rooms_of(&scratch, panel, splits, split, part, group);
        splits->results[split][group] = verify(parts, edges);
    }
    arena_free(&scratch);
}

double splits_correlation(const double *difficulty, const double *deaths, int rooms) {
    return rooms < LEAST_ROOMS ? NAN : stats_spearman(difficulty, deaths, rooms);
}

static double held_out_correlation(Arena *arena, const Member *member, int splits) {
    int rooms = member->deaths.count;
    double *sums = ARENA_NEW(arena, double, rooms); // which rank as the means do
    for (int split = 0; split < splits; split++)
        for (int room = 0; room < rooms && !member->trains[split]; room++)
            sums[room] += difficulties(member, split)[room];
    return splits_correlation(sums, member->deaths.values, rooms);
}

bool splits_run(Arena *arena, Dataset *data, uint64_t seed, Splits *splits, Error *lack) {
    Panel panel = {0};
    enlist(arena, data, seed, &panel);
    if (panel.count < SPLIT_LEAST)
        return FAIL(lack, NULL, 0,
                    "splits need %d participants who played a room with traps to its end, not %d",
                    SPLIT_LEAST, panel.count);
    *splits = (Splits){
        panel.count, .training = (int)lround(1.0 * panel.count * THESIS_TRAINING / THESIS_PEOPLE)};
    Error cause;
    for (uint64_t i = 0; i < SPLITS; i++)
        splits->count += fit_split(arena, &panel, splits, rng_stream(seed, "split", i), &cause);
    if (splits->count <= SPLITS / 2)
        return FAIL(lack, NULL, 0, "in %d of %d splits the training part gives no model: %s",
                    SPLITS - splits->count, SPLITS, cause.text);
    for (int i = 0; i < panel.count; i++) {
        rate_rooms(data, &panel, splits->count, &panel.members[i]);
        sample_add(arena, &splits->correlations,
                   held_out_correlation(arena, &panel.members[i], splits->count));
    }
    for (int split = 0; split < splits->count; split++)
        verify_split(&panel, splits, split);
    Rooms first = rooms_of(arena, &panel, splits, 0, PART_VERIFICATION, GROUP_ALL);
    splits->first_x = first.x;
    splits->first_y = first.y;
    return true;
}
