# make soak   a day of bot play under ASan and UBSan, replayed and exported (SOAK_PERCENT=100)
SOAK_PERCENT ?= 100
.PHONY: soak

soak:
	@$(MAKE) all BUILD=$(BUILD)/sanitized CFLAGS='$(SANITIZERS)'
	FOOTHOLD_BUILD=$(BUILD)/sanitized tools/soak.sh $(SOAK_PERCENT)
