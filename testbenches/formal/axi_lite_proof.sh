#!/bin/sh
. testbenches/formal/prove.sh

reads rtl/bus/kbsim_axi_lite.sv $here/power_up.sv $here/stream_contract.sv \
    $here/axi_lite_manager.sv
proves_always 3
covers 7
catches 7 rtl/bus/kbsim_axi_lite.sv 's/(s_axi_rvalid && s_axi_rready)/s_axi_rvalid/'
catches 7 rtl/bus/kbsim_axi_lite.sv 's/s_axi_awvalid && s_axi_wvalid/s_axi_awvalid/'
