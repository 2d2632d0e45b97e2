#include "lab/cohort.h"

#include "base/maths.h"
#include "lab/files.h"
#include "lab/parallel.h"
#include "lab/participant.h"
#include "lab/shard/inventory.h"
#include "run/stored.h"
#include "run/study/data.h"
#include "run/study/roster.h"

#include <inttypes.h>
#include <string.h>

typedef struct {
    const Cohort *cohort;
    int threads;
    const Parcel *parcel;
} Sitting;

int cohort_group(int member, int groups) {
    int place = member % groups;
    return member / groups % 2 ? groups - place : place + 1;
}

static int member_of(Shard shard, int job) {
    return shard.number - 1 + job * shard.count;
}

static const char *member_id(Arena *arena, const Cohort *cohort, int member) {
    return arena_format(arena, "%s-%04d", cohort->bot ? cohort->bot : "bot", member + 1);
}

// A bot's memory is not recorded, so one that resumed would play otherwise.
static void forget_if_stopped(Arena *arena, const FlowOptions *options) {
    const char *home = roster_home(arena, options->folder, options->participant);
    Journal journal = {0};
    journal_load(arena, arena_format(arena, "%s/" JOURNAL_FILE, home), &journal, &(Error){0});
    if (!journal.participant || (strcmp(journal.bot, options->bot) == 0 &&
                                 strcmp(journal_status(&journal), "unfinished") == 0))
        files_remove_folder(home);
}

static bool take_part(Arena *arena, const Cohort *cohort, int member, const char *folder,
                      Error *error) {
    double skill = traits_population_skill(member, cohort->count);
    FlowOptions options = {folder, member_id(arena, cohort, member),
                           cohort->bot ? cohort->bot : arena_format(arena, "skill:%.4f", skill),
                           .group = cohort_group(member, study_groups(cohort->study))};
    forget_if_stopped(arena, &options);
    Volunteer volunteer = {options.bot, .seed = hash_add_text(cohort->seed, options.participant)};
    Flow *flow = role_of_name(options.bot, &volunteer.role, error)
                     ? flow_open(cohort->study, &options, error)
                     : NULL;
    bool sound = flow && participant_play(&volunteer, flow, error);
    if (sound)
        fprintf(stderr, "%s %s\n", options.participant,
                flow_view(flow)->step == STEP_FINISHED ? "has finished" : "has withdrawn");
    return flow_close(flow, sound ? error : &(Error){0}) && sound;
}

static void play_member(const void *context, int job, Worker *worker) {
    const Sitting *sitting = context;
    const Parcel *parcel = sitting->parcel;
    worker->failed = !take_part(&worker->arena, sitting->cohort, member_of(parcel->shard, job),
                                parcel->folder, &worker->error);
}

static bool play_share(void *context, const Parcel *parcel, Error *error) {
    Sitting sitting = *(const Sitting *)context;
    const Cohort *cohort = sitting.cohort;
    Shard shard = parcel->shard;
    sitting.parcel = parcel;
    Jobs jobs = {"participants", (cohort->count - shard.number + shard.count) / shard.count,
                 play_member, .context = &sitting};
    Arena arena = {0};
    bool sound =
        roster_copy_study(&arena, parcel->folder, cohort->study, error) &&
        parallel_run(&jobs, sitting.threads, error) &&
        parcel_keep(parcel, arena_format(&arena, "study-%d.ini", cohort->study->revision), error);
    for (int job = 0; sound && job < jobs.count; job++) {
        const char *home =
            roster_home(&arena, "", member_id(&arena, cohort, member_of(shard, job)));
        sound = parcel_keep(parcel, home + strlen("/"), error);
    }
    arena_free(&arena);
    return sound;
}

bool cohort_play(Arena *arena, const Cohort *cohort, Shard shard, const char *folder, int threads,
                 Error *error) {
    const Study *study = cohort->study;
    json_t *plan =
        json_pack("{so ss si so so}", "study", stored_text(study->title), "study fingerprint",
                  arena_format(arena, "%016" PRIx64, study->fingerprint), "participants",
                  cohort->count, "bot", stored_text(cohort->bot ? cohort->bot : "population"),
                  "seed", stored_seed(cohort->seed));
    Errand errand = {"cohort", shard, plan, play_share,
                     .context = &(Sitting){cohort, .threads = threads}};
    return parcel_make(arena, folder, &errand, error);
}

// A journal is listed after its recordings, so a merge that is stopped leaves none without them.
static bool copy_shards(void *context, const Parcel *whole, Error *error) {
    const Delivery *delivery = context;
    for (int i = 0; i < delivery->count; i++) {
        const Parcel *parcel = &delivery->parcels[i];
        if (!inventory_copy(parcel->files, parcel->folder, whole->folder, error))
            return false;
        json_object_update(whole->files, parcel->files);
    }
    return true;
}

bool cohort_merge(Arena *arena, const Delivery *delivery, const char *folder, Error *error) {
    const Parcel *first = delivery->parcels;
    Delivery shards = *delivery;
    Errand errand = {first->command, SHARD_WHOLE, json_incref(first->plan),
                     copy_shards,    &shards,     .stamp = first->stamp};
    return parcel_make(arena, folder, &errand, error);
}

bool cohort_report(Lab *lab, const char *folder) {
    DataList list;
    if (!data_list(&lab->arena, folder, &list, &lab->error))
        return false;
    json_t *groups = json_object();
    int bots = 0, finished = 0;
    for (int i = 0; i < list.count; i++) {
        const DataSource *source = &list.sources[i];
        Journal header;
        if (!journal_load_header(&lab->arena, source->path, &header, &(Error){0}) || !*header.bot)
            continue;
        bots++;
        json_int_t size = json_integer_value(json_object_get(groups, header.condition));
        json_object_set_new(groups, header.condition, json_integer(size + 1));
        finished += *source->code != '\0';
    }
    lab_report(lab, "{si si si so}", "participants", bots, "finished", finished, "withdrawn",
               bots - finished, "groups", groups);
    return true;
}
