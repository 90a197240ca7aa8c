#!/bin/sh
. testbenches/formal/prove.sh

reads rtl/clare/clare_pkg.sv rtl/clare/clare.sv rtl/bus/clare_axi.sv \
    rtl/bus/kbsim_axi_lite.sv $here/power_up.sv $here/stream_contract.sv \
    $here/axi_lite_manager.sv
empties rtl/clare/clare.sv
proves_always 8
covers 9
catches 10 rtl/bus/clare_axi.sv "s/ && waited_q != WaitBits'(MaxWait)//"
catches 6 rtl/bus/clare_axi.sv 's/is_write && !waits/is_write/'
