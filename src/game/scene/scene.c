#include "game/scene/scene.h"

#include "base/maths.h"
#include "game/scene/camera.h"
#include "game/scene/decor.h"
#include "game/scene/doors.h"
#include "game/scene/effects.h"
#include "game/scene/items.h"
#include "game/scene/light.h"
#include "game/scene/output.h"
#include "game/scene/traps.h"
#include "run/play.h"

_Static_assert((int)SCENE_THEMES == (int)THEMES, "each theme has its sprites");

struct Scene {
    Arena arena; // holds the scene itself
    SceneOptions options;
    Atlas atlas;
    Rock rock;
    Output output;
    World world;
    Hero hero;
    Camera camera;
    Effects effects;
    Player ghosts[SCENE_MAX_GHOSTS];
    int ghost_count;
    int clock;     // ticks
    SDL_Rect view; // of the last frame
};

Scene *scene_open(SDL_Renderer *renderer, Error *error) {
    Arena arena = {0}, scratch = {0};
    Scene *scene = ARENA_NEW(&arena, Scene, 1);
    scene->arena = arena;
    scene->output.renderer = renderer;
    if (!atlas_load(&scene->arena, &scene->atlas, error)) {
        scene_close(scene);
        return NULL;
    }
    rock_prepare(&scene->rock, &scene->atlas, &scratch);
    arena_free(&scratch);
    return scene;
}

void scene_close(Scene *scene) {
    if (!scene)
        return;
    effects_clear(&scene->effects);
    world_free(&scene->world);
    output_free(&scene->output);
    Arena arena = scene->arena;
    arena_free(&arena);
}

void scene_set_options(Scene *scene, SceneOptions options) {
    scene->options = options;
    if (options.no_effects)
        effects_clear(&scene->effects);
    if (options.no_effects || options.no_shake)
        scene->camera.shake = 0;
}

void scene_forget_textures(Scene *scene) {
    output_forget_textures(&scene->output);
}

static cpVect feet_in(const Chamber *room) {
    return chamber_point(room, room->sim.motion.player.x, room->sim.motion.player.y);
}

// Further than a tick can take the player.
static bool far_from_hero(const Scene *scene, cpVect feet) {
    return !cpvnear(feet, scene->hero.feet, 2.0 * MAX_FALL_SPEED / PIXEL);
}

// The first frame is complete, since it may stay behind a menu.
static void cut(Scene *scene) {
    scene->camera = (Camera){.size = output_fit(&scene->output), .footer = scene->camera.footer};
    camera_cut(&scene->camera, &scene->world.rooms[0], &scene->hero);
    effects_clear(&scene->effects);
    scene->hero.since_placed = HERO_APPEAR_TICKS;
    if (!scene->options.no_effects)
        bodies_tick(&scene->effects.bodies, &scene->world, &scene->hero, scene->camera.middle);
}

void scene_enter(Scene *scene, const SceneRoom *room, const Sim *sim) {
    world_enter(&scene->world, room, sim);
    const Chamber *present = &scene->world.rooms[0];
    bool fresh = scene->world.count == 1;
    if (fresh || far_from_hero(scene, feet_in(present)))
        hero_place(&scene->hero, &sim->motion.player, feet_in(present));
    else if (!cpveql(feet_in(present), scene->hero.feet))
        scene_tick(scene, sim, 0); // the tick that reached the door was not passed on
    if (fresh)
        cut(scene);
}

void scene_skip(Scene *scene, const Sim *sim, int clock) {
    const Chamber *room = &scene->world.rooms[0];
    scene->clock = clock;
    world_advance(&scene->world, sim, int_max(0, (int)sim->motion.tick - room->age));
    hero_place(&scene->hero, &sim->motion.player, feet_in(room));
    cut(scene);
}

void scene_set_ghosts(Scene *scene, const Player *ghosts, int count) {
    scene->ghost_count = int_min(count, SCENE_MAX_GHOSTS);
    for (int i = 0; i < scene->ghost_count; i++)
        scene->ghosts[i] = ghosts[i];
}

void scene_set_footer(Scene *scene, int pixels) {
    int before = scene->camera.footer;
    scene->camera.footer = pixels / scene_scale(scene);
    if (scene->camera.footer != before && scene->world.count)
        camera_cut(&scene->camera, &scene->world.rooms[0], &scene->hero);
}

void scene_tick(Scene *scene, const Sim *sim, unsigned events) {
    scene->clock++;
    if (!scene->world.count)
        return;
    world_advance(&scene->world, sim, 1);
    const Chamber *room = &scene->world.rooms[0];
    const Player *player = &sim->motion.player;
    bool revived = scene->hero.player.stance == STANCE_DEAD && player->stance != STANCE_DEAD;
    Hero before = scene->hero;
    if (revived || (events & EVENT_RESPAWN) || far_from_hero(scene, feet_in(room)))
        hero_place(&scene->hero, player, feet_in(room));
    hero_tick(&scene->hero, &sim->motion, feet_in(room), events, scene->clock);
    scene->hero.spent |= (events & EVENT_LEVEL_LOST) != 0;
    camera_tick(&scene->camera, room, &scene->hero);
    if (scene->options.no_effects)
        return;
    double shake =
        effects_tick(&scene->effects, &scene->world, &scene->hero, &scene->camera, events);
    if (events & EVENT_GIVE_UP)
        effects_collapse(&scene->effects, &before);
    if (!scene->options.no_shake)
        scene->camera.shake = fmax(scene->camera.shake, shake);
}

static void draw_rooms(Scene *scene, const Frame *frame) {
    const World *world = &scene->world;
    light_glow(frame, hero_chest(frame->hero), 80, 'u', 140);
    for (int i = world->count - 1; i >= 0; i--) {
        doors_draw(frame, &world->rooms[i]);
        items_draw(frame, &world->rooms[i]);
    }
    bodies_draw(frame, &scene->effects.bodies);
    for (int i = 0; i < world->count; i++)
        traps_draw(frame, &world->rooms[i]);
    particles_draw(frame, &scene->effects.particles);
    for (const Player *ghost = scene->ghosts; ghost < scene->ghosts + scene->ghost_count; ghost++)
        hero_draw_ghost(frame, ghost, chamber_point(&world->rooms[0], ghost->x, ghost->y));
    hero_draw(frame, &scene->hero, !scene->options.no_effects);
    light_dusk(frame, scene->camera.lit);
    doors_draw_pointer(frame, &world->rooms[0]);
}

void scene_draw(Scene *scene, float fraction) {
    SDL_Point size = output_fit(&scene->output);
    bool resized = size.x != scene->camera.size.x || size.y != scene->camera.size.y;
    scene->camera.size = size;
    if (resized && scene->world.count)
        camera_cut(&scene->camera, &scene->world.rooms[0], &scene->hero);
    Frame frame = {.atlas = &scene->atlas,
                   .world = &scene->world,
                   .options = scene->options,
                   .fraction = cpfclamp01(fraction)};
    frame.time = scene->clock + frame.fraction;
    frame.hero = cpvlerp(scene->hero.feet_before, scene->hero.feet, frame.fraction);
    frame.view = scene->view =
        camera_view(&scene->camera, &scene->hero, frame.fraction, scene->clock);
    output_begin(&scene->output, &frame);
    terrain_draw(&frame, &scene->rock, scene->output.tiles);
    if (!scene->options.high_contrast)
        decor_draw(&frame);
    if (scene->world.count)
        draw_rooms(scene, &frame);
    output_present(&scene->output, &frame);
}

int scene_scale(const Scene *scene) {
    return output_scale(&scene->output);
}

SDL_Point scene_to_screen(const Scene *scene, int x, int y) {
    cpVect point = chamber_point(&scene->world.rooms[0], x, y);
    int scale = scene_scale(scene);
    return (SDL_Point){pixel_of((point.x - scene->view.x) * scale),
                       pixel_of((point.y - scene->view.y) * scale)};
}

static Image icon_sprite(const Scene *scene, SceneIcon icon) {
    return atlas_frame(&scene->atlas, icon == ICON_LOGO ? SPRITE_LOGO : SPRITE_ICON, (int)icon);
}

SDL_Point scene_icon_size(const Scene *scene, SceneIcon icon) {
    SDL_Rect place = icon_sprite(scene, icon).place;
    return (SDL_Point){place.w, place.h};
}

void scene_draw_icon(Scene *scene, SceneIcon icon, int x, int y, int scale) {
    Image sprite = icon_sprite(scene, icon);
    output_draw_sprite(&scene->output, &scene->atlas, sprite,
                       (SDL_Rect){x, y, sprite.place.w * scale, sprite.place.h * scale});
}
