// The report on a study's data or on plain recordings (docs/analysis.md): one HTML page, and its
// main figures as JSON. Each section is a file beside this one, and section.h is what they share.
#pragma once

#include "lab/analysis/dataset.h"

typedef struct {
    const char *from, *to; // a folder, and the page
    const char *model;     // a challenge model's file, or NULL for the shipped one
    Selection selection;
    uint64_t seed; // of the random splits
    FILE *log;
} ReportOptions;

// Adds the figures to `figures`. Too little data, or none, is no failure: the page says so.
bool report_write(const ReportOptions *options, json_t *figures, Error *error);
