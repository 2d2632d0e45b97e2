#include "run/shelf.h"

Slot *shelf_take(Shelf *shelf, const Play *play) {
    Slot *slot = shelf->slots;
    while (&slot->room == play->room || &slot->room == play->previous)
        slot++;
    arena_free(&slot->arena);
    slot->room = (Room){.state = ""};
    return slot;
}

void shelf_free(Shelf *shelf) {
    for (int i = 0; i < SHELF_SLOTS; i++)
        arena_free(&shelf->slots[i].arena);
}
