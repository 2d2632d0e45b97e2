# make challenge-model   refits the shipped challenge model to the thesis's 53 people
# make segments          rewrites the shipped graph's designer rewards from the level model
# make thesis-study      plays the thesis's study with 53 bots, into $(BUILD)/thesis-study
# make novice-expert     what `api` serves to each of the three named bots
HUMAN_BINS ?= ../shared/data/human-challenge-success.csv
.PHONY: challenge-model segments thesis-study novice-expert

challenge-model: lab
	$(BUILD)/foothold-lab fit --bins $(HUMAN_BINS) -o levels/models/challenge.txt

segments: lab
	$(BUILD)/foothold-lab rewards --sort -o $(BUILD)/states.csv | tail -n 2
	cp $(BUILD)/states.csv levels/segments/states.csv

thesis-study: lab
	rm -rf $(BUILD)/thesis-study
	$(BUILD)/foothold-lab cohort levels/studies/thesis.ini --participants 53 -o $(BUILD)/thesis-study
	$(BUILD)/foothold-lab fit $(BUILD)/thesis-study

# Means over five seeds, of the last 100 attempts of 200.
novice-expert: lab
	@for bot in novice average expert; do \
	    for seed in 1 2 3 4 5; do \
	        $(BUILD)/foothold-lab play --director api --bot $$bot --seed $$seed --attempts 200 --json \
	            | grep -o '{"state"[^}]*' | tail -n 100; \
	    done | LC_ALL=C awk -v bot=$$bot '{ distinct += !seen[int((NR - 1) / 100), $$2]++; \
	        reward += $$4; survived += /"survived": true/ } END { printf \
	        "%s: designer reward %.2f, survival %.2f, distinct states %.1f\n", \
	        bot, reward / NR, survived / NR, distinct / 5 }'; \
	done
