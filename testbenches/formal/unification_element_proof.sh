#!/bin/sh
. testbenches/formal/prove.sh

unit=rtl/ue/unification

# element_with QUEUE_SOURCE
element_with() {
    reads rtl/ue/ue_pkg.sv rtl/common/kbsim_ram.sv "$1" \
        $unit/equality_checker.sv $unit/disagreement_extractor.sv $unit/occurrence_checker.sv \
        $unit/substitutor.sv $unit/substitution_applier.sv $unit/unifier_synthesiser.sv \
        $unit/lane_queues.sv $unit/unification_element.sv $here/power_up.sv $here/robinson_step.sv
    shrinks_words
    shrinks STRING_WORDS=8
    changes $unit/unification_element.sv 's/QueueWords = [0-9]*/QueueWords = 2/'
}

spreads_memories
powers_up_as_zeros

element_with $here/fifo_stand_in.sv
with Symbols=2 Stalls=1
proves_for 12
covers 12

element_with rtl/common/kbsim_fifo.sv
with Symbols=3 Stalls=0 Deadline=19
proves_for 20
covers 16
catches 10 $unit/occurrence_checker.sv 's/occurs_o = term_valid_i/& \&\& !term_last_i/'
catches 12 $unit/substitutor.sv "s/WriteThrough(1'b1)/WriteThrough(1'b0)/"
