# Form checks, and the synthesis that mk/targets/synth.mk starts from. Each leaves a stamp, so a
# second run looks only at what changed.

CODE_FOLDERS := models sim firmware testbenches
C_FILES := $(call sources,$(CODE_FOLDERS),c)
CXX_FILES := $(call sources,$(CODE_FOLDERS),cpp)
HEADERS := $(call sources,$(CODE_FOLDERS),h) $(call sources,$(CODE_FOLDERS),hpp)
FORMATTED := $(C_FILES) $(CXX_FILES) $(HEADERS)
SHELL_FILES := .ci/run $(call sources,scripts testbenches,sh)
VERILOG_FILES := $(shell find rtl sim testbenches -name '*.sv' -o -name '*.svh')

.PHONY: run-lint lint-form lint-layers lint-verilog
run-lint: lint-form lint-layers lint-verilog synthesised \
	$(patsubst %,$(BUILD)/lint/%.tidy,$(C_FILES) $(CXX_FILES))
	@echo 'Lint is clean.'

lint-form:
	@clang-format --dry-run -Werror $(FORMATTED)
	@shellcheck -x $(SHELL_FILES)
	@! grep -nE '.{101}' $(VERILOG_FILES) || { echo 'Verilog lines over 100 columns' >&2; exit 1; }
	@scripts/synthesis/check_casts.sh $(VERILOG_FILES)

lint-layers: $(call objects,$(filter-out testbenches/%,$(C_FILES) $(CXX_FILES)))
	@scripts/check-layers.sh $(BUILD)/objects

lint-verilog:
	@$(VERILATOR) --lint-only -Wall --top-module unification_engine_axi -f rtl/unification_engine.f
	@$(VERILATOR) --lint-only -Wall $(VERILATOR_FLAGS) --top-module unification_engine $(UE_RTL)
	@$(VERILATOR) --lint-only -Wall $(VERILATOR_FLAGS) --top-module unification_engine $(UE_RTL) \
		$(GATED) -GHasCounters="1'b0" -GElements=32 -GPairSlots=64 -GSortStages=16 -GStackWords=65536
	@$(VERILATOR) --lint-only -Wall $(VERILATOR_FLAGS) --top-module ring_engine $(RING_RTL)
	@$(VERILATOR) --lint-only -Wall --top-module unification_engine_axi -f rtl/unification_engine.f \
		-GSorters=2
	@$(VERILATOR) --lint-only -Wall $(VERILATOR_FLAGS) --top-module unification_engine $(UE_RTL) \
		$(addprefix -G,MaxAttributes=8 MaxVariables=8 RecordWords=32 SortStages=3 StackWords=64 \
		Elements=2 StringWords=32 PairSlots=2) -GRegisteredQueues="1'b1" -GHasNetwork="1'b0"
	@$(VERILATOR) --lint-only -Wall $(VERILATOR_FLAGS) --top-module unit_bench $(BENCH_FLAGS) $(BENCH_RTL)

# The object stands for the file and all that it includes. It was built with warnings allowed, so the
# compiler runs again, as the type check.
$(BUILD)/lint/%.tidy: LINT_FLAGS = $(if $(filter %.c,$*),$(C_LANGUAGE),$(CXX_LANGUAGE)) $(INCLUDES) \
	$(SIM_INCLUDES) $(TEST_INCLUDES) $$(printf ' -isystem %s' $(BUILD)/verilated/*)
$(BUILD)/lint/%.tidy: $(BUILD)/objects/%.o .clang-tidy
	@mkdir -p $(@D)
	@echo 'TIDY $*'
	@$(if $(WERROR),:,$(if $(filter %.c,$*),$(CC) $(CFLAGS),$(CXX) $(CXXFLAGS))) \
		$(WARNINGS) -Werror $(LINT_FLAGS) -S $* -o /dev/null
	@clang-tidy --quiet $* -- $(LINT_FLAGS) > $@ 2>&1 || { cat $@; exit 1; }
