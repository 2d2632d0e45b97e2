#include "lab/arena/announce.h"

#include "lab/arena/report.h"

bool announce_standings(Lab *lab, const Tournament *tournament, const char *path) {
    Standings standings = standings_of(&lab->arena, tournament);
    if (args_text(&lab->args, "--json")) {
        json_object_update_new(lab->result, standings_json(tournament, &standings));
    } else {
        Tabular table = arena_table(&lab->arena, &standings, false);
        printf("Bot results\n\n%s", tabular_text(&table));
    }
    return !path || arena_report(&lab->arena, tournament, &standings, path, &lab->error);
}
