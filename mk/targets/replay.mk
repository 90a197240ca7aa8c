# The page of --replay: its parts, the checks of its script, and its test.

DRAWINGS := $(patsubst %,docs/images/%.svg,five-units pair-generation element fs2 tue)
$(call objects,sim/observe/replay.c sim/ue/replay/frames.c sim/clare/replay/frames.c): \
	$(call embedded,traces/replay/*.html traces/replay/*.css traces/replay/*.js $(DRAWINGS))

.PHONY: lint-scripts test-replay

run-lint: lint-scripts
# NODE_PATH is for a Node that is not Debian's, which does not look among Debian's modules.
lint-scripts: export NODE_PATH := /usr/share/nodejs:/usr/lib/nodejs
lint-scripts:
	@tsc --project traces/replay/tsconfig.json
	@eslint --no-eslintrc --config traces/replay/eslint.json --format unix traces/replay/*.js

test-replay: ## Step through replays in headless Chromium, and compare them with --log
	@scripts/packages.sh install build test-replay
	@$(MAKE) $(JOBS) all
	KBSIM=$(KBSIM) testbenches/replay/replay_test.sh
