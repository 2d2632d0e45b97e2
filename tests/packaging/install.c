// An installed copy stands alone and can be removed; the programs describe themselves.
#include "base/paths.h"
#include "base/program.h"
#include "run/record.h"
#include "support/check.h"

#include <stdlib.h>
#include <string.h>

// Runs a script from the project's root, with $T the scratch folder, and returns what it printed.
static const char *shell(Fixture *t, const char *script) {
    setenv("T", t->folder, 1);
    setenv("B", paths_beside(&t->arena, program_path(t, "foothold"), "."), 1);
    int status = system(arena_format(&t->arena, "(set -e; %s) >\"$T/log\" 2>&1", script));
    const char *log = read_whole(t, scratch_path(t, "log"));
    CHECK(status == 0, "%s\nfailed: %s", script, log);
    return log;
}

TEST(an_installed_copy_stands_alone_and_only_it_is_removed) {
    const char *copy = scratch_path(t, "stage/Zoë's 100%");
    setenv("DESTDIR", scratch_path(t, "stage"), 1);
    setenv("PREFIX", "/Zoë's 100%", 1);
    setenv("COPY", copy, 1);
    shell(t, "mkdir -p \"$COPY/bin\"; tools/packaging/install.sh \"$B\" foothold foothold-lab");
    CHECK_HAS(shell(t, "cd \"$T\"; ln -s \"$COPY/bin/foothold\" link; ./link --version"),
              arena_format(&t->arena, "data: %s/share/foothold\n", copy));
    CHECK_HAS(shell(t, "cd /; \"$COPY/bin/foothold-lab\" study check levels/studies/thesis.ini"),
              "100%/share/foothold/levels/studies/thesis.ini");
    CHECK_HAS(shell(t, "cat \"$COPY/share/applications/foothold.desktop\""),
              "Exec=\"/Zoë's 100%%/bin/foothold\"\n");
    shell(t, "for f in assets/*.png assets/*.jsonl assets/sounds/* LICENSE; do "
             "test -f \"$COPY/share/foothold/$f\"; done; "
             "diff -r -x '*~' levels \"$COPY/share/foothold/levels\"");
    CHECK_HAS(shell(t, "cat \"$COPY/share/man/man1/foothold-lab-solve.1\""),
              ".TP\n\\fB\\-o\\fR \\fIKEYS\\fR\n");
    CHECK_HAS(shell(t, "cd \"$T\"; ln -s /bin/echo sbatch; unset FOOTHOLD_LAB; "
                       "PATH=$T:$PATH \"$COPY/share/foothold/slurm.sh\" 2 shards arena"),
              arena_format(&t->arena, " job shard %s/bin/foothold-lab 2 shards arena\n", copy));
    assert_string_equal(shell(t, "cd \"$COPY\"; touch share/foothold/mine.txt; "
                                 "(cd \"$OLDPWD\" && tools/packaging/install.sh --remove "
                                 ">/dev/null); find . | LC_ALL=C sort"),
                        ".\n./bin\n./share\n./share/foothold\n./share/foothold/mine.txt\n");
}

TEST(the_version_names_the_rules_and_the_recordings) {
    CHECK_HAS(run_lab(t, "--version").out,
              arena_format(&t->arena,
                           "foothold-lab " PROGRAM_VERSION
                           "\nrules version: %d\nrecording version: %d\n",
                           RULES_VERSION, RECORD_VERSION));
}

TEST(only_the_lab_links_gsl_and_only_the_game_sdl) {
    const char *game = shell(t, "ldd \"$B/foothold\""), *lab = shell(t, "ldd \"$B/foothold-lab\"");
    CHECK(strstr(game, "libSDL2") && !strstr(game, "libgsl"), "the game loads %s", game);
    CHECK(strstr(lab, "libgsl") && !strstr(lab, "libSDL2"), "the lab loads %s", lab);
}

TEST(every_command_has_a_topic) {
    const char *help = run_lab(t, "--help").out, *others = strstr(help, "Others:");
    CHECK_HAS(help, "Levels:\n  generate ");
    CHECK(!others, "add these to TOPICS in tools/lab/main.c. %s", others);
}

TEST(completion_follows_the_descriptions) {
    static const struct {
        const char *words, *offered; // NULL for file names
    } cases[] = {
        {"gen", "generate\tBuild a room or a maze, proven playable both ways\n"},
        {"solve --rev", "--reverse\tswap S and E\n"},
        {"study ''", "check\t\npack\t\ncode\t\n"},
        {"play --mode ''", "adaptive\t\nmaze\t\n"},
        {"rate --bot nov", "novice\t\n"},
        {"play --bot m", "mcts\t\n"},
        {"simulate --player ''", ""},
        {"play --seed ''", ""},
        {"solve -o ''", NULL},
        {"fit --bins ''", NULL},
        {"study check ''", NULL},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Ran ran = run_lab(t, "--complete %s", cases[i].words);
        assert_string_equal(ran.out, cases[i].offered ? cases[i].offered : "");
        assert_int_equal(ran.status, cases[i].offered ? EXIT_DONE : EXIT_ANSWER_NO);
    }
}

RUN_CASES(CASE(an_installed_copy_stands_alone_and_only_it_is_removed),
          CASE(the_version_names_the_rules_and_the_recordings),
          CASE(only_the_lab_links_gsl_and_only_the_game_sdl), CASE(every_command_has_a_topic),
          CASE(completion_follows_the_descriptions))
