# Synthesis: the netlists, kbsim built on them, other sizes, and the figures for an iCE40.

SYNTH := $(BUILD)/synth
SIZES ?= rtl/sizes/ice40
SIZED := $(BUILD)/sized/$(notdir $(SIZES))
FPGA_DEFINES := -DNO_CLOCK_GATES -DFALLING_EDGE_READS
SYNTHESIS_SCRIPTS := scripts/synthesise.sh $(addprefix scripts/synthesis/,check_memories.awk \
	declared_memories.awk declared_memories.jq unclocked_memories)

.PHONY: synth synth-check sized synthesised sized-tree check-synthesis test-netlist \
	compare-gates test-sizes place-ecp5

synth: ## synth-check, the end-to-end tests on the netlist, and each unit placed on an iCE40
	@scripts/packages.sh install build test place
	@$(MAKE) $(JOBS) check-synthesis sized-tree
	@$(MAKE) $(JOBS) test-netlist
	@$(MAKE) $(JOBS) $(IN_SIZED_TREE) compare-gates build/synth/ice40.md
	@cat $(SIZED)/build/synth/ice40.md

synth-check: ## Synthesise both machines, check their memories, and run the netlist against the RTL
	@scripts/packages.sh install build test
	@$(MAKE) $(JOBS) check-synthesis

sized: sized-tree ## Copy the RTL at the sizes in SIZES=FILE, and build a kbsim on it
	@$(MAKE) $(JOBS) $(IN_SIZED_TREE) all
	@echo 'The RTL is in $(SIZED)/rtl, and its simulator is $(SIZED)/build/kbsim.'

test-sizes: ## Build kbsim at the least and greatest sizes, and hold the RTL's parameters to it
	@$(MAKE) sized SIZES=rtl/sizes/ice40
	@$(MAKE) sized SIZES=rtl/sizes/largest MODEL_OPTIMISATION=-O0
	@BUILD=$(abspath $(BUILD)) testbenches/synthesis/sizes_test.sh rtl/sizes/ice40 rtl/sizes/largest

place-ecp5: ## Place and route the whole engine, and CLARE, on an ECP5-85F (Debian 13)
	@scripts/packages.sh install place-ecp5
	@$(MAKE) $(JOBS) $(SYNTH)/ecp5.md
	@cat $(SYNTH)/ecp5.md

# ---- Netlists

# $(call synthesise,MACHINE,TOP,SOURCES)
define synthesise
$(addprefix $(SYNTH)/$(1)/,cells.txt words.v gates.v memories.txt) &: $(3) rtl/$(1)/$(1)_defs.svh \
		$(SYNTHESIS_SCRIPTS) $(BUILD)/stamps/synth
	@mkdir -p $$(@D)
	@echo 'SYNTH $(2)'
	@NETLISTS=$$(@D) scripts/synthesise.sh $(2) $(SYNTH_DEFINES) $(3) > $$(@D)/cells.txt
endef
$(eval $(call stamp,synth,$$(SYNTH_DEFINES) $$(UE_RTL) $$(CLARE_RTL)))
$(eval $(call synthesise,ue,unification_engine,$(UE_RTL)))
$(eval $(call synthesise,clare,clare,$(CLARE_RTL)))

synthesised: $(SYNTH)/ue/cells.txt $(SYNTH)/clare/cells.txt

# A netlist has no style to check.
NETLIST_FLAGS := -Wno-lint -Wno-style -Wno-UNOPTFLAT --output-split-cfuncs 500

# $(call netlist_model,LEVEL,MACHINE,TOP)
define netlist_model
$(call verilate,$(1)/$(2),V$(2),$(3),$(SYNTH)/$(2)/$(1).v,-O1,$(NETLIST_FLAGS))
$(call rebridge,$(1)/$(2),$(2),V$(2))
endef
$(foreach level,words gates,$(eval $(call netlist_model,$(level),ue,unification_engine)) \
	$(eval $(call netlist_model,$(level),clare,clare)))

$(SYNTH)/words/kbsim: $(call kbsim_on,words/ue words/clare)
$(SYNTH)/gates/kbsim: $(call kbsim_on,gates/ue gates/clare)
$(SYNTH)/words/kbsim $(SYNTH)/gates/kbsim:
	$(call link,$(SIM_LIBRARIES))

# $(call test_on,LEVEL,SCRIPTS)
test_on = RTL_KBSIM=$(KBSIM) BUILD=$(SYNTH)/$(1) KBSIM=$(SYNTH)/$(1)/kbsim scripts/run-tests.sh $(2)
SAME_OUTCOME := testbenches/synthesis/same_outcome_test.sh
# Tests of the software alone, and of waveforms. Then any test that needs the RTL's inner signals, or
# another build: those are found by what they run, so that a new one is too.
NOT_ON_NETLIST = $(addprefix testbenches/end_to_end/,software_% syntax_% config_% help_% manual_% \
	tptp_% slurm_% waveform_% views_%) $(shell grep -lE -e '--(log|replay) |BUILD/' $(TEST_SCRIPTS))

check-synthesis: $(SYNTH)/words/kbsim $(KBSIM)
	@tail -n 1 $(SYNTH)/ue/cells.txt $(SYNTH)/clare/cells.txt
	@$(call test_on,words,$(SAME_OUTCOME) testbenches/synthesis/checks_test.sh)

test-netlist: $(SYNTH)/words/kbsim
	@$(call test_on,words,$(filter-out $(NOT_ON_NETLIST),$(TEST_SCRIPTS)))

compare-gates: $(SYNTH)/gates/kbsim $(KBSIM)
	@$(call test_on,gates,$(SAME_OUTCOME))

# ---- Other sizes: a tree like this one, but for its rtl/

IN_SIZED_TREE := -C $(SIZED) BUILD=build SYNTH_DEFINES='$(FPGA_DEFINES)'

sized-tree:
	@scripts/resize.sh '$(SIZES)' $(SIZED)
	@cd $(SIZED) && find rtl -type f | while read -r file; do \
		[ -e '$(CURDIR)'/$$file ] || rm $$file; done
	@for part in $(filter-out rtl build $(BUILD),$(wildcard *)); do \
		ln -sfn '$(CURDIR)'/$$part $(SIZED)/$$part; done

# ---- The iCE40

UE_UNITS := preprocess_unit sort_unit pair_generation_unit unification_element unification_unit \
	postprocess_unit
CLARE_UNITS := fs1 writable_control_store am2910 test_unification_engine double_buffer \
	address_generator result_memory clare
rows = $(patsubst %,$(SYNTH)/ice40/%.row,$(1))

$(call rows,$(UE_UNITS)): $(UE_RTL) rtl/ue/ue_defs.svh
$(call rows,$(CLARE_UNITS)): $(CLARE_RTL) rtl/clare/clare_defs.svh
$(call rows,result_memory): testbenches/synthesis/result_memory.sv
$(SYNTH)/ice40/%.row: $(addprefix scripts/synthesis/,place_unit.sh between_registers.awk \
		unclocked_memories)
	@mkdir -p $(@D)
	@echo 'PLACE $*'
	@$< $(@D) $* $(FPGA_DEFINES) $(filter %.sv,$^) > $@

$(SYNTH)/ice40.md: $(call rows,$(UE_UNITS) $(CLARE_UNITS))
	@printf '%s\n' '| Unit | LUTs | Flip-flops | Block RAMs | Memory bits | MHz |' \
		'|---|--:|--:|--:|--:|--:|' | cat - $^ > $@

# ---- The ECP5

ECP5_SIZES ?= rtl/sizes/ecp5
PLACE_ECP5 := scripts/synthesis/place_ecp5.sh
$(eval $(call stamp,ecp5,$$(ECP5_SIZES) $$(SEED)))

$(SYNTH)/ecp5/ue.row: $(UE_AXI_RTL) rtl/ue/ue_defs.svh $(ECP5_SIZES) $(PLACE_ECP5) $(BUILD)/stamps/ecp5
	@mkdir -p $(@D)
	@echo 'PLACE unification_engine_axi'
	@$(PLACE_ECP5) $(@:.row=) rtl/unification_engine.f unification_engine_axi 50 \
		RegisteredQueues=1 HasNetwork=0 $$(scripts/synthesis/size_parameters.sh ue $(ECP5_SIZES)) > $@

$(SYNTH)/ecp5/clare.row: $(CLARE_AXI_RTL) rtl/clare/clare_defs.svh $(PLACE_ECP5)
	@mkdir -p $(@D)
	@echo 'PLACE clare_axi'
	@$(PLACE_ECP5) $(@:.row=) rtl/clare.f clare_axi 8 > $@

$(SYNTH)/ecp5.md: $(SYNTH)/ecp5/ue.row $(SYNTH)/ecp5/clare.row
	@printf '%s\n' '| Top | LUTs | Flip-flops | Block RAMs | MHz |' '|---|--:|--:|--:|--:|' | cat - $^ > $@
