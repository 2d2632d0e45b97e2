// How rooms are put together: the adaptive trail and mazes.
#include "gen/maze.h"
#include "gen/trail.h"
#include "support/check.h"

// Each room starts in the cell where the last ends, and covers no inside cell of another.
static void check_trail(const TrailRoom *rooms, int count) {
    for (const TrailRoom *room = rooms + 1; room < rooms + count; room++) {
        const TrailRoom *last = room - 1;
        assert_true(room->joined);
        assert_int_equal(room->origin.x + room->level.start.x, last->origin.x + last->level.exit.x);
        assert_int_equal(room->origin.y + room->level.start.y, last->origin.y + last->level.exit.y);
        Area inside = {room->origin.x + 1, room->origin.y + 1, room->level.width - 2,
                       room->level.height - 2};
        for (const TrailRoom *old = rooms; old < room; old++)
            assert_false(area_overlaps(
                inside, (Area){old->origin.x, old->origin.y, old->level.width, old->level.height}));
    }
}

TEST(a_trail_goes_every_way_follows_the_climb_and_never_overlaps) {
    enum { LENGTH = 25 };
    Generator generator;
    CHECK_OK(generator_open(&generator, NULL, NULL, &t->error));
    int sides[SIDE_NONE] = {0}, rise[3] = {0};
    for (uint64_t seed = 0; seed < 6; seed++) {
        Rng rng = rng_stream(seed, "test", 0);
        Trail trail = {0};
        TrailRoom rooms[LENGTH];
        for (int i = 0; i < LENGTH; i++) {
            int aim = rng_below(&rng, 3);
            Recipe recipe = {.width = rng_between(&rng, 7, 18), .climb = (aim - 1) * 80};
            recipe.height = rng_between(&rng, 5, 10);
            rooms[i] = trail_next(&trail, &generator, &t->arena, &recipe, &rng);
            sides[level_door_side(&rooms[i].level, rooms[i].level.exit)]++;
            rise[aim] += rooms[i].level.start.y - rooms[i].level.exit.y;
        }
        check_trail(rooms, LENGTH);
    }
    for (Side side = 0; side < SIDE_NONE; side++)
        assert_true(sides[side] >= 5);
    CHECK(rise[0] < 0 && rise[0] < rise[1] && rise[1] < rise[2] && rise[2] > 0, "%d %d %d", rise[0],
          rise[1], rise[2]);
    generator_close(&generator);
}

TEST(links_lead_to_a_fixed_room) {
    Generator generator;
    CHECK_OK(generator_open(&generator, NULL, NULL, &t->error));
    Level fixed = level_of(t, "#########\n#.......#\n#S.....E#\n#########\n");
    int links = 0, direct = 0;
    for (uint64_t seed = 0; seed < 20; seed++) {
        Rng rng = rng_stream(seed, "test", 0);
        Trail trail = {0};
        TrailRoom rooms[TRAIL_MAX_LINKS + 4];
        int count = 0;
        for (; count < 2; count++)
            rooms[count] = trail_next(&trail, &generator, &t->arena, &RECIPE_DEFAULT, &rng);
        int added = trail_join(&trail, &generator, &t->arena, &fixed, &rng, rooms + count);
        for (int i = 0; i < added - 1; i++)
            assert_int_equal(rooms[count + i].level.trap_count, 0);
        count += added;
        assert_true(rooms[count - 1].level.start.x == 0 && rooms[count - 1].level.exit.x == 8);
        rooms[count++] = trail_next(&trail, &generator, &t->arena, &RECIPE_DEFAULT, &rng);
        check_trail(rooms, count);
        links += added - 1;
        direct += added == 1;
    }
    assert_true(links > 0 && direct > 0);
    generator_close(&generator);
}

typedef struct {
    int way, dead_ends, loops, used;
    unsigned directions; // taken on the way
} Shape;

static void add_shape(Fixture *t, MazeShape asked, uint64_t seed, Shape *sum) {
    Rng rng = rng_stream(seed, "test", 0);
    MazePlan plan = maze_plan(&t->arena, &asked, &rng);
    int depth[64] = {0}, queue[64] = {plan.start}, count = 1, doors = 0;
    unsigned taken[64] = {0};
    depth[plan.start] = 1;
    for (int i = 0; i < count; i++) {
        int room = queue[i], own = __builtin_popcount(plan.sides[room]);
        doors += own;
        sum->dead_ends += own == 1;
        for (Side side = 0; side < SIDE_NONE; side++) {
            int next = maze_neighbour(&plan, room, side);
            if (!(plan.sides[room] & (1U << side)))
                continue;
            assert_true(plan.sides[next] & (1U << side_opposite(side)));
            if (!depth[next])
                depth[queue[count++] = next] = depth[room] + 1,
                                       taken[next] = taken[room] | 1U << side;
        }
    }
    assert_true(depth[plan.exit] > 1 && __builtin_popcount(plan.sides[plan.exit]) == 1);
    assert_true(!asked.linear || plan.exit % asked.columns == asked.columns - 1);
    *sum = (Shape){sum->way + depth[plan.exit], sum->dead_ends, sum->loops + doors / 2 - count + 1,
                   sum->used + count, sum->directions | taken[plan.exit]};
}

static Shape shape_of(Fixture *t, MazeShape asked) {
    Shape sum = {0};
    for (uint64_t seed = 0; seed < 50; seed++)
        add_shape(t, asked, seed, &sum);
    return sum;
}

TEST(length_branching_and_loops_each_do_their_part) {
    Shape plain = shape_of(t, (MazeShape){8, 8, false, 25, 0, 0});
    assert_true(plain.way == 50 * 16 && plain.loops == 0 && plain.directions == 15);
    assert_true(plain.used > 50 * 63);
    assert_int_equal(shape_of(t, (MazeShape){8, 8, false, 50, 0, 0}).way, 50 * 32);
    assert_true(shape_of(t, (MazeShape){8, 8, false, 25, 100, 0}).dead_ends >
                plain.dead_ends * 3 / 2);
    assert_in_range(shape_of(t, (MazeShape){8, 8, false, 25, 0, 20}).loops, 50 * 7, 50 * 12);
    Shape line = shape_of(t, (MazeShape){8, 3, true, 0, 0, 0});
    assert_true(line.way == line.used && !(line.directions & (1U << SIDE_LEFT)));
}

TEST(a_maze_has_a_safe_checkpoint_at_each_door) {
    Generator generator;
    CHECK_OK(generator_open(&generator, NULL, NULL, &t->error));
    Rng rng = rng_stream(1, "test", 0);
    Level level;
    CHECK_OK(maze_build(&generator, &t->arena, &(MazeShape){4, 3, false, 50, 50, 0},
                        &RECIPE_DEFAULT, &rng, &level, &t->error));
    int counts[MARK_KINDS] = {0};
    for (const Mark *mark = level.marks; mark < level.marks + level.mark_count; mark++) {
        counts[mark->kind]++;
        if (mark->kind == MARK_CHECKPOINT)
            assert_true(
                level_solid(&level, mark->area.x, mark->area.y + 1) &&
                !(level_tile(&level, mark->area.x, mark->area.y) & (TILE_TRAP | TILE_MINE)));
    }
    assert_true(counts[MARK_ROOM] == 12 && counts[MARK_CHECKPOINT] == 11);
    generator_close(&generator);
}

TEST(a_maze_of_one_row_or_column_has_all_its_rooms) {
    for (int rooms = 2; rooms < 9; rooms++) {
        assert_int_equal(shape_of(t, (MazeShape){rooms, 1, false, 55, 40, 12}).used, 50 * rooms);
        assert_int_equal(shape_of(t, (MazeShape){1, rooms, false, 55, 40, 12}).used, 50 * rooms);
    }
}

RUN_CASES(CASE(a_trail_goes_every_way_follows_the_climb_and_never_overlaps),
          CASE(links_lead_to_a_fixed_room), CASE(length_branching_and_loops_each_do_their_part),
          CASE(a_maze_has_a_safe_checkpoint_at_each_door),
          CASE(a_maze_of_one_row_or_column_has_all_its_rooms))
