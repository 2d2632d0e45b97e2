#include "game/views/signs.h"

#include "base/maths.h"

#include <math.h>

enum { WIDTH = 480, LINE = 30, SPACE = 6, PADDING = 16, EDGE = 12, CLEARANCE = 40 }; // units
enum { MAX_PIECES = 80, CAPS_SHOWN = 2 };
static const float REACH = 2.5F; // cells

#define WORDS STYLE(TEXT_BODY, FACE_BOLD, COLOUR_TEXT, .limit = WIDTH)

static Action action_at(const char *text) {
    for (Action action = 0; *text == '{' && action < ACTIONS; action++) {
        size_t length = strlen(ACTION_NAMES[action]);
        if (SDL_strncasecmp(text + 1, ACTION_NAMES[action], length) == 0 && text[length + 1] == '}')
            return action;
    }
    return ACTION_NONE;
}

SignPiece *signs_split(Arena *arena, const char *text, const Bindings *bindings, Device device,
                       int *count) {
    SignPiece *pieces = NULL;
    for (*count = 0; text[strspn(text, " ")];) {
        bool spaced = *text == ' ';
        text += strspn(text, " ");
        Action action = action_at(text);
        if (action == ACTION_NONE) {
            int length = 1 + (int)strcspn(text + 1, " {");
            ARENA_PUSH(arena, pieces, *count,
                       (SignPiece){arena_format(arena, "%.*s", length, text), false, spaced});
            text += length;
            continue;
        }
        const Binding *binding = &bindings->of[device][action];
        for (int i = 0; i < int_min(binding->count, CAPS_SHOWN); i++) {
            const char *label = arena_string(arena, bindings_label(device, binding->controls[i]));
            if (i > 0)
                ARENA_PUSH(arena, pieces, *count, (SignPiece){"/", false, false});
            ARENA_PUSH(arena, pieces, *count, (SignPiece){label, true, spaced && i == 0});
        }
        text = strchr(text, '}') + 1;
    }
    return pieces;
}

static float width_of(const Ui *ui, SignPiece piece) {
    return piece.key ? ui_cap_width(ui, piece.text) + 4 : ui_text_width(ui, WORDS, piece.text);
}

// Gives each piece its left edge and middle, and returns the size of the whole.
static SDL_FPoint flow(const Ui *ui, const SignPiece *pieces, int count, SDL_FPoint *places) {
    SDL_FPoint pen = {0, LINE / 2.0F};
    float widest = 0;
    for (int i = 0; i < count; i++) {
        float word = width_of(ui, pieces[i]);
        for (int next = i + 1; next < count && !pieces[next].spaced; next++)
            word += width_of(ui, pieces[next]);
        if (pieces[i].spaced && i > 0)
            pen = pen.x + SPACE + word > WIDTH ? (SDL_FPoint){0, pen.y + LINE}
                                               : (SDL_FPoint){pen.x + SPACE, pen.y};
        places[i] = pen;
        pen.x += width_of(ui, pieces[i]);
        widest = fmaxf(widest, pen.x);
    }
    return (SDL_FPoint){widest, pen.y + LINE / 2.0F};
}

static const Mark *nearest_sign(const Play *play) {
    const Level *level = &play->room->level;
    const Player *player = &play->sim.motion.player;
    const Mark *nearest = NULL;
    float least = REACH;
    for (int i = 0; i < level->mark_count; i++) {
        const Mark *mark = &level->marks[i];
        if (mark->kind != MARK_SIGN)
            continue;
        float apart = hypotf((float)player->x / CELL - ((float)mark->area.x + 0.5F),
                             (float)player->y / CELL - (float)(mark->area.y + 1));
        if (apart < least)
            nearest = mark, least = apart;
    }
    return nearest;
}

// High enough above the sign that a jump stays in view.
static SDL_FPoint draw_bubble(const App *app, const Mark *sign, SDL_FPoint size, float top) {
    const Ui *ui = &app->ui;
    SDL_FPoint tip = stage_point(app, sign->area.x * CELL + CELL / 2, (sign->area.y - 1) * CELL);
    SDL_FRect area = {.w = size.x + 2 * PADDING, .h = size.y + PADDING};
    area.x = fmaxf(EDGE, fminf(tip.x - area.w / 2, ui->width - EDGE - area.w));
    area.y = fmaxf(tip.y - area.h - CLEARANCE, top);
    ui_tile(ui, ui_inset(area, -2, -2), COLOUR_SAND);
    ui_tile(ui, area, COLOUR_WELL);
    ui_arrow(ui, (SDL_FPoint){tip.x, area.y + area.h + 5}, SIDE_BOTTOM, COLOUR_SAND);
    return (SDL_FPoint){area.x + PADDING, area.y + PADDING / 2.0F};
}

void signs_draw(App *app, const Play *play, float top) {
    const Mark *sign = nearest_sign(play);
    if (!sign)
        return;
    const Ui *ui = &app->ui;
    ArenaMark mark = arena_mark(&app->arena);
    int count;
    SignPiece *pieces =
        signs_split(&app->arena, sign->text, &app->settings.bindings, app->input.device, &count);
    count = int_min(count, MAX_PIECES);
    SDL_FPoint places[MAX_PIECES];
    SDL_FPoint corner = draw_bubble(app, sign, flow(ui, pieces, count, places), top);
    for (int i = 0; i < count; i++) {
        float x = corner.x + places[i].x, y = corner.y + places[i].y;
        if (pieces[i].key)
            ui_cap(ui, x + 2, y, pieces[i].text);
        else
            ui_text(ui, x, y, WORDS, pieces[i].text);
    }
    arena_rewind(&app->arena, mark);
}
