// The director's mind: the segment graph from easy to hard, each state's win estimate, where the
// player is, what would come next and why this room was chosen. Any state can be inspected.
#include "base/maths.h"
#include "director/flow.h"
#include "game/screens/page.h"
#include "game/screens/screens.h"
#include "game/views/skill_strip.h"

#include <math.h>

enum { WIDTH = 1160, GRAPH_HEIGHT = 340, FACTS_HEIGHT = 78, REASON_HEIGHT = 56, GAP = 10 };
enum { TAG_HEIGHT = 17 };
enum { MAX_COLUMNS = 20, MAX_FAINT_EDGES = 2000, PLAN_STEPS = 3 };

typedef struct {
    const Director *director;
    Cell *places; // by state: its column, and its row there
    int columns, heights[MAX_COLUMNS], rows;
    int selected;
    SDL_FRect area; // of the nodes, as drawn last
} View;

static int count_difficulties(const SegmentGraph *graph) {
    double seen[MAX_COLUMNS];
    int count = 0;
    for (int state = 0; state < graph->count && count < MAX_COLUMNS; state++) {
        int i = 0;
        while (i < count && seen[i] != graph->states[state].designer_reward)
            i++;
        seen[i] = graph->states[state].designer_reward;
        count += i == count;
    }
    return count;
}

static void lay_out(View *view, Arena *arena) {
    const Mdp *mdp = &view->director->mdp;
    view->places = ARENA_NEW(arena, Cell, mdp->graph->count);
    view->columns = count_difficulties(mdp->graph);
    for (int state = 0; state < mdp->graph->count; state++) {
        int column = (int)lround(mdp_difficulty(mdp, state) * (view->columns - 1));
        column = int_clamp(column, 0, view->columns - 1);
        view->places[state] = (Cell){column, view->heights[column]++};
        view->rows = int_max(view->rows, view->heights[column]);
    }
}

static SDL_FPoint centre_of(const View *view, int state) {
    Cell place = view->places[state];
    return (SDL_FPoint){
        view->area.x + view->area.w * ((float)place.x + 0.5F) / (float)view->columns,
        view->area.y + view->area.h * ((float)place.y + 0.5F) / (float)view->heights[place.x]};
}

static SDL_FRect box_of(const View *view, int state) {
    SDL_FPoint at = centre_of(view, state);
    float height = fminf(30, view->area.h / (float)view->rows * 0.75F);
    return (SDL_FRect){at.x - 21, at.y - height / 2, 42, height};
}

// The nearest state to a point, of those that lie in a direction from it (any, for 0, 0).
static int nearest_state(const View *view, SDL_FPoint from, Cell direction) {
    int nearest = view->selected;
    float least = INFINITY;
    for (int state = 0; state < view->director->mdp.graph->count; state++) {
        SDL_FPoint at = centre_of(view, state);
        float across = at.x - from.x, down = at.y - from.y;
        float ahead = across * (float)direction.x + down * (float)direction.y;
        bool eligible = direction.y ? ahead > 0 && across == 0 : !direction.x || ahead > 0;
        if (eligible && hypotf(across, down) < least)
            nearest = state, least = hypotf(across, down);
    }
    return nearest;
}

static void on_press(App *app, void *self, const Press *press) {
    View *view = self;
    Cell direction = {(press->intent == INTENT_RIGHT) - (press->intent == INTENT_LEFT),
                      (press->intent == INTENT_DOWN) - (press->intent == INTENT_UP)};
    if (direction.x || direction.y)
        view->selected = nearest_state(view, centre_of(view, view->selected), direction);
    else if (press->intent >= INTENT_POINT && ui_holds(view->area, press->at))
        view->selected = nearest_state(view, press->at, direction);
    else
        page_dismiss(app, press, ACTION_DIRECTOR);
}

static SDL_Color colour_of(double win) {
    return win < 0.5 ? ui_mixed(COLOUR_BAD, COLOUR_GOLD, (float)(2 * win))
                     : ui_mixed(COLOUR_GOLD, COLOUR_GOOD, (float)(2 * win - 1));
}

static bool was_played(const Belief *belief) {
    return belief->inner.tries > 0 || belief->opening.tries > 0;
}

static void draw_edges_of(const Ui *ui, const View *view, int state, SDL_Color colour) {
    const GraphState *from = &view->director->mdp.graph->states[state];
    for (int i = 0; i < from->successor_count; i++)
        ui_hairline(ui, centre_of(view, state), centre_of(view, from->successors[i]), colour);
}

static void draw_edges(const Ui *ui, const View *view) {
    const Director *director = view->director;
    const SegmentGraph *graph = director->mdp.graph;
    int edges = 0;
    for (int state = 0; state < graph->count; state++)
        edges += graph->states[state].successor_count;
    for (int state = 0; director->follows_edges && edges <= MAX_FAINT_EDGES && state < graph->count;
         state++)
        draw_edges_of(ui, view, state, COLOUR_PANEL);
    if (director->follows_edges)
        draw_edges_of(ui, view, view->selected, COLOUR_EDGE);
    if (director->from != GRAPH_START)
        ui_line(ui, centre_of(view, director->from), centre_of(view, director->position),
                COLOUR_TEXT);
    for (int step = 0, state = director->position; step < PLAN_STEPS; step++) {
        ui_line(ui, centre_of(view, state), centre_of(view, director->policy[state]), COLOUR_GOLD);
        state = director->policy[state];
    }
}

static void draw_state(const Ui *ui, const View *view, int state) {
    const Belief *belief = &view->director->mdp.beliefs[state];
    SDL_FRect box = box_of(view, state);
    bool played = was_played(belief);
    SDL_Color untried = view->director->target.count
                            ? ui_mixed(COLOUR_RAISED, colour_of(belief->win), 0.25F)
                            : COLOUR_RAISED;
    ui_tile(ui, box, played ? colour_of(belief->win) : untried);
    if (box.h >= 16)
        ui_print(
            ui, box.x + box.w / 2, box.y + box.h / 2,
            STYLE(TEXT_TINY, FACE_BLACK, played ? COLOUR_INK : COLOUR_DIM, .align = ALIGN_CENTRE),
            "%.0f", 100 * belief->win);
}

// Above the state, or below it where `other`, which has a tag too, is higher in the same column.
static void draw_tag(const Ui *ui, const View *view, int state, int other, const char *tag,
                     SDL_Color colour) {
    Cell own = view->places[state], others = view->places[other];
    bool below = others.x == own.x && others.y < own.y;
    SDL_FRect box = ui_inset(box_of(view, state), -4, -4);
    ui_outline(ui, box, colour);
    box = (SDL_FRect){box.x, below ? box.y + box.h - 1 : box.y + 1 - TAG_HEIGHT, box.w, TAG_HEIGHT};
    ui_fill(ui, box, colour);
    ui_text(ui, box.x + box.w / 2, box.y + box.h / 2,
            STYLE(13, FACE_BLACK, COLOUR_INK, .align = ALIGN_CENTRE), tag);
}

static void draw_axis(const Ui *ui, const View *view, float y) {
    const Mdp *mdp = &view->director->mdp;
    Style style = STYLE(TEXT_TINY, FACE_BOLD, COLOUR_DIM);
    SDL_FRect axis = ui_inset(view->area, view->area.w / (float)view->columns / 2, 0);
    ui_fill(ui, (SDL_FRect){axis.x, y - 16, axis.w, 2}, COLOUR_EDGE);
    ui_text(ui, view->area.x + 8, y, style, "easy");
    style.align = ALIGN_RIGHT;
    ui_text(ui, view->area.x + view->area.w - 8, y, style, "hard");
    if (mdp->rule != REWARD_MATCHED || view->director->target.count ||
        !view->director->follows_edges)
        return;
    float x = axis.x + axis.w * (float)mdp->aim;
    ui_arrow(ui, (SDL_FPoint){x, y - 16}, SIDE_TOP, COLOUR_GOLD);
    ui_print(ui, SDL_clamp(x, axis.x + 64, axis.x + axis.w - 64), y,
             STYLE(TEXT_TINY, FACE_BOLD, COLOUR_GOLD, .align = ALIGN_CENTRE), "aim %.2f", mdp->aim);
}

static void draw_graph(const Ui *ui, View *view, SDL_FRect area) {
    const Director *director = view->director;
    view->area = (SDL_FRect){area.x + GAP, area.y + 22, area.w - 2 * GAP, area.h - 62};
    ui_tile(ui, area, COLOUR_WELL);
    draw_edges(ui, view);
    for (int state = 0; state < director->mdp.graph->count; state++)
        draw_state(ui, view, state);
    const GraphState *selected = &director->mdp.graph->states[view->selected];
    for (int i = 0; director->follows_edges && i < selected->successor_count; i++)
        ui_outline(ui, ui_inset(box_of(view, selected->successors[i]), -2, -2), COLOUR_DIM);
    ui_outline(ui, ui_inset(box_of(view, view->selected), -6, -6), COLOUR_TEXT);
    int now = director->position, next = director->policy[now];
    draw_tag(ui, view, next, now, "NEXT", COLOUR_GOLD);
    draw_tag(ui, view, now, next, "NOW", COLOUR_TEXT);
    draw_axis(ui, view, area.y + area.h - 16);
}

static void draw_facts(const Ui *ui, const View *view, SDL_FRect area) {
    const Mdp *mdp = &view->director->mdp;
    const Belief *belief = &mdp->beliefs[view->selected];
    const GraphState *state = &mdp->graph->states[view->selected];
    const struct {
        const char *name, *unit;
        double value;
        int decimals;
    } facts[] = {
        {"Difficulty", "", mdp_difficulty(mdp, view->selected), 2},
        {"Win estimate", "%", 100 * belief->win, 0},
        {"Reward", "", belief->reward, 2},
        {"Worth of what follows", "", belief->utility, 2},
        {"Visits", "", belief->visits, 1},
    };
    Style name = STYLE(TEXT_TINY, FACE_BOLD, COLOUR_DIM);
    ui_tile(ui, area, COLOUR_WELL);
    ui_text(ui, area.x + 18, area.y + 22, name, state->link ? "Link" : "Segment");
    ui_text(ui, area.x + 18, area.y + 50, STYLE(TEXT_ROW, FACE_BLACK, COLOUR_GOLD, .limit = 260),
            state->id);
    float x = area.x + 300;
    for (int i = 0; i < COUNT_OF(facts); i++) {
        ui_print(ui, x, area.y + 50, STYLE(TEXT_ROW, FACE_BLACK, COLOUR_TEXT, .limit = 140),
                 "%.*f%s", facts[i].decimals, facts[i].value, facts[i].unit);
        x += 84 + ui_text(ui, x, area.y + 22, name, facts[i].name);
    }
}

static void draw(App *app, void *self) {
    View *view = self;
    const Ui *ui = &app->ui;
    const Skill *skill = flow_skill(view->director);
    float strip = skill ? (float)(SKILL_STRIP_HEIGHT + GAP) : 0;
    char aside[128];
    snprintf(aside, sizeof aside, "%s director · %d segments", view->director->name,
             view->director->mdp.graph->count);
    SDL_FRect body = page_draw(app, "Why this room?", aside, WIDTH,
                               REASON_HEIGHT + strip + GRAPH_HEIGHT + GAP + FACTS_HEIGHT);
    ui_paragraph(ui, body.x, body.y + 4,
                 STYLE(TEXT_BODY, FACE_REGULAR, COLOUR_TEXT, .limit = WIDTH),
                 view->director->reason);
    float top = body.y + REASON_HEIGHT;
    if (skill)
        skill_strip_draw(ui, skill, (SDL_FRect){body.x, top, WIDTH, SKILL_STRIP_HEIGHT});
    draw_graph(ui, view, (SDL_FRect){body.x, top + strip, WIDTH, GRAPH_HEIGHT});
    draw_facts(ui, view, (SDL_FRect){body.x, body.y + body.h - FACTS_HEIGHT, WIDTH, FACTS_HEIGHT});
    float y = page_footer(body);
    ui_prompt(ui, page_prompts(app, body, NULL, "Back"), y, "Arrows", "Inspect");
    ui_text(ui, body.x + body.w, y,
            STYLE(TEXT_SMALL, FACE_REGULAR, COLOUR_DIM, .align = ALIGN_RIGHT),
            "Each box is a segment, with its estimated win chance in percent. Dim: untried.");
}

static const ScreenKind DIRECTOR_VIEW = {"Director", sizeof(View), .press = on_press, .draw = draw};

void director_view_open(App *app, const Director *director) {
    View *view = app_push(app, &DIRECTOR_VIEW);
    *view = (View){director, .selected = director->position};
    lay_out(view, &app->top->arena);
}
