# Waveforms in GTKWave, on the views in traces/.

# The views go into the program as text, so that an installed kbsim has them.
$(call objects,sim/ue/legend.c sim/clare/legend.c): $(call embedded,traces/*.view)

.PHONY: wave-ue wave-fs2 wave-table1 screenshot

define open_wave
	@scripts/packages.sh install build waves
	@$(MAKE) $(JOBS) all
	@KBSIM=$(KBSIM) scripts/wave.sh $(@:wave-%=%) traces gtkwave
endef

wave-ue: ## Open GTKWave on a pair that unifies and one that clashes, in the chain of elements
	$(open_wave)

wave-fs2: ## Open GTKWave on a clause's comparison and verdict in CLARE's FS2
	$(open_wave)

wave-table1: ## Open GTKWave on the seven operations of Table 1, with their delays
	$(open_wave)

screenshot: ## Make the pictures of the replay, the timeline and the waveform in docs/images/ again
	@scripts/packages.sh install build waves test-replay screenshot
	@$(MAKE) $(JOBS) all
	KBSIM=$(KBSIM) scripts/manual-pictures.sh docs/images
