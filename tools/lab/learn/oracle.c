#include "lab/learn/oracle.h"

#include "base/maths.h"
#include "base/text.h"
#include "gen/trail.h"
#include "lab/learn/learner.h"
#include "model/difficulty/embedding.h"
#include "model/difficulty/network.h"
#include "model/rating.h"
#include "nav/field.h"

#include <math.h>

enum {
    LONG_TRY = 30 * TICKS_PER_SECOND, // an agent's ends here, and a bot's costs no more
    RANGE_ROOMS = 24,
    RANGE_TRIES = 4,      // of each skill, in each of those rooms
    TRIES_AN_AGENT = 5,   // of the audience, that one try of an agent stands for
    TRIES_A_LEARNER = 20, // likewise, one learner
    MASTERY_RUN = 3,      // clears in a row
    MASTERY_LIMIT = 150,  // tries
};
static const double EXIT_REWARD = 1, TIME_COST = 0.01; // the second for each second
static const double TEMPERATURE = 0.05;                // of the softmax, in action values

const char *const ORACLE_NAMES[ORACLE_KINDS] = {"survival", "reward",  "heuristic", "gap",
                                                "peak-gap", "entropy", "mastery"};
const char *const NORMALISATION_NAMES[NORMALISATIONS] = {"public", "private"};

static Role role_of_skill(int skill) {
    return (Role){.traits = traits_of_skill(audience_skill(skill))};
}

Rig rig_open(Nav *nav, Arena *scratch) {
    return (Rig){actor_open(role_of_skill(0), 0), nav, scratch};
}

void rig_close(Rig *rig) {
    actor_close(rig->actor);
}

static Field field_of(const Rig *rig, const Level *room) {
    Graph graph = graph_build(rig->scratch, &rig->nav->moves, room);
    return field_build(rig->scratch, &graph, room);
}

// The share of the route covered, plus a reward for the exit, less a cost of time.
static double trajectory_reward(Actor *actor, int skill, const Field *field, Rng *rng) {
    const Level *room = field->level;
    Sim sim = learner_arrival(room, rng);
    actor_reset(actor, role_of_skill(skill), rng_next(rng));
    actor_enter(actor, room);
    int farthest = 0, ticks = 0;
    for (; sim.motion.outcome == OUTCOME_RUNNING && !actor_hopeless(actor); ticks++) {
        farthest = int_max(farthest, field_progress(field, &sim.motion.player));
        sim_step(&sim, room, actor_keys(actor, &sim));
    }
    double gained =
        sim.motion.outcome == OUTCOME_FINISHED ? 1 + EXIT_REWARD : (double)farthest / WHOLE_ROUTE;
    return gained - TIME_COST * int_min(ticks, LONG_TRY) / TICKS_PER_SECOND;
}

static void widen(RewardRange *range, double reward) {
    *range = (RewardRange){fmin(range->worst, reward), fmax(range->best, reward)};
}

static void note_rewards(Oracle *oracle, const Rig *rig, const Level *room, Rng *rng) {
    Field field = field_of(rig, room);
    for (int try = 0; try < AUDIENCE_SKILLS * RANGE_TRIES; try++) {
        int own = try % AUDIENCE_SKILLS;
        double reward = trajectory_reward(rig->actor, own, &field, rng);
        for (int skill = 0; skill < AUDIENCE_SKILLS; skill++)
            if (skill == own || oracle->normalisation == NORMALISE_PUBLIC)
                widen(&oracle->ranges[skill], reward);
    }
}

// The best and the worst reward are those of the game, so every room is measured against the same.
static bool find_ranges(Oracle *oracle, Error *error) {
    Generator generator;
    if (!generator_open(&generator, NULL, NULL, error))
        return false;
    Arena arena = {0};
    Rig rig = rig_open(&generator.nav, &arena);
    Rng rng = rng_stream(0, "reward range", 0);
    for (int skill = 0; skill < AUDIENCE_SKILLS; skill++)
        oracle->ranges[skill] = (RewardRange){INFINITY, -INFINITY};
    for (int i = 0; i < RANGE_ROOMS; i++) {
        Embedding embedding = embedding_random(&rng);
        Recipe recipe = embedding_recipe(&embedding);
        TrailRoom room = trail_next(&(Trail){0}, &generator, &arena, &recipe, &rng);
        note_rewards(oracle, &rig, &room.level, &rng);
    }
    rig_close(&rig);
    arena_free(&arena);
    generator_close(&generator);
    return true;
}

bool oracle_open(Oracle *oracle, const char *kind, const char *audience, const char *normalisation,
                 int tries, Error *error) {
    int chosen = text_choose(kind, "oracle", ORACLE_NAMES, ORACLE_KINDS, NULL, 0, error);
    int seen_by = chosen < 0 ? -1
                             : text_choose(normalisation, "normalisation", NORMALISATION_NAMES,
                                           NORMALISATIONS, NULL, 0, error);
    if (seen_by < 0)
        return false;
    *oracle = (Oracle){(OracleKind)chosen, (Normalisation)seen_by, .tries = tries};
    return audience_parse(audience, &oracle->audience, error) &&
           (chosen != ORACLE_HEURISTIC || challenge_model_load(NULL, &oracle->model, error)) &&
           (chosen != ORACLE_REWARD || find_ranges(oracle, error));
}

static double mean_shortfall(const Oracle *oracle, const Rig *rig, const Level *room, int skill,
                             int tries, Rng *rng) {
    Field field = field_of(rig, room);
    RewardRange range = oracle->ranges[skill];
    double sum = 0;
    for (int try = 0; try < tries; try++)
        sum += unit_clamp((range.best - trajectory_reward(rig->actor, skill, &field, rng)) /
                          (range.best - range.worst));
    return sum / tries;
}

// Each skill gets its share of the tries, and at least one.
static double by_audience(const Oracle *oracle, const Rig *rig, const Level *room, Rng *rng) {
    double sum = 0;
    for (int skill = 0; skill < AUDIENCE_SKILLS; skill++) {
        double weight = oracle->audience.weights[skill];
        int tries = int_max((int)lround(weight * oracle->tries), 1);
        if (oracle->kind == ORACLE_REWARD) {
            sum += weight * mean_shortfall(oracle, rig, room, skill, tries, rng);
        } else {
            int wins = actor_wins(rig->actor, role_of_skill(skill), room, RULES_DEFAULT, tries,
                                  rng_next(rng));
            sum += weight * (tries - wins) / tries;
        }
    }
    return sum;
}

double oracle_gap(const Decision *decision) {
    double best = 0, sum = 0;
    int count = 0;
    for (AgentAction action = 0; action < AGENT_ACTIONS; action++) {
        if (decision->visits[action] == 0)
            continue;
        best = fmax(best, decision->values[action]);
        sum += decision->values[action];
        count++;
    }
    return count ? best - sum / count : 0;
}

double oracle_entropy(const Decision *decision) {
    double odds[AGENT_ACTIONS], sum = 0, entropy = 0;
    for (AgentAction action = 0; action < AGENT_ACTIONS; action++)
        sum += odds[action] =
            decision->visits[action] ? exp(decision->values[action] / TEMPERATURE) : 0;
    for (AgentAction action = 0; action < AGENT_ACTIONS; action++)
        if (odds[action] > 0)
            entropy -= odds[action] / sum * log(odds[action] / sum);
    return entropy / log(AGENT_ACTIONS);
}

static double along_trajectory(OracleKind kind, Agent *agent, const Level *room, Sim sim) {
    double sum = 0, peak = 0;
    int states = 0;
    agent_enter(agent, room);
    for (int tick = 0;
         tick < LONG_TRY && sim.motion.outcome == OUTCOME_RUNNING && !agent_hopeless(agent);
         tick++) {
        sim_step(&sim, room, agent_keys(agent, &sim));
        const Decision *decision = agent_decision(agent);
        if (!decision)
            continue;
        double value = kind == ORACLE_ENTROPY ? oracle_entropy(decision) : oracle_gap(decision);
        sum += value;
        peak = fmax(peak, value);
        states++;
    }
    return kind == ORACLE_PEAK_GAP ? peak : sum / int_max(states, 1);
}

static double by_agents(const Oracle *oracle, const Level *room, Rng *rng) {
    static const AgentKind PLANNERS[] = {AGENT_OLETS, AGENT_MCTS, AGENT_RHEA, AGENT_RS};
    int rounds = int_max(oracle->tries / (TRIES_AN_AGENT * COUNT_OF(PLANNERS)), 1);
    int tries = rounds * COUNT_OF(PLANNERS);
    Agent *agent = agent_open((AgentSpec){PLANNERS[0], AGENT_BUDGET}, 0);
    double sum = 0;
    for (int try = 0; try < tries; try++) {
        agent_reset(agent, (AgentSpec){PLANNERS[try % COUNT_OF(PLANNERS)], AGENT_BUDGET},
                    rng_next(rng));
        sum += along_trajectory(oracle->kind, agent, room, learner_arrival(room, rng));
    }
    agent_close(agent);
    return sum / tries;
}

// On a logarithmic scale, from no try lost to the limit.
static double by_learners(const Oracle *oracle, const Rig *rig, const Level *room, Rng *rng) {
    int learners = int_max(oracle->tries / TRIES_A_LEARNER, 1);
    double sum = 0;
    for (int i = 0; i < learners; i++) {
        Learner learner = learner_begin(rig->scratch, rig->actor, room, rng_next(rng));
        for (int run = 0; run < MASTERY_RUN && learner.lives < MASTERY_LIMIT;)
            run = learner_try(&learner) ? run + 1 : 0;
        sum += log((double)learner.lives / MASTERY_RUN) / log((double)MASTERY_LIMIT / MASTERY_RUN);
    }
    return sum / learners;
}

static double measure(const Oracle *oracle, const Rig *rig, const Level *room, Rng *rng) {
    switch (oracle->kind) {
    case ORACLE_SURVIVAL:
    case ORACLE_REWARD:
        return by_audience(oracle, rig, room, rng);
    case ORACLE_HEURISTIC:
        return 1 - rating_of(rig->scratch, rig->nav, &oracle->model, room).success;
    case ORACLE_MASTERY:
        return by_learners(oracle, rig, room, rng);
    default:
        return by_agents(oracle, room, rng);
    }
}

double oracle_measure(const Oracle *oracle, const Rig *rig, const Level *room, uint64_t seed) {
    Rng rng = rng_stream(seed, "oracle", 0);
    ArenaMark mark = arena_mark(rig->scratch);
    double difficulty = unit_clamp(measure(oracle, rig, room, &rng));
    arena_rewind(rig->scratch, mark);
    return difficulty;
}
