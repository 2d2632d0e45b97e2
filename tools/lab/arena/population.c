#include "lab/arena/population.h"

#include "base/maths.h"

#include <string.h>

const char *const POPULATION_NAMES[POPULATIONS] = {"held-out", "development", "quick"};

typedef struct {
    double skill;
    TrapKind kind;
    double factor; // of its timing error at that kind
} Weakness;

// Each list ends at its first zero.
typedef struct {
    double skills[10];
    Weakness weaknesses[4];
    double learners[3][POPULATION_MAX_STAGES]; // their skills, stage by stage
    const char *agents[3];
} Roster;

static const Roster ROSTERS[POPULATIONS] = {
    [POPULATION_HELD_OUT] = {{0.05, 0.15, 0.25, 0.4, 0.55, 0.65, 0.75, 0.9},
                             {{0.7, TRAP_SAW, 3.5}, {0.8, TRAP_SPIKES, 4}, {0.55, TRAP_SQUEEZE, 3}},
                             {{0.05, 0.15, 0.25, 0.4, 0.55}, {0.55, 0.65, 0.75, 0.9, 0.9}},
                             {"mcts", "rhea"}},
    [POPULATION_DEVELOPMENT] = {{0.1, 0.2, 0.3, 0.45, 0.6, 0.7, 0.85},
                                {{0.6, TRAP_SAW, 3}, {0.7, TRAP_SPIKES, 3}, {0.8, TRAP_SQUEEZE, 4}},
                                {{0.1, 0.2, 0.3, 0.45, 0.6}, {0.45, 0.6, 0.7, 0.7, 0.85}},
                                {"olets", "rs"}},
    [POPULATION_QUICK] = {{0.05, 0.15, 0.25, 0.4, 0.55, 0.75, 0.9},
                          {{0.7, TRAP_SAW, 3.5}},
                          {{0.05, 0.15, 0.25, 0.4, 0.55}},
                          {NULL}},
};

static int add_form(Population *population, const char *name, Role role) {
    for (int i = 0; i < population->form_count; i++)
        if (strcmp(population->forms[i].name, name) == 0)
            return i;
    population->forms[population->form_count] = (BotForm){name, role};
    return population->form_count++;
}

static int form_of_skill(Arena *arena, Population *population, double skill) {
    return add_form(population, arena_format(arena, "skill:%.2f", skill),
                    (Role){.traits = traits_of_skill(skill)});
}

static void add_steady(Arena *arena, Population *population, int form) {
    ARENA_PUSH(arena, population->contestants, population->count,
               (Contestant){population->forms[form].name, {form}, .stages = 1});
}

static void add_weak(Arena *arena, Population *population, Weakness weakness) {
    Role role = {.traits = traits_of_skill(weakness.skill)};
    role.traits.timing[weakness.kind] *= weakness.factor;
    const char *name =
        arena_format(arena, "skill:%.2f, weak at %s", weakness.skill, TRAP_NAMES[weakness.kind]);
    add_steady(arena, population, add_form(population, name, role));
}

static void add_staged(Arena *arena, Population *population, Contestant contestant,
                       const double *skills) {
    for (int stage = 0; stage < contestant.stages; stage++)
        contestant.forms[stage] = form_of_skill(arena, population, skills[stage]);
    ARENA_PUSH(arena, population->contestants, population->count, contestant);
}

Population population_of(Arena *arena, PopulationKind kind) {
    static const double EXPERT_NOVICE_EXPERT[] = {0.9, 0.15, 0.9};
    const Roster *roster = &ROSTERS[kind];
    Population population = {0};
    for (const double *skill = roster->skills; *skill > 0; skill++)
        add_steady(arena, &population, form_of_skill(arena, &population, *skill));
    for (const Weakness *weakness = roster->weaknesses; weakness->skill > 0; weakness++)
        add_weak(arena, &population, *weakness);
    for (int i = 0; roster->learners[i][0] > 0; i++) {
        const double *skills = roster->learners[i];
        const char *name = arena_format(arena, "learns from %.2f to %.2f", skills[0],
                                        skills[POPULATION_MAX_STAGES - 1]);
        add_staged(arena, &population, (Contestant){name, .stages = POPULATION_MAX_STAGES}, skills);
    }
    Role role;
    for (const char *const *agent = roster->agents; *agent; agent++)
        if (role_of_name(*agent, &role, &(Error){0}))
            add_steady(arena, &population, add_form(&population, *agent, role));
    add_staged(arena, &population,
               (Contestant){"expert, novice, expert", .stages = COUNT_OF(EXPERT_NOVICE_EXPERT),
                            .switches = true},
               EXPERT_NOVICE_EXPERT);
    return population;
}

int contestant_attempts(const Contestant *contestant) {
    return POPULATION_ATTEMPTS * (contestant->switches ? contestant->stages : 1);
}

int contestant_form(const Contestant *contestant, int attempt) {
    return contestant->forms[attempt * contestant->stages / contestant_attempts(contestant)];
}
