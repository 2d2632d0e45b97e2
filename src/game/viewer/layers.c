#include "game/viewer/layers.h"

#include "base/maths.h"
#include "game/views/hud.h"

enum { TRAIL_TICKS = 20 * TICKS_PER_SECOND, FRESH_TICKS = 4 * TICKS_PER_SECOND };
enum { MAX_ATTEMPTS = 999 }; // that the caption counts
enum { EDGE = 20, KEY_PITCH = 30, TICK_X = 100, STATE_X = 210, ROOM_X = 340 }; // units
static const float FAINTEST = 0.35F; // of the trail's older part

void layers_place_ghosts(const App *app, const Ghost *ghosts, int count, float fraction) {
    Player players[SCENE_MAX_GHOSTS];
    int going = 0;
    for (int i = 0; i < count; i++) {
        Player player = ghosts[i].player;
        if (ghosts[i].over || player.stance == STANCE_DEAD)
            continue;
        player.x -= (int)((float)player.vx * (1 - fraction));
        player.y -= (int)((float)player.vy * (1 - fraction));
        players[going++] = player;
    }
    scene_set_ghosts(app->scene, players, going);
}

void layers_mark_ghosts(const App *app, const Ghost *ghosts, int count, int now) {
    const Ui *ui = &app->ui;
    for (int i = 0; i < count; i++) {
        const Player *player = &ghosts[i].player;
        SDL_FPoint chest = stage_chest(app, *player);
        SDL_FPoint head = stage_point(app, player->x, player->y - BODY_HEIGHT);
        if (player->stance == STANCE_DEAD)
            ui_icon(ui, ICON_SKULL, chest, 1);
        else if (ghosts[i].over)
            ui_dot(ui, chest, 6, COLOUR_GOOD);
        ui_print(ui, head.x, head.y - 12,
                 STYLE(TEXT_SMALL, FACE_BLACK, COLOUR_TEXT, .align = ALIGN_CENTRE, .shadow = true),
                 "%d", i + 1 + (ghosts[i].start > now));
    }
}

// A dot a tick, so that their spacing shows speed, and a large one where Jump went down.
void layers_draw_trail(const App *app, const Footage *footage) {
    Player path[TRAIL_TICKS];
    int count = footage_path(footage, path, TRAIL_TICKS);
    for (int i = 1; i < count - 1 && path[i].stance != STANCE_DEAD; i++) {
        bool jumps = path[i].keys & ~path[i - 1].keys & KEY_JUMP;
        if (!jumps && path[i].x == path[i - 1].x && path[i].y == path[i - 1].y)
            continue;
        SDL_FPoint at = stage_chest(app, path[i]);
        float opacity = SDL_max(FAINTEST, 1 - (float)(count - i) / FRESH_TICKS);
        ui_dot(&app->ui, at, jumps ? 5 : 1.5F,
               ui_faded(jumps ? COLOUR_GOLD : COLOUR_TEXT, opacity));
    }
}

// Each of these ends at `right`, and returns where it begins.
static float draw_keys(const Ui *ui, float right, float y, Keys keys) {
    static const struct {
        Keys key;
        Side side;
    } caps[] = {{KEY_GIVE_UP, SIDE_NONE},
                {KEY_RIGHT, SIDE_RIGHT},
                {KEY_JUMP, SIDE_TOP},
                {KEY_DOWN, SIDE_BOTTOM},
                {KEY_LEFT, SIDE_LEFT}};
    for (int i = 0; i < COUNT_OF(caps); i++) {
        SDL_FPoint at = {right - ((float)i + 0.5F) * KEY_PITCH, y};
        bool down = keys & caps[i].key;
        SDL_Color ink = down ? COLOUR_INK : COLOUR_DIM;
        ui_dot(ui, at, 13, down ? COLOUR_GOLD : COLOUR_RAISED);
        if (caps[i].side == SIDE_NONE)
            ui_text(ui, at.x, y, STYLE(TEXT_TINY, FACE_BLACK, ink, .align = ALIGN_CENTRE), "R");
        else
            ui_arrow(ui, at, caps[i].side, ink);
    }
    return right - (float)(COUNT_OF(caps) * KEY_PITCH);
}

static float draw_player(const Ui *ui, float right, float y, const char *bot) {
    char text[64];
    snprintf(text, sizeof text, "%s%s", *bot ? "Bot: " : "Human player", bot);
    Style style = STYLE(TEXT_SMALL, FACE_BLACK, *bot ? COLOUR_INK : COLOUR_TEXT, .limit = 200);
    float width = ui_text_width(ui, style, text) + 20;
    ui_tile(ui, (SDL_FRect){right - width, y - 13, width, 26}, *bot ? COLOUR_SAND : COLOUR_RAISED);
    ui_text(ui, right - width + 10, y, style, text);
    return right - width;
}

// Such as "Attempt 2 of 3, ended by saw". Returns its width.
static float draw_attempt(const Ui *ui, const Footage *footage, float x, float y) {
    const Play *play = footage_play(footage);
    const Moment *moments = footage_timeline(footage)->moments;
    Ghost others[MAX_ATTEMPTS];
    int count = footage_ghosts(footage, others, MAX_ATTEMPTS), before = 0;
    while (before < count && others[before].start < play->tick)
        before++;
    int last = footage_moments_past(footage) - 1;
    while (last > 0 && moments[last].kind != MOMENT_DEATH)
        last--;
    bool dead = play->sim.motion.player.stance == STANCE_DEAD;
    Style style = STYLE(TEXT_SMALL, FACE_BOLD, dead ? COLOUR_BAD : COLOUR_TEXT, .limit = 300);
    if (count == MAX_ATTEMPTS)
        return ui_print(ui, x, y, style, "Over %d attempts", count);
    return ui_print(ui, x, y, style, "Attempt %d of %d%s%.24s", before + 1, count + 1,
                    dead ? ": " : "", dead ? moments[last].text : "");
}

static void draw_room(const Ui *ui, const Footage *footage, float right, float y) {
    const Play *play = footage_play(footage);
    const ReplayInfo *info = &footage_timeline(footage)->info;
    float x = ROOM_X + draw_attempt(ui, footage, ROOM_X, y) + 16;
    Style style = STYLE(TEXT_SMALL, FACE_REGULAR, COLOUR_DIM, .limit = right - x);
    unsigned long long seed = info->seed;
    if (play->settings.mode == MODE_LEVEL)
        ui_text(ui, x, y, style, info->level);
    else if (play->settings.mode == MODE_MAZE)
        ui_print(ui, x, y, style, "Maze · seed %llu", seed);
    else if (!*info->director)
        ui_print(ui, x, y, style, "Room %d · difficulty %.2f · seed %llu", play->room_count,
                 (double)play->room->difficulty / PLAY_DIFFICULTY, seed);
    else
        ui_print(ui, x, y, style, "Room %d · %.60s · %.20s director · seed %llu", play->room_count,
                 play->room->link ? "link" : play->room->state, info->director, seed);
}

void layers_draw_caption(const Ui *ui, const Footage *footage, float top, const char *state) {
    const Play *play = footage_play(footage);
    float y = top + CAPTION_HEIGHT / 2.0F;
    char time[HUD_TIME_SIZE];
    ui_fill(ui, (SDL_FRect){0, top, ui->width, CAPTION_HEIGHT}, COLOUR_WELL);
    ui_text(ui, EDGE, y, STYLE(TEXT_BODY, FACE_BLACK, COLOUR_TEXT),
            hud_time(play->tick, true, time));
    ui_print(ui, TICK_X, y, STYLE(TEXT_SMALL, FACE_REGULAR, COLOUR_DIM), "tick %d", play->tick);
    ui_text(ui, STATE_X, y, STYLE(TEXT_SMALL, FACE_BLACK, COLOUR_GOLD), state);
    float right = draw_keys(ui, ui->width - EDGE, y, play->keys);
    right = draw_player(ui, right - 12, y, footage_timeline(footage)->info.bot);
    draw_room(ui, footage, right - 12, y);
}
