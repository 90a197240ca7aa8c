# kbsim. `make help` lists the targets; the rules are in mk/.

BUILD ?= build
CFLAGS ?= -O2 -g
CXXFLAGS ?= -O2

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.SECONDARY:
.SUFFIXES:
MAKEFLAGS += --no-builtin-rules --no-print-directory

# The targets that install packages go on in a second make, which sees what was installed. It uses
# every core unless the caller chose a number.
JOBS = $(if $(filter -j%,$(MAKEFLAGS)),,-j$(shell nproc))

include mk/toolchain.mk mk/build.mk mk/test.mk mk/lint.mk $(sort $(wildcard mk/targets/*.mk))

.PHONY: all demo test test-corpus lint format docs clean help

all: $(KBSIM) ## Build build/kbsim; installs nothing

# Several of the targets that `help` lists, in one command, would install and build at the same time.
ifneq ($(and $(word 2,$(MAKECMDGOALS)),$(filter 0,$(MAKELEVEL))),)
ifneq ($(filter-out all $(BUILD)/%,$(MAKECMDGOALS)),)
.NOTPARALLEL:
endif
endif

demo: ## Run a small timed join, write a waveform and a replay in traces/, and measure CLARE's Table 1
	@scripts/packages.sh install build
	@$(MAKE) $(JOBS) all
	$(KBSIM) join examples/family.pl -q 'parent(A,B), parent(B,C)' --trace traces/demo.vcd
	@echo
	$(KBSIM) reproduce table1
	@echo
	$(KBSIM) join examples/unify.pl -q 'left(T), right(T)' --replay traces/demo.html 2>&1 | grep '^Replay'
	@echo; echo 'To watch the engine unify, clock by clock, open traces/demo.html in a web browser.'
	@echo 'To see the first join'\''s waveform: gtkwave traces/demo.vcd traces/demo.vcd.gtkwave/view.gtkw'

test: ## Run every test that needs no outside data (SEED=n changes the random ones)
	@scripts/packages.sh install build test
	@$(MAKE) $(JOBS) run-tests

test-corpus: ## Run the real inputs in CORPUS=DIR (docs/development.md)
	@test -d "$$CORPUS" || { echo 'usage: make test-corpus CORPUS=DIR' >&2; exit 2; }
	@scripts/packages.sh install build test
	@$(MAKE) $(JOBS) run-corpus-tests

lint: ## Check the form of all Verilog, C, C++, shell and JavaScript, and that Yosys synthesises the RTL
	@scripts/packages.sh install build test lint
	@$(MAKE) $(JOBS) run-lint

format: ## Lay out the C and C++ with clang-format
	@clang-format -i $(FORMATTED)

docs: $(BUILD)/reference_page ## Regenerate docs/reference.md and the tables of docs/integration.md
	$< > $(BUILD)/reference.md
	cp $(BUILD)/reference.md docs/reference.md
	scripts/rtl-tables.sh docs/integration.md > $(BUILD)/integration.md
	cp $(BUILD)/integration.md docs/integration.md

clean: ## Remove what was built, but for the chroots of test-debian
	rm -rf $(filter-out $(CHROOTS),$(wildcard $(BUILD)/*))

help: ## List these targets
	@sed -n 's/^\([a-z0-9-]*\):.*## /\1\t/p' $(filter Makefile mk/%,$(MAKEFILE_LIST)) | expand -t 14
