// A room as a vector of its design elements (Shi and Chen III-B): doors, rock, routes, the use of
// space, traps and gems. All are whole numbers that come from the room alone, in some tens of
// microseconds. Forests name the features that they use, so a name must keep its meaning.
#pragma once

#include "gen/survey.h"

// Counts and shares are the paper's numeric features; a share is a percentage.
typedef enum { SCALE_COUNT, SCALE_SHARE, SCALE_ORDINAL, SCALE_NOMINAL } FeatureScale;

// Distances are steps through open cells. "The way" is the main routes between the doors, and
// "what is used" is the way, the traps, and the walk from those to each gem.
#define QUALITY_FEATURES(X)                                                                        \
    X(width, COUNT)                                                                                \
    X(height, COUNT)                                                                               \
    X(doors, ORDINAL)                                                                              \
    X(start_side, NOMINAL)                                                                         \
    X(exit_side, NOMINAL)                                                                          \
    X(open, SHARE)         /* of the inside */                                                     \
    X(islands, COUNT)      /* of rock that has no side on the wall's */                            \
    X(specks, COUNT)       /* islands of one cell */                                               \
    X(corner_joins, COUNT) /* places where rock meets only at a corner */                          \
    X(rubble, COUNT)       /* the last two together */                                             \
    X(teeth, COUNT)        /* rock with three open sides */                                        \
    X(notches, COUNT)      /* open cells with three solid sides */                                 \
    X(raggedness, SHARE)   /* of the outline's points that are corners */                          \
    X(hall, SHARE)         /* of the open cells in the largest empty rectangle 3 or more high */   \
    X(hall_side, COUNT)    /* of the largest empty square */                                       \
    X(slab, SHARE)         /* of the inside in the largest rectangle of rock, likewise */          \
    X(floors, COUNT)       /* level stretches */                                                   \
    X(short_floors, COUNT) /* of one cell */                                                       \
    X(longest_floor, COUNT)                                                                        \
    X(tunnels, SHARE)   /* of the floor that has rock just overhead */                             \
    X(way_cells, SHARE) /* of the open cells that the way passes */                                \
    X(way_jumps, COUNT)                                                                            \
    X(way_hangs, COUNT)                                                                            \
    X(way_across, SHARE)    /* of the room's width that the way spans */                           \
    X(way_up, SHARE)        /* of its height */                                                    \
    X(way_offset, SHARE)    /* from the room's middle to that of the way */                        \
    X(off_way, SHARE)       /* of the open cells more than 2 steps from the way */                 \
    X(far_off_way, SHARE)   /* more than 4 */                                                      \
    X(remoteness, SHARE)    /* their mean steps from it, of the width plus height */               \
    X(aside, SHARE)         /* of the open cells with no view of it straight up or down */         \
    X(secluded, SHARE)      /* of those more than 2 steps from it */                               \
    X(cellar, SHARE)        /* of the open cells under the way's lowest floor in their column */   \
    X(overhead_void, SHARE) /* in view, but more than 2 steps from it */                           \
    X(wing, SHARE)          /* in the largest patch that is more than a step from it */            \
    X(lopsided, SHARE)      /* from the open cells' centre of mass to the way's */                 \
    X(idle, SHARE)          /* more than 2 steps from what is used */                              \
    X(far_idle, SHARE)      /* more than 4 */                                                      \
    X(idle_depth, COUNT)    /* the most steps from what is used */                                 \
    X(overhead, SHARE)      /* of the open cells with no node in the two cells below */            \
    X(saws, COUNT)                                                                                 \
    X(spikes, COUNT)                                                                               \
    X(squeezes, COUNT)                                                                             \
    X(mines, COUNT)                                                                                \
    X(traps, COUNT)        /* all but mines, as for the next five */                               \
    X(stray_traps, COUNT)  /* more than a step from the way */                                     \
    X(trap_knot, COUNT)    /* the most within two cells of one of them */                          \
    X(trap_spread, SHARE)  /* of the room's width plus height that they span */                    \
    X(first_trap, NOMINAL) /* the kind nearest the start; TRAP_MINE for none */                    \
    X(lead_in, COUNT)      /* columns and rows from the start to that trap */                      \
    X(gems, ORDINAL)                                                                               \
    X(gem_detour, COUNT) /* the most steps from the way to a gem */

#define X(name, scale) QUALITY_##name,
typedef enum { QUALITY_FEATURES(X) QUALITY_FEATURE_COUNT } QualityFeature;
#undef X

extern const char *const QUALITY_FEATURE_NAMES[QUALITY_FEATURE_COUNT];
extern const FeatureScale QUALITY_FEATURE_SCALES[QUALITY_FEATURE_COUNT];

typedef struct {
    int16_t of[QUALITY_FEATURE_COUNT];
} Features;

// The room is no larger than a Draft.
Features features_of(Arena *scratch, const Survey *room);
