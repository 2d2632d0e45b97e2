// Shi and Chen's Algorithm 3 (docs/thompson.md). It draws a survival rate for each tier from what
// it has seen there, and serves a segment of the tier whose draw is nearest the aim. After a clear,
// only that tier and its neighbours take part.
//
// Under the `paper` rule the aim is the target, and play settles on the one tier nearest to it.
// Under the others the aim leans against the shortfall so far, which mixes the tiers on both sides.
#include "director/beta.h"
#include "director/kind.h"
#include "director/tiers.h"

#include <math.h>
#include <stdio.h>

static const double LEAN = 0.1;         // of the aim, for each clear that the player is short
static const double MAX_SHORTFALL = 5;  // so that a target out of reach stores up no more
static const double MAX_ATTEMPTS = 1e9; // in a save

// All that is saved.
typedef struct {
    double clears[TIERS], deaths[TIERS];
    double shortfall; // the clears that the targets called for, less those made
    int cleared;      // the tier of the last attempt, if that was a clear; else NO_TIER
} Record;

typedef struct {
    Tiers tiers;
    Record record;

    // Of the last plan.
    int lowest, highest; // the tiers that took part
    double aim, draws[TIERS];
} Thompson;

static bool create(Arena *arena, Director *director, Error *error) {
    Thompson *thompson = director->own = ARENA_NEW(arena, Thompson, 1);
    thompson->record.cleared = NO_TIER;
    return tiers_read(arena, director->mdp.graph, &thompson->tiers, error);
}

// Each segment's win estimate is the posterior mean of its tier.
static void show_beliefs(Director *director) {
    const Thompson *thompson = director->own;
    const Record *record = &thompson->record;
    for (int tier = 0; tier < TIERS; tier++) {
        double win = (record->clears[tier] + 1) / (record->clears[tier] + record->deaths[tier] + 2);
        for (int i = 0; i < thompson->tiers.sizes[tier]; i++)
            director->mdp.beliefs[thompson->tiers.states[tier][i]].win = win;
    }
}

// The next tier in that direction that has segments, or the last of all.
static int neighbour(const Tiers *tiers, int tier, int step) {
    while (tier + step >= 0 && tier + step < TIERS) {
        tier += step;
        if (tiers->sizes[tier] > 0)
            break;
    }
    return tier;
}

static int choose_tier(Thompson *thompson, Rng *rng) {
    const Record *record = &thompson->record;
    bool any = record->cleared == NO_TIER;
    thompson->lowest = any ? 0 : neighbour(&thompson->tiers, record->cleared, -1);
    thompson->highest = any ? TIERS - 1 : neighbour(&thompson->tiers, record->cleared, 1);
    int nearest = 0;
    double least = INFINITY;
    for (int tier = thompson->lowest; tier <= thompson->highest; tier++) {
        if (thompson->tiers.sizes[tier] == 0)
            continue;
        thompson->draws[tier] = beta_draw(rng, record->clears[tier] + 1, record->deaths[tier] + 1);
        double regret = fabs(thompson->aim - thompson->draws[tier]);
        if (regret < least)
            nearest = tier, least = regret;
    }
    return nearest;
}

static void plan(Director *director) {
    Thompson *thompson = director->own;
    Rng rng = rng_stream(director->seed, "thompson", (uint64_t)director->plans);
    thompson->aim = director_target(director, 1);
    if (director->mdp.rule != REWARD_PAPER)
        thompson->aim += LEAN * thompson->record.shortfall;
    int tier = choose_tier(thompson, &rng), size = thompson->tiers.sizes[tier];
    const int *states = thompson->tiers.states[tier];
    for (int from = GRAPH_START; from < director->mdp.graph->count; from++) {
        do
            director->policy[from] = states[rng_below(&rng, size)];
        while (director->policy[from] == from && size > 1);
    }
    show_beliefs(director);
}

static void learn(Director *director, Attempt attempt) {
    Thompson *thompson = director->own;
    Record *record = &thompson->record;
    int tier = thompson->tiers.of[director->position];
    bool cleared = attempt.progress >= 1;
    (cleared ? record->clears : record->deaths)[tier]++;
    record->cleared = cleared ? tier : NO_TIER;
    record->shortfall += director_target(director, 0) - cleared;
    record->shortfall = fmax(-MAX_SHORTFALL, fmin(record->shortfall, MAX_SHORTFALL));
    show_beliefs(director);
}

static void explain(Director *director) {
    const Thompson *thompson = director->own;
    const Record *record = &thompson->record;
    int tier = thompson->tiers.of[director->position];
    double target = 100 * director_target(director, 0);
    double aim = 100 * fmax(0, fmin(thompson->aim, 1));
    char goal[128], seen[64] = "It is untried";
    if (lround(aim) == lround(target))
        snprintf(goal, sizeof goal, "the target of %.0f%%", target);
    else
        snprintf(goal, sizeof goal, "an aim of %.0f%% (survival has run %s the target of %.0f%%)",
                 aim, aim > target ? "below" : "above", target);
    double attempts = record->clears[tier] + record->deaths[tier];
    if (attempts > 0)
        snprintf(seen, sizeof seen, "Survived there so far: %.0f of %.0f", record->clears[tier],
                 attempts);
    snprintf(director->reason, sizeof director->reason,
             "Tier %d drew a survival rate of %.0f%%: of tiers %d to %d, the nearest to %s. %s.",
             tier + 1, 100 * thompson->draws[tier], thompson->lowest + 1, thompson->highest + 1,
             goal, seen);
}

static json_t *save(const Director *director) {
    const Record *record = &((const Thompson *)director->own)->record;
    json_t *tiers = json_array();
    for (int tier = 0; tier < TIERS; tier++)
        json_array_append_new(tiers, json_pack("{sf sf}", "clears", record->clears[tier], "deaths",
                                               record->deaths[tier]));
    return json_pack("{so sf si}", "tiers", tiers, "shortfall", record->shortfall, "cleared",
                     record->cleared + 1);
}

static bool read_record(json_t *json, Record *record) {
    json_t *tiers;
    json_int_t cleared;
    if (json_unpack(json, "{so sF sI}", "tiers", &tiers, "shortfall", &record->shortfall, "cleared",
                    &cleared) != 0 ||
        fabs(record->shortfall) > MAX_SHORTFALL || cleared < 0 || cleared > TIERS)
        return false;
    record->cleared = (int)cleared - 1;
    for (int tier = 0; tier < TIERS; tier++) {
        double *clears = &record->clears[tier], *deaths = &record->deaths[tier];
        if (json_unpack(json_array_get(tiers, (size_t)tier), "{sF sF}", "clears", clears, "deaths",
                        deaths) != 0 ||
            fmin(*clears, *deaths) < 0 || *clears + *deaths > MAX_ATTEMPTS)
            return false;
    }
    return true;
}

static bool sound(json_t *json) {
    return read_record(json, &(Record){0});
}

static void restore(Director *director, json_t *json) {
    read_record(json, &((Thompson *)director->own)->record);
    show_beliefs(director);
}

const DirectorKind DIRECTOR_THOMPSON = {.name = "thompson",
                                        .roams = true,
                                        .plan = plan,
                                        .target = 0.8,
                                        .create = create,
                                        .learn = learn,
                                        .explain = explain,
                                        .save = save,
                                        .sound = sound,
                                        .restore = restore};
