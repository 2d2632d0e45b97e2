// --shard and merge. The shipped data is replaced by two corridors and a one-leaf forest, for
// speed.
#include "support/check.h"

#include "base/paths.h"
#include "lab/archive/archive.h"
#include "lab/files.h"
#include "lab/shard/delivery.h"
#include "lab/shard/inventory.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define ARENA "arena --quick --seeds 1 --rollouts 6 --target 0.65 --threads 1"
#define ARCHIVE "archive --initial 3 --batch 2 --rollouts 3 --threads 1"
#define CORRIDOR "foothold-level 1\n[map]\n#######\n#.....#\n#.....#\nS.....E\n#######\n"

static void write_file(Fixture *t, const char *name, const char *text) {
    CHECK_OK(paths_make_parents(scratch_path(t, name), &t->error));
    scratch_text(t, name, text);
}

static char *text_of(Fixture *t, const char *name) {
    return read_whole(t, scratch_path(t, name));
}

static void replace(Fixture *t, const char *name, const char *old, const char *with) {
    const char *text = text_of(t, name), *at = strstr(text, old);
    CHECK(at, "no %s in %s", old, name);
    write_file(t, name,
               arena_format(&t->arena, "%.*s%s%s", (int)(at - text), text, with, at + strlen(old)));
}

static void use_small_data(Fixture *t) {
    CHECK_OK(paths_make_parents(scratch_path(t, "levels/"), &t->error));
    assert_int_equal(
        system(arena_format(&t->arena, "cp -r levels/*.txt levels/models '%s/levels'", t->folder)),
        0);
    write_file(t, "levels/models/quality.forest",
               "foothold-forest 1\ncost 10\n[tree]\n1000\n[end]\n");
    write_file(t, "levels/segments/walk.txt", CORRIDOR);
    write_file(t, "levels/segments/saw.txt", CORRIDOR "[traps]\nsaw x=3 y=3 period=1.2 phase=0\n");
    write_file(t, "levels/segments/states.csv",
               "id,kind,cell,density,leniency,designer_reward,room\n"
               "walk,segment,,0,0,0,walk.txt\nsaw,segment,,1,1,0.3,saw.txt\n");
    write_file(t, "levels/segments/edges.csv",
               "from,to\nstart,walk\nstart,saw\nwalk,walk\nwalk,saw\nsaw,walk\nsaw,saw\n");
    setenv("FOOTHOLD_DATA", t->folder, 1);
}

static Ran succeed(Fixture *t, const char *arguments) {
    Ran ran = run_lab(t, "%s", arguments);
    CHECK(ran.status == EXIT_DONE, "%s: %s", arguments, ran.err);
    return ran;
}

static void refuse(Fixture *t, const char *arguments, const char *words) {
    Ran ran = run_lab(t, "%s", arguments);
    assert_int_equal(ran.status, EXIT_BAD_INPUT);
    assert_string_equal(ran.out, "");
    CHECK_HAS(ran.err, words);
}

TEST(shards_count_from_one_and_share_out_everything) {
    Shard shard;
    CHECK_OK(shard_parse("3/4", &shard, &t->error));
    assert_true(shard.number == 3 && shard.count == 4);
    CHECK_REFUSED(shard_parse("0/4", &shard, &t->error), "0/4: shards are numbered from 1 to 4");
    CHECK_REFUSED(shard_parse("5/4", &shard, &t->error), "5/4: shards are numbered from 1 to 4");
    CHECK_REFUSED(shard_parse("1/0", &shard, &t->error), "there can be 1 to");
    static const char *const SHAPELESS[] = {"", "3", "/4", "3/", "1/2/3", "1.5/4", "{}/4"};
    for (int i = 0; i < COUNT_OF(SHAPELESS); i++)
        CHECK_REFUSED(shard_parse(SHAPELESS[i], &shard, &t->error), "must be I/N");
    for (int total = 0; total < 12; total++) {
        for (int count = 1; count < 15; count++) {
            int end = 0;
            for (int number = 1; number <= count; number++) {
                Share share = shard_share((Shard){number, count}, total);
                assert_int_equal(share.first, end);
                assert_in_range(share.end - share.first, total / count, total / count + 1);
                end = share.end;
            }
            assert_int_equal(end, total);
        }
    }
}

// 10 rounds in 12 shards. Two whole arenas take too long under the sanitizers.
TEST(a_merged_arena_is_one_run_byte_for_byte) {
#ifdef __SANITIZE_ADDRESS__
    skip();
#endif
    use_small_data(t);
    Ran one = succeed(t, ARENA " --json -o one.html");
    for (int number = 12; number > 0; number--)
        succeed(t, arena_format(&t->arena, ARENA " --shard %d/12 -o parts", number));
    assert_string_equal(succeed(t, "merge parts --json -o all.html").out, one.out);
    assert_string_equal(text_of(t, "all.html"), text_of(t, "one.html"));
}

static bool copy_files(void *context, const Parcel *parcel, Error *error) {
    const Parcel *source = context;
    json_object_update(parcel->files, source->files);
    return inventory_copy(source->files, source->folder, parcel->folder, error);
}

// Of the 10 rounds, all but the last have bouts of one length.
static void file_first_round_as(Fixture *t, int number) {
    Parcel first;
    CHECK_OK(parcel_load(&t->arena, scratch_path(t, "parts/1-of-10"), &first, &t->error));
    Errand errand = {"arena", {number, 10}, json_incref(first.plan), copy_files, .context = &first};
    CHECK_OK(parcel_make(&t->arena,
                         scratch_path(t, arena_format(&t->arena, "parts/%d-of-10", number)),
                         &errand, &t->error));
    parcel_free(&first);
}

TEST(an_arena_takes_only_its_own_bouts) {
    use_small_data(t);
    refuse(t, ARENA " --shard 1/10", "--shard needs -o");
    succeed(t, ARENA " --shard 1/10 -o parts");
    for (int number = 2; number <= 10; number++)
        file_first_round_as(t, number);
    refuse(t, "merge parts/*", "these are not the bouts of shard 10 of 10");
    refuse(t, "merge parts --map map.html", "--map is for the shards of an archive");
    refuse(t, "merge parts -o parts/2-of-10/bouts.json", "lies in the folder of shard 2");
    for (int number = 1; number <= 10; number++)
        replace(t, arena_format(&t->arena, "parts/%d-of-10/shard.json", number), "\"sources\": \"",
                "\"sources\": \"0");
    refuse(t, "merge parts", "merge them with that one");
}

static Archive archive_at(Fixture *t, const char *name) {
    Archive archive;
    CHECK_OK(archive_load(&t->arena, scratch_path(t, name), &archive, &t->error));
    return archive;
}

static const Elite *in_cell_of(const Archive *archive, const Elite *elite) {
    for (int i = 0; i < archive->count; i++) {
        bool same = true;
        for (Behaviour behaviour = 0; behaviour < BEHAVIOURS; behaviour++)
            same &= elite_cell(&archive->elites[i], behaviour) == elite_cell(elite, behaviour);
        if (same)
            return &archive->elites[i];
    }
    return NULL;
}

TEST(merged_islands_hold_the_best_of_each_cell) {
    use_small_data(t);
    succeed(t, ARCHIVE " --generations 0 --shard 1/2 -o parts");
    succeed(t, ARCHIVE " --generations 1 --shard 2/2 -o parts");
    refuse(t, "merge parts -o all.json", "made with generations 1, not 0");
    succeed(t, ARCHIVE " --generations 1 --shard 1/2 -o parts");
    Ran ran = succeed(
        t,
        "merge parts -o all.json --map map.html --graph g --graph-rollouts 2 --threads 1 --json");
    Archive all = archive_at(t, "all.json");
    Archive islands[] = {archive_at(t, "parts/1-of-2/archive.json"),
                         archive_at(t, "parts/2-of-2/archive.json")};
    int cells = 0;
    for (int island = 0; island < COUNT_OF(islands); island++) {
        for (int i = 0; i < islands[island].count; i++) {
            const Elite *elite = &islands[island].elites[i], *kept = in_cell_of(&all, elite);
            CHECK(kept && archive_performance(&all, kept) >= archive_performance(&all, elite),
                  "elite %d of island %d was better", i, island + 1);
            cells += island == 0 || !in_cell_of(islands, elite);
        }
    }
    assert_true(all.count == cells && cells > islands[0].count &&
                ran_number(&ran, "cells") == cells);
    succeed(t, "archive -o all.json --map again.html");
    assert_string_equal(text_of(t, "again.html"), text_of(t, "map.html"));
    succeed(t, "policy --states g/states.csv --edges g/edges.csv");

    succeed(t, "merge parts -o all.json");
    write_file(t, "island.json", text_of(t, "parts/1-of-2/archive.json"));
    refuse(t, "merge parts -o island.json", "no earlier merge of these shards");
    refuse(t, ARCHIVE " --shard 1/2 -o parts --map map.html", "give it to merge");
}

static bool write_result(void *context, const Parcel *parcel, Error *error) {
    Fixture *t = context;
    return paths_write(parcel_path(&t->arena, parcel, "result"), "0123456789", 10, error) &&
           parcel_keep(parcel, "result", error);
}

static bool give_up(void *context __attribute__((unused)),
                    const Parcel *parcel __attribute__((unused)), Error *error) {
    return FAIL(error, NULL, 0, "stopped");
}

static bool make(Fixture *t, const char *name, Errand errand, int seed) {
    errand.plan = json_pack("{si}", "seed", seed);
    errand.context = t;
    return parcel_make(&t->arena, scratch_path(t, name), &errand, &t->error);
}

static bool make_of_six(Fixture *t, int number, int seed) {
    return make(t, arena_format(&t->arena, "parts/%d-of-6", number),
                (Errand){"test", {number, 6}, .work = write_result}, seed);
}

static bool deliver(Fixture *t, const char *extra) {
    char *paths[] = {arena_string(&t->arena, scratch_path(t, "parts")),
                     arena_string(&t->arena, scratch_path(t, extra ? extra : ""))};
    Delivery delivery;
    bool whole = delivery_open(&t->arena, paths, extra ? 2 : 1, stdout, &delivery, &t->error);
    delivery_close(&delivery);
    return whole;
}

static void make_all_six(Fixture *t) {
    for (int number = 1; number <= 6; number++)
        CHECK_OK(make_of_six(t, number, 1));
    CHECK_OK(deliver(t, NULL));
}

TEST(missing_and_cut_off_shards_are_named) {
    use_small_data(t);
    CHECK_REFUSED(deliver(t, NULL), "all shards are missing");
    CHECK_OK(make_of_six(t, 2, 1));
    CHECK_REFUSED(make(t, "parts/6-of-6", (Errand){"test", {6, 6}, .work = give_up}, 1), "stopped");
    CHECK_REFUSED(deliver(t, NULL), "shards 1,3-5 of 6 are missing; shard 6 of 6 is unfinished");
    make_all_six(t);

    write_file(t, "parts/4-of-6/result", "0123");
    CHECK_REFUSED(deliver(t, NULL), "shard 4 of 6 is damaged");
    CHECK_HAS(t->error.text, "4-of-6/result: cut off at byte 4 of 10");
    CHECK_REFUSED(make_of_six(t, 4, 1), "shard 4 of 6 is damaged");
    write_file(t, "parts/4-of-6/result", "0123456780");
    CHECK_REFUSED(deliver(t, NULL), "4-of-6/result: changed");
    unlink(scratch_path(t, "parts/4-of-6/result"));
    CHECK_REFUSED(deliver(t, NULL), "4-of-6/result: cannot read");
    replace(t, "parts/4-of-6/shard.json", "\"result\"", "\"../1-of-6/result\"");
    CHECK_REFUSED(deliver(t, NULL), "is no file of this folder");
    replace(t, "parts/4-of-6/shard.json", "\"version\": 1", "\"version\": 2");
    CHECK_REFUSED(deliver(t, NULL), "foothold-shard version 2 is newer");
    write_file(t, "parts/4-of-6/shard.json", "{\n \"format\": \"foot");
    CHECK_REFUSED(deliver(t, NULL), "4-of-6/shard.json:2: the shard's label is cut off");
    files_remove_folder(scratch_path(t, "parts/4-of-6"));
    CHECK_REFUSED(deliver(t, NULL), "shard 4 of 6 is missing");
}

TEST(shards_of_other_work_are_named) {
    use_small_data(t);
    make_all_six(t);
    CHECK_REFUSED(deliver(t, "parts/3-of-6"), "shard 3 of 6 is given twice");
    CHECK_OK(make(t, "n", (Errand){"test", {1, 7}, .work = write_result}, 1));
    CHECK_REFUSED(deliver(t, "n"), "/n: shard 1 does not belong with");
    CHECK_HAS(t->error.text, "it is one of 7 shards, not of 6");
    CHECK_OK(make(t, "kind", (Errand){"other", {1, 6}, .work = write_result}, 1));
    CHECK_REFUSED(deliver(t, "kind"), "it was made by other, not test");
    CHECK_OK(make(t, "seed", (Errand){"test", {1, 6}, .work = write_result}, 2));
    CHECK_REFUSED(deliver(t, "seed"), "it was made with seed 2, not 1");

    write_file(t, "levels/studies/mine.ini", "no shard reads this");
    write_file(t, "levels/segments/saw.txt~", "nor this");
    make_all_six(t);
    replace(t, "levels/segments/saw.txt", "1.2", "1.4");
    CHECK_OK(make(t, "data", (Errand){"test", {1, 6}, .work = write_result}, 1));
    CHECK_REFUSED(deliver(t, "data"), "other shipped data in levels/segments");
    replace(t, "parts/1-of-6/shard.json", "\"sources\": \"", "\"sources\": \"0");
    CHECK_REFUSED(deliver(t, NULL), "1-of-6: shard 1 does not belong");
    CHECK_HAS(t->error.text, "a build of other sources");
}

static bool enter_again(void *context, const Parcel *parcel __attribute__((unused)),
                        Error *error __attribute__((unused))) {
    return make_of_six(context, 2, 1);
}

TEST(a_shard_replaces_nothing) {
    use_small_data(t);
    CHECK_OK(make_of_six(t, 1, 1));
    const char *label = text_of(t, "parts/1-of-6/shard.json");
    CHECK_OK(make(t, "parts/1-of-6", (Errand){"test", {1, 6}, .work = give_up}, 1));
    CHECK_REFUSED(make_of_six(t, 1, 2), "holds other work: it was made with seed 1, not 2");
    assert_string_equal(text_of(t, "parts/1-of-6/shard.json"), label);
    CHECK_REFUSED(make(t, "parts/2-of-6", (Errand){"test", {2, 6}, .work = enter_again}, 1),
                  "another process is working in this folder");
    write_file(t, "parts/3-of-6/result", "mine");
    CHECK_REFUSED(make_of_six(t, 3, 1), "holds other files");
    assert_string_equal(text_of(t, "parts/3-of-6/result"), "mine");
}

RUN_CASES(CASE(shards_count_from_one_and_share_out_everything),
          CASE(a_merged_arena_is_one_run_byte_for_byte), CASE(an_arena_takes_only_its_own_bouts),
          CASE(merged_islands_hold_the_best_of_each_cell),
          CASE(missing_and_cut_off_shards_are_named), CASE(shards_of_other_work_are_named),
          CASE(a_shard_replaces_nothing))
