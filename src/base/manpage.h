// Man pages, from the descriptions that --help prints: PROGRAM.1, which lists the commands, and
// PROGRAM-COMMAND.1 for each of them. They are dated by $SOURCE_DATE_EPOCH, or else today.
#pragma once

#include "base/program.h"

bool manpage_write_all(const Program *program, const char *folder, Error *error);
