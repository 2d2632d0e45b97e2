// What sets one director apart. To add one, define its DirectorKind in a file of its own, declare
// it here, list it in director.c and count it in DIRECTOR_KINDS. Its choices must follow from the
// seed and what it is told. Its plan should leave each state's `win`, `reward` and `utility` in the
// Mdp's beliefs, for the recording and the director view.
#pragma once

#include "director/director.h"

struct DirectorKind {
    const char *name;
    const char *picks;                // opens the reason: "Best outlook"; NULL for a fixed order
    void (*plan)(Director *director); // fills in the policy

    // The rest may be left out.
    void (*after_level)(Director *director);
    bool roams;        // it serves any state after any other, whatever the edges say
    bool own_rewards;  // so the reward rule means nothing to it
    double target;     // the survival rate that it aims at by default; 0 where it takes none
    const char *graph; // a shipped folder with a graph of its own, such as "levels/archive"
    // Sets `own`. The target is set later, so only the other hooks may read it.
    bool (*create)(Arena *arena, Director *director, Error *error);
    void (*learn)(Director *director, Attempt attempt); // after the Mdp has learnt from it
    void (*explain)(Director *director);                // writes `reason`, in place of `picks`
    // `own` as JSON, keyed by state id. `sound` takes any JSON at all; `restore` only a sound one.
    json_t *(*save)(const Director *director);
    bool (*sound)(json_t *json);
    void (*restore)(Director *director, json_t *json);
};

extern const DirectorKind DIRECTOR_API, DIRECTOR_PI, DIRECTOR_GREEDY, DIRECTOR_RANDOM,
    DIRECTOR_STATIC, DIRECTOR_THOMPSON, DIRECTOR_ITE, DIRECTOR_FLOW;

const DirectorKind *director_kind(int kind);
