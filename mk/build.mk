# The program: the C models, the Verilated RTL, and the bridge between them.

KBSIM := $(BUILD)/kbsim
RULES := mk/toolchain.mk mk/build.mk mk/test.mk $(wildcard mk/machines/*.mk)

sources = $(sort $(wildcard $(foreach folder,$(1),$(addsuffix .$(2),$(folder)/* $(folder)/*/* $(folder)/*/*/*))))
objects = $(patsubst %,$(BUILD)/objects/%.o,$(1))

MODEL_SOURCES := $(call sources,models,c)
SIM_SOURCES := $(filter-out sim/cli/main.c sim/cli/tools/%,$(call sources,sim,c))
UE_RTL := rtl/ue/ue_pkg.sv $(filter-out %_pkg.sv,$(call sources,rtl/common rtl/ue,sv))
AXI_LITE_RTL := rtl/bus/kbsim_axi_lite.sv
UE_AXI_RTL = $(UE_RTL) $(AXI_LITE_RTL) rtl/bus/unification_engine_axi.sv
UE_DEFS := $(BUILD)/generated/ue_defs.h

INCLUDES := -I. -I$(BUILD) $(MODEL_LIBRARY_INCLUDES)
SIM_INCLUDES := $(SIM_LIBRARY_INCLUDES)

# Version 5.006 miscompiles some XOR trees without -fno-const-bit-op-tree (Verilator issue 5186).
VERILATOR_FLAGS := --assert -fno-const-bit-op-tree --timescale 1ns/1ns -Irtl/ue
# Verilator skips the logic behind a stopped clock.
GATED := -GClockGates="1'b1"
UE_FLAGS := $(GATED) sim/kernel/shared_elements.vlt
# Unrolls Verilator's loops over the clock domains, which is a sixth of the run time.
MODEL_OPTIMISATION ?= -O3
# A build of another kind, in a BUILD of its own, may take the RTL from a changed copy, give Verilator
# more flags, and link more sources into every program.
RTL_COPY ?= rtl
MODEL_FLAGS ?=
HOOKS ?=

# Rewritten only when its text changes, so that new flags or a removed file rebuild what they must.
define stamp
$(BUILD)/stamps/$(1): FORCE
	@mkdir -p $$(@D)
	@echo '$(2)' | cmp -s - $$@ || echo '$(2)' > $$@
endef
$(eval $(call stamp,flags,$$(TOOLCHAIN) $$(MODEL_FLAGS) $$(CURDIR)))
$(eval $(call stamp,sources,$$(MODEL_SOURCES) $$(SIM_SOURCES)))
$(eval $(call stamp,rtl,$$(UE_RTL)))

.PHONY: FORCE
FORCE:

TOOLS_FOUND := $(BUILD)/stamps/tools-found
$(TOOLS_FOUND): $(BUILD)/stamps/flags
	@scripts/packages.sh check build
	@touch $@

$(BUILD)/generated/%_defs.h: rtl/*/%_defs.svh scripts/constants-to-c.sh | $(TOOLS_FOUND)
	@mkdir -p $(@D)
	@scripts/constants-to-c.sh $* < $< > $@

# A file as a list of bytes, for the program to hold.
embedded = $(patsubst %,$(BUILD)/generated/%.inc,$(wildcard $(1)))
$(BUILD)/generated/%.inc: %
	@mkdir -p $(@D)
	@od -An -v -tu1 $< | sed 's/[0-9][0-9]*/&,/g' > $@

# The models get no path to Verilator, so they cannot come to depend on it.
$(BUILD)/objects/sim/% $(BUILD)/objects/testbenches/%: private INCLUDES += $(SIM_INCLUDES)

$(BUILD)/objects/%.c.o: %.c $(RULES) $(BUILD)/stamps/flags | $(UE_DEFS)
	@mkdir -p $(@D)
	@echo 'CC $<'
	@$(CC) $(C_LANGUAGE) $(WARNINGS) $(INCLUDES) $(CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/objects/%.cpp.o: %.cpp $(RULES) $(BUILD)/stamps/flags | $(UE_DEFS)
	@mkdir -p $(@D)
	@echo 'CXX $<'
	@$(CXX) $(CXX_LANGUAGE) $(WARNINGS) $(INCLUDES) $(CXXFLAGS) -MMD -MP -c $< -o $@

-include $(shell find $(BUILD)/objects -name '*.d' 2>/dev/null)

# $(call verilate,FOLDER,CLASS,TOP,SOURCES,OPTIMISATION[,FLAGS]) makes $(BUILD)/verilated/FOLDER/model.a
# Verilator's makefile has the coroutine flag of the compiler that built Verilator, so it is cleared.
define verilate
$(BUILD)/verilated/$(1)/$(2).mk: $(4:rtl/%=$(RTL_COPY)/%) $(wildcard rtl/*/*.svh) $(filter %.vlt,$(6)) $(RULES) \
		$(BUILD)/stamps/rtl $(BUILD)/stamps/flags | $(TOOLS_FOUND)
	@rm -rf $$(@D) && mkdir -p $$(@D)
	@echo 'VERILATE $(1)'
	@$(VERILATOR) --cc --trace -O3 --x-assign fast $(VERILATOR_WARNINGS) $(VERILATOR_FLAGS) \
		--prefix $(2) --top-module $(3) $(6) $(MODEL_FLAGS) -Mdir $$(@D) \
		$(4:rtl/%=$(RTL_COPY)/%) >/dev/null

$(BUILD)/verilated/$(1)/model.a: $(BUILD)/verilated/$(1)/$(2).mk
	@echo 'CXX $$(@D)'
	@+$$(MAKE) -s -C $$(@D) -f $(2).mk CXX='$$(CXX)' OBJCACHE= OPT_FAST='$(5)' \
		CXXFLAGS='$$(CXX_LANGUAGE) $(SYSTEMC_INCLUDES) -w' CFG_CXXFLAGS_COROUTINES= \
		$(2)__ALL.a >/dev/null
	@cp $$(@D)/$(2)__ALL.a $$@
endef

# $(call bridge,SOURCE,FOLDER,CLASS) lets a C++ file include a Verilated model.
define bridge
$(call objects,$(1)): $(BUILD)/verilated/$(2)/$(3).mk
$(call objects,$(1)): private INCLUDES += -isystem $(BUILD)/verilated/$(2)
endef

# $(call rebridge,FOLDER,MACHINE,CLASS[,FLAGS]) compiles a machine's bridge for another model of it.
define rebridge
$(BUILD)/verilated/$(1)/bridge.o: $(call objects,sim/kernel/$(2)_rtl.cpp) $(BUILD)/verilated/$(1)/$(3).mk
	@$$(CXX) $$(CXX_LANGUAGE) $$(INCLUDES) $$(SIM_INCLUDES) -isystem $$(@D) $$(CXXFLAGS) $(4) \
		-c sim/kernel/$(2)_rtl.cpp -o $$@
endef

# $(call kbsim_on,FOLDERS) is what kbsim links with such models, which the linker then finds first.
kbsim_on = $(call objects,sim/cli/main.c) \
	$(foreach folder,$(1),$(addprefix $(BUILD)/verilated/$(folder)/,bridge.o model.a)) $(ENGINE_ARCHIVES)

$(eval $(call verilate,ue,Vue,unification_engine,$(UE_RTL),$$(CXXFLAGS) $$(MODEL_OPTIMISATION),$(UE_FLAGS)))
$(eval $(call bridge,sim/kernel/ue_rtl.cpp,ue,Vue))

# Verilator's run-time library comes as source.
RUNTIME_OBJECTS := $(addprefix $(BUILD)/runtime/,verilated.o verilated_vcd_c.o verilated_threads.o \
	$(if $(filter --coverage%,$(MODEL_FLAGS)),verilated_cov.o))

# Standard output is for answers, so a failed assertion must speak on standard error.
$(BUILD)/runtime/%.o: sim/kernel/verilator_message.hpp $(RULES) $(BUILD)/stamps/flags | $(TOOLS_FOUND)
	@mkdir -p $(@D)
	@echo 'CXX $*.cpp'
	@$(CXX) $(CXX_LANGUAGE) $(SIM_INCLUDES) -DVL_PRINTF=verilator_message -include $< -w $(CXXFLAGS) \
		-c $(VERILATOR_INCLUDE)/$*.cpp -o $@

$(BUILD)/models.a: $(call objects,$(MODEL_SOURCES)) $(BUILD)/stamps/sources
$(BUILD)/sim.a: $(call objects,$(SIM_SOURCES) $(call sources,sim/kernel,cpp)) $(RUNTIME_OBJECTS) \
	$(BUILD)/stamps/sources
$(BUILD)/models.a $(BUILD)/sim.a:
	@rm -f $@
	@$(AR) rcs $@ $(filter %.o,$^)

# $(call link,LIBRARIES). SystemC wants an sc_main even in a program that never starts it.
define link
	@mkdir -p $(@D)
	@echo 'LINK $@'
	@$(CXX) $(LDFLAGS) -Wl,-u,sc_main -o $@ $(filter %.o,$^) -Wl,--start-group $(filter %.a,$^) -Wl,--end-group \
		$(1) $(MODEL_LIBRARIES)
endef

# A machine's own rules are in mk/machines/, and add its Verilated models to this list.
ENGINE_ARCHIVES := $(call objects,$(HOOKS)) $(BUILD)/sim.a $(BUILD)/models.a \
	$(BUILD)/verilated/ue/model.a
include $(wildcard mk/machines/*.mk)

# The model is named first so that a parallel build starts on its longest job.
$(KBSIM): $(BUILD)/verilated/ue/model.a $(call objects,sim/cli/main.c) $(ENGINE_ARCHIVES)
	$(call link,$(SIM_LIBRARIES))

$(BUILD)/reference_page: $(call objects,sim/cli/tools/reference_page.c) $(ENGINE_ARCHIVES)
	$(call link,$(SIM_LIBRARIES))
