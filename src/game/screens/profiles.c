// The list of profiles, to choose one or add one.
#include "game/screens/page.h"
#include "game/screens/screens.h"

static void on_press(App *app, void *self, const Press *press) {
    Menu *menu = self;
    int chosen = menu_press(menu, app->audio, press);
    if (chosen == MENU_BACK)
        app_pop(app);
    else if (chosen == menu->count - 1)
        naming_open(app);
    else if (chosen >= 0)
        profiles_choose(app, menu->rows[chosen].label);
}

static void draw(App *app, void *self) {
    page_menu(app, "Profiles", NULL, self, 560);
}

static const ScreenKind PROFILES = {"Profiles", sizeof(Menu), .press = on_press, .draw = draw};

void profiles_open(App *app) {
    Menu *menu = app_push(app, &PROFILES);
    int count;
    menu->arena = &app->top->arena;
    const char **names = profile_list(menu->arena, &count);
    for (int i = 0; i < count; i++) {
        bool current = strcmp(names[i], app->profile.name) == 0;
        menu_add(menu, (Row){i, .label = names[i], .detail = current ? "Playing" : NULL});
        if (current)
            menu_select(menu, i);
    }
    menu_add(menu, (Row){count, .label = "New profile…"});
}

void profiles_choose(App *app, const char *name) {
    Error error;
    if (!app_switch_profile(app, name, &error)) {
        app_complain(app, error.text);
        return;
    }
    SDL_strlcpy(app->settings.profile, app->profile.name, sizeof app->settings.profile);
    app_save_settings(app);
    title_return(app);
    tutorials_offer(app);
}
