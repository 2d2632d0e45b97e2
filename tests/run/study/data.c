// Reading a data folder: bundles, copies, and files that are cut off or damaged.
#include "base/rng.h"
#include "support/sitter.h"

#include <string.h>
#include <sys/stat.h>

// Sits the full study at home, and returns the bundle's text. The folder "data" starts empty.
static char *sit_at_home(Fixture *t, const char *home, int acts) {
    FlowOptions options = {.folder = scratch_path(t, home),
                           .participant = "../Zoë",
                           .bundle = scratch_path(t, "back.foothold")};
    mkdir(scratch_path(t, "data"), 0777);
    Flow *flow = flow_open(sitter_full_study(t), &options, &t->error);
    CHECK_OK(flow);
    while (acts-- != 0 && !sitter_done(flow))
        CHECK_OK(sitter_act(flow, &t->error));
    if (!sitter_done(flow)) {
        sitter_close(t, flow);
        return read_whole(t, options.bundle);
    }
    char *bundle = read_whole(t, options.bundle); // it is there while the code is on show
    sitter_close(t, flow);
    return bundle;
}

static const char *digest_of(Fixture *t, const char *folder) {
    Participant who = sitter_load(t, folder, "../Zoë");
    assert_null(who.damage);
    return sitter_digest(t, &who);
}

TEST(a_bundle_holds_all_of_the_folder_also_after_mail) {
    const char *bundle = sit_at_home(t, "home", -1);
    Buffer mailed = {.arena = &t->arena};
    for (const char *c = bundle; *c; c++)
        buffer_format(&mailed, *c == '\n' ? "\r%c" : "%c", *c);
    scratch_text(t, "data/back.foothold (1).txt", bundle);
    assert_string_equal(digest_of(t, "data"), digest_of(t, "home"));
    scratch_text(t, "data/back.foothold (1).txt", mailed.bytes);
    assert_string_equal(digest_of(t, "data"), digest_of(t, "home"));
}

TEST(the_fullest_copy_counts_and_a_namesake_is_no_copy) {
    const char *early = sit_at_home(t, "home", 100), *late = sit_at_home(t, "home", -1);
    scratch_text(t, "data/a.foothold", early);
    scratch_bytes(t, "data/b.foothold", late, strlen(late) - 500);
    const char *whole = scratch_text(t, "data/c.foothold", late);
    const char *namesake = scratch_text(t, "data/d.foothold", sit_at_home(t, "elsewhere", 3));
    scratch_text(t, "data/notes.txt", "not data\n");
    DataList list = sitter_list(t, "data");
    assert_int_equal(list.count, 4);
    for (int i = 0; i < list.count; i++) {
        const DataSource *source = &list.sources[i];
        if (!strcmp(source->path, whole) || !strcmp(source->path, namesake))
            assert_null(source->copy_of);
        else
            assert_string_equal(source->copy_of, whole);
    }
}

// The number of entries read, or -1 where the file is named as a problem.
static int entries_in(Fixture *t, const char *name, const char *text, size_t size, bool *damaged) {
    remove(scratch_path(t, name)); // writing over a file makes some file systems wait for the disk
    scratch_bytes(t, name, text, size);
    Arena arena = {0};
    DataList list;
    Participant who = {.journal.entry_count = -1};
    CHECK_OK(data_list(&arena, scratch_path(t, "data"), &list, &t->error));
    assert_int_equal(list.count, 1);
    if (list.sources->problem)
        CHECK_HAS(list.sources->problem, name);
    else
        CHECK_OK(data_load(&arena, list.sources, scratch_path(t, "unpacked"), &who, &t->error));
    *damaged = who.damage != NULL;
    arena_free(&arena);
    return who.journal.entry_count;
}

TEST(a_bundle_reads_up_to_any_cut) {
    const char *bundle = sit_at_home(t, "home", 100);
    size_t journal_size = (size_t)(strstr(bundle, "\n\n") - bundle);
    int lines = 0;
    for (size_t size = 0; size <= strlen(bundle); size++) {
        bool damaged;
        lines += size <= journal_size && bundle[size] == '\n';
        bool by_line_end = size > 0 && size < strlen(bundle) && memchr(bundle + size - 1, '\n', 3);
        if (!by_line_end && size % 37)
            continue;
        assert_int_equal(entries_in(t, "data/x.foothold", bundle, size, &damaged),
                         int_max(lines - 2, -1));
        assert_false(damaged);
    }
}

TEST(damage_is_named_and_what_comes_before_it_is_kept) {
    char *bundle = sit_at_home(t, "home", 100);
    bool damaged;
    int whole = entries_in(t, "data/x.foothold", bundle, strlen(bundle), &damaged), hits = 0;
    Rng rng = rng_stream(1, "damage", 0);
    for (int i = 0; i < 150; i++) {
        char *copy = arena_string(&t->arena, bundle);
        int at = rng_below(&rng, (int)(strstr(bundle, "\n\n") - bundle));
        copy[at] = (char)rng_below(&rng, 256);
        assert_true(entries_in(t, "data/x.foothold", copy, strlen(bundle), &damaged) <= whole);
        hits += damaged;
    }
    assert_true(hits > 25);
    strstr(bundle, "\"recording\":2")[12] = '1';
    scratch_text(t, "data/x.foothold", bundle);
    Participant who = sitter_load(t, "data", "../Zoë");
    CHECK_HAS(who.damage, "\"recording\" is missing or out of range");
    assert_int_equal(who.level_count, 1);
    sitter_digest(t, &who);
}

TEST(newer_formats_are_refused_by_name) {
    mkdir(scratch_path(t, "data"), 0777);
    scratch_text(t, "data/a.foothold", "{\"format\":\"foothold-bundle\",\"version\":2}\n");
    scratch_text(t, "data/" JOURNAL_FILE, "{\"format\":\"foothold-journal\",\"version\":3}\n");
    CHECK(mkfifo(scratch_path(t, "data/pipe.foothold"), 0666) == 0, "no pipe");
    DataList list = sitter_list(t, "data");
    assert_int_equal(list.count, 2);
    CHECK_HAS(list.sources[1].problem, "foothold-journal version 3");
    CHECK_HAS(list.sources[0].problem, "foothold-bundle version 2");
}

RUN_CASES(CASE(a_bundle_holds_all_of_the_folder_also_after_mail),
          CASE(the_fullest_copy_counts_and_a_namesake_is_no_copy),
          CASE(a_bundle_reads_up_to_any_cut),
          CASE(damage_is_named_and_what_comes_before_it_is_kept),
          CASE(newer_formats_are_refused_by_name))
