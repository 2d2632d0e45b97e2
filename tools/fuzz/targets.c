#include "fuzz/targets.h"

#include "base/maths.h"
#include "base/text.h"

#include <assert.h>
#include <stdlib.h>
#include <unistd.h>

extern const Command COMMAND_analyze, COMMAND_ask, COMMAND_export, COMMAND_fit, COMMAND_forest,
    COMMAND_generate, COMMAND_import, COMMAND_merge, COMMAND_ngram, COMMAND_play, COMMAND_rate,
    COMMAND_render, COMMAND_rewards, COMMAND_run, COMMAND_simulate, COMMAND_solve, COMMAND_suggest,
    COMMAND_verify;

#define ROOM "-o /dev/null --size 7x5 --pieces pieces.txt --patterns traps.txt --forest "
#define GRAPH "--states states.csv --edges edges.csv "
#define DATA_CALLS(folder)                                                                         \
    {&COMMAND_export, folder " -o tables"}, {&COMMAND_analyze, folder " --bots -o out.html"}, {    \
        &COMMAND_fit, folder                                                                       \
    }

static const FuzzTarget TARGETS[] = {
    {"table", "states.csv", .use = use_table},
    {"words", "words.txt", .use = use_words},
    {"level", "level.txt", use_level,
     .calls = {{&COMMAND_run, "level.txt --keys keys.csv --ticks 200"},
               {&COMMAND_solve, "level.txt --budget 1000"},
               {&COMMAND_render, "level.txt -o /dev/null --scale 2"},
               {&COMMAND_play,
                "--bot novice --level level.txt --attempts 1 --record played/r.jsonl"},
               {&COMMAND_analyze, "played --bots -o out.html"}}},
    {"picture", "picture.png", .calls = {{&COMMAND_import, "picture.png -o /dev/null"}}},
    {"keys", "keys.csv", .calls = {{&COMMAND_run, "level.txt --keys keys.csv --ticks 200"}}},
    {"pieces", "pieces.txt", .calls = {{&COMMAND_generate, ROOM "none"}}},
    {"patterns", "traps.txt", .calls = {{&COMMAND_generate, ROOM "none"}}},
    {"states", "states.csv", use_graph,
     .calls = {{&COMMAND_simulate, GRAPH "--player good-hard --runs 1 --levels 2"},
               {&COMMAND_rewards, GRAPH "--rooms 1 --threads 1"}}},
    {"edges", "edges.csv", .use = use_graph},
    {"tiles", "tiles.txt",
     .calls = {{&COMMAND_ngram, "tiles.txt --states s.csv --edges e.csv --pad -"},
               {&COMMAND_simulate,
                "--states s.csv --edges e.csv --player astar --runs 1 --levels 1"},
               {&COMMAND_ngram, "tiles.txt --states s.csv --edges e.csv --vertical"}}},
    {"map", "map.csv", .calls = {{&COMMAND_suggest, "--map map.csv"}}},
    {"bins", "bins.csv", .calls = {{&COMMAND_fit, "--bins bins.csv -o /dev/null"}}},
    {"model", "challenge.txt", use_model,
     .calls = {{&COMMAND_rate, "level.txt --model challenge.txt"}}},
    {"forest", "quality.forest", .calls = {{&COMMAND_generate, ROOM "quality.forest"}}},
    {"labels", "labels.csv",
     .calls = {{&COMMAND_forest, "labels.csv --trees 2"},
               {&COMMAND_ask, "labels.csv --set repeat --rooms 1 --mix"}}},
    {"pool", "pool.csv",
     .calls = {{&COMMAND_ask, "asked.csv --set validation --rooms 2 --pool pool.csv"}}},
    {"weights", "difficulty.weights",
     .calls = {{&COMMAND_generate, "-o /dev/null --pieces pieces.txt --forest none "
                                   "--difficulty 0.5 --weights difficulty.weights"}}},
    {"archive", "archive.json", .use = use_archive},
    {"shard", "shards/1-of-2/shard.json", .calls = {{&COMMAND_merge, "shards -o merged.json"}}},
    {"bouts", "arena/1-of-1/bouts.json", .use = use_bouts},
    {"memory", "profiles/api.json", .use = use_memory},
    {"profile", "foothold/profiles/fuzz.json", .use = use_profile},
    {"recording", "recording.jsonl", use_footage, .calls = {{&COMMAND_verify, "recording.jsonl"}}},
    {"gathered", "plain/recording.jsonl", .calls = {DATA_CALLS("plain")}},
    {"journal", "data/id-p1/journal.ndjson", .calls = {DATA_CALLS("data")}},
    {"bundle", "sent/p1.foothold", .calls = {DATA_CALLS("sent")}},
    {"resume", "resume.txt", .use = use_resume},
    {"study", "study.ini", .use = use_study},
    {"settings", "settings.ini", .use = use_settings},
    {"sprites", "sprites.txt", .use = use_sprites},
};

const FuzzTarget *fuzz_find(const char *name, Error *error) {
    const char *names[COUNT_OF(TARGETS)];
    for (int i = 0; i < COUNT_OF(TARGETS); i++)
        names[i] = TARGETS[i].name;
    int index = text_choose(name, "target", names, COUNT_OF(names), NULL, 0, error);
    return index < 0 ? NULL : &TARGETS[index];
}

static bool call(const FuzzCall *call) {
    Lab lab = {.result = json_object()};
    char *words[MAX_WORDS];
    int count = split_words(arena_string(&lab.arena, call->arguments), " ", words);
    if (!args_parse(&call->command->syntax, count, words, &lab.args, &lab.error))
        abort();
    bool refused = call->command->run(&lab) == EXIT_BAD_INPUT;
    assert(!refused || *lab.error.text);
    if (refused)
        fprintf(stderr, "refused: %s\n", lab.error.text);
    json_decref(lab.result);
    arena_free(&lab.arena);
    return !refused;
}

void fuzz_use(const FuzzTarget *target) {
    Arena arena = {0};
    if (target->use)
        target->use(&arena, target->file);
    arena_free(&arena);
    for (int i = 0; i < FUZZ_MAX_CALLS && target->calls[i].command; i++)
        if (!call(&target->calls[i]))
            break;
    unlink("asked.csv");
    unlink("merged.json");
}
