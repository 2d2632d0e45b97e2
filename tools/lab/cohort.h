// A study played by many bots. All that a member does follows from the cohort and its own number,
// so the data is the same in any order, on any number of threads and in any number of shards.
#pragma once

#include "lab/shard/delivery.h"
#include "run/study/study.h"

typedef struct {
    const Study *study;
    int count;
    const char *bot; // as role_of_name takes it; NULL for the calibrated population
    uint64_t seed;   // of the bots' play and answers; the levels follow from the study's
} Cohort;

// Members count from 0, and groups from 1. They are dealt there and back, 1 2 3 3 2 1, since skill
// rises with the number: groups get like sizes and like skills.
int cohort_group(int member, int groups);

// Plays every Nth member into the data folder, which is also a parcel. In a folder where it was
// stopped, it keeps the members that came to their end and plays the others from their start.
bool cohort_play(Arena *arena, const Cohort *cohort, Shard shard, const char *folder, int threads,
                 Error *error);

// Copies the shards' data into a folder like that of one run.
bool cohort_merge(Arena *arena, const Delivery *delivery, const char *folder, Error *error);

// Reports how many of the folder's bots finished or withdrew, and each group's size.
bool cohort_report(Lab *lab, const char *folder);
