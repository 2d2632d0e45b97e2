#include "game/ui/fonts.h"

#include "base/maths.h"

#include <SDL_ttf.h>

enum { MAX_SIZES = 24, MAX_LABELS = 192, MAX_LINE_BYTES = 512 };

typedef struct {
    TTF_Font *font;
    Face face;
    int size;
} Sized;

typedef struct {
    uint64_t key, used;
    Label label;
} Kept;

struct Fonts {
    SDL_Renderer *renderer;
    const char *paths[FACES];
    Sized sized[MAX_SIZES];
    int next_size; // the slot to fill next, round and round
    Kept kept[MAX_LABELS];
    uint64_t uses;
};

static TTF_Font *font_at(Fonts *fonts, Face face, int size) {
    for (const Sized *sized = fonts->sized; sized < fonts->sized + MAX_SIZES; sized++)
        if (sized->font && sized->face == face && sized->size == size)
            return sized->font;
    Sized *slot = &fonts->sized[fonts->next_size];
    fonts->next_size = (fonts->next_size + 1) % MAX_SIZES;
    TTF_CloseFont(slot->font);
    *slot = (Sized){TTF_OpenFont(fonts->paths[face], size), face, size};
    if (slot->font)
        TTF_SetFontHinting(slot->font, TTF_HINTING_LIGHT);
    return slot->font;
}

static bool load_faces(Arena *arena, Fonts *fonts, Error *error) {
    for (Face face = 0; face < FACES; face++) {
        fonts->paths[face] = typeface_find(arena, face, error);
        if (!fonts->paths[face])
            return false;
        if (!font_at(fonts, face, 16))
            return FAIL(error, fonts->paths[face], 0, "cannot load the font: %s", TTF_GetError());
    }
    return true;
}

Fonts *fonts_open(Arena *arena, SDL_Renderer *renderer, Error *error) {
    if (TTF_Init() != 0) {
        error_set(error, NULL, 0, "cannot start SDL2_ttf: %s", TTF_GetError());
        return NULL;
    }
    Fonts *fonts = ARENA_NEW(arena, Fonts, 1);
    fonts->renderer = renderer;
    if (load_faces(arena, fonts, error))
        return fonts;
    fonts_close(fonts);
    return NULL;
}

static void drop(Kept *kept) {
    if (kept->label.texture)
        SDL_DestroyTexture(kept->label.texture);
    *kept = (Kept){0};
}

void fonts_forget(Fonts *fonts) {
    for (int i = 0; i < MAX_LABELS; i++)
        drop(&fonts->kept[i]);
    for (int i = 0; i < MAX_SIZES; i++) {
        TTF_CloseFont(fonts->sized[i].font);
        fonts->sized[i] = (Sized){0};
    }
}

void fonts_close(Fonts *fonts) {
    if (!fonts)
        return;
    fonts_forget(fonts);
    TTF_Quit();
}

static SDL_Surface *render_line(TTF_Font *font, const char *text, int limit, SDL_Color colour) {
    static const char ellipsis[] = "…";
    char line[MAX_LINE_BYTES + sizeof ellipsis];
    size_t length = SDL_utf8strlcpy(line, text, MAX_LINE_BYTES);
    int width;
    while (limit && length && TTF_SizeUTF8(font, line, &width, NULL) == 0 && width > limit) {
        do
            length--;
        while (length && (line[length] & 0xc0) == 0x80);
        memcpy(line + length, ellipsis, sizeof ellipsis);
    }
    return TTF_RenderUTF8_Blended(font, line, colour);
}

static Label render(Fonts *fonts, Typesetting setting, const char *text) {
    const SDL_Color white = {255, 255, 255, 255};
    TTF_Font *font = font_at(fonts, setting.face, setting.size);
    if (!font || !*text)
        return (Label){0};
    SDL_Surface *surface =
        setting.wrap ? TTF_RenderUTF8_Blended_Wrapped(font, text, white, (Uint32)setting.limit)
                     : render_line(font, text, setting.limit, white);
    if (!surface)
        return (Label){0};
    Label label = {SDL_CreateTextureFromSurface(fonts->renderer, surface), surface->w, surface->h};
    SDL_FreeSurface(surface);
    return label;
}

int fonts_measure(Fonts *fonts, Face face, int size, const char *text) {
    TTF_Font *font = font_at(fonts, face, size);
    int width = 0;
    return font && TTF_SizeUTF8(font, text, &width, NULL) == 0 ? width : 0;
}

Label fonts_label(Fonts *fonts, Typesetting setting, const char *text) {
    uint64_t key = hash_add_int(setting.face * 2U + setting.wrap, setting.size << 8);
    key = hash_add_text(hash_add_int(key, setting.limit), text);
    Kept *found = NULL, *oldest = fonts->kept;
    for (Kept *kept = fonts->kept; !found && kept < fonts->kept + MAX_LABELS; kept++) {
        found = kept->used && kept->key == key ? kept : NULL;
        oldest = kept->used < oldest->used ? kept : oldest;
    }
    if (!found) {
        drop(found = oldest);
        *found = (Kept){.key = key, .label = render(fonts, setting, text)};
    }
    found->used = ++fonts->uses;
    return found->label;
}
