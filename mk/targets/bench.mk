# The benchmarks, and the other builds of the hardware that they hold kbsim against.

BENCHMARKS := $(BUILD)/benchmarks
AS_IN_KBSIM = $$(CXXFLAGS) $$(MODEL_OPTIMISATION)
benchmark_objects = $(call objects,$(addprefix testbenches/benchmarks/,$(1)))

.PHONY: bench run-benchmarks benchmark-programs

bench: ## Measure the speed targets (CORPUS=DIR adds the benchmark joins; ONLY=PART runs one part)
	@scripts/packages.sh install build test bench
	@$(MAKE) $(JOBS) benchmark-programs
	@BUILD=$(BUILD) KBSIM=$(KBSIM) testbenches/benchmarks/bench.sh $$ONLY

benchmark-programs: $(KBSIM) $(addprefix $(BENCHMARKS)/,recorder bare_loop clocked untraced)

$(BENCHMARKS)/recorder: private override LDFLAGS += -Wl,--wrap=ue_rtl_clock
$(BENCHMARKS)/recorder: $(call benchmark_objects,recorder.c) $(call objects,sim/cli/main.c) \
		$(ENGINE_ARCHIVES)
	$(call link,$(SIM_LIBRARIES))

$(eval $(call verilate,untraced_ue,Vue,unification_engine,$(UE_RTL),$(AS_IN_KBSIM),\
	--no-trace $(UE_FLAGS)))
$(eval $(call verilate,untraced_clare,Vclare,clare,$(CLARE_RTL),$(AS_IN_KBSIM),--no-trace))
$(eval $(call rebridge,untraced_ue,ue,Vue,-DNO_TRACE_SUPPORT))
$(eval $(call rebridge,untraced_clare,clare,Vclare,-DNO_TRACE_SUPPORT))
$(BENCHMARKS)/untraced: $(call kbsim_on,untraced_ue untraced_clare)
	$(call link,$(SIM_LIBRARIES))

$(eval $(call bridge,testbenches/benchmarks/bare_loop.cpp,untraced_ue,Vue))
$(BENCHMARKS)/bare_loop: $(call benchmark_objects,bare_loop.cpp) $(RUNTIME_OBJECTS) \
		$(BUILD)/verilated/untraced_ue/model.a
	$(call link,-latomic -pthread)

$(eval $(call verilate,clocked,Vclocked,unification_engine,$(UE_RTL),$(AS_IN_KBSIM),\
	--no-trace $(UE_FLAGS) --sc --pins-bv 65 --timescale-override 1ps/1ps))
$(eval $(call bridge,testbenches/benchmarks/clocked_engine.cpp,clocked,Vclocked))
$(BENCHMARKS)/clocked: private override LDFLAGS += \
	-Wl,--wrap=kernel_take_turn,--wrap=kernel_await,--wrap=control_processor_join
$(BENCHMARKS)/clocked: $(call benchmark_objects,clocked_engine.cpp clocked_join.c) \
		$(call objects,sim/cli/main.c) $(ENGINE_ARCHIVES) $(BUILD)/verilated/clocked/model.a
	$(call link,$(SIM_LIBRARIES))
