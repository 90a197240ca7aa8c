#!/bin/sh
. testbenches/formal/prove.sh

reads rtl/clare/clare_pkg.sv rtl/common/kbsim_ram.sv rtl/common/kbsim_fifo.sv rtl/common/kbsim_counter_bank.sv \
    rtl/clare/address_generator.sv rtl/clare/clare.sv rtl/clare/double_buffer.sv \
    rtl/clare/fs2_monitor.sv rtl/clare/vme_window.sv rtl/clare/*/*.sv $here/power_up.sv
frees dut.wcs.store.pipeline_o dut.fs1.accepted_o dut.fs1.data_o dut.tue.query_word_o
proves_always 3

# So that the Result Memory fills in a few clocks.
changes rtl/clare/clare_defs.svh 's/int SLOTS = 64/int SLOTS = 4/; s/RECORD_WORDS = 128/RECORD_WORDS = 2/'
spreads_memories
proves_always 3
covers 12
catches 12 rtl/clare/double_buffer.sv 's/write_i && has_room_o &&/write_i \&\&/'
catches 12 rtl/clare/address_generator.sv "s/hits_o + SlotBits'(2)/hits_o + SlotBits'(1)/"
catches 14 rtl/clare/double_buffer.sv 's/!overrun_o && !halt_i;/!overrun_o;/'
