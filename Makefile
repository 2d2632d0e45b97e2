# make            builds the game and the lab
# make play       builds and starts the game, with ARGS='--seed 7' if given
# make lab        builds the lab alone; needs no SDL
# make test       all tests, also under ASan and UBSan
# make check      the tests of one build, or of one path: ONLY=sim/player
# make lint       format, clang-tidy, layers and scripts
# make tidy       clang-tidy alone, or on one path: ONLY=src/sim
# make format     reformats the sources
# make assets     rebuilds the sprites, icons and sounds
# make bench      speed figures
# make survey     the long generator experiments
# make portable   verifies the kept recordings from other compilers and from arm64
# make clean      removes all that was built
# make help       lists these, and the targets in tools/packaging and tools/experiments
BUILD ?= build
CFLAGS ?= -O2 -g
MAKEFLAGS += --no-print-directory
ifeq ($(MAKELEVEL)$(filter -j%,$(MAKEFLAGS)),0)
MAKEFLAGS += -j$(shell nproc 2>/dev/null || echo 2)
endif

sources = $(sort $(shell find $(1) -name '*.c' 2>/dev/null))
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))

CORE := $(filter-out src/game/%,$(call sources,src))
GAME := $(call sources,src/game)
LAB := $(call sources,tools/lab)
SUPPORT := $(call sources,tests/support)
TESTS := $(filter-out $(SUPPORT),$(call sources,tests))
ALL_C := $(call sources,src tools tests)
ALL_H := $(sort $(shell find src tools tests -name '*.h'))
COMMANDS := $(basename $(notdir $(call sources,tools/lab/commands)))

# Fused multiply-adds would make the directors' doubles differ between processors.
LANGUAGE := -std=c11 -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE -ffp-contract=off -Isrc -Itools -Itests
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Werror
SANITIZERS := -O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all
# SDL.h would pull in all of immintrin.h, which takes longer to read than most of our files.
SDL_FLAGS = -DSDL_DISABLE_IMMINTRIN_H $(patsubst -I%,-isystem %,$(shell pkg-config --cflags sdl2))
COMMAND_LIST := '-DLAB_COMMANDS=$(foreach name,$(COMMANDS),COMMAND($(name)))'
# The analyser's paths for one function: a third of its default, to keep CI short.
ANALYSER := -Xclang -analyzer-config -Xclang max-nodes=75000
CORE_LIBS := -ljansson -lcsv -linih -lm
GAME_LIBS := -lSDL2_image -lSDL2_ttf -lSDL2_mixer -lSDL2 -lchipmunk $(CORE_LIBS)
# GSL is under the GPL, so it stays out of the game, which is handed to participants.
LAB_LIBS := -lgsl -lgslcblas -lsqlite3 -lstb -pthread $(CORE_LIBS)

.PHONY: all lab play test check lint format assets bench survey portable clean programs tidy help
.DELETE_ON_ERROR:
.SECONDARY: $(call objects,$(ALL_C)) $(patsubst %.c,$(BUILD)/%,$(TESTS))

# Each entry point first sees to its packages, then builds in a make of its own.
all:
	@tools/packages.sh lab game
	@$(MAKE) programs

lab:
	@tools/packages.sh lab
	@$(MAKE) $(BUILD)/foothold-lab

play: all
	$(BUILD)/foothold $(ARGS)

test:
	@tools/packages.sh lab game test
	@$(MAKE) check
	@$(MAKE) check BUILD=$(BUILD)/sanitized CFLAGS='$(SANITIZERS)'

lint:
	@tools/packages.sh lab game test lint
	@echo "  clang-format"
	@clang-format --dry-run --Werror $(ALL_C) $(ALL_H)
	shellcheck .ci/run tools/*.sh tools/packaging/*.sh tools/packaging/completion/*.bash
	tools/layers.sh
	@$(MAKE) tidy

format:
	@clang-format -i $(ALL_C) $(ALL_H)

assets:
	@tools/packages.sh lab
	@$(MAKE) $(BUILD)/make-sprites $(BUILD)/make-sounds
	$(BUILD)/make-sprites assets
	$(BUILD)/make-sounds assets

portable:
	@tools/packages.sh lab cross
	tools/portable.sh

bench survey: lab
	$(BUILD)/foothold-lab $@

clean:
	rm -rf $(BUILD)

help:
	@awk -f tools/help.awk $(filter-out %.d,$(MAKEFILE_LIST))

# Builds both programs without looking for their packages.
programs: $(BUILD)/foothold $(BUILD)/foothold-lab
	@:

$(BUILD)/obj/%.o: %.c Makefile
	@mkdir -p $(@D)
	@echo "  cc $<"
	@$(CC) $(LANGUAGE) $(WARNINGS) $(EXTRA) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/obj/src/game/%.o $(BUILD)/obj/tests/game/%.o: EXTRA = $(SDL_FLAGS)
$(BUILD)/obj/tools/lab/main.o: EXTRA = $(COMMAND_LIST)
$(BUILD)/obj/tools/lab/main.o: tools/lab/commands

# Shards (docs/cluster.md) carry a hash of the lab's sources: STAMP_SOURCES in shard/stamp.h.
LAB_HEADERS := $(filter-out src/game/%,$(filter src/% tools/lab/%,$(ALL_H)))
$(BUILD)/obj/stamp_sources.o: $(CORE) $(LAB) $(LAB_HEADERS)
	@mkdir -p $(@D)
	@echo "const char STAMP_SOURCES[] = \"$$(cat $^ | sha256sum | cut -c1-16)\";" \
	    | $(CC) $(CFLAGS) -xc -c - -o $@

$(BUILD)/libfoothold.a: $(call objects,$(CORE))
$(BUILD)/libgame.a: $(call objects,$(filter-out src/game/main.c,$(GAME)))
$(BUILD)/liblab.a: $(call objects,$(filter-out tools/lab/main.c,$(LAB))) $(BUILD)/obj/stamp_sources.o
$(BUILD)/libsupport.a: $(call objects,$(SUPPORT))
$(BUILD)/%.a:
	@rm -f $@
	@$(AR) rcs $@ $^

# There are some hundred programs to link, and gold takes half the time.
LINKER := $(if $(shell command -v ld.gold),-fuse-ld=gold)
link = @mkdir -p $(@D); echo "  ld $@"; $(CC) $(CFLAGS) $(LINKER) $(LDFLAGS) $^ $(1) -o $@

$(BUILD)/foothold: $(call objects,src/game/main.c) $(BUILD)/libgame.a $(BUILD)/libfoothold.a
	$(call link,$(GAME_LIBS))

$(BUILD)/foothold-lab: $(call objects,tools/lab/main.c) $(BUILD)/liblab.a $(BUILD)/libfoothold.a
	$(call link,$(LAB_LIBS))

$(BUILD)/make-sprites: $(call objects,$(call sources,tools/sprites)) $(BUILD)/libfoothold.a
	$(call link,$(LAB_LIBS))

$(BUILD)/make-sounds: $(call objects,$(call sources,tools/sounds)) $(BUILD)/libfoothold.a
	$(call link,$(CORE_LIBS))

$(BUILD)/tests/game/%: $(BUILD)/obj/tests/game/%.o $(BUILD)/libsupport.a $(BUILD)/libgame.a \
                       $(BUILD)/libfoothold.a
	$(call link,-lcmocka -lstb $(GAME_LIBS))

$(BUILD)/tests/%: $(BUILD)/obj/tests/%.o $(BUILD)/libsupport.a $(BUILD)/liblab.a \
                  $(BUILD)/libfoothold.a
	$(call link,-lcmocka $(LAB_LIBS))

# Tests run from the project's root, and find the programs under test in $FOOTHOLD_BUILD.
CHOSEN := $(patsubst %.c,$(BUILD)/%,$(filter tests/$(ONLY)%,$(TESTS)))
check: $(addsuffix .run,$(CHOSEN))

$(BUILD)/tests/tools/sprites.run: $(BUILD)/make-sprites

$(BUILD)/tests/%.run: $(BUILD)/tests/% programs
	@FOOTHOLD_BUILD="$(abspath $(BUILD))" $< >$<.log 2>&1; status=$$?; cat $<.log; exit $$status

# One run a folder, since starting clang-tidy costs as much as reading a short file. The objects
# stand for the headers that the files include, and are their type check.
tidy: $(patsubst %,$(BUILD)/tidy/%ok,$(sort $(dir $(filter $(ONLY)%,$(ALL_C)))))

.SECONDEXPANSION:
$(BUILD)/tidy/%/ok: $$(call objects,$$(wildcard $$*/*.c)) .clang-tidy
	@mkdir -p $(@D)
	@echo "  tidy $*"
	@clang-tidy --quiet $*/*.c -- $(LANGUAGE) $(SDL_FLAGS) $(COMMAND_LIST) $(ANALYSER) >$@.log 2>&1 \
	    || { grep -A2 -E "(error|warning):" $@.log || cat $@.log; exit 1; }
	@touch $@

include tools/packaging/rules.mk $(wildcard tools/experiments/*.mk)
-include $(patsubst %.c,$(BUILD)/obj/%.d,$(ALL_C))
