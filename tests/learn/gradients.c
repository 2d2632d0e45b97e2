// Every gradient that training uses, against central differences, and Adam against its definition.
#include "lab/learn/regression.h"
#include "lab/learn/seeded.h"
#include "model/difficulty/weights.h"
#include "support/check.h"

#include <math.h>

enum { WIDTH = 6, TRIALS = 5 };
static const double NUDGE = 1e-6;

typedef struct {
    Network network, evaluator;
    Embedding point;
    Scouting scouting;
    double target;
} Problem;

typedef double Loss(const Problem *problem, double *gradient);

static Network random_network(Fixture *t, int inputs, int outputs, Rng *rng) {
    Network network = network_create(&t->arena, inputs, WIDTH, outputs);
    for (int i = 0; i < network.count; i++)
        network.weights[i] = 2 * rng_unit(rng) - 1;
    return network;
}

static Problem random_problem(Fixture *t, int inputs, int outputs, Rng *rng) {
    Problem problem = {.scouting.count = 3};
    problem.network = random_network(t, inputs, outputs, rng);
    problem.evaluator = random_network(t, DIMENSIONS, 1, rng);
    problem.point = embedding_random(rng);
    problem.target = rng_unit(rng);
    for (int i = 0; i < problem.scouting.count * PASS_FEATURES; i++)
        problem.scouting.passes[i / PASS_FEATURES][i % PASS_FEATURES] = rng_unit(rng);
    return problem;
}

// The tolerance is a share of the largest slope.
static void check_gradient(Fixture *t, Loss *loss, int inputs, int outputs, double tolerance) {
    for (uint64_t trial = 0; trial < TRIALS; trial++) {
        Rng rng = rng_stream(trial, "gradients", 0);
        Problem problem = random_problem(t, inputs, outputs, &rng);
        double *weights = problem.network.weights, largest = 0;
        double *gradient = ARENA_NEW(&t->arena, double, problem.network.count);
        loss(&problem, gradient);
        for (int i = 0; i < problem.network.count; i++)
            largest = fmax(largest, fabs(gradient[i]));
        CHECK(largest > 1e-5, "no slope to check");
        for (int i = 0; i < problem.network.count; i++) {
            double own = weights[i];
            weights[i] = own + NUDGE;
            double above = loss(&problem, NULL);
            weights[i] = own - NUDGE;
            double slope = (above - loss(&problem, NULL)) / (2 * NUDGE);
            weights[i] = own;
            CHECK(fabs(slope - gradient[i]) <= tolerance * largest, "weight %d: %g, measured %g", i,
                  gradient[i], slope);
        }
    }
}

static double half_square(double error) {
    return error * error / 2;
}

static double evaluator_loss(const Problem *p, double *gradient) {
    return half_square(regression_evaluator(&p->network, p->point.at, p->target, gradient) -
                       p->target);
}

static double predictor_loss(const Problem *p, double *gradient) {
    return half_square(regression_predictor(&p->network, &p->scouting, p->target, gradient) -
                       p->target);
}

static double generator_loss(const Problem *p, double *gradient) {
    return seeded_loss(&p->network, &p->evaluator, p->point.at, p->target, 0.3, gradient).total;
}

TEST(evaluator_gradient) {
    check_gradient(t, evaluator_loss, DIMENSIONS, 1, 1e-6);
}

TEST(generator_gradient_through_the_evaluator) {
    check_gradient(t, generator_loss, DIMENSIONS + 1, DIMENSIONS, 1e-6);
}

// Its slopes are those of the true logistic function, which the plain one only comes near.
TEST(predictor_gradient_over_several_passes) {
    check_gradient(t, predictor_loss, PASS_FEATURES, PREDICTOR_PLAYERS, 0.01);
}

TEST(plain_logistic_is_near_the_true_one) {
    for (int tenths = -300; tenths <= 300; tenths++)
        CHECK(fabs(network_logistic(tenths / 10.0) - 1 / (1 + exp(-tenths / 10.0))) < 0.001,
              "at %d", tenths);
    CHECK(network_logistic(1e300) == 1 && network_logistic(-1e300) == 0, "the far ends");
}

// By hand: the first step is the rate; after slopes 2 and -1 the moments are 0.4211 and 2.4992.
TEST(adam_corrects_its_bias) {
    Network network = network_create(&t->arena, 1, 1, 1);
    Rng rng = rng_stream(1, "adam", 0);
    Descent descent = descent_begin(&t->arena, &network, &rng);
    network.weights[0] = 1;
    descent.gradient[0] = 4;
    descent_step(&descent, 0.1, 0, 2);
    CHECK(fabs(network.weights[0] - 0.9) < 1e-6, "%f", network.weights[0]);
    descent.gradient[0] -= 2;
    descent_step(&descent, 0.1, 0, 2);
    CHECK(fabs(network.weights[0] - 0.873366) < 1e-5, "%f", network.weights[0]);
}

TEST(diversity_is_the_mean_over_ordered_pairs) {
    const double points[] = {0, 0, 3, 4, 0, 0};
    CHECK(fabs(seeded_diversity(points, 3, 2) - 20.0 / 9) < 1e-12,
          "four of nine pairs are 5 apart");
}

RUN_CASES(CASE(evaluator_gradient), CASE(generator_gradient_through_the_evaluator),
          CASE(predictor_gradient_over_several_passes), CASE(plain_logistic_is_near_the_true_one),
          CASE(adam_corrects_its_bias), CASE(diversity_is_the_mean_over_ordered_pairs))
