#include "game/scene/image.h"

#include "base/maths.h"

Image image_clip(Image image, SDL_Rect rect) {
    SDL_Rect shared;
    if (!SDL_IntersectRect(&image.place, &rect, &shared))
        return (Image){.pixels = image.pixels};
    return (Image){image_at(image, shared.x, shared.y), shared, image.stride};
}

void image_fill(Image image, SDL_Rect rect, Colour colour) {
    Image part = image_clip(image, rect);
    for (int y = 0; y < part.place.h; y++) {
        Colour *row = part.pixels + y * part.stride;
        for (int x = 0; x < part.place.w; x++)
            row[x] = colour_over(row[x], colour);
    }
}

void image_frame(Image image, SDL_Rect rect, Colour colour) {
    for (int far = 0; far < 2; far++) {
        image_fill(image, (SDL_Rect){rect.x, rect.y + far * (rect.h - 1), rect.w, 1}, colour);
        image_fill(image, (SDL_Rect){rect.x + far * (rect.w - 1), rect.y + 1, 1, rect.h - 2},
                   colour);
    }
}

void image_disc(Image image, cpVect middle, double radius, Colour colour) {
    int x = pixel_of(middle.x), y = pixel_of(middle.y);
    for (int row = -(int)radius; row <= (int)radius; row++) {
        int half = (int)fmin(sqrt(radius * radius - row * row), (int)radius * 1.5 - abs(row));
        image_fill(image, (SDL_Rect){x - half, y + row, 2 * half + 1, 1}, colour);
    }
}

void image_line(Image image, cpVect from, cpVect to, int width, Colour colour) {
    int steps = int_max(pixel_of(fmax(fabs(to.x - from.x), fabs(to.y - from.y))), 1);
    for (int i = 0; i <= steps; i++) {
        cpVect at = cpvlerp(from, to, (double)i / steps);
        image_fill(
            image,
            (SDL_Rect){pixel_of(at.x - width / 2.0), pixel_of(at.y - width / 2.0), width, width},
            colour);
    }
}

static inline void put(Colour *pixel, Colour colour, const SpriteStyle *style) {
    if (!colour)
        return;
    if (style->tinted)
        colour =
            colour_mix(colour, colour_fade(style->tint, colour_alpha(colour) + 1), style->tinted);
    if (style->faded)
        colour = colour_fade(colour, FULL - style->faded);
    *pixel = colour_alpha(colour) == UINT8_MAX ? colour : colour_over(*pixel, colour);
}

void image_draw(Image image, Image sprite, int x, int y, SpriteStyle style) {
    int width = style.transposed ? sprite.place.h : sprite.place.w;
    int height = style.transposed ? sprite.place.w : sprite.place.h;
    int across = style.transposed ? sprite.stride : 1, down = style.transposed ? 1 : sprite.stride;
    Image part = image_clip(image, (SDL_Rect){x, y, width, height});
    for (int row = 0; row < part.place.h; row++) {
        int v = part.place.y + row - y;
        const Colour *source = sprite.pixels + (style.flip_y ? height - 1 - v : v) * down;
        for (int column = 0; column < part.place.w; column++) {
            int u = part.place.x + column - x;
            put(&part.pixels[row * part.stride + column],
                source[(style.flip_x ? width - 1 - u : u) * across], &style);
        }
    }
}

void image_warp(Image image, Image sprite, cpTransform transform, SpriteStyle style) {
    int width = sprite.place.w, height = sprite.place.h;
    cpBB bounds = cpTransformbBB(transform, cpBBNew(0, 0, width, height));
    Image part = image_clip(image, (SDL_Rect){(int)floor(bounds.l), (int)floor(bounds.b),
                                              (int)(bounds.r - bounds.l) + 2,
                                              (int)(bounds.t - bounds.b) + 2});
    enum { ONE = 1 << 16 }; // a sprite's pixel, in fixed point
    cpTransform back = cpTransformInverse(transform);
    SDL_Point step = {(int)(back.a * ONE), (int)(back.b * ONE)};
    for (int y = 0; y < part.place.h; y++) {
        cpVect from = cpTransformPoint(back, cpv(part.place.x + 0.5, part.place.y + y + 0.5));
        int u = (int)(from.x * ONE), v = (int)(from.y * ONE);
        for (int x = 0; x < part.place.w; x++, u += step.x, v += step.y) {
            unsigned column = (unsigned)u / ONE, row = (unsigned)v / ONE;
            if (column < (unsigned)width && row < (unsigned)height)
                put(&part.pixels[y * part.stride + x],
                    sprite.pixels[(int)row * sprite.stride + (int)column], &style);
        }
    }
}
