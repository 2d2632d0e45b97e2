// Keeps the rooms that a Play points to, in memory that does not grow with their number: the
// current room, the previous one and one being made. `Shelf shelf = {0};` is empty.
#pragma once

#include "run/play.h"

enum { SHELF_SLOTS = 3 };

typedef struct {
    Arena arena; // for all that the room points to
    Room room;
} Slot;

typedef struct {
    Slot slots[SHELF_SLOTS];
} Shelf;

// Empties and returns a slot that the play does not use.
Slot *shelf_take(Shelf *shelf, const Play *play);
void shelf_free(Shelf *shelf);
