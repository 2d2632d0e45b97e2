// What is said of a recording that does not end as it should, in the viewer and in an export.
#pragma once

#include "run/footage.h"

// False, and no notice, for a complete one.
bool ending_notice(const Timeline *timeline, Error *notice);

int ending_status(const Timeline *timeline); // as `foothold-lab verify` exits
