# The program: the C models, the Verilated RTL, and the bridge between them.

KBSIM := $(BUILD)/kbsim
RULES := mk/toolchain.mk mk/build.mk mk/test.mk $(wildcard mk/machines/*.mk)

sources = $(sort $(wildcard $(foreach folder,$(1),$(addsuffix .$(2),$(folder)/* $(folder)/*/* $(folder)/*/*/*))))
objects = $(patsubst %,$(BUILD)/objects/%.o,$(1))

MODEL_SOURCES := $(call sources,models,c)
SIM_SOURCES := $(filter-out sim/cli/main.c sim/cli/tools/%,$(call sources,sim,c))
UE_RTL := rtl/ue/ue_pkg.sv $(filter-out %_pkg.sv,$(call sources,rtl/common rtl/ue,sv))
RING_RTL := $(UE_RTL) sim/kernel/tick_clock.sv sim/kernel/ring_engine.sv
AXI_LITE_RTL := rtl/bus/kbsim_axi_lite.sv
UE_AXI_RTL = $(UE_RTL) $(AXI_LITE_RTL) rtl/bus/unification_engine_axi.sv
UE_DEFS := $(BUILD)/generated/ue_defs.h

INCLUDES := -I. -I$(BUILD) $(MODEL_LIBRARY_INCLUDES)
SIM_INCLUDES := $(SIM_LIBRARY_INCLUDES)

# Version 5.006 miscompiles some XOR trees without -fno-const-bit-op-tree (Verilator issue 5186).
VERILATOR_FLAGS := --assert -fno-const-bit-op-tree --timescale 1ns/1ns -Irtl/ue
# Verilator skips the logic behind a stopped clock.
GATED := -GClockGates="1'b1"
# Kept whole and in order, a process tests each of its conditions once.
WHOLE_PROCESSES := -fno-split -fno-reorder
UE_FLAGS := $(WHOLE_PROCESSES) sim/kernel/shared_elements.vlt
# A model is mostly one-byte signals. GCC's byte-wide arithmetic on them stalls some x86 processors.
WORD_ARITHMETIC := -mtune-ctrl=^qimode_math,^himode_math
accepted = $(shell $(CXX) -Werror $(1) -E -x c++ /dev/null >/dev/null 2>&1 && echo '$(1)')
# -O3 unrolls Verilator's loops over the clock domains. A build that chooses its own optimisation,
# or that is not GCC's, does without the training run.
ifeq ($(origin MODEL_OPTIMISATION),undefined)
MODEL_TUNING := $(call accepted,$(WORD_ARITHMETIC))
MODEL_OPTIMISATION := -O3 $(MODEL_TUNING)
TRAINING ?= $(call accepted,-fprofile-partial-training)
endif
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
$(eval $(call stamp,flags,$$(TOOLCHAIN) $$(MODEL_FLAGS) $$(TRAINING) $$(CURDIR)))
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

# $(call compile_model,CLASS,OPTIMISATION), in a rule for a file in the model's folder.
# Verilator's makefile has the coroutine flag of the compiler that built Verilator, so it is cleared.
define compile_model
	@echo 'CXX $$@'
	@rm -f $$(@D)/$(1)*.o $$(@D)/$(1)__ALL.a
	@+$$(MAKE) -s -C $$(@D) -f $(1).mk CXX='$$(CXX)' OBJCACHE= OPT_FAST='$(2)' \
		CXXFLAGS='$$(CXX_LANGUAGE) $(SYSTEMC_INCLUDES) -w' CFG_CXXFLAGS_COROUTINES= \
		$(1)__ALL.a >/dev/null
	@cp $$(@D)/$(1)__ALL.a $$@
endef

# $(call verilate,FOLDER,CLASS,TOP,SOURCES,OPTIMISATION[,FLAGS]) makes $(BUILD)/verilated/FOLDER/model.a
define verilate
$(BUILD)/verilated/$(1)/$(2).mk: $(4:rtl/%=$(RTL_COPY)/%) $(wildcard rtl/*/*.svh) $(filter %.vlt,$(6)) $(RULES) \
		$(BUILD)/stamps/rtl $(BUILD)/stamps/flags | $(TOOLS_FOUND)
	@rm -rf $$(@D) && mkdir -p $$(@D)
	@echo 'VERILATE $(1)'
	@$(VERILATOR) --cc --trace -O3 --x-assign fast $(VERILATOR_WARNINGS) $(VERILATOR_FLAGS) \
		--prefix $(2) --top-module $(3) $(6) $(MODEL_FLAGS) -Mdir $$(@D) \
		$(4:rtl/%=$(RTL_COPY)/%) >/dev/null

$(BUILD)/verilated/$(1)/model.a: $(BUILD)/verilated/$(1)/$(2).mk
	$(call compile_model,$(2),$(5))
endef

# $(call bridge,SOURCE,FOLDER,CLASS) lets a C++ file include a Verilated model.
define bridge
$(call objects,$(1)): $(BUILD)/verilated/$(2)/$(3).mk
$(call objects,$(1)): private INCLUDES += -isystem $(BUILD)/verilated/$(2)
endef

# $(call rebridge,FOLDER,MACHINE,CLASS) compiles a machine's bridge for another model of it.
define rebridge
$(BUILD)/verilated/$(1)/bridge.o: $(call objects,sim/kernel/$(2)_rtl.cpp) $(BUILD)/verilated/$(1)/$(3).mk
	@$$(CXX) $$(CXX_LANGUAGE) $$(INCLUDES) $$(SIM_INCLUDES) -isystem $$(@D) $$(CXXFLAGS) -DONE_MODEL \
		-c sim/kernel/$(2)_rtl.cpp -o $$@
endef

# $(call kbsim_on,FOLDERS) is what kbsim links with such models, which the linker then finds first.
kbsim_on = $(call objects,sim/cli/main.c) \
	$(foreach folder,$(1),$(addprefix $(BUILD)/verilated/$(folder)/,bridge.o model.a)) $(ENGINE_ARCHIVES)

# The models that most runs use have no trace support, and are compiled twice. GCC lays out the second
# by what the first did in a training run.
OPTIMISED = $$(CXXFLAGS) $$(MODEL_OPTIMISATION)
TRAINED = $$(CXXFLAGS) $(if $(TRAINING),$$(MODEL_TUNING) -fprofile-use,$$(MODEL_OPTIMISATION))
TRAINED_MODELS :=

# $(call train,FOLDER,CLASS)
define train
TRAINED_MODELS += $(1)
$(BUILD)/verilated/$(1)/training.a: $(BUILD)/verilated/$(1)/$(2).mk
$(call compile_model,$(2),$$(CXXFLAGS) $$(MODEL_TUNING) -fprofile-generate)
$(BUILD)/verilated/$(1)/model.a: $(if $(TRAINING),$(BUILD)/training/done)
endef

$(eval $(call verilate,ring,Vring,ring_engine,$(RING_RTL),$(TRAINED),\
	--no-trace $(UE_FLAGS)))
$(eval $(call train,ring,Vring))
$(eval $(call bridge,sim/kernel/ring_engine.cpp,ring,Vring))

$(eval $(call verilate,ue,Vue,unification_engine,$(UE_RTL),$(OPTIMISED),$(GATED) $(UE_FLAGS)))
$(eval $(call bridge,sim/kernel/ue_rtl.cpp,ue,Vue))

$(eval $(call verilate,two_sorters,Vtwo_sorters,unification_engine,$(UE_RTL),$(OPTIMISED),\
	-GSorters=2 $(GATED) $(UE_FLAGS)))
$(eval $(call bridge,sim/kernel/two_sorter_engine.cpp,two_sorters,Vtwo_sorters))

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
	$(patsubst %,$(BUILD)/verilated/%/model.a,ring ue two_sorters)
include $(wildcard mk/machines/*.mk)

# The host's code has no bearing on what a model does, so a change to it needs no new training.
IN_TRAINING := $(patsubst %,$(BUILD)/verilated/%/training.a,$(TRAINED_MODELS))
AROUND_TRAINING := $(call objects,sim/cli/main.c) \
	$(filter-out $(IN_TRAINING:training.a=model.a),$(ENGINE_ARCHIVES))
$(BUILD)/training/done: $(IN_TRAINING) scripts/train-models.sh | $(AROUND_TRAINING)
	@mkdir -p $(@D)
	@echo 'TRAIN $(strip $(TRAINED_MODELS))'
	@rm -f $(addsuffix *.gcda,$(dir $(IN_TRAINING)))
	@$(CXX) $(LDFLAGS) -fprofile-generate -Wl,-u,sc_main -o $(@D)/kbsim -Wl,--start-group \
		$(AROUND_TRAINING) $(IN_TRAINING) -Wl,--end-group $(SIM_LIBRARIES) $(MODEL_LIBRARIES)
	@scripts/train-models.sh $(@D)
	@touch $@

# The models are named first so that a parallel build starts on its longest jobs.
$(KBSIM): $(patsubst %,$(BUILD)/verilated/%/model.a,ue two_sorters) $(call objects,sim/cli/main.c) $(ENGINE_ARCHIVES)
	$(call link,$(SIM_LIBRARIES))

$(BUILD)/reference_page: $(call objects,sim/cli/tools/reference_page.c) $(ENGINE_ARCHIVES)
	$(call link,$(SIM_LIBRARIES))
