#include "gen/fallback.h"

#include "gen/survey.h"

enum { SPACING = 4 }; // columns between the blocks of a row

// A block touching an obliged one could wall in a door. Only the last variants let corners touch.
static bool crowds(const Draft *draft, int x, int y, bool corners_too) {
    for (int n = corners_too ? 0 : 1; n < 9; n += corners_too ? 1 : 2) {
        int near_x = x + n % 3 - 1, near_y = y + n / 3 - 1;
        if (draft_inside(draft, near_x, near_y) && draft->cells[near_y][near_x] == PLOT_FIXED_ROCK)
            return true;
    }
    return false;
}

bool fallback_room(Arena *scratch, const Moves *moves, int variant, Draft *draft) {
    int shift = variant % SPACING, lowest = draft->height - 3 + variant / SPACING % 2;
    for (int y = 1; y < draft->height - 1; y++) {
        for (int x = 1; x < draft->width - 1; x++) {
            int up = lowest - y;
            bool block = y > 1 && up >= 0 && up % 2 == 0 && (x + up + shift) % SPACING == 0;
            if (!block || crowds(draft, x, y, variant < FALLBACK_VARIANTS / 2))
                draft_dig(draft, x, y);
        }
    }
    ArenaMark mark = arena_mark(scratch);
    Survey survey = survey_take(scratch, moves, draft);
    bool sound = survey_sound(scratch, &survey);
    arena_rewind(scratch, mark);
    return sound;
}
