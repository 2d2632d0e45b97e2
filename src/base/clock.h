// The clock for speed figures. Nothing that affects play reads it.
#pragma once

// Processor time of this thread, which other load on the machine disturbs less than wall time.
double clock_processor_seconds(void);
