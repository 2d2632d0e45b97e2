// foothold label in a real window: label, undo, be stopped, and leave a forest.
#include "support/window.h"

#include <signal.h>

#define ROOM(floor)                                                                                \
    ",foothold-level 1|[map]|#########|#.......#|#.......#|#.......#|#.......#|S" floor            \
    "E|#########\n"

TEST(keys_label_and_undo_and_a_signal_leaves_a_forest) {
    const char *path =
        scratch_text(t, "mine.csv", "label,room\n" ROOM(".......") ROOM("...#...") ROOM("..#.#.."));
    window_start(t, "label mine.csv --window 640x360");
    window_await(t, "Label");
    const char *const steps[][2] = {{"g", "1,1,random,0,good,"},
                                    {"u", "1,1,random,0,,"},
                                    {"b", "1,1,random,0,bad,"},
                                    {"g", "1,2,random,0,good,"}};
    for (int i = 0; i < COUNT_OF(steps); i++) {
        window_do(t, "key %s", steps[i][0]);
        window_await_file(t, path, steps[i][1], 1);
    }
    Ran ran = window_finish(t, SIGTERM);
    assert_int_equal(ran.status, EXIT_DONE);
    CHECK_HAS(ran.out, "Labels: 1 good and 1 bad, in mine.csv\nForest: mine.forest");
    CHECK_HAS(read_whole(t, scratch_path(t, "mine.forest")), "foothold-forest 1\n");
}

RUN_CASES(WINDOW_CASE(keys_label_and_undo_and_a_signal_leaves_a_forest))
