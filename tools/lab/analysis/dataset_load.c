#include "lab/analysis/dataset.h"

#include "director/target.h"
#include "lab/export/gather.h"
#include "lab/fit/follower.h"
#include "model/rating.h"
#include "run/stored.h"

#include <math.h>
#include <string.h>

const char *const STATUS_NAMES[STATUSES] = {"finished", "unfinished", "withdrawn"};

enum { PROGRESS_STEP = 100 };  // participants
enum { MAX_NEW_ITEMS = 1000 }; // questions that one participant was the first to be asked
enum { ALLOWANCE = 4 * SOLVER_FULL_BUDGET }; // for all the rooms of one participant

typedef struct {
    Dataset *data;
    const ChallengeModel *model;
    FILE *log;
    json_t *names; // each to its place in `kept`
    const char **kept;
    int kept_count;
    Follower follower;
    Arena scratch; // of one participant
    Person person;

    // Within that participant.
    int levels, first_of_level, first_of_recording; // the last two are stays
    Whole block, block_ticks;                       // played in the block before this recording
    int64_t allowance;
    int new_items;
} Loader;

static bool is(const char *text, const char *word) {
    return text && strcmp(text, word) == 0;
}

static int index_among(const char *word, const char *const *names, int count, int otherwise) {
    for (int i = 0; i < count; i++)
        if (is(word, names[i]))
            return i;
    return otherwise;
}

static const char *keep_name(Loader *loader, const char *name) {
    Arena *arena = loader->data->arena;
    name = name ? name : "";
    const json_t *place = json_object_get(loader->names, name);
    if (place)
        return loader->kept[json_integer_value(place)];
    json_object_set_new_nocheck(loader->names, name, json_integer(loader->kept_count));
    ARENA_PUSH(arena, loader->kept, loader->kept_count, arena_string(arena, name));
    return loader->kept[loader->kept_count - 1];
}

static Stay *last_stay(Loader *loader) {
    return &loader->person.stays[loader->person.stay_count - 1];
}

static double difficulty_of(Loader *loader) {
    Follower *follower = &loader->follower;
    if (!follower->tracer.ground)
        return 0;
    Rating rating = rating_within(&follower->arena, &loader->data->nav, loader->model,
                                  follower->tracer.ground, &loader->allowance);
    return rating.passable ? 1 - rating.success : NAN;
}

static void begin_stay(Loader *loader, const Place *place, const Play *play) {
    Person *person = &loader->person;
    const Room *room = play->room;
    bool tutorial = place->block == 0;
    if (place->block != loader->block)
        loader->block_ticks = 0;
    loader->block = place->block;
    Stay stay = {tutorial ? NULL : keep_name(loader, place->condition),
                 keep_name(loader, room->state),
                 level_hash(&room->level),
                 rooms_store(&loader->data->rooms, &room->level),
                 .level = (int)place->level,
                 .number = loader->levels + 1,
                 .start = loader->block_ticks + play->tick,
                 .difficulty = tutorial ? NAN : difficulty_of(loader),
                 .first_trace = person->subject.trace_count,
                 .link = room->link,
                 .trapped = room->level.trap_count > 0};
    ARENA_PUSH(&loader->scratch, person->stays, person->stay_count, stay);
}

static void watch(void *context, Sight sight, const Place *place, const Play *play) {
    Loader *loader = context;
    Person *person = &loader->person;
    follower_watch(&loader->follower, sight, place, play, &loader->scratch, &person->subject);
    if (sight == SIGHT_ROOM)
        begin_stay(loader, place, play);
    if (sight != SIGHT_CONFIRMED || person->stay_count == loader->first_of_recording)
        return;
    Stay *stay = last_stay(loader);
    stay->trace_count = person->subject.trace_count - stay->first_trace;
    stay->ticks = loader->block_ticks + play->tick - stay->start;
}

static void add_attempt(Loader *loader, const AttemptRow *row) {
    Person *person = &loader->person;
    Stay *stay = last_stay(loader);
    stay->ended = stay->cleared = is(row->outcome, "cleared");
    if (!row->cause)
        return;
    Death death = {person->stay_count - 1,
                   index_among(row->cause, TRAP_NAMES, TRAP_KINDS, CAUSE_GIVE_UP),
                   {(int)row->death_x, (int)row->death_y}};
    ++*(death.cause == CAUSE_GIVE_UP ? &stay->give_ups : &stay->deaths);
    ARENA_PUSH(&loader->scratch, person->deaths, person->death_count, death);
}

static void add_level(Loader *loader, const LevelRow *row) {
    Person *person = &loader->person;
    Stay *last = last_stay(loader);
    last->won = is(row->outcome, "won");
    last->ends_level = last->won || is(row->outcome, "lost") || is(row->outcome, "skipped");
    last->ended |= last->ends_level;
    for (Stay *stay = &person->stays[loader->first_of_level]; stay <= last; stay++)
        if (!*stay->name)
            stay->name = keep_name(loader, row->name);
    loader->levels += last->condition != NULL;
    loader->first_of_level = person->stay_count;
}

// Outside a study, what was played stands for the condition.
static const char *plain_condition(Loader *loader, const RecordingRow *row) {
    if (!is(row->mode, MODE_NAMES[MODE_ADAPTIVE]))
        return keep_name(loader, is(row->mode, MODE_NAMES[MODE_MAZE]) ? "maze" : "level file");
    return keep_name(loader, arena_format(&loader->scratch, "%s%s%s",
                                          *row->director ? row->director : "adaptive",
                                          *row->target ? " at " : "", row->target));
}

static void note_target(Person *person, const char *text) {
    Target target;
    Error error;
    if (!text || !*text)
        return;
    double rate = target_parse(text, &target, &error) && target.count == 1 ? target.rates[0] : NAN;
    person->target = person->target == 0 || person->target == rate ? rate : NAN;
}

static void add_recording(Loader *loader, const RecordingRow *row) {
    Person *person = &loader->person;
    for (int i = loader->first_of_recording; i < person->stay_count; i++)
        if (is(person->stays[i].condition, ""))
            person->stays[i].condition = plain_condition(loader, row);
    loader->first_of_recording = person->stay_count;
    loader->block_ticks += row->ticks;
    person->directed |= is(row->mode, MODE_NAMES[MODE_ADAPTIVE]);
    note_target(person, row->target);
    if (is(row->status, "cut"))
        json_array_append_new(json_object_get(loader->data->found, "cut"), stored_text(row->file));
}

static int item_of(Loader *loader, const AnswerRow *row) {
    Dataset *data = loader->data;
    Item item = {
        keep_name(loader, row->question), keep_name(loader, row->wording),
        keep_name(loader, row->asked),
        (QuestionKind)index_among(row->kind, QUESTION_KIND_NAMES, QUESTION_KINDS, QUESTION_TEXT),
        NULL};
    for (int i = 0; i < data->item_count; i++)
        if (data->items[i].name == item.name && data->items[i].wording == item.wording &&
            data->items[i].kind == item.kind)
            return i;
    loader->new_items++;
    ARENA_PUSH(data->arena, data->items, data->item_count, item);
    return data->item_count - 1;
}

static const char *shortened(Arena *arena, const char *text) {
    int size = (int)strnlen(text, ANSWER_MAX_BYTES);
    while (size && ((unsigned char)text[size] & 0xc0) == 0x80)
        size--;
    return arena_format(arena, "%.*s%s", size, text, text[size] ? "…" : "");
}

static void add_answer(Loader *loader, const AnswerRow *row) {
    Person *person = &loader->person;
    if (loader->new_items == MAX_NEW_ITEMS) {
        loader->new_items++;
        fprintf(loader->log, "Left out: a participant's answers after %d different questions\n",
                MAX_NEW_ITEMS);
    }
    if (loader->new_items > MAX_NEW_ITEMS)
        return;
    Answer answer = {item_of(loader, row),
                     row->place.block > 0 ? keep_name(loader, row->place.condition) : NULL,
                     keep_name(loader, shortened(&loader->scratch, row->answer)),
                     keep_name(loader, row->label), row->number};
    ARENA_PUSH(&loader->scratch, person->answers, person->answer_count, answer);
}

static void *lasting(Arena *arena, const void *items, int count, size_t size) {
    void *copy = arena_alloc(arena, (size_t)count, size);
    return count ? memcpy(copy, items, (size_t)count * size) : copy;
}

static void add_person(Loader *loader, const ParticipantRow *row) {
    Arena *arena = loader->data->arena;
    Person person = loader->person;
    Subject *subject = &person.subject;
    subject->id = arena_string(arena, row->participant);
    subject->bot = keep_name(loader, row->bot);
    subject->traces = lasting(arena, subject->traces, subject->trace_count, sizeof(Trace));
    person.stays = lasting(arena, person.stays, person.stay_count, sizeof(Stay));
    person.deaths = lasting(arena, person.deaths, person.death_count, sizeof(Death));
    person.answers = lasting(arena, person.answers, person.answer_count, sizeof(Answer));
    person.study = keep_name(loader, row->status ? row->study : "");
    person.group = keep_name(loader, row->status         ? row->condition
                                     : person.stay_count ? person.stays[0].condition
                                                         : "");
    person.status = (Status)index_among(row->status, STATUS_NAMES, STATUSES, STATUS_FINISHED);
    person.within = is(row->design, DESIGN_NAMES[DESIGN_WITHIN]);
    person.damaged = row->damaged > 0;
    person.revision = (int)row->revision;
    ARENA_PUSH(arena, loader->data->people, loader->data->count, person);
    if (loader->data->count % PROGRESS_STEP == 0)
        fprintf(loader->log, "Replayed %d participants\n", loader->data->count);
    arena_rewind(&loader->scratch, (ArenaMark){0});
    loader->person = (Person){0};
    loader->levels = loader->first_of_level = loader->first_of_recording = 0;
    loader->block = loader->block_ticks = 0;
    loader->allowance = ALLOWANCE;
    loader->new_items = 0;
}

static void add_row(void *loader, RowKind kind, const void *row) {
    if (kind == ROWS_ATTEMPTS)
        add_attempt(loader, row);
    else if (kind == ROWS_LEVELS)
        add_level(loader, row);
    else if (kind == ROWS_RECORDINGS)
        add_recording(loader, row);
    else if (kind == ROWS_ANSWERS)
        add_answer(loader, row);
    else if (kind == ROWS_PARTICIPANTS)
        add_person(loader, row);
}

bool dataset_load(Arena *arena, const char *folder, const ChallengeModel *model, FILE *log,
                  Dataset *data, Error *error) {
    *data = (Dataset){arena, .rooms = rooms_open(), .found = json_pack("{s[]}", "cut")};
    nav_open(&data->nav);
    Loader loader = {data, model, log, json_object(), .allowance = ALLOWANCE};
    GatherOptions options = {folder, .sink = {add_row, watch, &loader}, .log = log};
    bool done = rooms_check(&data->rooms, error) && gather_folder(&options, data->found, error) &&
                rooms_check(&data->rooms, error);
    json_decref(loader.names);
    arena_free(&loader.scratch);
    follower_close(&loader.follower);
    return done;
}

void dataset_close(Dataset *data) {
    rooms_close(&data->rooms);
    nav_close(&data->nav);
    json_decref(data->found);
}
