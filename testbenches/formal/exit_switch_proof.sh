#!/bin/sh
. testbenches/formal/prove.sh

reads rtl/ue/ue_pkg.sv rtl/ue/unification/exit_switch.sv $here/stream_contract.sv
proves_always 2
covers 4
catches 5 rtl/ue/unification/exit_switch.sv 's/if (in_valid_i) again_q/again_q/'
