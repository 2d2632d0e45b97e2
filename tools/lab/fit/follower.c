#include "lab/fit/follower.h"

static void enter(Follower *follower, const Place *place, const Level *level) {
    Arena *arena = &follower->arena;
    arena_rewind(arena, (ArenaMark){0});
    bool traced = place->block != 0 && level->trap_count > 0;
    follower->tracer =
        tracer_begin(arena, traced ? ground_build(arena, moves_table(), level) : NULL);
    follower->taken = 0;
}

void follower_watch(Follower *follower, Sight sight, const Place *place, const Play *play,
                    Arena *arena, Subject *subject) {
    Tracer *tracer = &follower->tracer;
    if (sight == SIGHT_ROOM)
        enter(follower, place, &play->room->level);
    if (sight == SIGHT_CONFIRMED) {
        for (; follower->taken < tracer->count; follower->taken++)
            ARENA_PUSH(arena, subject->traces, subject->trace_count,
                       tracer->traces[follower->taken]);
    } else if (tracer->ground) {
        if (play->events & EVENT_GIVE_UP)
            tracer_leave(tracer, false);
        tracer_watch(tracer, &play->sim);
    }
}

void follower_close(Follower *follower) {
    arena_free(&follower->arena);
}
