#include "game/viewer/reel.h"

#include "base/maths.h"
#include "game/viewer/layers.h"
#include "game/views/hud.h"

enum {
    // A seek plays at least this many ticks before its goal, so that a dead player has a ragdoll.
    // It starts on a multiple, so that stepping back shows the same dust and not new dust.
    RUN_UP_TICKS = PLAY_RESPAWN_TICKS + 1,
    ROOMS_BEHIND = 3, // that a seek puts back into the scene
};

static bool was_sighted(const Reel *reel, int mark) {
    for (int i = reel->sighting_count - 1;
         i >= 0 && reel->sightings[i].room_count == reel->play->room_count; i--)
        if (reel->sightings[i].mark == mark)
            return true;
    return false;
}

static void find_sightings(Reel *reel) {
    const Play *play = reel->play;
    Cell last = {-1, -1};
    footage_seek(reel->footage, 0);
    do {
        const Level *level = &play->room->level;
        Cell cell = player_cell(&play->sim.motion.player);
        for (int i = 0; !cell_same(cell, last) && i < level->mark_count; i++)
            if (level->marks[i].kind == MARK_ROOM && area_holds(level->marks[i].area, cell) &&
                !was_sighted(reel, i))
                ARENA_PUSH(&reel->arena, reel->sightings, reel->sighting_count,
                           (Sighting){play->tick, play->room_count, i});
        last = cell;
    } while (footage_step(reel->footage));
}

static void recall_sightings(Reel *reel) {
    for (int i = 0; i < reel->sighting_count; i++) {
        const Sighting *sighting = &reel->sightings[i];
        if (sighting->room_count == reel->play->room_count && sighting->tick <= reel->play->tick) {
            reel->stage.rooms_seen += !reel->stage.seen[sighting->mark];
            reel->stage.seen[sighting->mark] = true;
        }
    }
}

void reel_open(Reel *reel, App *app, Footage *footage, int tick) {
    *reel = (Reel){footage, footage_timeline(footage), .play = footage_play(footage)};
    if (reel->play->settings.mode != MODE_ADAPTIVE)
        find_sightings(reel);
    reel_seek(reel, app, tick);
}

void reel_close(Reel *reel, App *app) {
    scene_set_ghosts(app->scene, NULL, 0);
    overlay_close(&reel->overlay);
    stage_close(&reel->stage);
    arena_free(&reel->arena);
}

bool reel_step(Reel *reel, App *app) {
    if (!footage_step(reel->footage))
        return false;
    stage_tick(&reel->stage, app);
    return true;
}

// Never in an earlier room, where the camera would still be.
static int run_up_to(const Timeline *timeline, int tick) {
    int start = int_max(0, tick / RUN_UP_TICKS - 1) * RUN_UP_TICKS;
    for (int i = 0; i < timeline->moment_count && timeline->moments[i].tick <= tick; i++)
        if (timeline->moments[i].kind == MOMENT_ROOM)
            start = int_max(start, timeline->moments[i].tick);
    return start;
}

// Fills `stops` with `tick` and then the last tick of each room that leads there, latest first.
static int find_stops(const Timeline *timeline, int tick, int stops[ROOMS_BEHIND + 1]) {
    int count = 0;
    stops[count++] = tick;
    for (int i = timeline->moment_count - 1; i >= 0 && count <= ROOMS_BEHIND; i--) {
        const Moment *moment = &timeline->moments[i];
        if (moment->kind != MOMENT_ROOM || moment->tick > tick)
            continue;
        if (!moment->room->joined || moment->tick == 0)
            break;
        stops[count++] = moment->tick - 1;
    }
    return count;
}

void reel_seek(Reel *reel, App *app, int tick) {
    tick = int_clamp(tick, 0, reel->timeline->ticks);
    int stops[ROOMS_BEHIND + 1];
    int start = run_up_to(reel->timeline, tick);
    bool silent = reel->stage.silent;
    stage_close(&reel->stage);
    for (int i = find_stops(reel->timeline, start, stops) - 1; i >= 0; i--) {
        footage_seek(reel->footage, stops[i]);
        if (reel->stage.play)
            stage_sync(&reel->stage, app);
        else
            stage_open(&reel->stage, app, reel->play, true);
        scene_skip(app->scene, &reel->play->sim, stops[i]);
    }
    recall_sightings(reel);
    for (int i = start; i < tick; i++)
        reel_step(reel, app);
    reel->stage.silent = silent;
}

void reel_draw(Reel *reel, App *app, float fraction) {
    const Play *play = reel->play;
    Ghost ghosts[SCENE_MAX_GHOSTS];
    int count = reel->ghosts ? footage_ghosts(reel->footage, ghosts, SCENE_MAX_GHOSTS) : 0;
    layers_place_ghosts(app, ghosts, count, fraction);
    scene_draw(app->scene, fraction);
    if (reel->trail)
        layers_draw_trail(app, reel->footage);
    layers_mark_ghosts(app, ghosts, count, play->tick);
    overlay_draw(&reel->overlay, app, play);
    char heading[HUD_HEADING_SIZE];
    snprintf(heading, sizeof heading, "%s %d", play->settings.mode == MODE_MAZE ? "Maze" : "Level",
             play->history.level);
    hud_draw(app, &reel->stage, heading);
}
