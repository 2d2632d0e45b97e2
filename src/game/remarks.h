// What a recording notes beside the keys, in the words that play and a study share: the options
// that assist a player, and the alerts that interrupt one.
#pragma once

#include "game/screen.h"
#include "game/settings.h"

enum { ASSISTS = 5, REMARK_VALUE_SIZE = 16 };

typedef struct {
    const char *name;
    char value[REMARK_VALUE_SIZE];
} Remark;

// The assists as last noted. `Assists assists = {0};` has noted none.
typedef struct {
    Remark noted[ASSISTS];
} Assists;

// Gives an assist that is not as last noted, and takes it as noted now. False once all are.
bool remarks_next_assist(Assists *assists, const Settings *settings, Remark *remark);

Remark remarks_alert(Alert alert);
const char *remarks_why_paused(Alert alert); // for the pause menu; NULL where that is plain
