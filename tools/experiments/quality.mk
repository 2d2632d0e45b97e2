# The quality filter (docs/quality.md).
.PHONY: quality-forest quality-report
QUALITY_LABELS := levels/models/quality-labels.csv

# Rebuilds the shipped forest from the shipped labels. A new forest needs a new seed catalogue.
quality-forest: lab
	$(BUILD)/foothold-lab forest $(QUALITY_LABELS) -o levels/models/quality.forest

# All the figures of the page, in about a minute.
quality-report: lab
	@mkdir -p $(BUILD)/quality
	$(BUILD)/foothold-lab sample --seed 2 -o $(BUILD)/quality/pool.csv
	$(BUILD)/foothold-lab forest $(QUALITY_LABELS) --test --plot $(BUILD)/quality/curve.svg
	$(BUILD)/foothold-lab quality --seed 3 --sheet $(BUILD)/quality/before-after.png
