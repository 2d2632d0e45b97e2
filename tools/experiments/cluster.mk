# make cluster-check   runs small jobs under GNU parallel and a Slurm of its own, and compares them
.PHONY: cluster-check
cluster-check: lab
	@tools/packages.sh cluster
	FOOTHOLD_LAB=$(BUILD)/foothold-lab tools/cluster-check.sh
