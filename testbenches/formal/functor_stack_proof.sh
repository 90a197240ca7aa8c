#!/bin/sh
. testbenches/formal/prove.sh

reads rtl/ue/ue_pkg.sv rtl/common/kbsim_ram.sv rtl/common/kbsim_lifo.sv \
    rtl/ue/pair_generation/functor_stack.sv $here/power_up.sv $here/functor_stack_user.sv
frees user.dut.path.read_data_o user.dut.siblings_to_come.top_o
proves_always 2
covers 8
catches 8 rtl/ue/pair_generation/functor_stack.sv "s/!none_to_resume;/1'b1;/"
