// Times the export of a large study. A few bots of rising skill take part in directors.ini, which
// is 15 minutes of play after the tutorials, and each is then filed under many ids. The exporter
// cannot tell: it simulates every recording of every id.
#pragma once

#include "lab/bench/bench.h"

bool bench_export(Bench *bench, const char *folder); // works within `folder`
