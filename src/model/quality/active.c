#include "model/quality/active.h"

#include "base/heap.h"
#include "base/maths.h"
#include "gen/room.h"

#include <math.h>
#include <stdlib.h>

static bool trains(const LabelRow *label, Training training, int last_round) {
    if (!label_is_graded(label) || label->round > last_round)
        return false;
    if (label->set == SET_RANDOM)
        return training != TRAIN_QUERIES || label->round == 0;
    return label->set == SET_QUERY && training != TRAIN_RANDOM;
}

int active_train(Arena *arena, const Labels *labels, Training training, int last_round,
                 ForestSettings settings, Forest *forest) {
    Arena scratch = {0};
    Example *examples = ARENA_NEW(&scratch, Example, labels->count);
    int count = 0, good = 0;
    for (int i = 0; i < labels->count; i++) {
        const LabelRow *label = &labels->rows[i];
        if (trains(label, training, last_round)) {
            examples[count] = (Example){label->room.features, label->grade == GRADE_GOOD};
            good += examples[count++].good;
        }
    }
    bool both = good > 0 && good < count;
    if (both)
        *forest = forest_train(arena, examples, count, settings);
    arena_free(&scratch);
    return both ? count : 0;
}

Mistakes active_mistakes(const Forest *forest, const Labels *labels, LabelSet set) {
    Mistakes mistakes = {0};
    for (int i = 0; i < labels->count; i++) {
        const LabelRow *label = &labels->rows[i];
        if (label->set != set || !label_is_graded(label))
            continue;
        bool good = label->grade == GRADE_GOOD;
        bool passed = forest_score(forest, &label->room.features) >= JUDGE_PASS;
        mistakes.good += good;
        mistakes.bad += !good;
        mistakes.good_refused += good && !passed;
        mistakes.bad_passed += !good && passed;
    }
    return mistakes;
}

static double rate(int errors, int count) {
    return count ? (double)errors / count : NAN;
}

double active_half_total_error(Mistakes mistakes) {
    return (rate(mistakes.good_refused, mistakes.good) + rate(mistakes.bad_passed, mistakes.bad)) /
           2;
}

// One error and one success are added to each class, so that few labels never look exact.
static double variance_of(int errors, int count) {
    double share = rate(errors + 1, count + 2);
    return count ? share * (1 - share) / (count + 2) : NAN;
}

double active_error_margin(Mistakes mistakes) {
    return POOL_Z_95 / 2 *
           sqrt(variance_of(mistakes.good_refused, mistakes.good) +
                variance_of(mistakes.bad_passed, mistakes.bad));
}

bool active_has_settled(const double *errors, int count) {
    int best = -1;
    for (int i = 0; i < count; i++)
        if (!isnan(errors[i]) && (best < 0 || errors[i] < errors[best]))
            best = i;
    return best >= 0 && best < count - 1;
}

// Each room's place in the queue. Taking every so-manyth of the rooms, lined up by cluster, gives
// each cluster its proportion.
static void rank_across_clusters(Arena *arena, const Pool *pool, const int *order, int count,
                                 int wanted, Rng *rng, Heap *queue) {
    Heap lined_up = {.arena = arena};
    for (int i = 0; i < count; i++)
        heap_push(&lined_up, pool->clusters[order[i]], i);
    int64_t credit = rng_below(rng, int_max(count, 1));
    for (int cluster, i; heap_pop(&lined_up, &cluster, &i);) {
        credit += wanted;
        heap_push(queue, credit < count, i);
        credit -= credit < count ? 0 : count;
    }
}

static int ask_again(Arena *arena, Labels *labels, int round, int count, Rng *rng) {
    int asked = 0, known = labels->count, *order = ARENA_NEW(arena, int, known);
    rng_order(rng, order, known);
    for (int i = 0; i < known && asked < count; i++) {
        LabelRow label = labels->rows[order[i]];
        if (label_is_graded(&label) && label.set != SET_REPEAT && label.set != SET_QUERY) {
            labels_add(arena, labels, SET_REPEAT, round, &label.room);
            asked++;
        }
    }
    return asked;
}

int active_ask(Arena *arena, Labels *labels, const Pool *pool, const Forest *forest, LabelSet set,
               int round, int count, Rng *rng) {
    if (set == SET_REPEAT)
        return ask_again(arena, labels, round, count, rng);
    Arena scratch = {0};
    int *order = ARENA_NEW(&scratch, int, pool->count), fresh = 0, asked = 0;
    rng_order(rng, order, pool->count);
    for (int i = 0; i < pool->count; i++)
        if (!labels_find(labels, &pool->rooms[order[i]]))
            order[fresh++] = order[i];
    Heap queue = {.arena = &scratch};
    if (set == SET_VALIDATION || set == SET_TEST)
        rank_across_clusters(&scratch, pool, order, fresh, count, rng, &queue);
    for (int i = 0; i < fresh && set == SET_RANDOM; i++)
        heap_push(&queue, 0, i);
    for (int i = 0; i < fresh && set == SET_QUERY; i++)
        heap_push(&queue, abs(forest_score(forest, &pool->rooms[order[i]].features) - JUDGE_PASS),
                  i);
    for (int rank, i; asked < count && heap_pop(&queue, &rank, &i);) {
        if (!labels_find(labels, &pool->rooms[order[i]])) { // a pool may hold a room twice
            labels_add(arena, labels, set, round, &pool->rooms[order[i]]);
            asked++;
        }
    }
    arena_free(&scratch);
    return asked;
}
