#!/bin/sh
. testbenches/formal/prove.sh

reads rtl/ue/ue_pkg.sv rtl/ue/unification/entry_switch.sv $here/power_up.sv $here/stream_contract.sv
proves_always 2
covers 6
catches 6 rtl/ue/unification/entry_switch.sv "s/is_free = open_q == '0/is_free = !open_q[2]/"
