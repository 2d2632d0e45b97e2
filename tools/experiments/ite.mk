# Intelligent trial-and-error (docs/trial-and-error.md).
#   make reproduce-ite   Tables I and II beside the paper's; part of `make reproduce`
#   make archive         rebuilds the shipped archive, levels/archive
#   make homing          how the ite director homes in on each bot's target
.PHONY: reproduce reproduce-ite archive homing

reproduce:: reproduce-ite

reproduce-ite: lab
	@mkdir -p $(BUILD)/reproduce
	$(BUILD)/foothold-lab transfer >$(BUILD)/reproduce/trial-and-error.md
	@cat $(BUILD)/reproduce/trial-and-error.md

# Many random rooms and few generations keep the rooms from being near copies of each other.
# Crowded cells hold hard rooms at any target, so a high one adds the easy rooms that novices need.
archive: lab
	rm -rf $(BUILD)/archive
	$(BUILD)/foothold-lab archive --bot average --target 0.8 --initial 800 --generations 4 \
	    --batch 100 -o $(BUILD)/archive/average.json --map $(BUILD)/archive/map.html \
	    --graph $(BUILD)/archive/graph --graph-rooms 120
	rm -rf levels/archive
	cp -r $(BUILD)/archive/graph levels/archive

homing: lab
	$(BUILD)/foothold-lab homing
