# kbsim on other tools: another release of Debian, and a second Verilog simulator.

SUITE ?= trixie
TARGETS ?= demo test
CHROOTS ?= $(BUILD)/debian

.PHONY: test-debian test-icarus

test-debian: export SUITE := $(SUITE)
test-debian: export TARGETS := $(TARGETS)
test-debian: export CHROOTS := $(CHROOTS)
test-debian: ## Run TARGETS='demo test' on a clone of HEAD, in a chroot of Debian SUITE=trixie
	@scripts/packages.sh install test-debian
	@scripts/test-debian.sh

test-icarus: ## Run both machines, and Table 1's timing simulation, under Icarus Verilog 12
	@scripts/packages.sh install build icarus
	@$(MAKE) $(JOBS) all
	@KBSIM=$(KBSIM) testbenches/icarus/table1_test.sh $(filter-out %/propagation.sv,$(TUE_TIMED))
	@KBSIM=$(KBSIM) testbenches/icarus/machines_test.sh
