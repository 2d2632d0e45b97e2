// The whole map of a maze.
#include "base/maths.h"
#include "game/screens/page.h"
#include "game/screens/screens.h"
#include "game/views/map.h"

typedef struct {
    const Stage *stage;
} MazeMap;

static void on_press(App *app, void *self, const Press *press) {
    (void)self;
    page_dismiss(app, press, ACTION_MAP);
}

static void draw(App *app, void *self) {
    const Stage *stage = ((MazeMap *)self)->stage;
    const struct {
        SDL_Color colour;
        const char *meaning;
    } legend[] = {{COLOUR_TEXT, "You"},
                  {COLOUR_GOLD, "Exit"},
                  {COLOUR_GOOD, "Gem"},
                  {COLOUR_DIM, "Checkpoint"}};
    char seen[64];
    snprintf(seen, sizeof seen, "%d of %d rooms seen", stage->rooms_seen, stage->rooms);
    SDL_FRect body = page_draw(app, "Map", seen, 1040, 500);
    map_draw_whole(&app->ui, stage, body);
    page_prompts(app, body, NULL, "Back");
    float x = body.x + body.w - 360, y = page_footer(body);
    for (int i = 0; i < COUNT_OF(legend); i++) {
        ui_dot(&app->ui, (SDL_FPoint){x, y}, 6, legend[i].colour);
        x += 50 + ui_text(&app->ui, x + 14, y, STYLE(TEXT_SMALL, FACE_BOLD, COLOUR_DIM),
                          legend[i].meaning);
    }
}

static const ScreenKind MAZE_MAP = {"Map", sizeof(MazeMap), .press = on_press, .draw = draw};

void maze_map_open(App *app, const Stage *stage) {
    *(MazeMap *)app_push(app, &MAZE_MAP) = (MazeMap){stage};
}
