#!/bin/sh
# Small modules stay in the memory of CLARE's host.
. testbenches/end_to_end/common.sh

append() {
    run 0 solve examples/ancestor.pl -q 'append(Front,Back,[a,b,c,d])' --engine clare \
        --stats "$stats" "$@"
}
for mode in auto software fs1 fs2 both; do
    append --set clare.mode=$mode
    holds '.disk.sectors >= 5 and .small_modules.loads == 0'
    mv "$out" "$scratch/from_disk"
    append --set clare.mode=$mode --set clare.small_module_bytes=512
    cmp "$out" "$scratch/from_disk" || fail "mode $mode answers differently from memory"
    # The records, and the index if the mode has one.
    holds '.disk.sectors | . == 1 or . == 2'
    holds '.small_modules | .loads == 1 and .selections >= 5'
done

# A record of p/1 has 8 bytes, so two are small and three are not.
echo 'p(a).' >"$scratch/p.pl"
changing() {
    printf '%s\n' "load '$scratch/p.pl'." "$@" >"$scratch/script.kbs"
    run 0 run "$scratch/script.kbs" --engine clare --set clare.mode=fs2 \
        --set clare.small_module_bytes=16 --count --stats "$stats"
}
changing 'select p(_).' 'insert p(b).' 'select p(_).'
holds '.answers == 3 and .disk.sectors == 2 and .disk.sectors_written == 1'
changing 'select p(_).' 'insert p(b).' 'insert p(c).' 'select p(_).' 'delete p(a).' 'select p(_).'
holds '.answers == 6 and .small_modules == {loads: 2, selections: 2}'

run 0 run examples/clients.kbs --preset period --stats "$stats"
holds '.small_modules.selections > 0'

run 0 reproduce modules --stats "$stats"
holds '.modules | length == 2 and
    all(.in_memory.sectors < .on_disk.sectors and .in_memory.sim_time_ns < .on_disk.sim_time_ns)'
