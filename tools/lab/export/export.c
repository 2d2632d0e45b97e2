#include "lab/export/export.h"

#include "lab/export/codebook.h"
#include "lab/export/gather.h"
#include "lab/export/staging.h"

static void write_row(void *writer, RowKind kind, const void *row) {
    writer_add(writer, kind, row);
}

static bool write_tables(const GatherOptions *options, const Writer *writer, json_t *summary,
                         Error *error) {
    if (!gather_folder(options, summary, error))
        return false;
    for (int kind = 0; kind < ROWS_CODEBOOK; kind++)
        json_object_set_new(summary, SCHEMAS[kind].name, json_integer(writer->outlets[kind].rows));
    // Once the only participant has had their data erased, an earlier export must go too.
    return writer->outlets[ROWS_PARTICIPANTS].rows ||
           json_integer_value(json_object_get(summary, "erased")) ||
           FAIL(error, options->from, 0, "holds no study data and no recording that can be read");
}

bool export_folder(const ExportOptions *options, json_t *summary, Error *error) {
    Arena arena = {0};
    Staging staging;
    bool done = staging_open(&arena, options->to, &staging, error);
    if (done) {
        Writer writer = {0};
        GatherOptions gather = {options->from,
                                arena_format(&arena, "%s/.bundle", staging.path),
                                {write_row, .context = &writer},
                                &writer.failed,
                                options->log};
        writer_open(&arena, staging.path, options->semicolons, &writer);
        done = write_tables(&gather, &writer, summary, error) &&
               codebook_write(&arena, &writer, staging.path, error);
        done = writer_close(&writer, error) && done && staging_publish(&arena, &staging, error);
        staging_close(&staging);
    }
    arena_free(&arena);
    return done;
}
