// What killed the participants, and where.
#include "lab/analysis/section.h"

#include "lab/analysis/room_map.h"

#include <stdlib.h>

enum { MOST_SHARED = 12, MOST_OTHERS = 6 }; // maps of each sort

typedef enum { SORT_SHARED, SORT_SINGLE, SORT_TUTORIAL, SORTS } Sort;

// All stays in one room.
typedef struct {
    const Stay *stay; // the first
    int person;       // the last
    int people, deaths, clears;
} Site;

typedef struct {
    Site *sites;
    int count;
} Sites;

static bool same_room(const Stay *a, const Stay *b) {
    return a->layout == b->layout && !a->condition == !b->condition;
}

static int by_room(const void *first, const void *second) {
    const Site *a = first, *b = second;
    if (a->stay->layout != b->stay->layout)
        return a->stay->layout < b->stay->layout ? -1 : 1;
    if (!same_room(a->stay, b->stay))
        return a->stay->condition ? -1 : 1;
    return a->stay->stored < b->stay->stored ? -1 : a->stay->stored > b->stay->stored;
}

static int by_deaths(const void *first, const void *second) {
    const Site *a = first, *b = second;
    return a->deaths != b->deaths ? b->deaths - a->deaths : by_room(a, b);
}

// The deadliest first.
static Sites list_sites(Arena *arena, const Dataset *data) {
    int stays = 0;
    for (int i = 0; i < data->count; i++)
        stays += data->people[i].stay_count;
    Site *sites = ARENA_NEW(arena, Site, stays), *site = sites;
    for (int i = 0; i < data->count; i++)
        for (int s = 0; s < data->people[i].stay_count; s++) {
            const Stay *stay = &data->people[i].stays[s];
            *site++ = (Site){stay, i, 1, stay->deaths + stay->give_ups, stay->cleared};
        }
    qsort(sites, (size_t)stays, sizeof *sites, by_room);
    int count = 0;
    for (int i = 0; i < stays; i++) {
        if (!count || !same_room(sites[count - 1].stay, sites[i].stay)) {
            sites[count++] = sites[i];
            continue;
        }
        site = &sites[count - 1];
        site->people += site->person != sites[i].person;
        site->person = sites[i].person;
        site->deaths += sites[i].deaths;
        site->clears += sites[i].clears;
    }
    qsort(sites, (size_t)count, sizeof *sites, by_deaths);
    return (Sites){sites, count};
}

static Sort sort_of(const Site *site) {
    return !site->stay->condition ? SORT_TUTORIAL : site->people > 1 ? SORT_SHARED : SORT_SINGLE;
}

static bool draw_site(Report *report, const Site *site, Figure *figure) {
    Arena *arena = report->arena;
    Dataset *data = report->data;
    Level level;
    if (!rooms_load(arena, &data->rooms, site->stay->stored, &level))
        return false;
    int *deaths = ARENA_NEW(arena, int, level_slot_count(&level));
    for (const Person *person = data->people; person < data->people + data->count; person++)
        for (const Death *death = person->deaths; death < person->deaths + person->death_count;
             death++)
            if (same_room(&person->stays[death->stay], site->stay) &&
                level_holds(&level, death->cell.x, death->cell.y))
                deaths[level_slot(&level, death->cell.x, death->cell.y)]++;
    const char *title =
        sort_of(site) == SORT_SINGLE
            ? arena_format(arena, "%s, %s, level %d", data->people[site->person].subject.id,
                           site->stay->condition, site->stay->level)
            : site->stay->name;
    const char *counts =
        arena_format(arena, "%s, %s; %s", words_count(arena, site->deaths, "death"),
                     words_count(arena, site->clears, "clear"),
                     sort_of(site) == SORT_SINGLE
                         ? arena_format(arena, "difficulty %s%%",
                                        words_number(arena, 100 * site->stay->difficulty, 0))
                         : words_count(arena, site->people, "participant"));
    *figure = room_map_draw(arena, &level, deaths, report_title(report, title), counts);
    return true;
}

static void draw_sort(Report *report, Sites sites, Sort sort) {
    static const char *const HEADINGS[SORTS] = {"Rooms that several played",
                                                "Rooms that one participant played", "Tutorials"};
    static const char *const HINTS[SORTS] = {
        "The deaths of all who played a room are pooled.",
        ("Generated rooms differ between participants, so these cannot be pooled. Many deaths in "
         "one place show where somebody was stuck."),
        "A tutorial may ask for deaths."};
    Figure figures[MOST_SHARED + 1] = {room_map_key(report->arena)};
    int drawn = 0, deadly = 0, most = sort == SORT_SHARED ? MOST_SHARED : MOST_OTHERS;
    for (const Site *site = sites.sites; site < sites.sites + sites.count; site++)
        if (site->deaths && sort_of(site) == sort && ++deadly <= most)
            drawn += draw_site(report, site, &figures[drawn + 1]);
    if (!drawn)
        return;
    page_heading(&report->page, "%s", HEADINGS[sort]);
    page_figures(&report->page, figures, drawn + 1,
                 "%s%s A number is the deaths in that cell, outlines are traps, and play runs from "
                 "S to E.",
                 deadly > drawn ? arena_format(report->arena,
                                               "The %d deadliest of %d such rooms with a death. ",
                                               drawn, deadly)
                                : "",
                 HINTS[sort]);
}

// False where nobody died outside the tutorials.
static bool draw_causes(Report *report) {
    const Dataset *data = report->data;
    int counts[CAUSES] = {0}, all = 0;
    for (const Person *person = data->people; person < data->people + data->count; person++)
        for (int i = 0; i < person->death_count; i++)
            counts[person->deaths[i].cause] += !!person->stays[person->deaths[i].stay].condition;
    Bars bars = {report->arena, report_title(report, "Deaths by cause"),
                 .axis = {"Deaths", .whole = true}};
    json_t *causes = json_object();
    for (int cause = 0; cause < CAUSES; cause++) {
        bool trap = cause < TRAP_KINDS;
        bars_add(&bars, (Bar){trap ? TRAP_NAMES[cause] : "giving up", .value = counts[cause]});
        json_object_set_new(causes, trap ? TRAP_NAMES[cause] : "give_up",
                            json_integer(counts[cause]));
        all += counts[cause];
    }
    report_figure(report, "causes", causes);
    if (all)
        page_figure(&report->page, bars_draw(&bars),
                    "All deaths outside the tutorials, pooled. A kind of trap may lead because it "
                    "is hard, or because it is common.");
    return all;
}

void section_deaths(Report *report) {
    page_section(&report->page, "Deaths");
    if (!draw_causes(report))
        page_text(&report->page, "Nobody died outside the tutorials.");
    Arena scratch = {0};
    Sites sites = list_sites(&scratch, report->data);
    for (Sort sort = 0; sort < SORTS; sort++)
        draw_sort(report, sites, sort);
    arena_free(&scratch);
}
