#include "lab/shard/shard.h"

#include "base/number.h"
#include "run/stored.h"

#include <string.h>

bool shard_parse(const char *text, Shard *shard, Error *error) {
    const char *slash = strchr(text, '/');
    char before[32];
    int64_t number, count;
    if (!slash ||
        snprintf(before, sizeof before, "%.*s", (int)(slash - text), text) >= (int)sizeof before ||
        !number_whole(before, &number) || !number_whole(slash + 1, &count))
        return FAIL(error, NULL, 0, "--shard must be I/N, such as 2/8, not '%s'", text);
    if (count < 1 || count > SHARD_MAX_COUNT)
        return FAIL(error, NULL, 0, "--shard %s: there can be 1 to %d shards", text,
                    SHARD_MAX_COUNT);
    if (number < 1 || number > count)
        return FAIL(error, NULL, 0, "--shard %s: shards are numbered from 1 to %d", text,
                    (int)count);
    *shard = (Shard){(int)number, (int)count};
    return true;
}

bool shard_read(Lab *lab, Shard *shard, const char **folder) {
    const char *text = args_text(&lab->args, "--shard"), *parent = args_text(&lab->args, "-o");
    *shard = SHARD_WHOLE;
    *folder = NULL;
    if (!text)
        return true;
    if (!shard_parse(text, shard, &lab->error))
        return false;
    if (!parent || !*parent)
        return FAIL(&lab->error, NULL, 0, "--shard needs -o FOLDER, where the shards go");
    *folder = arena_format(&lab->arena, "%s/%d-of-%d", parent, shard->number, shard->count);
    lab_report(lab, "{si si so}", "shard", shard->number, "shards", shard->count, "folder",
               stored_text(*folder));
    return true;
}

Share shard_share(Shard shard, int total) {
    return (Share){(int)((int64_t)total * (shard.number - 1) / shard.count),
                   (int)((int64_t)total * shard.number / shard.count)};
}
