#include "run/play.h"

#include "base/maths.h"

#include <string.h>

const char *const MODE_NAMES[MODES] = {"adaptive", "maze", "level"};

static uint64_t hash_ints(uint64_t hash, const int *values, int count) {
    for (int i = 0; i < count; i++)
        hash = hash_add_int(hash, values[i]);
    return hash;
}

Play play_begin(PlaySettings settings, const History *history) {
    const int fields[] = {(int)settings.mode, settings.rules.coyote_ticks,
                          settings.rules.buffer_ticks, settings.segments, settings.lives};
    return (Play){.settings = settings,
                  .phase = PLAY_UNBEGUN,
                  .history = history ? *history : (History){.level = 1},
                  .input_hash = hash_ints(0, fields, COUNT_OF(fields))};
}

static bool adaptive(const Play *play) {
    return play->settings.mode == MODE_ADAPTIVE;
}

// The history's entry for the current room, or NULL where that is no segment.
static Served *served_now(Play *play) {
    History *history = &play->history;
    return adaptive(play) && !play->room->link ? &history->served[history->served_count - 1] : NULL;
}

static void remember(History *history, int difficulty) {
    if (history->served_count == PLAY_HISTORY)
        memmove(history->served, history->served + 1,
                (size_t)--history->served_count * sizeof(Served));
    history->served[history->served_count++] =
        (Served){.level = history->level, .difficulty = difficulty};
}

static void add_score(Play *play, Score more) {
    Score *scores[] = {&play->score, &play->total};
    for (int i = 0; i < COUNT_OF(scores); i++) {
        scores[i]->ticks += more.ticks;
        scores[i]->deaths += more.deaths;
        scores[i]->gems += more.gems;
        scores[i]->gems_offered += more.gems_offered;
    }
}

static bool has_space(const Level *level, const Player *player) {
    Box body = player_body(player);
    if (body.left < 0 || body.top < 0)
        return false;
    Area cells = box_cells(body);
    for (int y = cells.y; y < cells.y + cells.height; y++)
        for (int x = cells.x; x < cells.x + cells.width; x++)
            if (level_solid(level, x, y))
                return false;
    return true;
}

// Where the player does not fit, they stay at the start, where sim_begin put them.
static void carry_over(Sim *sim, const Level *level, Player player) {
    if (player.stance == STANCE_DEAD || !has_space(level, &player))
        return;
    if (player.stance == STANCE_HANG &&
        !player_can_hang(level, player_cell(&player), player.facing))
        player.stance = STANCE_AIR;
    sim->motion.player = player;
}

static void pass_door(Play *play, const Level *next, Player player) {
    Cell exit = play->room->level.exit;
    Cell shift = {exit.x - next->start.x, exit.y - next->start.y};
    play->previous = play->room;
    play->previous_origin = play->origin;
    play->origin = (Cell){play->origin.x + shift.x, play->origin.y + shift.y};
    player.x -= shift.x * CELL;
    player.y -= shift.y * CELL;
    carry_over(&play->sim, next, player);
}

static void swap_room(Play *play, const Level *next, const Sim *old) {
    add_score(play, (Score){.gems = -old->gem_count, .gems_offered = -play->room->level.gem_count});
    carry_over(&play->sim, next, old->motion.player);
    if (level_tile(next, old->checkpoint.x, old->checkpoint.y) & TILE_CHECKPOINT)
        play->sim.checkpoint = old->checkpoint;
}

static void begin_world(Play *play) {
    play->previous = NULL;
    play->origin = play->previous_origin = (Cell){0, 0};
}

static void begin_level(Play *play) {
    play->history.level += play->phase != PLAY_UNBEGUN;
    play->segment = 0;
    play->lives = adaptive(play) ? play->settings.lives : 0;
    play->score = (Score){0};
}

void play_enter(Play *play, const Room *room) {
    Sim old = play->sim;
    play->sim = sim_begin(&room->level, play->settings.rules);
    if (play->phase == PLAY_AT_DOOR && room->joined)
        pass_door(play, &room->level, old.motion.player);
    else
        begin_world(play);
    if (play->phase == PLAY_RUNNING)
        swap_room(play, &room->level, &old);
    else if (play->phase != PLAY_AT_DOOR)
        begin_level(play);
    play->segment += play->phase != PLAY_RUNNING && !room->link;
    if (adaptive(play) && !room->link)
        remember(&play->history, room->difficulty);
    add_score(play, (Score){.gems_offered = room->level.gem_count});
    play->phase = PLAY_RUNNING;
    play->room = room;
    play->room_count++;
    play->respawn_ticks = 0;
    const int fields[] = {room->joined, room->link, room->difficulty};
    uint64_t hash =
        hash_add_text(hash_add(play->input_hash, level_hash(&room->level)), room->state);
    play->input_hash = hash_ints(hash, fields, COUNT_OF(fields));
}

static void lose_life(Play *play) {
    Served *served = served_now(play);
    if (served)
        served->deaths++;
    add_score(play, (Score){.deaths = 1});
    play->lives -= adaptive(play);
}

static void next_life(Play *play) {
    if (adaptive(play) && play->lives == 0) {
        play->phase = PLAY_LEVEL_LOST;
        play->events |= EVENT_LEVEL_LOST;
        return;
    }
    sim_respawn(&play->sim, &play->room->level);
    play->events |= EVENT_RESPAWN;
}

static void clear_room(Play *play) {
    Served *served = served_now(play);
    if (served)
        served->cleared = true;
    if (adaptive(play) && play->segment < play->settings.segments) {
        play->phase = PLAY_AT_DOOR;
        return;
    }
    play->phase = PLAY_LEVEL_WON;
    play->events |= EVENT_LEVEL_WON;
    play->history.levels_won++;
}

void play_step(Play *play, Keys keys) {
    play->events = 0;
    if (play->phase != PLAY_RUNNING)
        return;
    bool gives_up = keys & ~play->keys & KEY_GIVE_UP;
    if (keys != play->keys)
        play->input_hash = hash_add(hash_add_int(play->input_hash, play->tick), keys);
    play->keys = keys;
    play->tick++;
    int gems = play->sim.gem_count;
    play->events = sim_step(&play->sim, &play->room->level, keys & (Keys)~KEY_GIVE_UP);
    add_score(play, (Score){.ticks = 1, .gems = play->sim.gem_count - gems});
    if (play->respawn_ticks > 0) {
        if (--play->respawn_ticks == 0)
            next_life(play);
    } else if (play->events & EVENT_DEATH) {
        lose_life(play);
        play->respawn_ticks = PLAY_RESPAWN_TICKS;
    } else if (play->events & EVENT_FINISH) {
        clear_room(play);
    } else if (gives_up) {
        play->events |= EVENT_GIVE_UP;
        lose_life(play);
        next_life(play);
    }
}

uint64_t play_hash(const Play *play) {
    const int fields[] = {
        (int)play->phase, play->tick,         play->segment,       play->lives,
        play->total.gems, play->total.deaths, play->history.level, play->history.served_count};
    return hash_ints(hash_add(play->input_hash, sim_hash(&play->sim)), fields, COUNT_OF(fields));
}
