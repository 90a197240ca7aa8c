#!/bin/sh
. testbenches/formal/prove.sh

reads rtl/ue/ue_pkg.sv rtl/ue/sort/trie_comparator.sv rtl/ue/sort/merge_stage.sv \
    $here/fifo_stand_in.sv $here/power_up.sv $here/stream_contract.sv $here/trie_reader.sv
changes $here/fifo_stand_in.sv "s/IsWire = 1'b1/IsWire = 1'b0/"
shrinks_words
shrinks RECORD_WORDS=8
spreads_memories
proves_always 2
covers 8
catches 6 rtl/ue/sort/trie_comparator.sv 's/= first_at_leaf || first >= second/= first >= second/'
