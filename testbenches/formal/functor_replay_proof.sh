#!/bin/sh
. testbenches/formal/prove.sh

reads rtl/ue/ue_pkg.sv rtl/common/kbsim_ram.sv rtl/common/kbsim_lifo.sv \
    rtl/ue/pair_generation/functor_stack.sv $here/power_up.sv $here/functor_stack_user.sv
shrinks_words
shrinks RECORD_WORDS=8 MAX_ATTRIBUTES=2
spreads_memories
proves_for 16
covers 14
catches 12 rtl/ue/pair_generation/functor_stack.sv 's/descends && siblings_q != 1/descends/'
