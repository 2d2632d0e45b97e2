// foothold-lab merge: the shards of `arena`, `archive` or `cohort` as one run's results.
#include "base/maths.h"
#include "base/text.h"
#include "lab/archive/islands.h"
#include "lab/archive/products.h"
#include "lab/arena/announce.h"
#include "lab/arena/shards.h"
#include "lab/cohort.h"
#include "lab/threads.h"

#include <limits.h>

static const char ARCHIVES_ONLY[] = "is for the shards of an archive";

static bool merge_arena(Lab *lab, const Delivery *delivery) {
    Tournament tournament;
    const char *path;
    return products_refuse(lab, ARCHIVES_ONLY) && lab_output(lab, "-o", false, &path) &&
           shards_join(&lab->arena, delivery, &tournament, &lab->error) &&
           announce_standings(lab, &tournament, path);
}

static bool merge_archive(Lab *lab, const Delivery *delivery) {
    Archive archive;
    Products products;
    const char *path;
    int threads;
    return lab_output_deep(lab, "-o", true, &path) && products_read(lab, &products) &&
           threads_read(lab, &threads) && islands_merge(lab, delivery, path, &archive) &&
           products_make(lab, &products, &archive, threads);
}

static bool merge_cohort(Lab *lab, const Delivery *delivery) {
    const char *folder;
    return products_refuse(lab, ARCHIVES_ONLY) && lab_output_deep(lab, "-o", true, &folder) &&
           cohort_merge(&lab->arena, delivery, folder, &lab->error) && cohort_report(lab, folder);
}

static bool merge_delivery(Lab *lab, const Delivery *delivery) {
    static const char *const OUTPUTS[] = {"-o", "--map", "--graph"};
    static const char *const COMMANDS[] = {"arena", "archive", "cohort"};
    static bool (*const MERGERS[])(Lab *, const Delivery *) = {merge_arena, merge_archive,
                                                               merge_cohort};
    for (int i = 0; i < COUNT_OF(OUTPUTS); i++)
        if (!delivery_spares(delivery, args_text(&lab->args, OUTPUTS[i]), &lab->error))
            return false;
    const Parcel *first = delivery->parcels;
    int kind = text_choose(first->command, "command", COMMANDS, COUNT_OF(COMMANDS), first->folder,
                           0, &lab->error);
    return kind >= 0 && MERGERS[kind](lab, delivery);
}

static int merge(Lab *lab) {
    Delivery delivery;
    bool merged = delivery_open(&lab->arena, lab->args.operands, lab->args.operand_count, stderr,
                                &delivery, &lab->error) &&
                  merge_delivery(lab, &delivery);
    delivery_close(&delivery);
    return merged ? EXIT_DONE : EXIT_BAD_INPUT;
}

static const Option OPTIONS[] = {
    {"-o", "PATH", "the arena's report (optional), the archive, or the cohort's data folder"},
    OPTIONS_PRODUCTS,
    OPTION_THREADS,
    OPTION_JSON,
    {0},
};

const Command COMMAND_merge = {
    {"foothold-lab merge FOLDER... [options]",
     "Join the shards of an arena, an archive or a cohort into one result",
     "foothold-lab arena --quick --shard 1/2 -o shards\n"
     "  foothold-lab arena --quick --shard 2/2 -o shards\n"
     "  foothold-lab merge shards -o arena.html",
     1, INT_MAX, OPTIONS},
    merge,
};
