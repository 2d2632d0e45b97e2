#include "game/viewer/shoot.h"

#include "base/paths.h"
#include "game/viewer/encoder.h"
#include "game/viewer/layers.h"
#include "game/viewer/reel.h"

#include <SDL_image.h>
#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>

struct Shoot {
    ShootOrder order;
    App studio; // has no window and no screens; its arena holds the shoot
    SDL_Surface *picture;
    Reel reel;
    Encoder encoder;
    int left;
};

static const char *frame_path(Shoot *shoot, int tick) {
    return arena_format(&shoot->studio.arena, "%s/tick-%07d.png", shoot->order.frames, tick);
}

static bool prepare_folder(Shoot *shoot, Error *error) {
    const char *path = shoot->order.frames;
    if (!*path)
        return FAIL(error, NULL, 0, "the folder for the frames needs a name");
    if (!paths_make_parents(frame_path(shoot, 0), error))
        return false;
    DIR *folder = opendir(path);
    if (!folder)
        return FAIL(error, path, 0, "cannot keep frames here: %s", strerror(errno));
    bool used = false;
    for (const struct dirent *entry; !used && (entry = readdir(folder));)
        used = fnmatch("tick-*.png", entry->d_name, 0) == 0;
    closedir(folder);
    return !used || FAIL(error, path, 0, "the folder holds frames already; name another");
}

static bool open_studio(Shoot *shoot, Error *error) {
    App *studio = &shoot->studio;
    Ui *ui = &studio->ui;
    shoot->picture = SDL_CreateRGBSurfaceWithFormat(0, shoot->order.width, shoot->order.height, 32,
                                                    SDL_PIXELFORMAT_RGB888);
    ui->renderer = shoot->picture ? SDL_CreateSoftwareRenderer(shoot->picture) : NULL;
    if (!ui->renderer)
        return FAIL(error, NULL, 0, "cannot draw the frames: %s", SDL_GetError());
    if (!app_open_canvas(studio, ui->renderer, error))
        return false;
    studio->settings.shake = false;
    scene_set_options(studio->scene, app_scene_options(studio));
    scene_set_footer(studio->scene, (int)(CAPTION_HEIGHT * ui->scale));
    return true;
}

static bool open_video(Shoot *shoot, Error *error) {
    const ShootOrder *order = &shoot->order;
    if (paths_same_file(order->video, order->recording))
        return FAIL(error, order->video, 0, "the video would replace the recording");
    return encoder_open(&shoot->encoder, &shoot->studio.arena, order->video, shoot->picture, error);
}

Shoot *shoot_open(const ShootOrder *order, const App *app, Footage *footage, Error *error) {
    Arena arena = {0};
    Shoot *shoot = ARENA_NEW(&arena, Shoot, 1);
    shoot->order = *order;
    shoot->studio = (App){.arena = arena, .settings = app->settings, .audio = app->audio};
    shoot->left = order->span.last - order->span.first + 1;
    if (!open_studio(shoot, error) || (order->video && !open_video(shoot, error)) ||
        (order->frames && !prepare_folder(shoot, error))) {
        shoot_close(shoot);
        return NULL;
    }
    Reel *reel = &shoot->reel;
    reel_open(reel, &shoot->studio, footage, order->span.first);
    reel->stage.silent = true;
    reel->trail = order->trail;
    reel->ghosts = order->ghosts;
    reel->overlay.shown = order->boxes;
    return shoot;
}

int shoot_left(const Shoot *shoot) {
    return shoot->left;
}

// Encoded in memory, since SDL2_image does not notice a full disk.
static bool save_frame(Shoot *shoot, Error *error) {
    Arena *arena = &shoot->studio.arena;
    ArenaMark mark = arena_mark(arena);
    const char *path = frame_path(shoot, shoot->reel.play->tick);
    int most = 2 * shoot->picture->pitch * shoot->picture->h;
    void *bytes = ARENA_NEW(arena, char, most);
    SDL_RWops *file = SDL_RWFromMem(bytes, most);
    bool saved = file && IMG_SavePNG_RW(shoot->picture, file, 0) == 0
                     ? paths_write(path, bytes, (size_t)SDL_RWtell(file), error)
                     : FAIL(error, path, 0, "cannot encode the frame: %s", SDL_GetError());
    if (file)
        SDL_RWclose(file);
    arena_rewind(arena, mark);
    return saved;
}

bool shoot_frame(Shoot *shoot, Error *error) {
    const ShootOrder *order = &shoot->order;
    const Ui *ui = &shoot->studio.ui;
    reel_draw(&shoot->reel, &shoot->studio, 1);
    layers_draw_caption(ui, shoot->reel.footage, ui->height - CAPTION_HEIGHT, "");
    SDL_RenderFlush(ui->renderer);
    if ((order->frames && !save_frame(shoot, error)) ||
        (order->video && !encoder_write(&shoot->encoder, shoot->picture, error)))
        return false;
    reel_step(&shoot->reel, &shoot->studio);
    return --shoot->left > 0 || !order->video || encoder_finish(&shoot->encoder, error);
}

void shoot_close(Shoot *shoot) {
    if (!shoot)
        return;
    App *studio = &shoot->studio;
    encoder_close(&shoot->encoder);
    if (shoot->reel.footage)
        reel_close(&shoot->reel, studio);
    fonts_close(studio->ui.fonts);
    scene_close(studio->scene);
    if (studio->ui.renderer)
        SDL_DestroyRenderer(studio->ui.renderer);
    SDL_FreeSurface(shoot->picture);
    Arena arena = studio->arena;
    arena_free(&arena);
}
