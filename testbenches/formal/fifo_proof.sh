#!/bin/sh
. testbenches/formal/prove.sh

reads rtl/common/kbsim_fifo.sv $here/power_up.sv $here/stream_contract.sv \
    $here/queue_properties.sv $here/fifo_properties.sv
# The least depth, powers of two, the first merge stage's, and the return queues'.
for depth in 2 3 4 64 520 17442; do
    with Depth=$depth
    proves_always 2
done
for depth in 2 3 64 520; do
    with Depth=$depth Registered=1
    proves_always 2
done
with Depth=3 Registered=0
covers 8
catches 8 rtl/common/kbsim_fifo.sv "s/address == Last ? '0/address == Last ? 1/"
catches 8 rtl/common/kbsim_fifo.sv 's/(!out_valid_o || out_ready_i) begin/(out_ready_i) begin/'
