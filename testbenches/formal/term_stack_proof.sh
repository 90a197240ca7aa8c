#!/bin/sh
. testbenches/formal/prove.sh

reads rtl/ue/ue_pkg.sv rtl/common/kbsim_ram.sv rtl/ue/pair_generation/term_stack.sv $here/power_up.sv
proves_always 2
covers 6
catches 5 rtl/ue/pair_generation/term_stack.sv 's/in_window_o ? top_o/reaches_window ? top_o/'
