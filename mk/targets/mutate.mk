# Mutation testing: do the tests notice a small fault in the RTL or the microcode?

MUTANTS := $(BUILD)/mutants
RTL_MUTANTS ?= 250
MICROCODE_MUTANTS ?= 50

.PHONY: mutate
mutate: ## Plant 300 faults, one at a time; fails unless the tests find 95% (SEED=n draws others)
	@scripts/packages.sh install build test
	@$(MAKE) $(JOBS) all
	@BUILD=$(MUTANTS) KBSIM=$(KBSIM) testbenches/mutation/choose.sh $(RTL_MUTANTS) $(MICROCODE_MUTANTS)
	@$(MAKE) $(JOBS) BUILD=$(MUTANTS) RTL_COPY=$(MUTANTS)/rtl MODEL_OPTIMISATION= \
		MODEL_FLAGS='-Wno-lint -Wno-style -Wno-ENUMVALUE' HOOKS=testbenches/mutation/mutated_microcode.c \
		LDFLAGS=-Wl,--wrap=source_open_text \
		$(patsubst $(BUILD)/%,$(MUTANTS)/%,$(KBSIM) $(HARDWARE_TEST_PROGRAMS))
	@BUILD=$(MUTANTS) testbenches/mutation/judge.sh
