#include "game/views/skill_strip.h"

enum { BARS = 1 + PERIL_KINDS, MARGIN = 18, BAR_HEIGHT = 8 };

// Of one kind, or for PERIL_KINDS the mean of all.
static float chance_of(const SkillSummary *summary, int kind, double shift) {
    double sum = 0;
    for (Peril peril = 0; peril < PERIL_KINDS; peril++) {
        double chance = skill_usual_chance(peril, summary->overall + summary->leans[peril] + shift);
        if ((int)peril == kind)
            return (float)chance;
        sum += chance;
    }
    return (float)(sum / PERIL_KINDS);
}

void skill_strip_draw(const Ui *ui, const Skill *skill, SDL_FRect area) {
    static const char *const NAMES[BARS] = {"You pass a usual trap", "A saw", "Spikes",
                                            "A squeeze"};
    SkillSummary summary = skill_summary(skill);
    float width = (area.w - MARGIN) / BARS - MARGIN;
    ui_tile(ui, area, COLOUR_WELL);
    for (int i = 0; i < BARS; i++) {
        SDL_FRect bar = {area.x + MARGIN + (float)i * (width + MARGIN), area.y + area.h - 18, width,
                         BAR_HEIGHT};
        float chance = chance_of(&summary, i > 0 ? i - 1 : PERIL_KINDS, 0);
        Style figure = STYLE(TEXT_TINY, FACE_BLACK, COLOUR_TEXT, .align = ALIGN_RIGHT);
        ui_text(ui, bar.x, area.y + 18, STYLE(TEXT_TINY, FACE_BOLD, COLOUR_DIM), NAMES[i]);
        if (i > 0)
            ui_print(ui, bar.x + bar.w, area.y + 18, figure, "%.0f%%", 100 * chance);
        else
            ui_print(ui, bar.x + bar.w, area.y + 18, figure, "%.0f%% to %.0f%%",
                     100 * chance_of(&summary, PERIL_KINDS, -summary.spread),
                     100 * chance_of(&summary, PERIL_KINDS, summary.spread));
        ui_fill(ui, bar, COLOUR_RAISED);
        bar.w *= chance;
        ui_fill(ui, bar, COLOUR_GOLD);
    }
}
