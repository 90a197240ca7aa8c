#!/bin/sh
# The figures that the manual quotes from kbsim reproduce.
# shellcheck disable=SC2016 # jq's variables, and Markdown's backquotes
. testbenches/end_to_end/common.sh
. testbenches/end_to_end/figures.sh

run 0 reproduce sorters speed-up levels fs2-rate fs1-rate false-drops modules trie-search \
    lattice-tree sublattices lattice-pool materialised rule-join --stats "$stats"

speed_up='def at($preset; $series; $point):
    ."speed-up".rows[] | select(.preset == $preset and .series == $series and .point == $point);'
states README.md "$speed_up"'
    "20,000 generated facts \(at("period"; "join"; 20000).ue.speed_up | round) times as fast",
    "one of them \(at("period"; "select"; 20000).clare.speed_up | round) times as fast"'
states docs/software.md "$speed_up"'
    def short: if . >= 10 then "\(round)" elif . >= 2 then fixed(1) else fixed(2) end;
    def cells($series; $point):
        [at("period", "today"; $series; $point) | .ue.speed_up, .clare.speed_up | short] | row;
    "join of 30 ground facts " + cells("join"; 30),
    "join of 300 ground facts " + cells("join"; 300),
    "join of 20,000 ground facts " + cells("join"; 20000),
    "selected from 20,000 " + cells("select"; 20000),
    "terms with 50 " + cells("variables"; 0),
    "subterms variables " + cells("variables"; 50),
    (."speed-up".elements | "take only \(.[1].cycles / .[3].cycles - 1 | percent(0)) more cycles")'

states docs/unification-engine.md '.sorters.tree
    | "two sorters take \(.two_sorters_cycles / .one_sorter_cycles | percent(0)) of the cycles"'

states docs/clare.md '
    (."false-drops".non_unique_encoding
     | "\(.[0].measured | percent(3)) of the facts that have 2 arguments, and \(.[2].measured | percent(1))"),
    (."fs1-rate".rows | "FS1 is \(.[0].memory_ns / .[2].memory_ns | fixed(2)) times as quick"),
    (.levels | map_values(.levels[2] | .false_drops / .candidates)
     | "\(.structures | percent(1)) are on simple structures, and \(.nested | percent(0)) are on nested"),
    (."fs2-rate" | map_values(objects | {rate: (.bytes_per_s / 1e6), narrow: (.estimated_8_bit_bytes_per_s / 1e6)})
     | "two integers at \(.facts.rate | fixed(1)) MB/s", "manages \(.cross_bound.rate | fixed(2)) MB/s",
       "falls to \(.chains.rate | fixed(2)) MB/s", "runs at \(.cross_bound.narrow | fixed(2)) MB/s")'

states docs/clare-server.md '[.modules[] | .on_disk.sim_time_ns / .in_memory.sim_time_ns | fixed(1)]
    | "two rules is \(.[0]) times as fast", "facts is only \(.[1]) times as fast"'

states docs/fidelity.md '."trie-search".B_indexed
    | "20 times the tuples take \(last / first | fixed(1)) times the comparisons"'

states docs/software.md '
    def span: "\(min | fixed(1)) to \(max | fixed(1)) times as fast";
    (."lattice-tree".rows | "`lattice` takes \(.[1].sim_time_ns / .[0].sim_time_ns | round) times as long"),
    "a first join " + (.sublattices | map(.own.sim_time_ns / .permanent.sim_time_ns) | span),
    (."lattice-pool"
     | "The \(.cycles_per_hundred_symbols / 100 | fixed(1)) clocks were measured",
       "the model is " + (.workloads | map(.ue_ns / .pools[-1].sim_time_ns) | span))'

states docs/scripts.md '
    (."rule-join" | "only the \(.hash.unifications | grouped) that fit",
                    "and is \(.nested.sim_time_ns / .hash.sim_time_ns | round) times as fast"),
    (.materialised | map_values(map_values(.materialised | grouped))
     | (."up2 shared" | "way keeps \(.common) tuples, and `all` keeps \(.all)."),
       (."shared, but bound" | "keeps \(.common) tuples where `all` keeps \(.all)."))'

none_is_outdated
