#include "run/generating.h"

#include "model/quality/filter.h"

bool generating_open(const RunSettings *settings, Generator *generator, Error *error) {
    return filter_open_generator(generator, settings->pieces, NULL, settings->forest, error);
}
