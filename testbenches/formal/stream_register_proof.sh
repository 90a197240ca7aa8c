#!/bin/sh
. testbenches/formal/prove.sh

reads rtl/common/kbsim_stream_register.sv $here/power_up.sv $here/stream_contract.sv \
    $here/queue_properties.sv
proves_always 2
covers 4
catches 5 rtl/common/kbsim_stream_register.sv 's/if (in_valid_i && in_ready_o)/if (in_valid_i)/'
