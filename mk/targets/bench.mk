# The benchmarks, and the other builds of the hardware that they hold kbsim against.

BENCHMARKS := $(BUILD)/benchmarks
BASELINE_KBSIM := $(BENCHMARKS)/$(BASELINE)/build/kbsim
benchmark_objects = $(call objects,$(addprefix testbenches/benchmarks/,$(1)))

.PHONY: bench run-benchmarks benchmark-programs

bench: ## Measure the speed targets (CORPUS=DIR adds real joins, BASELINE=COMMIT an older kbsim; ONLY=PART)
	@scripts/packages.sh install build test bench
	@$(MAKE) $(JOBS) benchmark-programs
	$(if $(BASELINE),@$(MAKE) $(BASELINE_KBSIM))
	@BASELINE_KBSIM=$(if $(BASELINE),$(BASELINE_KBSIM)) BUILD=$(BUILD) \
		KBSIM=$(KBSIM) testbenches/benchmarks/bench.sh $$ONLY

benchmark-programs: $(KBSIM) $(addprefix $(BENCHMARKS)/,recorder bare_loop clocked)

# With its own defaults, whatever this make was given.
$(BENCHMARKS)/%/build/kbsim:
	@mkdir -p $(BENCHMARKS)/$*
	@git archive $* | tar -x -C $(BENCHMARKS)/$*
	@env -u MAKEFLAGS -u BUILD make -s -j$$(nproc) -C $(BENCHMARKS)/$* >/dev/null

$(BENCHMARKS)/recorder: private override LDFLAGS += -Wl,--wrap=ue_rtl_clock
$(BENCHMARKS)/recorder: $(call benchmark_objects,recorder.c) $(call objects,sim/cli/main.c) \
		$(ENGINE_ARCHIVES)
	$(call link,$(SIM_LIBRARIES))

$(eval $(call bridge,testbenches/benchmarks/bare_loop.cpp,ring,Vring))
$(BENCHMARKS)/bare_loop: $(call benchmark_objects,bare_loop.cpp) $(RUNTIME_OBJECTS) \
		$(BUILD)/verilated/ring/model.a
	$(call link,-latomic -pthread)

$(eval $(call verilate,clocked,Vclocked,unification_engine,$(UE_RTL),$(OPTIMISED),\
	--no-trace $(GATED) $(UE_FLAGS) --sc --pins-bv 65 --timescale-override 1ps/1ps))
$(eval $(call bridge,testbenches/benchmarks/clocked_engine.cpp,clocked,Vclocked))
$(BENCHMARKS)/clocked: private override LDFLAGS += \
	-Wl,--wrap=kernel_take_turn,--wrap=kernel_await,--wrap=control_processor_join
$(BENCHMARKS)/clocked: $(call benchmark_objects,clocked_engine.cpp clocked_join.c) \
		$(call objects,sim/cli/main.c) $(ENGINE_ARCHIVES) $(BUILD)/verilated/clocked/model.a
	$(call link,$(SIM_LIBRARIES))
