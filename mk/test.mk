# The tests. Each is a program or a script whose exit status says whether it passed.

TEST_INCLUDES := $(call library_includes,cmocka)
$(BUILD)/objects/testbenches/%: private INCLUDES += $(TEST_INCLUDES)

SUPPORT_OBJECTS := $(call objects,$(call sources,testbenches/harness,c))
BENCH_OBJECTS := $(call objects,$(filter-out testbenches/ue/rtl/test_%,$(wildcard testbenches/ue/rtl/*.c)) \
	testbenches/ue/rtl/bench_rtl.cpp)
TEST_PROGRAMS := $(patsubst testbenches/%.c,$(BUILD)/tests/%,\
	$(wildcard testbenches/*/test_*.c testbenches/*/*/test_*.c))
HARDWARE_TEST_PROGRAMS := $(filter $(BUILD)/tests/ue/rtl/% $(BUILD)/tests/clare/% $(BUILD)/tests/bus/%,\
	$(TEST_PROGRAMS))
TEST_SCRIPTS := $(wildcard testbenches/end_to_end/*_test.sh)
CORPUS_SCRIPTS := $(wildcard testbenches/corpus/*_test.sh)

$(BUILD)/tests/%: $(BUILD)/objects/testbenches/%.c.o $(SUPPORT_OBJECTS) $(ENGINE_ARCHIVES)
	$(call link,$(call library_flags,cmocka) $(SIM_LIBRARIES))

# The engine's units side by side, each with its streams brought out.
BENCH_RTL := $(UE_RTL) testbenches/ue/rtl/unit_bench.sv
# The constants of the engine's top level go unused there.
BENCH_FLAGS := -Itestbenches/ue/rtl -Wno-UNUSEDPARAM
BENCH_DEFS := $(BUILD)/generated/bench_defs.h
$(eval $(call verilate,bench,Vbench,unit_bench,$(BENCH_RTL),-O1,$(BENCH_FLAGS)))
$(BUILD)/verilated/bench/Vbench.mk: testbenches/ue/rtl/bench_defs.svh
$(BENCH_DEFS): testbenches/ue/rtl/bench_defs.svh scripts/constants-to-c.sh | $(UE_DEFS)
	@scripts/constants-to-c.sh bench < $< > $@
$(BENCH_OBJECTS) $(call objects,$(wildcard testbenches/ue/rtl/test_*.c)): | $(BENCH_DEFS)
$(eval $(call bridge,testbenches/ue/rtl/bench_rtl.cpp,bench,Vbench))
$(filter $(BUILD)/tests/ue/rtl/%,$(TEST_PROGRAMS)): $(BENCH_OBJECTS) $(BUILD)/verilated/bench/model.a

# Both machines behind their AXI wrappers.
$(eval $(call verilate,ue_axi,Vue_axi,unification_engine_axi,$(UE_AXI_RTL),-O0,$(GATED)))
$(eval $(call verilate,clare_axi,Vclare_axi,clare_axi,$(CLARE_AXI_RTL),-O0))
$(foreach model,ue_axi clare_axi,$(eval $(call bridge,testbenches/bus/axi_rtl.cpp,$(model),V$(model))))
$(BUILD)/tests/bus/test_axi: $(call objects,$(addprefix testbenches/bus/,axi_rtl.cpp axi_manager.c)) \
	$(BUILD)/verilated/ue_axi/model.a $(BUILD)/verilated/clare_axi/model.a

# kbsim on a copy of the RTL that has faults planted in it, and no clock gates.
FAULTY_RTL := $(addprefix $(BUILD)/faulty/,$(UE_RTL))
$(FAULTY_RTL) $(BUILD)/faulty/sim/clare/timing/propagation.sv &: $(UE_RTL) sim/clare/timing/propagation.sv \
		testbenches/end_to_end/plant_faults.sh
	@testbenches/end_to_end/plant_faults.sh $(BUILD)/faulty $(filter %.sv,$^)
$(eval $(call verilate,faulty,Vue,unification_engine,$(FAULTY_RTL),-O1))
$(eval $(call rebridge,faulty,ue,Vue))
# Its delay cell stands for a simulator that mishandles delays.
FAULTY_TUE := $(patsubst sim/%/propagation.sv,$(BUILD)/faulty/sim/%/propagation.sv,$(TUE_TIMED))
$(eval $(call verilate,faulty_tue,Vtue,tue_bench,$(FAULTY_TUE),-O0,--timing))
$(eval $(call rebridge,faulty_tue,tue,Vtue))
$(addprefix $(BUILD)/verilated/faulty_tue/,bridge.o model.a): private CXX_LANGUAGE := $(COROUTINES)
# Its host has faults too.
$(BUILD)/faulty/kbsim: private override LDFLAGS += \
	-Wl,--wrap=frontier_add,--wrap=tester_run,--wrap=projection_join
$(BUILD)/faulty/kbsim: $(call objects,testbenches/query/faulty_host.c) $(call kbsim_on,faulty faulty_tue)
	$(call link,$(SIM_LIBRARIES))

# kbsim with one model of each machine, and none of what makes the others fast.
$(eval $(call verilate,plain,Vue,unification_engine,$(UE_RTL),-O1,$(GATED)))
$(eval $(call rebridge,plain,ue,Vue))
$(eval $(call rebridge,clare,clare,Vclare))
$(BUILD)/plain/kbsim: $(call kbsim_on,plain clare)
	$(call link,$(SIM_LIBRARIES))

# kbsim as it runs on a client of NFS.
$(BUILD)/stale_nfs/kbsim: private override LDFLAGS += -Wl,--wrap=fopen,--wrap=opendir
$(BUILD)/stale_nfs/kbsim: $(call objects,testbenches/slurm/stale_nfs.c sim/cli/main.c) $(ENGINE_ARCHIVES)
	$(call link,$(SIM_LIBRARIES))

.PHONY: run-tests run-c-tests run-corpus-tests
RUN_TESTS = BUILD=$(BUILD) KBSIM=$(KBSIM) scripts/run-tests.sh

run-tests: $(KBSIM) $(addprefix $(BUILD)/,faulty/kbsim plain/kbsim stale_nfs/kbsim reference_page) \
		$(TEST_PROGRAMS)
	@$(RUN_TESTS) $(TEST_SCRIPTS) $(TEST_PROGRAMS)

run-c-tests: $(TEST_PROGRAMS)
	@$(RUN_TESTS) $^

run-corpus-tests: $(KBSIM)
	@$(RUN_TESTS) $(CORPUS_SCRIPTS)
