// The event traces of many players, with the rooms that they played, found by replaying recordings.
//
//   Corpus corpus = {.arena = &arena, .log = stderr};
//   corpus_add(&corpus, "data", &error);       // a study's folder, a folder of recordings, or one
//
// A study's participant is one player, whose tutorials are left out; so is each plain recording.
// Damaged data counts as far as it is sound, and copies count once.
#pragma once

#include "lab/fit/bins.h"

#include <stdio.h>

// One stay in a room: a room of an adaptive level, a whole maze or a level file.
typedef struct {
    Level level;
    const char *condition; // "" outside a study
    int number;            // of its level among all that the player played, from 1
    int deaths;            // giving up included
    bool cleared;
    int first_trace, trace_count; // among the player's
} Stay;

typedef struct {
    const char *id, *condition;
    const char *bot; // "" for a person
    Trace *traces;   // in the order played
    int trace_count;
    Stay *stays; // likewise
    int stay_count;
} Subject;

typedef struct {
    Arena *arena;
    FILE *log; // unless NULL, is told of each damaged file
    Subject *subjects;
    int count;
    int damaged; // files
    Moves moves; // derived at the first need
} Corpus;

// Fails where the path gives no player at all.
bool corpus_add(Corpus *corpus, const char *path, Error *error);

// For a caller that walks the data itself: adds one recording to a player of its own. False where
// the recording is damaged.
bool corpus_replay(Corpus *corpus, Subject *subject, const char *path, const char *condition,
                   Error *error);

Histogram corpus_histogram(const Subject *subjects, int count); // of all their traces
