// Which conditions each group plays.
#include "run/study/study.h"

#include "base/buffer.h"

int study_groups(const Study *study) {
    int count = study->condition_count;
    return study->design == DESIGN_WITHIN && count > 1 && count % 2 ? 2 * count : count;
}

int study_blocks(const Study *study) {
    return study->design == DESIGN_WITHIN ? study->condition_count : 1;
}

// Williams's square: the first row is 0, 1, n-1, 2, n-2..., and each next row adds 1. With an odd
// number of conditions it takes the mirrored rows too for each to follow each other equally often.
const Condition *study_condition(const Study *study, int group, int block) {
    int count = study->condition_count;
    int column = group > count ? count - block : block - 1;
    int first_row = column % 2 ? (column + 1) / 2 : count - column / 2;
    return &study->conditions[(first_row + group - 1) % count];
}

char *study_group_name(Arena *arena, const Study *study, int group) {
    Buffer name = {.arena = arena};
    for (int block = 1; block <= study_blocks(study); block++)
        buffer_format(&name, "%s%s", block > 1 ? ">" : "",
                      study_condition(study, group, block)->name);
    return name.bytes;
}
