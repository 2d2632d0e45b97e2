#include "game/ui/fonts.h"

#include "base/maths.h"

#include <SDL_ttf.h>
#include <glob.h>

enum { MAX_SIZES = 24, MAX_LABELS = 192, MAX_LINE_BYTES = 512, FOLDER_DEPTH = 4 };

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

// In order of preference.
static const char *const FAMILIES[][FACES] = {
    {"Lato-Regular.ttf", "Lato-Bold.ttf", "Lato-Black.ttf"},
    {"NotoSans-Regular.ttf", "NotoSans-Bold.ttf", "NotoSans-Bold.ttf"},
    {"LiberationSans-Regular.ttf", "LiberationSans-Bold.ttf", "LiberationSans-Bold.ttf"},
    {"DejaVuSans.ttf", "DejaVuSans-Bold.ttf", "DejaVuSans-Bold.ttf"},
    {"*Sans*.[ot]tf", "*Sans*.[ot]tf", "*Sans*.[ot]tf"},
    {"*.[ot]tf", "*.[ot]tf", "*.[ot]tf"},
};

static const char *find_under(Arena *arena, const char *folder, const char *name) {
    const char *found = NULL;
    for (int depth = 0; !found && depth < FOLDER_DEPTH; depth++) {
        glob_t matches;
        const char *pattern = arena_format(arena, "%s/%.*s%s", folder, 2 * depth, "*/*/*/", name);
        if (glob(pattern, GLOB_TILDE, NULL, &matches) == 0)
            found = arena_string(arena, matches.gl_pathv[0]);
        globfree(&matches);
    }
    return found;
}

static const char *find_font(Arena *arena, Face face) {
    static const char *const folders[] = {"/usr/share/fonts", "/usr/local/share/fonts",
                                          "~/.local/share/fonts", "~/.fonts"};
    const char *found = NULL;
    for (int family = 0; !found && family < COUNT_OF(FAMILIES); family++)
        for (int folder = 0; !found && folder < COUNT_OF(folders); folder++)
            found = find_under(arena, folders[folder], FAMILIES[family][face]);
    return found;
}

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
        fonts->paths[face] = find_font(arena, face);
        if (!fonts->paths[face])
            return FAIL(error, "/usr/share/fonts", 0, "no font found; install fonts-lato");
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

static Label render(Fonts *fonts, Lettering lettering, const char *text) {
    const SDL_Color white = {255, 255, 255, 255};
    TTF_Font *font = font_at(fonts, lettering.face, lettering.size);
    if (!font || !*text)
        return (Label){0};
    SDL_Surface *surface =
        lettering.wrap ? TTF_RenderUTF8_Blended_Wrapped(font, text, white, (Uint32)lettering.limit)
                       : render_line(font, text, lettering.limit, white);
    if (!surface)
        return (Label){0};
    Label label = {SDL_CreateTextureFromSurface(fonts->renderer, surface), surface->w, surface->h};
    SDL_FreeSurface(surface);
    return label;
}

Label fonts_label(Fonts *fonts, Lettering lettering, const char *text) {
    uint64_t key = hash_add_int(lettering.face * 2U + lettering.wrap, lettering.size << 8);
    key = hash_add_text(hash_add_int(key, lettering.limit), text);
    Kept *found = NULL, *oldest = fonts->kept;
    for (Kept *kept = fonts->kept; !found && kept < fonts->kept + MAX_LABELS; kept++) {
        found = kept->used && kept->key == key ? kept : NULL;
        oldest = kept->used < oldest->used ? kept : oldest;
    }
    if (!found) {
        drop(found = oldest);
        *found = (Kept){.key = key, .label = render(fonts, lettering, text)};
    }
    found->used = ++fonts->uses;
    return found->label;
}
