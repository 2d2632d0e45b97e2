// A participant's journal (docs/study-data.md): JSON Lines, a header and then an entry for each
// thing that happened outside the recordings. It is only ever added to. A journal is untrusted: it
// names no file, and memory is bounded by JOURNAL_MAX_BYTES.
#pragma once

#include "base/buffer.h"
#include "run/play.h"

#include <jansson.h>
#include <stdio.h>

#define JOURNAL_FORMAT "foothold-journal"
#define JOURNAL_FILE "journal.ndjson"
#define JOURNAL_ERASED_FILE "erased.log"

enum { JOURNAL_VERSION = 1, JOURNAL_MAX_BYTES = 64 << 20, JOURNAL_MAX_RECORDINGS = 99999 };

typedef enum {
    ENTRY_READ,     // instructions were read
    ENTRY_ANSWER,   // `name` is the question; `value` is "" where it was passed over
    ENTRY_START,    // of a level. `name` is its file, "seed N" or the director
    ENTRY_END,      // of a level. `value` is won, lost, skipped or timeout
    ENTRY_NOTE,     // `name` and `value`, as given to flow_note
    ENTRY_QUIT,     // left unfinished
    ENTRY_RESUME,   // `value` is the study's revision
    ENTRY_FINISH,   // `value` is the completion code
    ENTRY_WITHDRAW, // `value` is keep or erase
    ENTRY_TYPES
} EntryType;
extern const char *const ENTRY_NAMES[ENTRY_TYPES];

// What an entry lacks is 0 or "".
typedef struct {
    EntryType type;
    int64_t time;     // milliseconds since 1970, UTC
    int block, level; // from 1. A tutorial is a level of block 0
    const char *condition;
    const char *name, *value;
    int recording;                          // start, end: its number; see journal_recording
    Score score;                            // end
    const char *kind, *when, *text, *label; // answer: the question's, and the words of the option
    int ms;                                 // read, answer: how long it was on show
    const char *kept;                       // end, under a director: its memory, as JSON
} Entry;

typedef struct {
    const char *participant; // the id, as typed
    const char *token;       // random: tells copies of one journal from two people with one id
    const char *bot;         // "" for a person
    const char *study;       // its title
    const char *fingerprint;
    int revision;
    const char *design;
    int group;
    const char *condition; // the group's name: its conditions in order, joined by '>'
    int64_t time;          // of consent
    Entry *entries;
    int entry_count;
    size_t size; // bytes of whole lines; what follows them was cut short
} Journal;

// A last line that was cut short counts as no line. After a failure at a later line than the
// header, `participant` is set and the entries before that line are there.
bool journal_load(Arena *arena, const char *path, Journal *journal, Error *error);
bool journal_load_header(Arena *arena, const char *path, Journal *journal, Error *error);

// Reads from a stream of which `line` lines are past, up to its end or an empty line.
bool journal_read(Arena *arena, FILE *stream, const char *path, int line, Journal *journal,
                  Error *error);

const Entry *journal_last(const Journal *journal, EntryType type); // NULL where there is none

// Whether the participant asked for deletion; a kill may have left that undone.
bool journal_to_be_erased(const Journal *journal);

// "finished", "withdrawn" or "unfinished".
const char *journal_status(const Journal *journal);

// The path of a recording in a participant's folder.
char *journal_recording(Arena *arena, const char *folder, int number);

// Each gives one line, with its end. Strings of the entry may be NULL.
char *journal_print_header(Arena *arena, const Journal *journal);
char *journal_print_entry(Arena *arena, const Entry *entry);

// Replaces `line` with the next one of a journal, bundle or recording, its end included. One that
// is longer than those may be comes in parts. False at the end of the stream.
bool journal_line(FILE *stream, Buffer *line);
bool journal_line_is_empty(const Buffer *line);
