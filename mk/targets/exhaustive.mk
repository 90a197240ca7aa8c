# `make test` runs the same test on smaller terms.

TERM_SIZE ?= 6

.PHONY: exhaustive
exhaustive: ## Put every pair of terms of up to TERM_SIZE=6 symbols through both machines
	@scripts/packages.sh install build test
	@$(MAKE) $(JOBS) all
	@KBSIM=$(KBSIM) TERM_SIZE=$(TERM_SIZE) testbenches/end_to_end/exhaustive_test.sh
