#!/bin/sh
# Both machines under Icarus Verilog, where every register and memory starts as X. The example
# benches fail if an X reaches a handshake, the status or any word that is compared.
. testbenches/end_to_end/replay.sh
root=$PWD

check_benches icarus

# changed BENCH FILE SED_SCRIPT: builds $scratch/changed from a copy of the tree with that change.
changed() {
    rm -rf "$scratch/tree"
    mkdir "$scratch/tree"
    cp -RL rtl examples "$scratch/tree"
    cd "$scratch/tree"
    sed -i "$3" "$2"
    ! cmp -s "$2" "$root/$2" || fail "'$3' no longer changes $2"
    builds icarus changed "$1_bench" -f rtl/*"$1".f "examples/$1_bench.v"
    cd "$root"
}

# The other settings of the parameters
changed engine examples/engine_bench.v 's/unification_engine engine/unification_engine #(.ClockGates(1), \
    .RegisteredQueues(1), .HasCounters(0), .HasNetwork(0), \
    .Elements(32), .PairSlots(64), .SortStages(16)) engine/'
passes changed family ring
fails changed network 'a register does not hold'
records sorters join "$scratch/t.pl" -q 't(K,A,0), t(K,B,C)' --set ue.sorters=2
grep -q '^f' "$scratch/sorters/fallback.hex" || fail 'the second sorter rejected no tuple'
changed engine examples/engine_bench.v 's/unification_engine engine/unification_engine #(.Sorters(2)) engine/'
passes changed sorters ring
fails engine sorters 'a register does not hold'
changed clare examples/clare_bench.v 's/clare filters/clare #(.FallingEdgeReads(1), .HasCounters(0)) filters/'
passes changed couples shapes

# Faults in the RTL
changed engine rtl/ue/unification/substitutor.sv 's/if (replace_i &&/& !in_i[0] \&\&/'
fails changed ring 'job '
changed clare rtl/clare/tue/tue_comparator.sv 's/(a_i | ignored) == (b_i | ignored)/1/'
fails changed shapes 'access '

# An `if` hides an X in its condition, and a netlist does not. So CLARE also runs as Yosys reads it.
# netlist_of SED_SCRIPT: with that change to the Double Buffer.
netlist_of() {
    sed "$1" rtl/clare/double_buffer.sv >"$scratch/double_buffer.sv"
    yosys -q -w 'Replacing memory' -p "
        read_verilog -sv -Irtl/clare $(grep ^rtl rtl/clare.f | sed "s|.*/double_|$scratch/double_|" | xargs)
        synth -top clare -noalumacc -run :fine; write_verilog -noattr $scratch/netlist.v"
    builds icarus netlist clare_bench "$scratch/netlist.v" examples/clare_bench.v
}
netlist_of ''
passes netlist couples crowded shapes
netlist_of 's/word_o = read_q > .*/word_o = stored_word;/'
fails netlist couples 'an output is X'

# Faults of the host
changed engine examples/engine_bench.v 's/while (busy) @(negedge clk);/@(negedge clk) write = 1; &/'
fails changed family 'a register was written during a job'
changed engine examples/engine_bench.v 's/\.right_valid_i(right_valid)/.right_valid_i(right_valid \&\& quiet % 8)/'
fails changed ring 'a word was withdrawn or changed'
