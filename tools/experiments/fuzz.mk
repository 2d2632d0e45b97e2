#   make fuzz   each reader under libFuzzer, ASan and UBSan (FUZZ_SECONDS=600, ONLY=level)
#   make limits   measure the refusal of files past each limit
FUZZ_SECONDS ?= 600
# pointer-overflow: Clang reports NULL + 0, which ends every loop over an empty array.
FUZZ_FLAGS := -O1 -gline-tables-only -fsanitize=address,undefined -fsanitize=fuzzer-no-link \
              -fno-sanitize-recover=all -fno-sanitize=pointer-overflow
SAMPLES := tests/formats/samples

# The targets of tools/fuzz/targets.c, each with the files that it starts from.
seeds.table := $(SAMPLES)/states.csv $(SAMPLES)/labels.csv
seeds.words := tools/fuzz/seeds/options.txt tools/fuzz/seeds/values.txt
seeds.level := $(SAMPLES)/level.txt levels/tutorials/*.txt levels/archive/rooms/c4[01]*.txt
# Uncompressed, so that a changed byte is a changed pixel.
seeds.picture := tools/fuzz/seeds/picture.png
seeds.keys := $(SAMPLES)/keys.csv
seeds.pieces := $(SAMPLES)/pieces.txt
seeds.patterns := $(SAMPLES)/traps.txt levels/traps.txt
seeds.states := $(SAMPLES)/states.csv
seeds.edges := $(SAMPLES)/edges.csv
seeds.tiles := $(SAMPLES)/tiles.txt $(SAMPLES)/level.txt
seeds.map := $(SAMPLES)/map.csv
seeds.bins := $(SAMPLES)/bins.csv
seeds.model := $(SAMPLES)/challenge.txt levels/models/challenge.txt
seeds.forest := $(SAMPLES)/quality.forest
seeds.labels := $(SAMPLES)/labels.csv
seeds.pool := $(SAMPLES)/pool.csv
seeds.weights := $(SAMPLES)/difficulty.weights
seeds.archive := $(SAMPLES)/archive.json
seeds.shard := $(SAMPLES)/shards/1-of-2/shard.json
seeds.bouts := $(BUILD)/arena/1-of-1/bouts.json
seeds.memory := $(SAMPLES)/profiles/*.json
seeds.profile := $(seeds.memory)
seeds.recording := $(SAMPLES)/recording.jsonl $(SAMPLES)/data/id-p1/*.jsonl $(BUILD)/flow.jsonl
seeds.gathered := $(seeds.recording)
seeds.journal := $(SAMPLES)/data/id-p1/journal.ndjson
seeds.bundle := $(SAMPLES)/p1.foothold
seeds.resume := $(BUILD)/resume.txt
seeds.study := $(SAMPLES)/study.ini levels/studies/*.ini
seeds.settings := $(SAMPLES)/settings.ini
seeds.sprites := tools/fuzz/seeds/sprites.txt assets/sprites/palette.txt
FUZZ_TARGETS := $(sort $(patsubst seeds.%,%,$(filter seeds.$(ONLY)%,$(.VARIABLES))))

.PHONY: fuzz limits
limits: lab
	@tools/packages.sh limits
	FOOTHOLD_LAB=$(BUILD)/foothold-lab tools/limits.sh

fuzz: lab
	@tools/packages.sh game fuzz
	@$(if $(FUZZ_TARGETS),,$(error no fuzz target begins with '$(ONLY)'))
	@$(MAKE) -k CC=clang WARNINGS= LINKER= CFLAGS='$(FUZZ_FLAGS)' BUILD=$(BUILD)/fuzz PLAIN_LAB=$(BUILD)/foothold-lab \
	    $(addprefix fuzz.,$(FUZZ_TARGETS))

# The physics and the searches read nothing, and tracing their coverage would take most of the time.
UNTRACED := $(addprefix src/sim/,motion.c player.c sim.c trap.c) $(call sources,src/nav src/bots) \
            $(addprefix src/gen/,draft.c fill.c layout.c) src/base/arena.c tools/sprites/brush.c
$(call objects,$(UNTRACED)): override CFLAGS := $(filter-out -fsanitize=fuzzer-no-link,$(CFLAGS))

$(BUILD)/obj/tools/fuzz/%.o: EXTRA = $(SDL_FLAGS)
$(BUILD)/fuzzer: $(call objects,$(call sources,tools/fuzz) tools/sprites/source.c \
                     tools/sprites/brush.c $(wildcard src/game/settings*.c) \
                     src/game/input/bindings.c) \
                 $(BUILD)/liblab.a $(BUILD)/libfoothold.a
	$(call link,-fsanitize=fuzzer -lSDL2 $(LAB_LIBS))

# An arena's shard is merged only by the build that made it, so none is kept as a sample.
fuzz.bouts: $(BUILD)/arena/1-of-1/bouts.json
$(BUILD)/arena/1-of-1/bouts.json: $(PLAIN_LAB)
	@rm -rf $(BUILD)/arena
	@$(PLAIN_LAB) arena --quick --seeds 1 --rollouts 2 --shard 1/1 -o $(BUILD)/arena >/dev/null

fuzz.recording fuzz.gathered: $(BUILD)/flow.jsonl
$(BUILD)/flow.jsonl: $(PLAIN_LAB)
	@mkdir -p $(@D)
	@$(PLAIN_LAB) play --bot novice --attempts 2 --record $@ >/dev/null

fuzz.resume: $(BUILD)/resume.txt
$(BUILD)/resume.txt: $(addprefix $(SAMPLES)/data/id-p1/,journal.ndjson 003.jsonl)
	@mkdir -p $(@D)
	@{ sed '/"type":"start".*"recording":3/q' $<; echo; cat $(lastword $^); } >$@

# A target writes files for each input, so it works in memory where it can: a disk is far slower.
$(addprefix fuzz.,$(FUZZ_TARGETS)): fuzz.%: $(BUILD)/fuzzer
	@work=$(BUILD)/work/$*; corpus=$(BUILD)/corpus/$*; rm -rf $$work; \
	mkdir -p $$corpus $$work/plain $$work/sent $$work/foothold/profiles $(BUILD)/findings; \
	cp -r $(SAMPLES)/. $(if $(filter bouts,$*),$(BUILD)/arena) $$work; \
	for seed in $(seeds.$*); do cp $$seed $$corpus/$$(echo $$seed | tr / -); done; \
	fast=$$(mktemp -d -p /dev/shm 2>/dev/null || mktemp -d); cp -r $$work $$fast; \
	FOOTHOLD_FUZZ=$$fast/$* $< $$corpus -max_total_time=$(FUZZ_SECONDS) -timeout=20 -close_fd_mask=3 \
	    -rss_limit_mb=1024 -malloc_limit_mb=256 -artifact_prefix=$(abspath $(BUILD))/findings/$*- \
	    </dev/null >$(BUILD)/$*.log 2>&1; status=$$?; rm -rf $$fast; \
	echo "  fuzz $*: $$(grep -E 'DONE|^SUMMARY|Test unit written' $(BUILD)/$*.log)"; exit $$status
