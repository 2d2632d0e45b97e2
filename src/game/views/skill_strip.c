#include "game/views/skill_strip.h"

enum { BARS = 1 + PERIL_KINDS, MARGIN = 18, BAR_HEIGHT = 8 };

static const double USUAL_TRAP = 0.7; // the challenge model's chance

static float chance_of(double skill) {
    return (float)skill_chance(skill, USUAL_TRAP);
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
        float chance = chance_of(summary.overall + (i > 0 ? summary.leans[i - 1] : 0));
        Style figure = STYLE(15, FACE_BLACK, COLOUR_TEXT, .align = ALIGN_RIGHT);
        ui_text(ui, bar.x, area.y + 18, STYLE(15, FACE_BOLD, COLOUR_DIM, .align = ALIGN_LEFT),
                NAMES[i]);
        if (i > 0)
            ui_print(ui, bar.x + bar.w, area.y + 18, figure, "%.0f%%", 100 * chance);
        else
            ui_print(ui, bar.x + bar.w, area.y + 18, figure, "%.0f%% to %.0f%%",
                     100 * chance_of(summary.overall - summary.spread),
                     100 * chance_of(summary.overall + summary.spread));
        ui_fill(ui, bar, COLOUR_RAISED);
        bar.w *= chance;
        ui_fill(ui, bar, COLOUR_GOLD);
    }
}
