// Where the rows of a data folder go as it is read (gather.h): to the export's files, or into an
// analysis. A row and its texts last only for the call. Each row comes when what it describes has
// ended, so attempts precede their level, levels their recording, and all of these the participant.
#pragma once

#include "lab/export/tables.h"
#include "run/play.h"

typedef enum {
    SIGHT_ROOM,      // play has entered `play->room`, which lasts until the next one or the
                     // recording's row
    SIGHT_TICK,      // a tick has run; one that ends at a door is shown in the room it ran in
    SIGHT_CONFIRMED, // a record has confirmed all ticks so far
} Sight;

typedef struct {
    void (*add)(void *context, RowKind kind, const void *row);
    // Optional: follows the replay of each recording.
    void (*watch)(void *context, Sight sight, const Place *place, const Play *play);
    void *context;
} RowSink;

static inline void rows_add(const RowSink *sink, RowKind kind, const void *row) {
    sink->add(sink->context, kind, row);
}

static inline double rows_seconds(Whole ticks) {
    return (double)ticks / TICKS_PER_SECOND;
}
