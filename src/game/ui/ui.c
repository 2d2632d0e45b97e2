#include "game/ui/ui.h"

#include "base/maths.h"

#include <math.h>

enum { CANVAS_WIDTH = 1280, CANVAS_HEIGHT = 720, ARROW_PIXELS = 4, SMALLEST_TEXT = 7 };

void ui_fit(Ui *ui) {
    int width = 1, height = 1;
    SDL_GetRendererOutputSize(ui->renderer, &width, &height);
    width = int_max(width, 1), height = int_max(height, 1);
    ui->scale = fminf((float)width / CANVAS_WIDTH, (float)height / CANVAS_HEIGHT);
    ui->width = (float)width / ui->scale;
    ui->height = (float)height / ui->scale;
    ui->pixel = int_max(1, (int)(2 * ui->scale + 0.4F));
}

SDL_Color ui_faded(SDL_Color colour, float opacity) {
    colour.a = (Uint8)((float)colour.a * SDL_clamp(opacity, 0.0F, 1.0F));
    return colour;
}

static Uint8 mix(int from, int to, float share) {
    return (Uint8)((float)from + (float)(to - from) * SDL_clamp(share, 0.0F, 1.0F));
}

SDL_Color ui_mixed(SDL_Color from, SDL_Color to, float share) {
    return (SDL_Color){mix(from.r, to.r, share), mix(from.g, to.g, share), mix(from.b, to.b, share),
                       mix(from.a, to.a, share)};
}

SDL_FRect ui_inset(SDL_FRect area, float across, float down) {
    return (SDL_FRect){area.x + across, area.y + down, area.w - 2 * across, area.h - 2 * down};
}

SDL_FRect ui_centred(const Ui *ui, float width, float height) {
    return (SDL_FRect){(ui->width - width) / 2, (ui->height - height) / 2, width, height};
}

bool ui_holds(SDL_FRect area, SDL_FPoint point) {
    return point.x >= area.x && point.x < area.x + area.w && point.y >= area.y &&
           point.y < area.y + area.h;
}

static int pixels(const Ui *ui, float units) {
    return (int)lroundf(units * ui->scale);
}

static SDL_Rect on_output(const Ui *ui, SDL_FRect area) {
    int x = pixels(ui, area.x), y = pixels(ui, area.y);
    return (SDL_Rect){x, y, int_max(1, pixels(ui, area.x + area.w) - x),
                      int_max(1, pixels(ui, area.y + area.h) - y)};
}

static void use(const Ui *ui, SDL_Color colour) {
    SDL_SetRenderDrawBlendMode(ui->renderer,
                               colour.a < 255 ? SDL_BLENDMODE_BLEND : SDL_BLENDMODE_NONE);
    SDL_SetRenderDrawColor(ui->renderer, colour.r, colour.g, colour.b, colour.a);
}

static void block(const Ui *ui, int x, int y, int width, int height) {
    if (width > 0 && height > 0)
        SDL_RenderFillRect(ui->renderer, &(SDL_Rect){x, y, width, height});
}

static void notched(const Ui *ui, SDL_Rect rect, int inset, SDL_Color colour) {
    int p = ui->pixel, x = rect.x + inset * p, y = rect.y + inset * p;
    int width = rect.w - 2 * inset * p, height = rect.h - 2 * inset * p;
    use(ui, colour);
    if (width <= 2 * p || height <= 2 * p) {
        block(ui, x, y, width, height);
        return;
    }
    block(ui, x + p, y, width - 2 * p, p);
    block(ui, x, y + p, width, height - 2 * p);
    block(ui, x + p, y + height - p, width - 2 * p, p);
}

void ui_fill(const Ui *ui, SDL_FRect area, SDL_Color colour) {
    SDL_Rect rect = on_output(ui, area);
    use(ui, colour);
    block(ui, rect.x, rect.y, rect.w, rect.h);
}

void ui_tile(const Ui *ui, SDL_FRect area, SDL_Color colour) {
    notched(ui, on_output(ui, area), 0, colour);
}

void ui_outline(const Ui *ui, SDL_FRect area, SDL_Color colour) {
    SDL_Rect rect = on_output(ui, area);
    int p = ui->pixel;
    use(ui, colour);
    block(ui, rect.x, rect.y, rect.w, p);
    block(ui, rect.x, rect.y + rect.h - p, rect.w, p);
    block(ui, rect.x, rect.y + p, p, rect.h - 2 * p);
    block(ui, rect.x + rect.w - p, rect.y + p, p, rect.h - 2 * p);
}

void ui_dot(const Ui *ui, SDL_FPoint at, float radius, SDL_Color colour) {
    int side = int_max(1, pixels(ui, 2 * radius));
    notched(ui, (SDL_Rect){pixels(ui, at.x) - side / 2, pixels(ui, at.y) - side / 2, side, side}, 0,
            colour);
}

void ui_line(const Ui *ui, SDL_FPoint from, SDL_FPoint to, SDL_Color colour) {
    int p = ui->pixel, x = pixels(ui, from.x) / p, y = pixels(ui, from.y) / p;
    int across = pixels(ui, to.x) / p - x, down = pixels(ui, to.y) / p - y;
    int steps = int_max(1, int_max(abs(across), abs(down)));
    use(ui, colour);
    for (int i = 0; i <= steps; i++)
        block(ui, (x + across * i / steps) * p, (y + down * i / steps) * p, p, p);
}

void ui_hairline(const Ui *ui, SDL_FPoint from, SDL_FPoint to, SDL_Color colour) {
    use(ui, colour);
    SDL_RenderDrawLine(ui->renderer, pixels(ui, from.x), pixels(ui, from.y), pixels(ui, to.x),
                       pixels(ui, to.y));
}

void ui_arrow(const Ui *ui, SDL_FPoint at, Side towards, SDL_Color colour) {
    int p = ui->pixel, x = pixels(ui, at.x), y = pixels(ui, at.y);
    bool backward = towards == SIDE_LEFT || towards == SIDE_TOP;
    use(ui, colour);
    for (int i = 0; i < ARROW_PIXELS; i++) {
        int along = (i - ARROW_PIXELS / 2) * p;
        int length = (2 * (backward ? i : ARROW_PIXELS - 1 - i) + 1) * p;
        if (towards == SIDE_LEFT || towards == SIDE_RIGHT)
            block(ui, x + along, y - length / 2, p, length);
        else
            block(ui, x - length / 2, y + along, length, p);
    }
}

void ui_dim(const Ui *ui) {
    ui_fill(ui, (SDL_FRect){0, 0, ui->width, ui->height}, ui_faded(COLOUR_INK, 0.62F));
}

void ui_icon(const Ui *ui, SceneIcon icon, SDL_FPoint at, int size) {
    SDL_Point own = scene_icon_size(ui->scene, icon);
    int scale = size * ui->pixel;
    scene_draw_icon(ui->scene, icon, pixels(ui, at.x) - own.x * scale / 2,
                    pixels(ui, at.y) - own.y * scale / 2, scale);
}

static int size_of(const Ui *ui, Style style) {
    return int_max(SMALLEST_TEXT, pixels(ui, (float)style.size));
}

static Label label_of(const Ui *ui, Style style, bool wrap, const char *text) {
    int size = size_of(ui, style);
    return fonts_label(ui->fonts, (Typesetting){style.face, size, pixels(ui, style.limit), wrap},
                       text);
}

static void stamp(const Ui *ui, Label label, int x, int y, SDL_Color colour) {
    if (!label.texture)
        return;
    SDL_SetTextureColorMod(label.texture, colour.r, colour.g, colour.b);
    SDL_SetTextureAlphaMod(label.texture, colour.a);
    SDL_RenderCopy(ui->renderer, label.texture, NULL, &(SDL_Rect){x, y, label.width, label.height});
}

float ui_text(const Ui *ui, float x, float y, Style style, const char *text) {
    Label label = label_of(ui, style, false, text);
    int left = pixels(ui, x) - label.width * (int)style.align / 2;
    int top = pixels(ui, y) - label.height / 2;
    if (style.shadow)
        stamp(ui, label, left, top + ui->pixel, ui_faded(COLOUR_INK, (float)style.colour.a / 255));
    stamp(ui, label, left, top, style.colour);
    return (float)label.width / ui->scale;
}

float ui_print(const Ui *ui, float x, float y, Style style, const char *format, ...) {
    char text[512];
    va_list args;
    va_start(args, format);
    vsnprintf(text, sizeof text, format, args);
    va_end(args);
    return ui_text(ui, x, y, style, text);
}

float ui_text_width(const Ui *ui, Style style, const char *text) {
    return (float)label_of(ui, style, false, text).width / ui->scale;
}

float ui_measure(const Ui *ui, Style style, const char *text) {
    return (float)fonts_measure(ui->fonts, style.face, size_of(ui, style), text) / ui->scale;
}

void ui_paragraph(const Ui *ui, float x, float y, Style style, const char *text) {
    stamp(ui, label_of(ui, style, true, text), pixels(ui, x), pixels(ui, y), style.colour);
}

SDL_FPoint ui_paragraph_size(const Ui *ui, Style style, const char *text) {
    Label label = label_of(ui, style, true, text);
    return (SDL_FPoint){(float)label.width / ui->scale, (float)label.height / ui->scale};
}

void ui_button(const Ui *ui, SDL_FRect area, const char *label, bool selected, bool disabled) {
    SDL_Color ink = disabled ? COLOUR_EDGE : selected ? COLOUR_INK : COLOUR_TEXT;
    ui_tile(ui, area, disabled ? COLOUR_WELL : selected ? COLOUR_GOLD : COLOUR_RAISED);
    ui_text(ui, area.x + area.w / 2, area.y + area.h / 2,
            STYLE(TEXT_BODY, FACE_BOLD, ink, .align = ALIGN_CENTRE), label);
}

void ui_scroll_bar(const Ui *ui, SDL_FRect area, int first, int shown, int count) {
    if (shown >= count)
        return;
    SDL_FRect bar = {area.x + area.w + 6, area.y, 6, area.h};
    ui_fill(ui, bar, COLOUR_INK);
    bar.h = fmaxf(12, area.h * (float)shown / (float)count);
    bar.y += (area.h - bar.h) * (float)first / (float)(count - shown);
    ui_fill(ui, bar, COLOUR_DIM);
}

#define CAP_LETTERS STYLE(TEXT_TINY, FACE_BLACK, COLOUR_INK, .align = ALIGN_CENTRE)

float ui_cap_width(const Ui *ui, const char *key) {
    return fmaxf(26, ui_text_width(ui, CAP_LETTERS, key) + 16);
}

void ui_cap(const Ui *ui, float x, float y, const char *key) {
    float width = ui_cap_width(ui, key);
    ui_tile(ui, (SDL_FRect){x, y - 10, width, 24}, COLOUR_EDGE);
    ui_tile(ui, (SDL_FRect){x, y - 12, width, 22}, COLOUR_DIM);
    ui_text(ui, x + width / 2, y - 1, CAP_LETTERS, key);
}

float ui_prompt(const Ui *ui, float x, float y, const char *key, const char *meaning) {
    ui_cap(ui, x, y, key);
    x += ui_cap_width(ui, key) + 8;
    return x + ui_text(ui, x, y, STYLE(TEXT_SMALL, FACE_BOLD, COLOUR_DIM), meaning) + 22;
}

void ui_warning(const Ui *ui, float top, const char *text) {
    Style style = STYLE(TEXT_BODY, FACE_BOLD, COLOUR_TEXT, .limit = 960);
    SDL_FPoint size = ui_paragraph_size(ui, style, text);
    SDL_FRect area = {(ui->width - size.x) / 2 - 20, top, size.x + 40, size.y + 28};
    ui_tile(ui, ui_inset(area, -2, -2), COLOUR_BAD);
    ui_tile(ui, area, COLOUR_INK);
    ui_paragraph(ui, area.x + 20, area.y + 14, style, text);
}
