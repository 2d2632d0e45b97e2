#include "game/remarks.h"

static Remark of_switch(const char *name, bool on) {
    return on ? (Remark){name, "on"} : (Remark){name, "off"};
}

bool remarks_next_assist(Assists *assists, const Settings *settings, Remark *remark) {
    Remark now[ASSISTS] = {{"speed", ""},
                           of_switch("shake", settings->shake),
                           of_switch("flash", settings->flash),
                           of_switch("high_contrast", settings->high_contrast),
                           of_switch("effects", settings->effects)};
    snprintf(now[0].value, REMARK_VALUE_SIZE, "%d", settings->speed);
    for (int i = 0; i < ASSISTS; i++) {
        if (strcmp(now[i].value, assists->noted[i].value) != 0) {
            *remark = assists->noted[i] = now[i];
            return true;
        }
    }
    return false;
}

Remark remarks_alert(Alert alert) {
    static const Remark REMARKS[] = {[ALERT_FOCUS_LOST] = {"focus", "lost"},
                                     [ALERT_FOCUS_BACK] = {"focus", "back"},
                                     [ALERT_PAD_LOST] = {"gamepad", "lost"}};
    return REMARKS[alert];
}

const char *remarks_why_paused(Alert alert) {
    return alert == ALERT_PAD_LOST ? "The gamepad was unplugged" : NULL;
}
