#!/bin/sh
. testbenches/formal/prove.sh

reads rtl/ue/ue_pkg.sv rtl/common/kbsim_clock_gate.sv rtl/ue/unification/network_arbiter.sv \
    $here/power_up.sv
spreads_memories
proves_always 2
covers 6
catches 5 rtl/ue/unification/network_arbiter.sv 's/idle_i} & ~connected_o/idle_i}/'
