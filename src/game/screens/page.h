// The frame that menu screens share: a panel over the dimmed world, with a heading above and
// the keys that work it below.
#pragma once

#include "game/app.h"
#include "game/ui/menu.h"

// Draws the frame round a body of this size, and returns the body's place. `aside`, which may be
// NULL, goes at the right of the heading.
SDL_FRect page_draw(App *app, const char *heading, const char *aside, float width, float height);

// Under the body: what confirming and going back do. Either may be NULL.
// Returns the x at which more prompts may follow, at page_footer.
float page_prompts(const App *app, SDL_FRect body, const char *confirm, const char *back);
float page_footer(SDL_FRect body);

// A band along the bottom of the screen, for prompts over the world. Returns it as a body.
SDL_FRect page_strip(const App *app);

// A whole page for a menu, with the selected row's hint under it.
void page_menu(App *app, const char *heading, const char *aside, Menu *menu, float width);

// A prompt for an action of play, by its first control on the device in use.
float page_action_prompt(const App *app, float x, float y, Action action, const char *meaning);

// A strip with the keys of play. Returns where more prompts may follow.
enum { PAGE_PROMPT_TICKS = 6 * TICKS_PER_SECOND }; // for which it is shown
SDL_FPoint page_play_prompts(const App *app, const char *pause, bool map);

// Whether the press pauses play: the pause action, Escape or the mouse's right button.
bool page_pauses(const Press *press);

// Works a pause menu, and closes it on going back, on the pause action and on its first row, which
// is PAGE_RESUME. Returns the id of any other row that was chosen, or MENU_NOTHING.
enum { PAGE_RESUME };
int page_pause_press(App *app, Menu *menu, const Press *press);

// Closes the top screen on going back, confirming, a click, or the action that opened it.
void page_dismiss(App *app, const Press *press, Action opener);
