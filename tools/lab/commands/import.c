// foothold-lab import: turns a level painted as a picture into a level file.
#include "base/buffer.h"
#include "base/maths.h"
#include "lab/lab.h"
#include "lab/plan.h"
#include "sim/level_file.h"

#include <errno.h>
#include <stb/stb_image.h>
#include <string.h>

enum {
    MAX_PIXELS = 1 << 24,
    MAX_DISTANCE = 110 * 110, // from a colour to the nearest paint, squared
    GREY = 48,                // the most by which a grey's channels differ
    LIGHT = 160,              // a grey from this brightness up is open
    OPAQUE = 128,             // likewise, an alpha
};

static const char PAINT_SIGNS[PAINTS + 1] = "#.SE*...."; // in a level's map

typedef struct {
    const char *path;
    int width, height, scale; // in cells; pixels a cell
    uint8_t *paints;          // a Paint for each cell
} Picture;

// Transparent is open; greys go by their brightness, whatever a paint program calls black.
static int paint_of(const uint8_t *pixel) {
    int high = int_max(pixel[0], int_max(pixel[1], pixel[2]));
    int low = int_min(pixel[0], int_min(pixel[1], pixel[2]));
    if (pixel[3] < OPAQUE)
        return PAINT_OPEN;
    if (high - low <= GREY)
        return high < LIGHT ? PAINT_SOLID : PAINT_OPEN;
    int nearest = -1, least = MAX_DISTANCE;
    for (int paint = PAINT_START; paint < PAINTS; paint++) {
        int distance = 0;
        for (int channel = 0; channel < 3; channel++) { // by hue: dark green is green
            int full = (pixel[channel] - low) * 255 / (high - low);
            int apart = full - (int)(PAINT_COLOURS[paint] >> (16 - 8 * channel) & 0xff);
            distance += apart * apart;
        }
        if (distance < least)
            nearest = paint, least = distance;
    }
    return nearest;
}

// The largest size of square blocks of one colour that make up the whole picture.
static int block_size(const uint8_t *pixels, int width, int height) {
    int size = int_gcd(width, height);
    for (int n = 0; n < width * height && size > 1; n++) {
        const uint8_t *pixel = pixels + 4 * n;
        int x = n % width, y = n / width;
        if (x % size && memcmp(pixel, pixel - 4, 4) != 0)
            size = int_gcd(x, size);
        if (y % size && memcmp(pixel, pixel - 4 * width, 4) != 0)
            size = int_gcd(y, size);
    }
    return size;
}

static bool read_cells(Lab *lab, const uint8_t *pixels, int width, int height, Picture *picture) {
    int scale = picture->scale ? picture->scale : block_size(pixels, width, height);
    if (width % scale || height % scale)
        return FAIL(&lab->error, picture->path, 0, "%dx%d pixels are not whole cells of %d", width,
                    height, scale);
    *picture = (Picture){picture->path, width / scale, height / scale, scale, NULL};
    if (int_max(picture->width, picture->height) > LEVEL_MAX_SIDE ||
        picture->width * picture->height > LEVEL_MAX_CELLS)
        return FAIL(&lab->error, picture->path, 0,
                    "%dx%d cells are more than a level may have; give --scale, the pixels a cell",
                    picture->width, picture->height);
    picture->paints = ARENA_NEW(&lab->arena, uint8_t, picture->width * picture->height);
    for (int n = 0; n < picture->width * picture->height; n++) {
        int x = n % picture->width * scale + scale / 2, y = n / picture->width * scale + scale / 2;
        const uint8_t *pixel = pixels + 4 * (y * width + x);
        int paint = paint_of(pixel);
        if (paint < 0)
            return FAIL(
                &lab->error, picture->path, 0,
                "the colour #%02x%02x%02x at x=%d y=%d means nothing; --help lists the colours",
                pixel[0], pixel[1], pixel[2], x, y);
        picture->paints[n] = (uint8_t)paint;
    }
    return true;
}

// Each chunk is its data's length, its type, the data and a checksum.
static bool has_whole_chunks(FILE *file) {
    uint8_t head[8];
    while (fread(head, sizeof head, 1, file) == 1) {
        long length = (long)head[0] << 24 | head[1] << 16 | head[2] << 8 | head[3];
        if (memcmp(head + 4, "IEND", 4) == 0)
            return true;
        if (fseek(file, length + 4, SEEK_CUR) != 0)
            break;
    }
    return false;
}

// stb_image would take other kinds of picture too, but reads past its buffers on some. It also asks
// for as much memory as a chunk claims to hold.
static bool check_png(const char *path, Error *error) {
    static const char SIGNATURE[] = "\x89PNG\r\n\x1a\n";
    char start[sizeof SIGNATURE] = "";
    FILE *file = fopen(path, "rb");
    if (!file)
        return FAIL(error, path, 0, "cannot read: %s", strerror(errno));
    bool png = fread(start, sizeof start - 1, 1, file) == 1 && strcmp(start, SIGNATURE) == 0;
    bool whole = png && has_whole_chunks(file);
    fclose(file);
    return whole || FAIL(error, path, 0,
                         png ? "the picture is cut off or damaged"
                             : "this is no PNG picture; save it as one");
}

static bool load(Lab *lab, Picture *picture) {
    int width, height, channels;
    uint8_t *pixels = NULL;
    if (!check_png(picture->path, &lab->error))
        return false;
    if (stbi_info(picture->path, &width, &height, &channels)) {
        if ((int64_t)width * height > MAX_PIXELS)
            return FAIL(&lab->error, picture->path, 0,
                        "the picture may have %d pixels, and is %dx%d", MAX_PIXELS, width, height);
        pixels = stbi_load(picture->path, &width, &height, &channels, 4);
    }
    if (!pixels)
        return FAIL(&lab->error, picture->path, 0, "cannot read the picture: %s",
                    stbi_failure_reason());
    bool read = read_cells(lab, pixels, width, height, picture);
    stbi_image_free(pixels);
    return read;
}

static bool painted(const Picture *picture, int x, int y, int paint) {
    return x >= 0 && y >= 0 && x < picture->width && y < picture->height &&
           picture->paints[y * picture->width + x] == paint;
}

// A saw is one red cell, its middle, or a row of them in threes. A squeeze is one cyan cell, which
// reaches the ceiling, or a column of them.
static bool print_trap(Lab *lab, const Picture *picture, int x, int y, Buffer *out) {
    int paint = picture->paints[y * picture->width + x], kind = paint - PAINT_TRAPS;
    int before = 0, after = 0, height = 1;
    if (kind < 0 || (kind == TRAP_SQUEEZE && painted(picture, x, y + 1, paint)))
        return true;
    while (kind == TRAP_SAW && painted(picture, x - before - 1, y, paint))
        before++;
    while (kind == TRAP_SAW && painted(picture, x + after + 1, y, paint))
        after++;
    while (kind == TRAP_SQUEEZE && painted(picture, x, y - height, paint))
        height++;
    if (before + after > 0 && (before + after + 1) % 3)
        return FAIL(&lab->error, picture->path, 0,
                    "the saw at x=%d y=%d is %d cells long; paint its middle or all three", x, y,
                    before + after + 1);
    if (before + after > 0 && before % 3 != 1)
        return true;
    buffer_format(out, "%s x=%d y=%d", TRAP_NAMES[kind], x, y);
    buffer_format(out, height > 1 ? " height=%d\n" : "\n", height);
    return true;
}

// The level goes through its text form, so that one reader checks every level.
static bool to_level(Lab *lab, const Picture *picture, Level *level) {
    Buffer map = {.arena = &lab->arena}, traps = {.arena = &lab->arena};
    buffer_format(&map, "foothold-level 1\n[map]\n");
    buffer_format(&traps, "[traps]\n");
    for (int y = 0; y < picture->height; y++) {
        for (int x = 0; x < picture->width; x++) {
            buffer_add(&map, &PAINT_SIGNS[picture->paints[y * picture->width + x]], 1);
            if (!print_trap(lab, picture, x, y, &traps))
                return false;
        }
        buffer_add(&map, "\n", 1);
    }
    buffer_add(&map, traps.bytes, traps.size);
    if (level_from_string(&lab->arena, "", map.bytes, level, &lab->error))
        return true;
    return FAIL(&lab->error, picture->path, 0, "%s", strchr(lab->error.text, ' ') + 1);
}

static int import(Lab *lab) {
    Picture picture = {.path = lab->args.operands[0]};
    const char *path;
    Level level;
    if (!lab_output(lab, "-o", true, &path) ||
        !args_int(&lab->args, "--scale", 1, LEVEL_MAX_SIDE, &picture.scale, &lab->error) ||
        !load(lab, &picture) || !to_level(lab, &picture, &level) ||
        !level_save(&level, path, &lab->error))
        return EXIT_BAD_INPUT;
    lab_report(lab, "{si si si si si}", "width", level.width, "height", level.height, "scale",
               picture.scale, "traps", level.trap_count, "gems", level.gem_count);
    return EXIT_DONE;
}

static const Option OPTIONS[] = {
    {"-o", "LEVEL", "write the level here"},
    {"--scale", "N", "pixels a cell (default: the size of the picture's blocks)"},
    OPTION_JSON,
    {0},
};

const Command COMMAND_import = {
    {"foothold-lab import PNG -o LEVEL [options]\n\n"
     "Colours: black solid, white or transparent open, green start, blue exit, yellow gem,\n"
     "red saw, orange spikes, cyan squeeze, magenta mine",
     "Turn a painted picture into a level", "foothold-lab import cave.png -o cave.txt", 1, 1,
     OPTIONS},
    import,
};
