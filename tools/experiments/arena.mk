# make arena   every director against the held-out bots (docs/arena.md), with $(BUILD)/arena.html
.PHONY: arena

arena: lab
	$(BUILD)/foothold-lab arena --seed 2026 -o $(BUILD)/arena.html
