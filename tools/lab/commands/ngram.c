// foothold-lab ngram: builds a segment graph from the columns of tile levels.
#include "lab/assembly/ngram.h"
#include "lab/lab.h"

#include <limits.h>

enum { MAX_N = 20 };

static bool read_settings(Lab *lab, NgramSettings *settings, Tile *pad) {
    const Args *args = &lab->args;
    const char *padding = args_text(args, "--pad");
    if (padding && (!*padding || *tile_read(padding, pad)))
        return FAIL(&lab->error, NULL, 0, "--pad takes one character, not '%.60s'", padding);
    settings->solid = lab_text(lab, "--solid", settings->solid);
    settings->enemies = lab_text(lab, "--enemies", settings->enemies);
    settings->pad = padding ? pad : NULL;
    settings->vertical = args_text(args, "--vertical");
    return args_int(args, "--n", 2, MAX_N, &settings->n, &lab->error);
}

static int ngram(Lab *lab) {
    NgramSettings settings = NGRAM_DEFAULT;
    Tile pad;
    const char *states, *edges;
    if (!read_settings(lab, &settings, &pad) || !lab_output(lab, "--states", true, &states) ||
        !lab_output(lab, "--edges", true, &edges))
        return EXIT_BAD_INPUT;
    LevelFiles files = {0};
    for (int i = 0; i < lab->args.operand_count; i++)
        if (!ngram_add_files(&lab->arena, lab->args.operands[i], &files, &lab->error))
            return EXIT_BAD_INPUT;
    Ngram built;
    if (!ngram_build(&lab->arena, &files, &settings, &built, &lab->error) ||
        !ngram_save(&built, &files, states, edges, &lab->error))
        return EXIT_BAD_INPUT;
    lab_report(lab, "{si si si si si}", "states", built.states, "edges", built.edges, "most_edges",
               built.most_edges, "dead_ends", built.dead_ends, "levels", files.count);
    return EXIT_DONE;
}

static const Option OPTIONS[] = {
    {"--states", "CSV", "write the states here"},
    {"--edges", "CSV", "and the edges here"},
    {"--n", "N", "columns in a gram (default 3)"},
    {"--solid", "TILES", "the solid tiles (default " NGRAM_SOLID ")"},
    {"--enemies", "TILES", "the tiles that earn the designer reward (default " NGRAM_ENEMIES ")"},
    {"--pad", "TILE", "fill short rows, and the space above low levels, with this tile"},
    {"--vertical", NULL, "the levels are climbed: use their rows, from the bottom"},
    OPTION_JSON,
    {0},
};

const Command COMMAND_ngram = {
    {"foothold-lab ngram LEVELS... --states CSV --edges CSV [options]",
     "Build a segment graph from tile levels, or folders of them",
     "foothold-lab ngram mario/*.txt --states states.csv --edges edges.csv", 1, INT_MAX, OPTIONS},
    ngram,
};
