// A lesson keeps every label, whatever happens to the program or to its file.
#include "run/lesson.h"
#include "support/check.h"

static void open_lesson(Fixture *t, Lesson *lesson) {
    LessonSettings settings = {scratch_path(t, "in/mine.csv"), .space.seed = 1, .pool_size = 45};
    CHECK_OK(lesson_open(lesson, &settings, &t->error));
}

static const LabelRow *next_room(Fixture *t, Lesson *lesson) {
    while (!lesson_room(lesson))
        CHECK_OK(lesson_prepare(lesson, &t->error));
    return lesson_room(lesson);
}

static int count_set(const Labels *labels, LabelSet set) {
    int count = 0;
    for (int i = 0; i < labels->count; i++)
        count += labels->rows[i].set == set;
    return count;
}

TEST(it_learns_undoes_across_a_round_and_resumes) {
    Lesson lesson;
    open_lesson(t, &lesson);
    CHECK_OK(lesson_undo(&lesson, &t->error));
    for (int i = 0; i < LESSON_ROUND; i++) {
        assert_int_equal(next_room(t, &lesson)->id, i + 1);
        CHECK_OK(lesson_grade(&lesson, i % 2 ? GRADE_BAD : GRADE_GOOD, &t->error));
    }
    next_room(t, &lesson);
    assert_true(lesson.trained == 15 && lesson.mistakes.good + lesson.mistakes.bad == 5);
    assert_int_equal(count_set(&lesson.labels, SET_QUERY), 10);
    uint64_t last = lesson_last(&lesson)->room.hash;
    CHECK_OK(lesson_undo(&lesson, &t->error));
    lesson_free(&lesson); // as if it were killed

    CHECK_OK(forest_load(&t->arena, scratch_path(t, "in/mine.forest"), &(Forest){0}, &t->error));
    open_lesson(t, &lesson);
    assert_true(next_room(t, &lesson)->room.hash == last);
    assert_int_equal(labels_count(&lesson.labels, GRADE_GOOD), 10);
    assert_int_equal(labels_count(&lesson.labels, GRADE_BAD), 9);
    lesson_free(&lesson);
}

TEST(another_programs_edits_are_kept_and_a_broken_file_is_left_alone) {
    const char *path = scratch_path(t, "in/mine.csv");
    Lesson lesson;
    open_lesson(t, &lesson);
    next_room(t, &lesson);
    scratch_text(t, "in/mine.csv", "label,room\nfine,\n");
    CHECK_REFUSED(lesson_grade(&lesson, GRADE_GOOD, &t->error), "mine.csv:2:");
    assert_string_equal(read_whole(t, path), "label,room\nfine,\n");
    assert_int_equal(lesson_room(&lesson)->id, 1);

    scratch_text(
        t, "in/mine.csv",
        "Why;Label;Room\n\"dull, \"\"flat\"\"\";BAD;foothold-level 1|[map]|#########|#.......#|"
        "#.......#|#.......#|#.......#|S.......E|#########\n");
    CHECK_OK(lesson_grade(&lesson, GRADE_GOOD, &t->error));
    CHECK_HAS(read_whole(t, path), "label,Why,room\n1,1,random,0,bad,\"dull, \"\"flat\"\"\",foot");
    CHECK_HAS(read_whole(t, path), ",0,good,,foothold-level 1|");
    lesson_free(&lesson);
}

TEST(the_forest_never_replaces_the_labels) {
    const char *path = scratch_path(t, "new.csv");
    CHECK_REFUSED(
        lesson_open(&(Lesson){0}, &(LessonSettings){path, path, .pool_size = 1}, &t->error),
        "would overwrite");
}

RUN_CASES(CASE(it_learns_undoes_across_a_round_and_resumes),
          CASE(another_programs_edits_are_kept_and_a_broken_file_is_left_alone),
          CASE(the_forest_never_replaces_the_labels))
