#!/bin/sh
. testbenches/formal/prove.sh

wrapper=rtl/bus/unification_engine_axi.sv
reads rtl/ue/ue_pkg.sv rtl/ue/unification_engine.sv $wrapper \
    rtl/bus/kbsim_axi_lite.sv $here/power_up.sv $here/stream_contract.sv \
    $here/axi_lite_manager.sv
empties rtl/ue/unification_engine.sv
proves_always 3
covers 8
catches 6 $wrapper 's/is_write && busy :/0 :/'
catches 6 $wrapper 's/left_ready && s_axis_left_tlast/s_axis_left_tlast/'
