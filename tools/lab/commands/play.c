// foothold-lab play: a bot or an agent plays a run, or takes part in a study, with no screen.
#include "base/maths.h"
#include "lab/lab.h"
#include "lab/participant.h"
#include "run/driver.h"
#include "run/run.h"
#include "run/stored.h"

enum { DEFAULT_SEED = 1, DEFAULT_ATTEMPTS = 30, MAX_ATTEMPTS = 1000000 };

// clang-format off
#define OPTIONS_RUN_ONLY \
    {"--attempts", "N", "stop after this many lives and cleared rooms (default 30)"}, \
    {"--record", "FILE", "write a recording, marked as the bot's"}, \
    OPTIONS_RUN
#define OPTIONS_STUDY_ONLY \
    {"--participant", "ID", "with --study: the id, which also seeds the bot"}, \
    {"--out", "DIR", "with --study: the data folder"}, \
    {"--progress", NULL, "with --study: print block, level and tick to standard error"}
// clang-format on
static const Option RUN_ONLY[] = {OPTIONS_RUN_ONLY, {0}}, STUDY_ONLY[] = {OPTIONS_STUDY_ONLY, {0}};

// What is being played, as an attempt that has yet to end. Only a director's rooms have a state.
static json_t *attempt_begun(const Run *run) {
    const Director *director = run_director(run);
    const Play *play = run_play(run);
    double reward = director ? director->mdp.graph->states[director->position].designer_reward : 0;
    json_t *difficulty = play->settings.mode == MODE_LEVEL
                             ? json_null()
                             : json_real((double)play->room->difficulty / PLAY_DIFFICULTY);
    return json_pack("{so sf so si}", "state", stored_text(play->room->state), "designer_reward",
                     reward, "difficulty", difficulty, "level", play->history.level);
}

// Plays to the end of this life, or of this room.
static bool play_attempt(Driver *driver, Run *run, json_t *attempts, Error *error) {
    run_next_level(run);
    json_t *attempt = attempt_begun(run);
    Life life;
    bool recorded = driver_live(driver, run, &life, error);
    json_object_update_new(attempt, json_pack("{sb sb si}", "survived", life.survived, "gave_up",
                                              life.gave_up, "ticks", life.ticks));
    if (!life.link)
        json_array_append(attempts, attempt);
    json_decref(attempt);
    return recorded;
}

static void report(Lab *lab, const Play *play, json_t *attempts) {
    int count = (int)json_array_size(attempts), survived = 0;
    for (int i = 0; i < count; i++)
        survived += json_is_true(json_object_get(json_array_get(attempts, (size_t)i), "survived"));
    lab_report(lab, "{sO sf si si si}", "attempts", attempts, "survival", (double)survived / count,
               "levels_won", play->history.levels_won, "deaths", play->total.deaths, "ticks",
               play->tick);
}

static bool play_run(Lab *lab, const char *bot, Role role) {
    RunSettings settings = {.play = PLAY_DEFAULT, .seed = DEFAULT_SEED, .bot = bot};
    int wanted = DEFAULT_ATTEMPTS;
    const char *path;
    if (!options_read_run(&lab->args, &settings, &lab->error) ||
        !lab_output_deep(lab, "--record", false, &path) ||
        !args_int(&lab->args, "--attempts", 1, MAX_ATTEMPTS, &wanted, &lab->error))
        return false;
    Run *run = run_open(&settings, &lab->error);
    if (!run)
        return false;
    Driver driver = {.actor = actor_open(role, settings.seed)};
    json_t *attempts = json_array();
    bool sound = !path || run_record_file(run, path, &lab->error);
    while (sound && (int)json_array_size(attempts) < wanted)
        sound = play_attempt(&driver, run, attempts, &lab->error);
    if (sound)
        report(lab, run_play(run), attempts);
    json_decref(attempts);
    actor_close(driver.actor);
    Error later;
    return run_close(run, sound ? &lab->error : &later) && sound;
}

static int play_study(Lab *lab, const char *bot, Role role) {
    const Args *args = &lab->args;
    Error *error = &lab->error;
    FlowOptions options = {.bot = bot};
    Volunteer volunteer = {bot, role, DEFAULT_SEED, args_text(args, "--progress") ? stderr : NULL};
    Study *study = ARENA_NEW(&lab->arena, Study, 1);
    if (!lab_refuse(lab, RUN_ONLY, "does not go with --study") ||
        !args_required(args, "--participant", &options.participant, error) ||
        !args_required(args, "--out", &options.folder, error) ||
        !args_seed(args, "--seed", &volunteer.seed, error) ||
        !study_load(&lab->arena, args_text(args, "--study"), study, error))
        return EXIT_BAD_INPUT;
    volunteer.seed = hash_add_text(volunteer.seed, options.participant);
    Flow *flow = flow_open(study, &options, error);
    if (!flow)
        return EXIT_BAD_INPUT;
    const FlowView *view = flow_view(flow);
    bool sound = participant_play(&volunteer, flow, error);
    bool finished = view->step == STEP_FINISHED;
    if (sound)
        lab_report(lab, "{so sb ss}", "condition", stored_text(view->group), "finished", finished,
                   "code", finished ? view->code : "");
    Error later;
    if (!flow_close(flow, sound ? error : &later) || !sound)
        return EXIT_BAD_INPUT;
    if (!finished)
        fputs("foothold-lab: the bot has withdrawn, from a level that it could not pass\n", stderr);
    return finished ? EXIT_DONE : EXIT_ANSWER_NO;
}

static int play(Lab *lab) {
    const char *bot;
    Role role;
    if (!args_required(&lab->args, "--bot", &bot, &lab->error) ||
        !role_of_name(bot, &role, &lab->error))
        return EXIT_BAD_INPUT;
    if (args_text(&lab->args, "--study"))
        return play_study(lab, bot, role);
    return lab_refuse(lab, STUDY_ONLY, "needs --study") && play_run(lab, bot, role)
               ? EXIT_DONE
               : EXIT_BAD_INPUT;
}

static const Option OPTIONS[] = {
    {"--bot", "NAME", ROLE_NAMES_HELP},
    {"--seed", "N", "of the rooms and of the bot (default 1)"},
    OPTIONS_RUN_ONLY,
    {"--study", "STUDY", "take part in this study, or resume it, in place of a run"},
    OPTIONS_STUDY_ONLY,
    OPTION_JSON,
    {0},
};

const Command COMMAND_play = {
    {"foothold-lab play --bot NAME [options]\n"
     "       foothold-lab play --bot NAME --study STUDY --participant ID --out DIR",
     "Let a bot or an agent play a run or take part in a study",
     "foothold-lab play --bot novice --seed 7 --attempts 50 --record run.jsonl", 0, 0, OPTIONS},
    play,
};
