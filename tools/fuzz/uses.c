#include "fuzz/uses.h"

#include "base/maths.h"
#include "base/number.h"
#include "base/paths.h"
#include "bots/actor.h"
#include "game/settings.h"
#include "gen/kinds.h"
#include "lab/archive/drawing.h"
#include "lab/arena/announce.h"
#include "lab/arena/shards.h"
#include "lab/learn/audience.h"
#include "lab/shard/stamp.h"
#include "model/challenge.h"
#include "run/free_play.h"
#include "run/hindsight.h"
#include "run/run.h"
#include "run/study/flow.h"
#include "run/study/journal.h"
#include "sim/level_file.h"
#include "sprites/source.h"

#include <assert.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

extern const Command COMMAND_merge, COMMAND_play;

enum { LIVES_DIRECTED = 6, TICKS_PLAYED = 60 };

int split_words(char *text, const char *gaps, char *words[MAX_WORDS]) {
    int count = 0;
    for (char *rest, *word = strtok_r(text, gaps, &rest); word && count < MAX_WORDS;
         word = strtok_r(NULL, gaps, &rest))
        words[count++] = word;
    return count;
}

void use_table(Arena *arena, const char *file) {
    Table table;
    Error error;
    if (!table_load(arena, file, (const char *[]){"id", NULL}, &table, &error))
        return;
    for (int row = 0; row < table.row_count; row++)
        for (int column = 0; column < table.column_count; column++)
            table_real(&table, row, column, 0, 1, &(double){0}, &error);
}

// What is typed on a command line. The lines are also parsed as arguments, which are never run.
void use_words(Arena *arena, const char *file) {
    Text text;
    Error error;
    if (!text_load(arena, file, &text, &error))
        return;
    char *words[MAX_WORDS];
    int count = split_words(text.rest, "\n", words);
    for (char **word = words; word < words + count; word++) {
        Target target;
        Audience audience;
        if (target_parse(*word, &target, &error))
            assert(target_at(&target, 0) > 0 && target_at(&target, 0) <= 1);
        if (audience_parse(*word, &audience, &error))
            assert(audience.weights[0] >= 0 && audience.weights[0] <= 1);
        shard_parse(*word, &(Shard){0}, &error);
        role_of_name(*word, &(Role){0}, &error);
        kinds_parse(*word, &(unsigned){0}, NULL, 0, &error);
        free_play_parse(*word, &(double){0}, &error);
        number_pair(*word, &(int){0}, &(int){0});
        number_scaled(*word, TICKS_PER_SECOND, &(int){0});
    }
    Args args;
    RunSettings settings = RUN_DEFAULT;
    if (args_parse(&COMMAND_play.syntax, count, words, &args, &error))
        options_read_run(&args, &settings, &error);
}

void use_level(Arena *arena, const char *file) {
    Level level, again;
    Error error;
    if (level_load(arena, file, &level, &error))
        assert(level_from_string(arena, "", level_print(arena, &level), &again, &error) &&
               level_hash(&again) == level_hash(&level));
}

static void direct(Director *director) {
    for (int life = 0; life < LIVES_DIRECTED; life++) {
        Encounter met = {(Peril)(life % PERIL_KINDS), life % 2, 0.6, life % 2 ? 0.5 : -1};
        director_plan(director);
        int state = director_advance(director);
        assert(state >= 0 && state < director->mdp.graph->count);
        director_report(director, (Attempt){met.passed ? 1 : 0.5, 0, &met, 1});
        if (life % 3 == 2)
            director_end_level(director, met.passed);
    }
}

// Every director plays the graph, with the memory if there is one.
static void direct_all(Arena *arena, json_t *memory) {
    SegmentGraph graph;
    Error error;
    if (!segment_graph_load(arena, "states.csv", "edges.csv", &graph, &error))
        return;
    for (int kind = 0; kind < DIRECTOR_KINDS; kind++) {
        Director director;
        if (!director_create(arena, &graph, director_name(kind), NULL, 1, &director, &error))
            continue;
        if (memory)
            director_restore(&director, memory);
        direct(&director);
        json_t *save = director_save(&director);
        assert(save && (memory || director_save_is_sound(save)));
        json_decref(save);
    }
}

void use_graph(Arena *arena, const char *file) {
    (void)file;
    direct_all(arena, NULL);
}

void use_memory(Arena *arena, const char *file) {
    json_t *profile = json_load_file(file, 0, NULL);
    json_t *memory = json_object_get(json_object_get(profile, "run"), "memory");
    if (director_save_is_sound(memory))
        direct_all(arena, memory);
    json_decref(profile);
}

void use_profile(Arena *arena, const char *file) {
    (void)arena, (void)file;
    char here[PATH_MAX];
    Profile profile;
    Error error;
    if (!getcwd(here, sizeof here) || setenv("XDG_DATA_HOME", here, 1) != 0 ||
        !profile_open(&profile, "fuzz", &error))
        return;
    if (profile.set_aside)
        unlink(profile.set_aside);
    profile_offer_best(&profile, "maze 20260314/1", (Score){.ticks = 1});
    Run *run = profile.run ? run_resume(&profile, &error) : NULL;
    for (int tick = 0; run && tick < TICKS_PLAYED; tick++)
        run_step(run, KEY_GIVE_UP, 0, &error);
    if (run)
        run_keep(run, &profile);
    run_close(run, &error);
    profile_close(&profile);
}

void use_footage(Arena *arena, const char *file) {
    (void)arena;
    Error error;
    Footage *footage = footage_open(file, &error);
    if (!footage)
        return;
    Hindsight hindsight = {0};
    footage_seek(footage, footage_timeline(footage)->ticks);
    hindsight_director(&hindsight, footage, &error);
    hindsight_close(&hindsight);
    footage_close(footage);
}

void use_model(Arena *arena, const char *file) {
    (void)arena;
    ChallengeModel model;
    Error error;
    if (challenge_model_load(file, &model, &error))
        assert(challenge_chance(&model, &(Challenge){.t_cycle = 3, .t_timing = 1, .jumps = 1}) > 0);
}

void use_study(Arena *arena, const char *file) {
    Study study;
    Error error;
    if (study_load(arena, file, &study, &error))
        for (int group = 1; group <= study_groups(&study); group++)
            study_group_name(arena, &study, group);
}

// The file is a journal, an empty line, and the recording of the level that was left.
void use_resume(Arena *arena, const char *file) {
    Text text;
    Study study;
    Error error;
    char *gap = text_load(arena, file, &text, &error) ? strstr(text.rest, "\n\n") : NULL;
    if (!gap)
        return;
    if (!paths_write("data/id-p1/" JOURNAL_FILE, text.rest, (size_t)(gap + 1 - text.rest),
                     &error) ||
        !paths_write("data/id-p1/003.jsonl", gap + 2, strlen(gap + 2), &error) ||
        !study_load(arena, "study.ini", &study, &error))
        abort();
    unlink("data/id-p1/004.jsonl");
    FlowOptions options = {"data", "p1", "average", .bundle = "sent/p1.foothold"};
    Flow *flow = flow_open(&study, &options, &error);
    for (int tick = 0; flow && tick < TICKS_PLAYED; tick++)
        flow_tick(flow, KEY_RIGHT, tick, &error);
    flow_close(flow, &error);
}

void use_archive(Arena *arena, const char *file) {
    Archive archive, again;
    Error error;
    if (archive_load(arena, file, &archive, &error) && drawing_save(&archive, "out.html", &error) &&
        archive_save(&archive, "out.json", &error))
        assert(archive_load(arena, "out.json", &again, &error) && again.count == archive.count);
}

// Past the checks of hashes, which would stop every input.
void use_bouts(Arena *arena, const char *file) {
    (void)file;
    Parcel parcel;
    Tournament tournament;
    Lab lab = {.result = json_object()};
    if (parcel_load(arena, "arena/1-of-1", &parcel, &lab.error) &&
        json_object_set_new(parcel.stamp, "sources", json_string(STAMP_SOURCES)) == 0 &&
        args_parse(&COMMAND_merge.syntax, 1, (char *[]){"arena"}, &lab.args, &lab.error) &&
        shards_join(arena, &(Delivery){&parcel, 1}, &tournament, &lab.error))
        announce_standings(&lab, &tournament, "out.html");
    parcel_free(&parcel);
    json_decref(lab.result);
    arena_free(&lab.arena);
}

void use_sprites(Arena *arena, const char *file) {
    Studio studio = {0};
    for (int i = 0; i < SHEETS; i++)
        studio.sheets[i] = brush_blank(arena, SHEET_SHAPES[i].width, sheet_height(i));
    source_read(&studio, file, &(Error){0});
    arena_free(&studio.arena);
}

void use_settings(Arena *arena, const char *file) {
    Error error;
    Settings settings = settings_load(arena, file, &(Problems){0});
    settings.music = (settings.music + 1) % 100;
    if (settings_save(&settings, file, &error))
        assert(settings_load(arena, file, &(Problems){0}).music == settings.music);
}
