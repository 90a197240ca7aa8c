# What the tests reach: the RTL's lines and toggles, the microcode, and the C's lines.

# The RTL runs many times slower with its toggles counted, so it has a build and tests of its own.
RTL_COVERAGE := $(BUILD)/coverage/rtl
RTL_COVERAGE_PROGRAMS := $(patsubst $(BUILD)/%,$(RTL_COVERAGE)/%,$(HARDWARE_TEST_PROGRAMS))
RTL_COVERAGE_SCRIPTS := $(patsubst %,testbenches/end_to_end/%_test.sh,cycles clare_microcode clare_select)
C_COVERAGE := $(BUILD)/coverage/c

.PHONY: coverage coverage-rtl coverage-c

coverage: ## Measure what the tests cover of the RTL, the microcode and the C; fails below the goals
	@scripts/packages.sh install build test coverage
	@$(MAKE) coverage-rtl
	@$(MAKE) coverage-c

# Without -fno-split, Verilator 5.006 loses the count of an `if` that calls a function.
coverage-rtl:
	@$(MAKE) $(JOBS) BUILD=$(RTL_COVERAGE) MODEL_FLAGS='--coverage-line -fno-split --no-trace-params' \
		MODEL_OPTIMISATION= CXXFLAGS='-O1 -DMODEL_PROBE' \
		HOOKS=testbenches/coverage/toggles.c $(RTL_COVERAGE)/kbsim $(RTL_COVERAGE_PROGRAMS)
	@rm -rf $(RTL_COVERAGE)/points && mkdir $(RTL_COVERAGE)/points
	@COVERAGE_POINTS=$(abspath $(RTL_COVERAGE))/points BUILD=$(RTL_COVERAGE) KBSIM=$(RTL_COVERAGE)/kbsim \
		scripts/run-tests.sh $(RTL_COVERAGE_PROGRAMS) $(RTL_COVERAGE_SCRIPTS)
	@grep 'Map ROM targets' $(RTL_COVERAGE)/logs/clare.test_fs2_filter.log
	@testbenches/coverage/judge_rtl.sh $(RTL_COVERAGE)

# Engines run on threads, whose plain counters would race and give gcov negative counts.
coverage-c:
	@! test -d $(C_COVERAGE) || find $(C_COVERAGE) -name '*.gcda' -delete
	@$(MAKE) $(JOBS) BUILD=$(C_COVERAGE) CFLAGS='-O1 --coverage -fprofile-update=atomic' \
		LDFLAGS=--coverage run-tests
	@gcovr --root . --filter models/ --filter sim/ --filter firmware/ --fail-under-line 90 \
		--txt $(C_COVERAGE)/lines.txt --print-summary $(C_COVERAGE)/objects
	@echo 'The lines of C that no test reached are listed in $(C_COVERAGE)/lines.txt'
