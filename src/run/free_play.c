#include "run/free_play.h"

#include "base/number.h"

#include <math.h>

enum { MOST_LIVES = 20, WORK_GAP = 6 }; // the gap is in ticks

bool free_play_parse(const char *text, double *difficulty, Error *error) {
    return (number_real(text, difficulty) && *difficulty >= 0 && *difficulty <= 1) ||
           FAIL(error, NULL, 0, "--difficulty must be a number from 0 to 1, not '%.60s'", text);
}

int free_play_lives(double difficulty, int segments) {
    double deaths = difficulty < 1 ? segments * difficulty / (1 - difficulty) : MOST_LIVES;
    return (int)lround(fmin(PLAY_DEFAULT.lives + deaths, MOST_LIVES));
}

bool free_play_open(Arena *arena, Generator *generator, const RunSettings *settings,
                    FreePlay *free_play, Error *error) {
    if (!free_play_parse(settings->difficulty, &free_play->difficulty, error) ||
        !weights_load(arena, settings->weights, &free_play->weights, error) ||
        !weights_reach(&free_play->weights, free_play->difficulty, error))
        return false;
    free_play->seed = settings->seed;
    free_play->tailor = tailor_open(&free_play->weights, generator);
    return true;
}

void free_play_close(FreePlay *free_play) {
    tailor_close(&free_play->tailor);
    arena_free(&free_play->arena);
}

static void commission(FreePlay *free_play, const Trail *trail) {
    Rng rng = rng_stream(free_play->seed, "free play", (uint64_t)free_play->rooms);
    free_play->next = tailor_begin(trail, free_play->difficulty, rng);
    arena_rewind(&free_play->arena, (ArenaMark){0});
}

void free_play_prepare(FreePlay *free_play, const Play *play) {
    if (play->phase == PLAY_RUNNING && play->segment < play->settings.segments &&
        play->sim.motion.tick % WORK_GAP == 0)
        tailor_work(&free_play->tailor, &free_play->next, &free_play->arena);
}

void free_play_next(FreePlay *free_play, const Play *play, Slot *slot) {
    if (play->phase != PLAY_AT_DOOR)
        commission(free_play, &(Trail){0});
    while (tailor_work(&free_play->tailor, &free_play->next, &free_play->arena))
        continue;
    const Tailored *made = &free_play->next.best;
    slot->room.level = level_copy(&slot->arena, &made->room.level);
    slot->room.joined = made->room.joined;
    slot->room.difficulty = (int)lround(PLAY_DIFFICULTY * made->difficulty);
    free_play->rooms++;
    commission(free_play, &free_play->next.after);
}
