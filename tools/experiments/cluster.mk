# Shards (docs/cluster.md) carry a hash of the lab's sources: STAMP_SOURCES in shard/stamp.h.
LAB_HEADERS := $(filter-out src/game/%,$(filter src/% tools/lab/%,$(ALL_H)))
$(BUILD)/liblab.a: $(BUILD)/obj/stamp_sources.o
$(BUILD)/obj/stamp_sources.o: $(CORE) $(LAB) $(LAB_HEADERS)
	@mkdir -p $(@D)
	@echo "const char STAMP_SOURCES[] = \"$$(cat $^ | sha256sum | cut -c1-16)\";" \
	    | $(CC) $(CFLAGS) -xc -c - -o $@

# make cluster-check   runs small jobs under GNU parallel and a Slurm of its own, and compares them
.PHONY: cluster-check
cluster-check: lab
	@tools/packages.sh cluster
	FOOTHOLD_LAB=$(BUILD)/foothold-lab tools/cluster-check.sh
