#!/bin/sh
. testbenches/formal/prove.sh

reads rtl/clare/clare_pkg.sv rtl/clare/wcs/am2910.sv $here/power_up.sv
spreads_memories
for depth in 9 5; do
    with Depth=$depth
    proves_always 2
done
covers 8
catches 9 rtl/clare/wcs/am2910.sv "s/level_q + LevelBits'(full_no)/level_q + 1'b1/"
catches 5 rtl/clare/wcs/am2910.sv 's/{counting, passes || !counting}/{counting, passes}/'
