# The report of `analyze` (docs/analysis.md).
#   make thesis-report   the thesis's study played by 53 bots, as $(BUILD)/thesis-report.html
#   make large-report    the time and memory of a report on those bots, each filed under 19 ids
.PHONY: thesis-report large-report

thesis-report: thesis-study
	$(BUILD)/foothold-lab analyze $(BUILD)/thesis-study -o $(BUILD)/thesis-report.html --json

# A limit on the address space, in KiB, shows that the memory is bounded.
LARGE_REPORT_MEMORY ?= 100000
large-report: thesis-study
	rm -rf $(BUILD)/large-study
	for n in $$(seq 19); do \
	    mkdir -p $(BUILD)/large-study/$$n && cp -rl $(BUILD)/thesis-study/id-* $(BUILD)/large-study/$$n && \
	    sed -i "1s/\"participant\":\"/&$$n-/" $(BUILD)/large-study/$$n/*/journal.ndjson || exit; \
	done
	ulimit -v $(LARGE_REPORT_MEMORY) && \
	    $(BUILD)/foothold-lab analyze $(BUILD)/large-study -o $(BUILD)/large-report.html && times
	wc -c $(BUILD)/large-report.html
