# The C under AddressSanitizer and UndefinedBehaviorSanitizer: on the tests, and on fuzzed input.

SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all
FUZZED := $(patsubst testbenches/fuzz/fuzz_%.c,%,$(wildcard testbenches/fuzz/fuzz_*.c))
FUZZ_SECONDS ?= 60
THREADS_BUILD := $(BUILD)/sanitize-threads

.PHONY: sanitize sanitize-threads sanitize-all fuzz run-fuzzers

# The models that Verilator writes are left plain. Status 1 is one that tests expect of kbsim.
define run_sanitized
	@scripts/packages.sh install build test
	@ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99:print_stacktrace=1 $(MAKE) $(JOBS) \
		BUILD=$(BUILD)/sanitize CFLAGS='-O1 -g $(SANITIZERS)' LDFLAGS='$(SANITIZERS)' \
		MODEL_OPTIMISATION=-O1 $(1)
endef

sanitize: ## Run the C tests under ASan and UBSan
	+$(call run_sanitized,run-c-tests)

sanitize-threads: ## Run engines on threads under ThreadSanitizer, their models included
	@scripts/packages.sh install build test
	@$(MAKE) $(JOBS) BUILD=$(THREADS_BUILD) CFLAGS='-O1 -g -fsanitize=thread' \
		CXXFLAGS='-O1 -fsanitize=thread' LDFLAGS=-fsanitize=thread MODEL_OPTIMISATION= all
	@TSAN_OPTIONS=halt_on_error=1 BUILD=$(THREADS_BUILD) KBSIM=$(THREADS_BUILD)/kbsim \
		scripts/run-tests.sh testbenches/end_to_end/threads_test.sh

sanitize-all: ## The same with the end-to-end tests
	+$(call run_sanitized,run-tests)

fuzz: ## Run libFuzzer on each parser for FUZZ_SECONDS=60
	@scripts/packages.sh install build fuzz
	@$(MAKE) $(JOBS) BUILD=$(BUILD)/fuzz CC=clang CXX=clang++ \
		CFLAGS='-O1 -g -fsanitize=fuzzer-no-link $(SANITIZERS)' \
		LDFLAGS='-fsanitize=fuzzer $(SANITIZERS)' run-fuzzers

$(BUILD)/fuzz_%: $(call objects,testbenches/fuzz/fuzz_%.c testbenches/fuzz/fuzz.c \
		sim/cli/config_file.c sim/session/parameters.c sim/kernel/parameters.c) \
		$(BUILD)/firmware.a $(BUILD)/models.a
	@$(CC) $(LDFLAGS) -o $@ $^ $(call library_flags,inih jansson) $(MODEL_LIBRARIES)

run-fuzzers: $(addprefix $(BUILD)/fuzz_,$(FUZZED))
	@echo $(FUZZED) | BUILD=$(BUILD) FUZZ_SECONDS=$(FUZZ_SECONDS) \
		xargs -n 1 -P $$(nproc) testbenches/fuzz/fuzz.sh
