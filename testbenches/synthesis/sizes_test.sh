#!/bin/sh
# A kbsim that is built at other sizes gives right answers, and the usual RTL does the same as it
# when given those sizes as parameters. All the sizes run side by side, in one design.
# usage: sizes_test.sh SIZES..., each of which `make sized` has built
. testbenches/end_to_end/replay.sh

# parameters MACHINE SIZES: such as .SortStages(3), .Elements(2)
parameters() {
    scripts/synthesis/size_parameters.sh "$@" | sed 's/\(.*\)=\(.*\)/.\1(\2)/' | paste -s -d ,
}

# adds_bench BENCH INSTANCE PARAMETERS FOLDER: a copy of the example, which waits for the others.
adds_bench() {
    count=$((count + 1))
    sed "s/^module $1/module bench$count/; s/ $2 (/ #($3)&/; s/\$finish/sizes.running -= 1/" \
        "examples/$1.v" >>"$scratch/benches.sv"
    instances="$instances bench$count #(.Folder(\"$4\"), .Words(1 << 17)) run$count ();"
}

count=0
instances=
for sizes; do
    name=$(basename "$sizes")
    KBSIM=$BUILD/sized/$name/build/kbsim
    record_engine_runs
    record_clare_runs
    records most join "$scratch/t.pl" -q 't(K,A,_), t(K,A,k)' --set ue.topology=network
    for folder in ring network most crowded; do
        mv "$scratch/$folder" "$scratch/$name.$folder"
        case $folder in
        crowded) adds_bench clare_bench filters "$(parameters clare "$sizes")" "$name.$folder" ;;
        *) adds_bench engine_bench engine "$(parameters ue "$sizes")" "$name.$folder" ;;
        esac
    done
done
echo "module sizes; int running = $count; $instances
    initial begin wait (running == 0); \$finish; end endmodule" >>"$scratch/benches.sv"

sort -u rtl/*.f | grep -v _pkg >"$scratch/all.f"
builds verilator sizes sizes rtl/*/*_pkg.sv -f "$scratch/all.f" "$scratch/benches.sv"
replays sizes . || fail 'the replay fails'
[ "$(grep -c PASSED "$err")" -eq $count ] || fail 'a bench did not finish'
grep PASSED "$err"
