# The proofs. Each is a script in testbenches/formal/, found by its name.

PROOFS ?= $(sort $(wildcard testbenches/formal/*_proof.sh)) testbenches/formal/prove_test.sh

.PHONY: formal
formal: ## Prove the queues, switches, stacks, buses, sequencer, clause memories and more
	@scripts/packages.sh install formal
	@BUILD=$(BUILD)/formal scripts/run-tests.sh $(PROOFS)
	@cat $(BUILD)/formal/logs/*.log
