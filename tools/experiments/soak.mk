# make soak   a day of bot play under ASan and UBSan, replayed and exported (SOAK_PERCENT=100)
SOAK_PERCENT ?= 100
.PHONY: soak

soak:
	@$(MAKE) lab BUILD=$(BUILD)/sanitized CFLAGS='$(SANITIZERS)'
	FOOTHOLD_LAB=$(BUILD)/sanitized/foothold-lab SOAK_FOLDER=$(BUILD)/soak tools/soak.sh $(SOAK_PERCENT)
