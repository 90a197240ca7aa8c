# CLARE: its two filters' RTL, the timed build of its TUE, and its firmware.

CLARE_PACKAGE := rtl/clare/clare_pkg.sv
CLARE_RTL := $(CLARE_PACKAGE) rtl/common/kbsim_ram.sv rtl/common/kbsim_fifo.sv rtl/common/kbsim_counter_bank.sv \
	$(filter-out %_pkg.sv,$(call sources,rtl/clare,sv))
CLARE_AXI_RTL := $(CLARE_RTL) $(AXI_LITE_RTL) rtl/bus/clare_axi.sv
# The same TUE, with delays where the RTL has wires.
TUE_TIMED := $(CLARE_PACKAGE) $(filter-out %/propagation.sv,$(call sources,rtl/clare/tue,sv)) \
	$(call sources,sim/clare/timing,sv)
FIRMWARE_SOURCES := $(call sources,firmware,c)
CLARE_DEFS := $(BUILD)/generated/clare_defs.h

VERILATOR_FLAGS += -Irtl/clare

$(call objects,$(call sources,models sim firmware testbenches,c) \
	$(call sources,sim testbenches,cpp)): | $(CLARE_DEFS)

# The stock microprograms go into the program as source text.
$(call objects,firmware/stock.c): $(call embedded,firmware/*.mc)

$(eval $(call stamp,firmware,$$(FIRMWARE_SOURCES)))
$(BUILD)/firmware.a: $(call objects,$(FIRMWARE_SOURCES)) $(BUILD)/stamps/firmware
	@rm -f $@
	@$(AR) rcs $@ $(filter %.o,$^)

TICKED_CLARE_RTL := $(CLARE_RTL) sim/kernel/tick_clock.sv sim/kernel/ticked_clare.sv
$(eval $(call verilate,ticked_clare,Vticked_clare,ticked_clare,$(TICKED_CLARE_RTL),$(TRAINED),\
	--no-trace $(WHOLE_PROCESSES)))
$(eval $(call train,ticked_clare,Vticked_clare))
$(eval $(call bridge,sim/kernel/ticked_clare.cpp,ticked_clare,Vticked_clare))

$(eval $(call verilate,clare,Vclare,clare,$(CLARE_RTL),$(OPTIMISED)))
$(eval $(call bridge,sim/kernel/clare_rtl.cpp,clare,Vclare))

$(eval $(call verilate,tue,Vtue,tue_bench,$(TUE_TIMED),-O1,--timing))
$(eval $(call bridge,sim/kernel/tue_rtl.cpp,tue,Vtue))
$(call objects,sim/kernel/tue_rtl.cpp) $(BUILD)/lint/sim/kernel/tue_rtl.cpp.tidy \
	$(BUILD)/runtime/verilated_timing.o $(BUILD)/verilated/tue/model.a: private CXX_LANGUAGE := $(COROUTINES)
$(BUILD)/timing.a: $(BUILD)/runtime/verilated_timing.o
	@rm -f $@
	@$(AR) rcs $@ $^

ENGINE_ARCHIVES += $(patsubst %,$(BUILD)/verilated/%/model.a,ticked_clare clare tue) \
	$(BUILD)/firmware.a $(BUILD)/timing.a

# The sequencer alone, at the Am2910's depth.
SEQUENCER_RTL := $(CLARE_PACKAGE) rtl/clare/wcs/am2910.sv
$(eval $(call verilate,am2910,Vam2910,am2910,$(SEQUENCER_RTL),-O1,-GDepth=5))
$(eval $(call bridge,testbenches/clare/am2910_rtl.cpp,am2910,Vam2910))
$(BUILD)/tests/clare/test_am2910: $(call objects,testbenches/clare/am2910_rtl.cpp) \
	$(BUILD)/verilated/am2910/model.a

$(BUILD)/tests/clare/test_fs2_filter: $(call objects,testbenches/clare/microcode_coverage.c)
$(BUILD)/tests/clare/test_fs2_filter: private override LDFLAGS += -Wl,--wrap=clare_rtl_clock

run-corpus-tests: $(BUILD)/tests/clare/test_am2910 $(BUILD)/tests/clare/test_fs2_filter

.PHONY: lint-clare-verilog
run-lint: lint-clare-verilog

lint-clare-verilog:
	@$(VERILATOR) --lint-only -Wall $(VERILATOR_FLAGS) --top-module ticked_clare $(TICKED_CLARE_RTL)
	@$(VERILATOR) --lint-only -Wall $(VERILATOR_FLAGS) --top-module clare $(CLARE_RTL)
	@$(VERILATOR) --lint-only -Wall $(VERILATOR_FLAGS) --top-module clare $(CLARE_RTL) -GSlots=128 \
		-GHasCounters="1'b0" -GFallingEdgeReads="1'b1" -GStoreWords=256 -GFs1Hits=128 -GFs1CodewordWords=2
	@$(VERILATOR) --lint-only -Wall --top-module clare_axi -f rtl/clare.f
	@$(VERILATOR) --lint-only -Wall $(VERILATOR_FLAGS) --timing --top-module tue_bench $(TUE_TIMED)
