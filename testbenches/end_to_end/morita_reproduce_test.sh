#!/bin/sh
# The reproductions from Morita et al.
. testbenches/end_to_end/common.sh

run 0 reproduce figure1 pairs elements engines --stats "$stats"
grep -q '^figure1  *reproduced' "$out" || fail 'Figure 1 is not reproduced'
holds '.figure1 | .kb2.agrees and .kb3.agrees'

# Both orders find the same unifiable pairs, and each omits some that the other keeps.
holds '.pairs.matrix | map_values(map(gsub("o"; "."))) | .family == .level'
holds '.pairs.matrix | .family[3][4:5] + .level[3][4:5] + .family[5][6:7] + .level[5][6:7] == "o..o"'
holds '.pairs.kept | any(.family < .level) and any(.level < .family)'
holds '.findings.pairs.finding == "contradicted"'
holds '.pairs.kept | all(.unified <= .family and .unified <= .level)'

holds '.elements.rows | length == 8 and .[7].ring_cycles * 2 < .[0].ring_cycles'
holds '.elements.rows | .[7].network_cycles * 2 < .[0].network_cycles'
holds '.engines.rows | length == 8 and .[3].sim_time_ns * 2 < .[0].sim_time_ns'

refuses 2 "no reproduction 'figure9'" reproduce figure9
says 'figure1'
refuses 2 'has a waveform' reproduce figure1 --trace "$scratch/w.vcd"
