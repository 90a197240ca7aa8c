#!/bin/sh
# Runs Yosys's `synth` on a design and prints its cell counts. Fails on a warning, a latch, a
# combinational loop or an undriven wire.
#
# Memories stay memories. Turning megabits of RAM into flip-flops is the one step left out, as it
# is in any flow for a real device; FULL=1 runs it too, and takes a very long time.
# usage: synthesise.sh TOP SOURCE...
set -eu

top=$1
shift
if [ -n "${FULL:-}" ]; then
    synth="synth -top $top"
else
    synth="synth -top $top -run :fine; opt -fast -full; techmap; opt -fast; abc -fast; opt -fast"
fi

# Arrays of wires between the links of a chain are not meant to be memories.
yosys -q -w 'Replacing memory .* with list of registers' -e '.*' -p "
    read_verilog -sv $(printf ' -I%s' rtl/*/) $*
    $synth
    select -assert-none t:*latch* t:*LATCH*
    flatten
    check -assert
    tee -o /dev/stdout stat"
