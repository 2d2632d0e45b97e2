# make challenge-model   refits the shipped challenge model to the thesis's 53 people
# make thesis-study      plays the thesis's study with 53 bots, into $(BUILD)/thesis-study
HUMAN_BINS ?= ../shared/data/human-challenge-success.csv
.PHONY: challenge-model thesis-study

challenge-model: lab
	$(BUILD)/foothold-lab fit --bins $(HUMAN_BINS) -o levels/models/challenge.txt

# The skills lie evenly from 0.15 to 0.85, as do those of the calibrated population.
thesis-study: lab
	rm -rf $(BUILD)/thesis-study
	for n in $$(seq 0 52); do \
	    $(BUILD)/foothold-lab play --study levels/studies/thesis.ini --out $(BUILD)/thesis-study \
	        --bot skill:0.$$((150 + 700 * (2 * n + 1) / 106)) --participant bot-$$n >/dev/null || exit; \
	done
	$(BUILD)/foothold-lab fit $(BUILD)/thesis-study
