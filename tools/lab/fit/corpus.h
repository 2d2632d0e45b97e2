// The event traces of many players, found by replaying recordings.
//
//   Corpus corpus = {.arena = &arena, .log = stderr};
//   corpus_add(&corpus, "data", &error);       // a study's folder, a folder of recordings, or one
//
// A study's participant is one player, whose tutorials are left out; so is each plain recording.
// Damaged data counts as far as it is sound, and copies count once.
#pragma once

#include "lab/fit/bins.h"

#include <jansson.h>
#include <stdio.h>

typedef struct {
    const char *id;
    const char *bot; // "" for a person
    Trace *traces;   // in the order played
    int trace_count;
} Subject;

typedef struct {
    Arena *arena;
    FILE *log;       // is told of each damaged file
    json_t *damaged; // optional: a list that gets the same
    Subject *subjects;
    int count;
} Corpus;

// Fails where the path gives no player at all.
bool corpus_add(Corpus *corpus, const char *path, Error *error);

Histogram corpus_histogram(const Subject *subjects, int count); // of all their traces
