// The agents: their strength, their budgets and their names.
#include "support/check.h"

#include "bots/actor.h"

static const char HURDLES[] = "###############\n"
                              "#.............#\n"
                              "#.............#\n"
                              "#.........#...#\n"
                              "#S..#.....#..E#\n"
                              "###############\n";
static const char GAUNTLET[] = "#############\n"
                               "#...........#\n"
                               "#...........#\n"
                               "#S.........E#\n"
                               "#############\n"
                               "[traps]\n"
                               "saw x=4 y=3 period=1.0 phase=0\n"
                               "saw x=8 y=3 period=1.3 phase=0\n";

static int wins(AgentKind kind, const Level *level, int rollouts) {
    Actor *actor = actor_open(role_of_agent(kind), 0);
    int won = actor_wins(actor, role_of_agent(kind), level, RULES_DEFAULT, rollouts, 5);
    actor_close(actor);
    return won;
}

TEST(planners_climb_and_doing_nothing_does_not) {
    Level level = level_of(t, HURDLES);
    for (AgentKind kind = 0; kind <= AGENT_GTS; kind++)
        CHECK(wins(kind, &level, 4) >= 3, "%s is stuck", AGENT_NAMES[kind]);
    assert_int_equal(wins(AGENT_DO_NOTHING, &level, 4), 0);
}

TEST(win_rates_are_graded_and_follow_strength) {
    Level level = level_of(t, GAUNTLET);
    int olets = wins(AGENT_OLETS, &level, 20), osla = wins(AGENT_OSLA, &level, 100);
    assert_in_range(osla, 3, 70);
    assert_in_range(olets, 17, 20);
    assert_true(wins(AGENT_RANDOM, &level, 100) < osla);
}

static uint64_t play(Agent *agent, AgentSpec spec, uint64_t seed, const Level *level) {
    Sim sim = sim_begin(level, RULES_DEFAULT);
    uint64_t hash = 0;
    agent_reset(agent, spec, seed);
    agent_enter(agent, level);
    for (int tick = 0; tick < 10 * ACTION_TICKS; tick++) {
        Keys keys = agent_keys(agent, &sim);
        const Decision *decision = agent_decision(agent);
        CHECK(!decision == (tick % ACTION_TICKS > 0), "a decision at tick %d", tick);
        CHECK(decision || keys == sim.motion.player.keys, "keys changed at tick %d", tick);
        if (decision)
            assert_true(decision->ticks <= spec.budget + 8 * ACTION_TICKS);
        sim_step(&sim, level, keys);
        hash = hash_add(hash, keys);
    }
    return hash;
}

TEST(keys_are_held_within_the_budget_and_follow_from_the_seed) {
    Level level = level_of(t, HURDLES), other = level_of(t, GAUNTLET);
    for (AgentKind kind = 0; kind < AGENT_DO_NOTHING; kind++) {
        AgentSpec spec = {kind, 400};
        Agent *agent = agent_open(spec, 0);
        uint64_t first = play(agent, spec, 1, &level);
        assert_int_not_equal(play(agent, spec, 2, &level), first);
        play(agent, (AgentSpec){kind, 1}, 1, &level);
        agent_enter(agent, &other);
        assert_int_equal(play(agent, spec, 1, &level), first);
        agent_close(agent);
    }
}

TEST(action_values_point_to_the_exit) {
    Level level = level_of(t, "#######\n#..S.E#\n#######\n");
    Sim sim = sim_begin(&level, RULES_DEFAULT);
    for (AgentKind kind = 0; kind <= AGENT_OSLA; kind++) {
        Agent *agent = agent_open((AgentSpec){kind, AGENT_BUDGET}, 3);
        agent_enter(agent, &level);
        CHECK(agent_keys(agent, &sim) & KEY_RIGHT, "%s goes the wrong way", AGENT_NAMES[kind]);
        const Decision *decision = agent_decision(agent);
        assert_true(decision->values[decision->action] > 0.5);
        assert_true(decision->values[decision->action] > decision->values[DO_LEFT]);
        agent_close(agent);
    }
}

TEST(a_try_ends_when_hopeless) {
    Level level = level_of(t, HURDLES);
    Agent *agent = agent_open((AgentSpec){AGENT_DO_NOTHING, 1}, 0);
    Sim sim = sim_begin(&level, RULES_DEFAULT);
    assert_int_equal(agent_try(agent, &level, &sim), OUTCOME_RUNNING);
    assert_int_equal(sim.motion.tick, 8 * TICKS_PER_SECOND);
    agent_keys(agent, &sim);
    assert_false(agent_hopeless(agent));
    agent_close(agent);
}

TEST(roles_go_by_name) {
    Role role;
    CHECK_OK(role_of_name("MCTS:800", &role, &t->error));
    assert_true(role.is_agent && role.agent.kind == AGENT_MCTS && role.agent.budget == 800);
    CHECK_OK(role_of_name("random_search", &role, &t->error));
    assert_true(role.agent.kind == AGENT_RS && role.agent.budget == AGENT_BUDGET);
    CHECK_OK(role_of_name("skill:0.35", &role, &t->error));
    assert_true(!role.is_agent && role.traits.reaction == traits_of_skill(0.35).reaction);
    CHECK_REFUSED(role_of_name("mcts:0", &role, &t->error), "budget");
    CHECK_REFUSED(role_of_name("mtcs", &role, &t->error), "olets, mcts");
}

RUN_CASES(CASE(planners_climb_and_doing_nothing_does_not),
          CASE(win_rates_are_graded_and_follow_strength),
          CASE(keys_are_held_within_the_budget_and_follow_from_the_seed),
          CASE(action_values_point_to_the_exit), CASE(a_try_ends_when_hopeless),
          CASE(roles_go_by_name))
