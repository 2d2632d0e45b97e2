#include "lab/archive/products.h"

#include "lab/archive/conversion.h"
#include "lab/archive/drawing.h"
#include "lab/archive/illuminate.h"

enum { GRAPH_ROLLOUTS = 200 };

bool products_read(Lab *lab, Products *products) {
    const Args *args = &lab->args;
    *products = (Products){.rooms = ARCHIVE_MAX_COUNT, .rollouts = GRAPH_ROLLOUTS};
    return lab_output_deep(lab, "--map", false, &products->map) &&
           lab_output_deep(lab, "--graph", false, &products->graph) &&
           args_int(args, "--graph-rooms", 2, ARCHIVE_MAX_COUNT, &products->rooms, &lab->error) &&
           args_int(args, "--graph-rollouts", 1, ARCHIVE_MAX_COUNT, &products->rollouts,
                    &lab->error);
}

bool products_refuse(Lab *lab, const char *why) {
    static const Option OPTIONS[] = {OPTIONS_PRODUCTS, {0}};
    return lab_refuse(lab, OPTIONS, why);
}

static bool convert(Lab *lab, const Products *products, const Archive *archive, int threads) {
    const double *rates =
        illuminate_rate_anew(&lab->arena, archive, products->rollouts, threads, &lab->error);
    int states =
        rates ? conversion_save(archive, rates, products->rooms, products->graph, &lab->error) : 0;
    lab_report(lab, "{si}", "states", states);
    return states > 0;
}

static void summarise(Lab *lab, const Archive *archive) {
    double sum = 0;
    for (int i = 0; i < archive->count; i++)
        sum += archive_performance(archive, &archive->elites[i]);
    lab_report(lab, "{si si sf so}", "cells", archive->count, "generations",
               archive->plan.generations, "mean_performance", sum / archive->count, "bands",
               archive_bands(archive));
}

bool products_make(Lab *lab, const Products *products, const Archive *archive, int threads) {
    summarise(lab, archive);
    return (!products->map || drawing_save(archive, products->map, &lab->error)) &&
           (!products->graph || convert(lab, products, archive, threads));
}
