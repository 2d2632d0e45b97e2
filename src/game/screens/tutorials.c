// The list of tutorials, and their offer on a first start.
#include "game/screens/page.h"
#include "game/screens/screens.h"

#include <unistd.h>

static void on_press(App *app, void *self, const Press *press) {
    int chosen = menu_press(self, app->audio, press);
    if (chosen != MENU_NOTHING)
        app_pop(app);
    if (chosen >= 0)
        playing_start(app, (CourseKind)(COURSE_TUTORIAL + chosen));
}

static void draw(App *app, void *self) {
    page_menu(app, "Tutorials", NULL, self, 520);
}

static const ScreenKind TUTORIAL_LIST = {"Tutorials", sizeof(Menu), .press = on_press,
                                         .draw = draw};

void tutorials_open(App *app) {
    static const Row rows[TUTORIALS] = {
        {0, .label = "Movement", .hint = "Run, jump, catch ledges and let go."},
        {1, .label = "Traps", .hint = "Saws, spikes, squeezes and mines, one at a time."},
    };
    Menu *menu = app_push(app, &TUTORIAL_LIST);
    menu->arena = &app->top->arena;
    for (int i = 0; i < TUTORIALS; i++) {
        menu_add(menu, rows[i]);
        menu->rows[i].detail = i < app->profile.tutorials_done ? "Done" : NULL;
    }
}

static void take_up_offer(App *app, int answer) {
    app_save_profile(app);
    if (answer == 0)
        playing_start(app, COURSE_TUTORIAL);
}

void tutorials_offer(App *app) {
    static const Dialog offer = {
        "Welcome",
        "Welcome to Foothold",
        "These caves are built as you go: harder when you do well, kinder when you fall. Two short "
        "tutorials show how to move and how each trap behaves.",
        {"Play the tutorials", "Skip them"},
        take_up_offer,
    };
    if (access(app->profile.path, F_OK) != 0)
        question_open(app, &offer);
}
