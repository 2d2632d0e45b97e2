// The method on the thesis's own game (4.1). A swinging pendulum rises past one enemy, and may turn
// its swing at any step. The embedding is the enemy's x, and the oracle is the trajectory rewards
// of the thesis's three agents. The thesis gives no sizes or speeds; those here are ours.
#include "lab/learn/regression.h"
#include "lab/learn/seeded.h"
#include "model/difficulty/weights.h"
#include "support/check.h"

#include <math.h>

enum { STEPS = 50, LEVELS = 150, TRIES = 40, WIDTH = 8, TRAINING_STEPS = 1500, SEEDS = 20 };
static const double ROD = 1, MOST_ANGLE = 0.9, SWING = 0.12, RISE = 0.08; // the last two a step
static const double ENEMY_Y = 1.5, ENEMY_SPAN = 3.2, TOUCH = 0.6, ALARM = 1.0;
static const double CRASH = -100, TURN = -0.1;

typedef struct {
    double y, angle, speed;
} Pendulum;

static Pendulum swung(Pendulum pendulum) {
    if (fabs(pendulum.angle + pendulum.speed) > MOST_ANGLE)
        pendulum.speed = -pendulum.speed;
    return (Pendulum){pendulum.y + RISE, pendulum.angle + pendulum.speed, pendulum.speed};
}

static double distance(Pendulum pendulum, double enemy_x) {
    return hypot(ROD * sin(pendulum.angle) - enemy_x,
                 pendulum.y - ROD * cos(pendulum.angle) - ENEMY_Y);
}

static double trajectory_reward(double enemy_x, double skill, Rng *rng) {
    Pendulum pendulum = {0, MOST_ANGLE * (2 * rng_unit(rng) - 1), SWING};
    double reward = 0;
    for (int step = 0; step < STEPS; step++) {
        double apart = distance(pendulum, enemy_x);
        if (apart < TOUCH)
            return reward + CRASH;
        Pendulum turned = {pendulum.y, pendulum.angle, -pendulum.speed};
        bool turns = rng_unit(rng) >= skill
                         ? rng_percent(rng, 50)
                         : apart < ALARM && distance(swung(turned), enemy_x) >
                                                distance(swung(pendulum), enemy_x);
        pendulum = swung(turns ? turned : pendulum);
        reward += 1 + TURN * turns;
    }
    return reward;
}

// Skills 1, 0.5 and 0, weighted 2 : 1 : 1.
static double oracle(double embedding, int tries, Rng *rng) {
    static const double SKILLS[] = {1, 1, 0.5, 0};
    double sum = 0;
    for (int try = 0; try < tries; try++)
        sum += trajectory_reward((embedding - 0.5) * ENEMY_SPAN, SKILLS[try % 4], rng);
    return (STEPS - sum / tries) / (STEPS - CRASH);
}

static Network train_evaluator(Fixture *t, Rng *rng) {
    double *points = ARENA_NEW(&t->arena, double, LEVELS);
    DrillExample *examples = ARENA_NEW(&t->arena, DrillExample, LEVELS);
    for (int i = 0; i < LEVELS; i++) {
        points[i] = (i + 0.5) / LEVELS;
        examples[i] = (DrillExample){&points[i], oracle(points[i], TRIES, rng)};
    }
    Network evaluator = network_create(&t->arena, 1, WIDTH, 1);
    Drill drill = {regression_evaluator, examples, LEVELS, TRAINING_STEPS, 0};
    LossCurve curve = regression_train(&t->arena, &evaluator, &drill, rng);
    CHECK(curve.losses[1][CURVE_POINTS - 1] < 0.07, "held-out error %f",
          curve.losses[1][CURVE_POINTS - 1]);
    return evaluator;
}

TEST(different_seeds_find_both_sides) {
    Rng rng = rng_stream(1, "pendulum", 0);
    Network evaluator = train_evaluator(t, &rng);
    Network generator = network_create(&t->arena, 2, WIDTH, 1);
    seeded_train(&t->arena, &generator, &evaluator, SEEDED_PENALTY, TRAINING_STEPS, &rng);
    double last_from_middle = 1;
    for (int tenths = 1; tenths <= 3; tenths++) {
        double asked = tenths / 10.0, miss = 0, from_middle = 0;
        int left = 0;
        for (int i = 0; i < SEEDS; i++) {
            double seed = (i + 0.5) / SEEDS, point;
            Activity activity;
            weights_generate(&generator, &seed, asked, &point, &activity);
            left += point < 0.5;
            from_middle += fabs(point - 0.5) / SEEDS;
            miss += fabs(oracle(point, 3 * TRIES, &rng) - asked) / SEEDS;
        }
        print_message("asked %.1f: %d of %d on the left, %.3f from the middle, miss %.3f\n", asked,
                      left, SEEDS, from_middle, miss);
        CHECK(left >= SEEDS / 3 && SEEDS - left >= SEEDS / 3, "one side only");
        CHECK(miss < 0.07, "the oracle disagrees");
        CHECK(from_middle < last_from_middle, "a harder enemy is nearer the middle");
        last_from_middle = from_middle;
    }
    double point;
    weights_generate(&generator, &(double){0.1}, 0.9, &point, &(Activity){0});
    CHECK(fabs(point - 0.5) < last_from_middle,
          "beyond the hardest level, about 0.5, it gives that");
}

RUN_CASES(CASE(different_seeds_find_both_sides))
