#!/bin/sh
. testbenches/formal/prove.sh

reads rtl/common/kbsim_ram.sv rtl/common/kbsim_lifo.sv $here/power_up.sv
for depth in 512 256 5; do
    with Depth=$depth
    proves_always 2
done
covers 8
catches 5 rtl/common/kbsim_lifo.sv "s/WriteThrough(1'b1)/WriteThrough(1'b0)/"
