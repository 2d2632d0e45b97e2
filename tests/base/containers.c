// Arenas, heaps, random streams and whole-file writes.
#include "base/heap.h"
#include "base/paths.h"
#include "base/rng.h"
#include "support/check.h"

#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

TEST(a_rewound_arena_reuses_its_memory_zeroed) {
    ArenaMark mark = arena_mark(&t->arena);
    size_t reserved = 0;
    for (int round = 0; round < 20; round++) {
        int *items = NULL, count = 0;
        for (int i = 0; i < 5000; i++)
            ARENA_PUSH(&t->arena, items, count, i * 3);
        assert_int_equal(items[0] + items[8] + items[4999], 3 * (8 + 4999));
        char *bytes = ARENA_NEW(&t->arena, char, 100);
        assert_int_equal(bytes[99], 0);
        memset(bytes, 1, 100);
        arena_rewind(&t->arena, mark);
        reserved = round == 1 ? t->arena.reserved : reserved;
    }
    assert_int_equal(t->arena.reserved, reserved);
}

TEST(a_heap_gives_all_its_items_in_order) {
    enum { COUNT = 1000 };
    Rng rng = rng_stream(1, "test", 0);
    int order[COUNT], next = 0;
    rng_order(&rng, order, COUNT);
    Heap heap = {.arena = &t->arena};
    for (int i = 0; i < COUNT; i++)
        heap_push(&heap, order[i] / 10, order[i]);
    for (int key, item; heap_pop(&heap, &key, &item); next++)
        CHECK(item == next && key == next / 10, "got %d at place %d", item, next);
    assert_int_equal(next, COUNT);
}

TEST(streams_are_even_and_apart) {
    Rng a = rng_stream(1, "room", 0), again = a, b = rng_stream(1, "room", 1),
        c = rng_stream(1, "fx", 0);
    uint64_t first = rng_next(&a);
    assert_true(first == rng_next(&again) && first != rng_next(&b) && first != rng_next(&c));
    int counts[6] = {0};
    for (int i = 0; i < 60000; i++)
        counts[rng_between(&a, 1, 6) - 1]++;
    for (int i = 0; i < 6; i++)
        assert_in_range(counts[i], 9600, 10400);
}

TEST(a_write_keeps_a_symbolic_link_and_names_a_failure) {
    const char *real = scratch_text(t, "real", "old"), *link = scratch_path(t, "link");
    assert_int_equal(symlink(real, link), 0);
    CHECK_OK(paths_write(link, "new", 3, &t->error));
    assert_string_equal(read_whole(t, real), "new");
    CHECK_REFUSED(paths_write(scratch_path(t, "no/folder"), "x", 1, &t->error),
                  "no/folder: cannot write");
    CHECK_REFUSED(paths_write("/dev/full", "x", 1, &t->error), "No space left");
}

TEST(ever_larger_requests_do_not_pile_up) {
    for (size_t size = 1 << 20; size < (1 << 20) + 1000; size += 100) {
        Arena *arena = &t->arena;
        ArenaMark mark = arena_mark(arena);
        ARENA_NEW(arena, char, size);
        assert_in_range(arena->reserved, size, 3 << 20);
        arena_rewind(arena, mark);
    }
}

TEST(a_private_file_stays_private) {
    const char *path = scratch_text(t, "private", "old");
    struct stat info;
    assert_int_equal(chmod(path, 0600), 0);
    CHECK_OK(paths_write(path, "new", 3, &t->error));
    assert_int_equal(stat(path, &info), 0);
    assert_int_equal(info.st_mode & 0777, 0600);
}

TEST(writing_to_a_redirected_stream_adds_to_its_file) {
    const char *path = scratch_text(t, "log", "old ");
    int kept = dup(STDERR_FILENO), log = open(path, O_WRONLY | O_APPEND);
    assert_int_equal(dup2(log, STDERR_FILENO), STDERR_FILENO);
    bool written = paths_write(path, "new", 3, &t->error);
    dup2(kept, STDERR_FILENO);
    close(kept);
    close(log);
    CHECK_OK(written);
    assert_string_equal(read_whole(t, path), "old new");
}

RUN_CASES(CASE(a_rewound_arena_reuses_its_memory_zeroed), CASE(a_heap_gives_all_its_items_in_order),
          CASE(streams_are_even_and_apart), CASE(a_write_keeps_a_symbolic_link_and_names_a_failure),
          CASE(ever_larger_requests_do_not_pile_up), CASE(a_private_file_stays_private),
          CASE(writing_to_a_redirected_stream_adds_to_its_file))
