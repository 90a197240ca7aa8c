# Sweeps on a real Slurm. docs/sweep.md describes the test.

.PHONY: test-slurm

test-slurm: ## Run sweeps as job arrays on a private one-node Slurm
	@scripts/packages.sh install build test
	@scripts/install-without-services.sh slurm munge slurmctld slurmd
	@$(MAKE) $(JOBS) all
	@KBSIM=$(KBSIM) timeout 900 testbenches/slurm/with_slurm.sh testbenches/slurm/sweep_test.sh
