#!/bin/sh
. testbenches/formal/prove.sh

reads rtl/ue/ue_pkg.sv rtl/common/kbsim_ram.sv rtl/common/kbsim_fifo.sv rtl/ue/sort/trie_comparator.sv \
    rtl/ue/sort/merge_stage.sv $here/power_up.sv $here/stream_contract.sv $here/trie_reader.sv
shrinks_words
shrinks RECORD_WORDS=4 SORT_SLOT_WORDS=2
spreads_memories
powers_up_as_zeros
with Stalls=0
proves_for 12
covers 12
with Stalls=1
proves_for 9
covers 12
catches 9 rtl/ue/sort/merge_stage.sv 's/(second_ends && first_done_q)/second_ends/'
