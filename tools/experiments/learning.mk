# make difficulty-weights    trains the shipped weights; the loss curves go to $(BUILD)/losses.svg
# make difficulty-accuracy   measures 11 difficulties of 100 seeds, by five methods
# make difficulty-oracles    compares the oracles, and draws docs/oracles.svg
.PHONY: difficulty-weights difficulty-accuracy difficulty-oracles

difficulty-weights: lab
	$(BUILD)/foothold-lab train -o levels/models/difficulty.weights --plot $(BUILD)/losses.svg

difficulty-accuracy: lab
	$(BUILD)/foothold-lab accuracy --seed 900001 --time --plot $(BUILD)/accuracy.svg

difficulty-oracles: lab
	$(BUILD)/foothold-lab oracles --seed 900001 --time --plot docs/oracles.svg
