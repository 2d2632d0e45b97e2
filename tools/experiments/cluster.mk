# Shards (docs/cluster.md) carry a hash of the lab's sources: STAMP_SOURCES in tools/lab/shard/stamp.h.
$(BUILD)/liblab.a: $(BUILD)/obj/stamp_sources.o
$(BUILD)/obj/stamp_sources.o: $(CORE) $(LAB) $(filter-out src/game/%,$(filter src/% tools/lab/%,$(ALL_H)))
	@mkdir -p $(@D)
	@echo "const char STAMP_SOURCES[] = \"$$(cat $^ | sha256sum | cut -c1-16)\";" \
	    | $(CC) $(CFLAGS) -xc -c - -o $@
