#include "game/display.h"

#include "base/paths.h"

#include <SDL_image.h>
#include <SDL_opengl.h>
#include <unistd.h>

enum { USUAL_WIDTH = 1280, USUAL_HEIGHT = 720, USUAL_REFRESH = 60 };

// With vsync the screen sets the pace; the limit only serves while it does not, as when hidden.
static const double VSYNC_SLACK = 0.8;

bool display_connect(Error *error) {
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint(SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_APP_NAME, "Foothold");
    // Left to itself, SDL falls back on a driver that shows nothing.
    const char *asked = SDL_getenv("SDL_VIDEODRIVER");
    if (!asked || !*asked)
        SDL_SetHintWithPriority(SDL_HINT_VIDEODRIVER,
                                SDL_getenv("WAYLAND_DISPLAY") ? "x11,wayland" : "x11,kmsdrm",
                                SDL_HINT_OVERRIDE);
    if (SDL_Init(SDL_INIT_VIDEO) != 0)
        return FAIL(error, NULL, 0,
                    "no display to open a window on (%s). Set DISPLAY, or use foothold-lab, which "
                    "needs none",
                    SDL_GetError());
    SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER); // without it, the keyboard still plays
    SDL_StopTextInput();                        // or an input method would swallow WASD
    return true;
}

// Asking OpenGL loads its driver, which is worth doing only where a card's device exists.
static bool has_graphics_card(void) {
    if (access("/dev/dri", F_OK) && access("/dev/nvidiactl", F_OK) && access("/dev/dxg", F_OK))
        return false;
    SDL_Window *probe = SDL_CreateWindow("", 0, 0, 1, 1, SDL_WINDOW_HIDDEN | SDL_WINDOW_OPENGL);
    SDL_GLContext context = probe ? SDL_GL_CreateContext(probe) : NULL;
    bool found = false;
    if (context) {
        const GLubyte *(*get_string)(GLenum) = SDL_GL_GetProcAddress("glGetString");
        const char *name = get_string ? (const char *)get_string(GL_RENDERER) : NULL;
        found = name && !strstr(name, "llvmpipe") && !strstr(name, "softpipe");
        SDL_GL_DeleteContext(context);
    }
    if (probe)
        SDL_DestroyWindow(probe);
    return found;
}

static bool wants_software(void) {
    const char *asked = SDL_GetHint(SDL_HINT_RENDER_DRIVER);
    return asked ? SDL_strcasecmp(asked, "software") == 0 : !has_graphics_card();
}

static SDL_Point usual_size(void) {
    SDL_Rect screen;
    if (SDL_GetDisplayUsableBounds(0, &screen) != 0)
        return (SDL_Point){USUAL_WIDTH, USUAL_HEIGHT};
    if (screen.w >= 2 * USUAL_WIDTH && screen.h >= 1.75 * USUAL_HEIGHT)
        return (SDL_Point){USUAL_WIDTH * 3 / 2, USUAL_HEIGHT * 3 / 2};
    return (SDL_Point){SDL_min(screen.w, USUAL_WIDTH), SDL_min(screen.h, USUAL_HEIGHT)};
}

// A window with no icon still plays.
static void set_icon(SDL_Window *window) {
    Arena arena = {0};
    SDL_Surface *icon = IMG_Load(paths_shipped(&arena, "assets/icon-128.png"));
    if (icon)
        SDL_SetWindowIcon(window, icon);
    SDL_FreeSurface(icon);
    arena_free(&arena);
}

bool display_open(Display *display, int width, int height, Error *error) {
    bool software = wants_software();
    if (software && strcmp(SDL_GetCurrentVideoDriver(), "x11") == 0)
        SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    SDL_Point size = width ? (SDL_Point){width, height} : usual_size();
    display->window = SDL_CreateWindow(
        "Foothold", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, size.x, size.y,
        SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI | (software ? 0 : SDL_WINDOW_OPENGL));
    if (!display->window)
        return FAIL(error, NULL, 0, "cannot open a window: %s", SDL_GetError());
    set_icon(display->window);
    SDL_SetWindowMinimumSize(display->window, DISPLAY_MIN_WIDTH, DISPLAY_MIN_HEIGHT);
    display->renderer = SDL_CreateRenderer(
        display->window, -1, software ? SDL_RENDERER_SOFTWARE : SDL_RENDERER_PRESENTVSYNC);
    SDL_RendererInfo info;
    if (!display->renderer || SDL_GetRendererInfo(display->renderer, &info) != 0)
        return FAIL(error, NULL, 0, "cannot draw in the window: %s", SDL_GetError());
    display->renderer_name = info.name;
    display->vsync = !software && info.flags & SDL_RENDERER_PRESENTVSYNC;
    return true;
}

void display_close(Display *display) {
    if (display->renderer)
        SDL_DestroyRenderer(display->renderer);
    if (display->window)
        SDL_DestroyWindow(display->window);
    *display = (Display){0};
    SDL_Quit();
}

void display_set_fullscreen(Display *display, bool fullscreen) {
    SDL_SetWindowFullscreen(display->window, fullscreen ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
}

double display_frame_period(const Display *display) {
    SDL_DisplayMode mode;
    bool known =
        SDL_GetCurrentDisplayMode(SDL_GetWindowDisplayIndex(display->window), &mode) == 0 &&
        mode.refresh_rate > 0;
    return (display->vsync ? VSYNC_SLACK : 1.0) / (known ? mode.refresh_rate : USUAL_REFRESH);
}

float display_density(const Display *display) {
    int pixels = 1, points = 1;
    SDL_GetRendererOutputSize(display->renderer, &pixels, NULL);
    SDL_GetWindowSize(display->window, &points, NULL);
    return (float)pixels / (float)SDL_max(points, 1);
}

double display_now(void) {
    return (double)SDL_GetPerformanceCounter() / (double)SDL_GetPerformanceFrequency();
}
