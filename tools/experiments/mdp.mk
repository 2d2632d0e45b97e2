# make reproduce   sets the papers' tables beside ours, in $(BUILD)/reproduce, and fails on a miss.
#                  This rule has those of the MDP paper and of Thompson sampling.
.PHONY: reproduce

reproduce:: lab
	$(BUILD)/foothold-lab reproduce -o $(BUILD)/reproduce
