// Sits a study by script. What it does depends only on what the flow shows, so a sitting that is
// broken off and resumed must leave the same data as one that is not.
#pragma once

#include "run/study/data.h"
#include "run/study/flow.h"
#include "support/check.h"

// Writes "study.ini", with hall.txt, short.txt and a graph of halls beside it, and loads it.
const Study *sitter_study(Fixture *t, const char *text);

// Every kind of step: a tutorial, two blocks, a skip, a lost level, a time-out, all question times.
const Study *sitter_full_study(Fixture *t);

Flow *sitter_open(Fixture *t, const Study *study, const char *folder, const char *id);
Flow *sitter_join(Fixture *t, const Study *study, const char *folder, const char *id); // consents
void sitter_close(Fixture *t, Flow *flow);

bool sitter_act(Flow *flow, Error *error); // one call; false on an error
bool sitter_done(const Flow *flow);
void sitter_finish(Fixture *t, Flow *flow);

DataList sitter_list(Fixture *t, const char *folder);
Participant sitter_load(Fixture *t, const char *folder, const char *id);

// Answers, outcomes, the director's memory and the replayed end of each recording, without times.
const char *sitter_digest(Fixture *t, const Participant *participant);
