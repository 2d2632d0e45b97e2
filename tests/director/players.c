// The directors on the shipped graph, against scripted players whose deaths are dice rolls.
// It prints the table of docs/mdp.md.
#include "base/rng.h"
#include "director/director.h"
#include "support/check.h"

#include <math.h>

enum { SEGMENTS = 5, LIVES = 3, SESSION = 100, SEEDS = 10, FIRST_SEED = 101 };

static const double RATING_ERROR = 0.06; // the most that a designer reward is off, for one player
static const double STEEPNESS = 10;      // of the fall in the chance to clear
static const double SKILLS[] = {0.25, 0.5, 0.75, 1.0}; // the difficulty cleared half the time

typedef struct {
    Director director;
    uint64_t seed;
    Rng rng;
    int segment, lives;
    int attempts, clears, levels, wins;
} Session;

static Session session_open(Fixture *t, const char *director, RewardRule rule, uint64_t seed) {
    SegmentGraph *graph = ARENA_NEW(&t->arena, SegmentGraph, 1);
    CHECK_OK(segment_graph_load(&t->arena, "levels/segments/states.csv",
                                "levels/segments/edges.csv", graph, &t->error));
    Session session = {.seed = seed, .rng = rng_stream(seed, "dice", 0), .lives = LIVES};
    CHECK_OK(director_create(&t->arena, graph, director, REWARD_NAMES[rule], seed,
                             &session.director, &t->error));
    return session;
}

static double chance_to_clear(const Session *session, int state, double skill) {
    const GraphState *played = &session->director.mdp.graph->states[state];
    Rng quirk = rng_stream(session->seed, "quirk", (uint64_t)state);
    double difficulty =
        mdp_difficulty(&session->director.mdp, state) + RATING_ERROR * (2 * rng_unit(&quirk) - 1);
    return played->density == 0 ? 1 : 1 / (1 + exp(STEEPNESS * (difficulty - skill)));
}

// Plays the next segment until it is cleared or the level is lost, and returns its difficulty.
static double play_segment(Session *session, double skill) {
    Director *director = &session->director;
    director_plan(director);
    int state = director_advance(director);
    double difficulty = mdp_difficulty(&director->mdp, state);
    bool cleared = false;
    while (!cleared && session->lives > 0) {
        cleared = rng_unit(&session->rng) < chance_to_clear(session, state, skill);
        double progress = cleared ? 1 : 0.1 + 0.8 * rng_unit(&session->rng);
        director_report(director, (Attempt){.progress = progress, .taste = difficulty});
        session->attempts++;
        session->clears += cleared;
        session->lives -= !cleared;
    }
    if (!cleared || ++session->segment == SEGMENTS) {
        director_end_level(director, cleared);
        session->levels++;
        session->wins += cleared;
        session->segment = 0;
        session->lives = LIVES;
    }
    return difficulty;
}

typedef struct {
    double distinct, survival, won, difficulty;
    double ramp; // segments before the first that comes within 0.2 of the skill
} Figures;

static Figures measure(Fixture *t, RewardRule rule, double skill) {
    Figures mean = {0};
    for (uint64_t seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
        Session session = session_open(t, "api", rule, seed);
        const Director *director = &session.director;
        bool warming = true;
        for (int i = 0; i < SESSION; i++) {
            double difficulty = play_segment(&session, skill);
            warming &= difficulty < skill - 0.2;
            mean.ramp += warming / (double)SEEDS;
            mean.difficulty += difficulty / (SESSION * SEEDS);
        }
        for (int state = 0; state < director->mdp.graph->count; state++)
            mean.distinct += (director->mdp.beliefs[state].visits > 0) / (double)SEEDS;
        mean.survival += session.clears / (double)session.attempts / SEEDS;
        mean.won += session.wins / (double)session.levels / SEEDS;
    }
    return mean;
}

// Deaths that a weak player suffers, on taking over from the best, before a segment within reach.
static double deaths_to_recover(Fixture *t, RewardRule rule) {
    double deaths = 0;
    for (uint64_t seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
        Session session = session_open(t, "api", rule, seed);
        for (int i = 0; i < SESSION / 2; i++)
            play_segment(&session, 1.0);
        session.attempts = session.clears = 0;
        for (int i = 0; i < SESSION && play_segment(&session, SKILLS[0]) > SKILLS[0]; i++)
            continue;
        deaths += (session.attempts - session.clears) / (double)SEEDS;
    }
    return deaths;
}

TEST(the_default_rule_suits_every_skill) {
    print_message("rule     skill distinct survival levels_won difficulty ramp\n");
    for (RewardRule rule = 0; rule < REWARD_RULES; rule++) {
        for (int i = 0; i < COUNT_OF(SKILLS); i++) {
            Figures f = measure(t, rule, SKILLS[i]);
            print_message("%-8s %5.2f %8.1f %8.2f %10.2f %10.2f %4.1f\n", REWARD_NAMES[rule],
                          SKILLS[i], f.distinct, f.survival, f.won, f.difficulty, f.ramp);
            if (rule == REWARD_MATCHED)
                assert_true(f.distinct > 20 && f.survival > 0.65 && f.survival < 0.85 &&
                            f.ramp < 16);
        }
        double deaths = deaths_to_recover(t, rule);
        print_message("%-8s deaths to recover: %.1f\n", REWARD_NAMES[rule], deaths);
        assert_true(rule != REWARD_MATCHED || deaths <= 3 * LIVES);
    }
}

// The mean difficulty of segments that a player clears always, or wherever there is no trap.
static double served_to(Session *session, bool clears, int segments) {
    double sum = 0;
    for (int i = 0; i < segments; i++)
        sum += play_segment(session, clears ? 100 : -100);
    return sum / segments;
}

TEST(clears_bring_harder_segments_and_deaths_easier_ones) {
    static const struct {
        const char *director;
        RewardRule rule;
    } cases[] = {{"api", REWARD_MATCHED},
                 {"pi", REWARD_MATCHED},
                 {"greedy", REWARD_MATCHED},
                 {"api", REWARD_PAPER}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Session session = session_open(t, cases[i].director, cases[i].rule, 1);
        double first = served_to(&session, true, SEGMENTS);
        served_to(&session, true, 2 * SEGMENTS);
        double after_clears = served_to(&session, true, SEGMENTS);
        served_to(&session, false, 5);
        double after_deaths = served_to(&session, false, SEGMENTS);
        // The paper's rule climbs as fast as the edges let it, from the hardest opening.
        bool gentle = cases[i].rule == REWARD_PAPER || first < 0.3;
        CHECK(gentle && after_clears > fmax(0.7, first + 0.4) && after_deaths < 0.3,
              "case %d: %.2f, %.2f, %.2f", i, first, after_clears, after_deaths);
    }
}

TEST(one_lost_level_is_followed_by_an_easier_one) {
    Session session = session_open(t, "api", REWARD_MATCHED, 1);
    served_to(&session, true, 2 * SEGMENTS);
    double lost_at = served_to(&session, false, 1);
    assert_true(served_to(&session, true, 3) < lost_at - 0.1);
    CHECK_HAS(session.director.reason, "Best outlook of ");
}

RUN_CASES(CASE(the_default_rule_suits_every_skill),
          CASE(clears_bring_harder_segments_and_deaths_easier_ones),
          CASE(one_lost_level_is_followed_by_an_easier_one))
