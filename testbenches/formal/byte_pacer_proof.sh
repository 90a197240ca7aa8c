#!/bin/sh
. testbenches/formal/prove.sh

reads rtl/clare/clare_pkg.sv rtl/common/kbsim_ram.sv rtl/common/kbsim_fifo.sv rtl/clare/fs1/byte_pacer.sv \
    $here/power_up.sv $here/stream_contract.sv $here/queue_properties.sv $here/fifo_properties.sv
proves_always 2

# So that the queue fills in a few clocks.
changes rtl/clare/clare_defs.svh 's/FS1_INPUT_WORDS = 16/FS1_INPUT_WORDS = 4/'
spreads_memories
proves_always 2
covers 10
catches 14 rtl/clare/fs1/byte_pacer.sv 's/ && !overrun_o;/;/'
