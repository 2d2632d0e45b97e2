// foothold-lab render: draws a level's plan as a PNG.
#include "base/maths.h"
#include "lab/lab.h"
#include "lab/plan.h"
#include "nav/solver.h"

enum { DEFAULT_SCALE = 32, USUAL_SIDE = 4096, MAX_SCALE = 128, MAX_PIXELS = 1 << 26 };

static void draw_findings(Lab *lab, Nav *nav, const PlanView *plan, const Level *level) {
    Graph graph = graph_build(&lab->arena, &nav->moves, level);
    if (args_text(&lab->args, "--graph"))
        plan_graph(plan, &graph);
    if (args_text(&lab->args, "--routes")) {
        const int ends[] = {graph_node_under(&graph, level->start),
                            graph_node_under(&graph, level->exit)};
        Routes routes = routes_find(&lab->arena, &graph, ends, 2);
        plan_routes(plan, &routes);
        lab_report(lab, "{si}", "routes", routes.count);
    }
    if (args_text(&lab->args, "--solution")) {
        Solution solution = solver_solve(&lab->arena, nav, level, RULES_DEFAULT);
        plan_trail(plan, level, RULES_DEFAULT, &solution.keys, (int)solution.end.tick);
        lab_report(lab, "{ss}", "verdict", VERDICT_NAMES[solution.verdict]);
    }
    lab_report(lab, "{si si}", "nodes", graph.node_count, "edges", graph.edge_count);
}

static void draw_over(Lab *lab, const PlanView *plan, const Level *level,
                      const ChallengeModel *model) {
    Nav nav;
    nav_open(&nav);
    if (args_text(&lab->args, "--graph") || args_text(&lab->args, "--routes") ||
        args_text(&lab->args, "--solution"))
        draw_findings(lab, &nav, plan, level);
    if (!args_text(&lab->args, "--no-rating") && !args_text(&lab->args, "--no-traps")) {
        Rating rating = rating_of(&lab->arena, &nav, model, level);
        plan_rating(plan, level, &rating);
        lab_report(lab, "{sf}", "predicted_success", rating.success);
    }
    nav_close(&nav);
}

static int render(Lab *lab) {
    Level level;
    const char *path;
    ChallengeModel model;
    if (!lab_level(lab, &level) ||
        !challenge_model_load(args_text(&lab->args, "--model"), &model, &lab->error) ||
        !lab_output(lab, "-o", true, &path))
        return EXIT_BAD_INPUT;
    int scale = int_min(DEFAULT_SCALE, USUAL_SIDE / int_max(level.width, level.height));
    int largest = MAX_SCALE;
    while ((int64_t)largest * largest * level.width * level.height > MAX_PIXELS)
        largest--;
    if (!args_int(&lab->args, "--scale", 1, largest, &scale, &lab->error))
        return EXIT_BAD_INPUT;
    Canvas canvas = canvas_create(&lab->arena, level.width * scale, level.height * scale, 0);
    PlanView plan = {&canvas, {0, 0}, scale};
    plan_tiles(&plan, &level);
    if (!args_text(&lab->args, "--no-traps"))
        plan_traps(&plan, &level);
    lab_report(lab, "{si si}", "width", canvas.width, "height", canvas.height);
    draw_over(lab, &plan, &level, &model);
    return canvas_save(&canvas, path, &lab->error) ? EXIT_DONE : EXIT_BAD_INPUT;
}

static const Option OPTIONS[] = {
    {"-o", "PNG", "write the picture here"},
    {"--scale", "N", "pixels a cell (default 32, less for a large level)"},
    {"--graph", NULL, "draw the level graph's nodes and two-way edges"},
    {"--routes", NULL, "draw the main route and its alternatives"},
    {"--solution", NULL, "draw the solver's way, to the exit or the farthest place reached"},
    {"--traps", NULL, "draw the traps (the default)"},
    {"--no-traps", NULL, "leave the traps out, and their rating"},
    {"--no-rating", NULL, "leave out the easiest path and the challenges' chances"},
    OPTION_MODEL,
    OPTION_REVERSE,
    OPTION_JSON,
    {0},
};

const Command COMMAND_render = {
    {"foothold-lab render LEVEL -o PNG [options]",
     "Draw a level's plan, with its easiest path and each trap's chance",
     "foothold-lab render room.txt --graph --routes -o room.png", 1, 1, OPTIONS},
    render,
};
