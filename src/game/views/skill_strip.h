// What `flow` believes of the player, as a row of bars: the chance of passing a usual trap, overall
// and by kind.
#pragma once

#include "director/skill.h"
#include "game/ui/ui.h"

enum { SKILL_STRIP_HEIGHT = 52 };

void skill_strip_draw(const Ui *ui, const Skill *skill, SDL_FRect area);
