#!/bin/sh
# The reproductions of the three software papers.
. testbenches/end_to_end/common.sh

run 0 reproduce trie-trace trie-search trie-insert blocks storage outlines operators --stats "$stats"
tail -n 7 "$out" | awk '{ print $1, $2 }' >"$scratch/findings"
cp "$scratch/findings" "$out"
prints 'trie-trace reproduced' 'trie-search contradicted' 'trie-insert measured' 'blocks reproduced' \
    'storage measured' 'outlines reproduced' 'operators reproduced'

holds '.["trie-trace"] | map_values(.measured) == {flat: "20 comparisons, 6 backtracks",
    trie: "11 comparisons, 4 backtracks", hashed: "10 comparisons, 3 backtracks"}'
# The paper's worst case: N x M without the trie, and N + M - 1 with it.
# shellcheck disable=SC2016 # jq's variable
holds '.["trie-search"] | [50, 250, 500, 750, 1000] as $n |
    .A_flat == ($n | map(. * 5)) and .A_indexed == ($n | map(. + 4))'
holds '.findings["trie-search"].reason | test("type B") and (test("type [CD]") | not)'
holds '.["trie-insert"].A | all(.index_cells == .tuples + 4)'
holds '.blocks | length == 8 and all(.paper == .measured)'
holds '.storage | all(.substitution_cells <= .term_cells and .substitution_cells <= .link_cells)'
holds '.outlines | all(.unified <= .outlines and .outlines <= .pairs)'
holds '.outlines["plain, depth 3, 5%"] | .outlines == .unified and .prefixes > .unified'

run 0 reproduce outlines --set index.outline_depth=1 --stats "$stats"
holds '.outlines["plain, depth 3, 5%"] | .outlines == .pairs'
holds '.findings.outlines.finding == "differs"'
