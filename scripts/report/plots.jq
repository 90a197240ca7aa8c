# Each reproduction's plots, from the statistics of `kbsim reproduce`. A plot has a `style`, which
# is lines, bars or dots, and `rows` of a label or an x followed by one value for each of `series`.

def rows(values): to_entries | map([.key] + (.value | values));
def percent($part; $whole): 100 * $part / ([$whole, 1] | max);

def plots($name):
  if $name == "table1" then
    {style: "bars", title: "The time of each operation", x: "ns",
     series: ["paper", "measured"], rows: rows([.paper_ns, .measured_ns])}
  elif $name == "pairs" then
    {style: "bars", title: "Pairs kept in each order, and those that unify", x: "thousands of pairs",
     series: ["unified", "family", "level"],
     rows: .kept | map([.keys, (.unified, .family, .level) / 1e3])}
  elif $name == "elements" then
    {style: "lines", title: "Time against unification elements", x: "elements",
     y: "thousands of cycles", series: ["ring", "network"],
     rows: .rows | map([.elements, .ring_cycles / 1e3, .network_cycles / 1e3])}
  elif $name == "engines" then
    {style: "lines", title: "Speed-up against engines", x: "engines", y: "speed-up",
     series: ["linear", "measured"],
     rows: (.rows[0].sim_time_ns as $one | .rows | map([.engines, .engines, $one / .sim_time_ns]))}
  elif $name == "sorters" then
    {style: "bars", title: "The cycles of a join", x: "thousands of cycles",
     series: ["one sorter", "two sorters"],
     rows: rows([.one_sorter_cycles, .two_sorters_cycles] | map(. / 1e3))}
  elif $name == "page-index" then
    {style: "bars", title: "The time of a query", x: "ms", series: ["without the index", "with it"],
     rows: rows([.off, .on] | map(.sim_time_ns / 1e6))}
  elif $name == "speed-up" then
    ((["join", "Joining ground facts", "facts", "xy"], ["select", "Selecting one fact", "facts", "xy"],
      ["variables", "Joining terms", "% of the subterms that are variables", "y"])
       as [$series, $title, $x, $log]
     | ("period", "today") as $preset
     | {style: "lines", title: "\($title), under the preset \($preset)", x: $x, y: "speed-up",
        log: $log, series: ["best software", "ue", "clare"],
        rows: .rows | map(select(.series == $series and .preset == $preset)
          | [.point, 1, .ue.speed_up, .clare.speed_up])}),
    {style: "lines", title: "Time against elements, on formulas", x: "elements",
     y: "thousands of cycles", series: ["ring"], rows: .elements | map([.elements, .cycles / 1e3])}
  elif $name == "levels" then
    {style: "bars", title: "False drops at each level of matching", x: "% of the non-answers",
     series: keys_unsorted,
     rows: [range(5) as $i | ["level \($i + 1)"]
            + map(percent(.levels[$i].false_drops; .pairs - .answers))]}
  elif $name == "fs2-rate" then
    {style: "bars", title: "The rate that FS2 sustains", x: "MB/s", series: ["measured", "estimate for 8 bits"],
     rows: rows([(.bytes_per_s, .estimated_8_bit_bytes_per_s) / 1e6]),
     marks: [4.25], marked: "the paper's worst case"}
  elif $name == "false-drops" then
    {style: "dots", title: "False drops of FS1 from non-unique encoding", x: "% of the non-answers",
     series: ["formula", "measured"],
     rows: .non_unique_encoding
       | map(["\(.arguments) in \(.codeword_bits) bits", 100 * .formula, 100 * .measured])}
  elif $name == "modes" then
    {style: "dots", title: "The time of a selection in each mode", x: "ms",
     series: ["software", "fs1", "fs2", "both"],
     rows: rows(.time_ns | [.software, .fs1, .fs2, .both] | map(. / 1e6))}
  elif $name == "trie-search" then
    . as $counts | (["flat", "without"], ["indexed", "with"]) as [$key, $word]
    | ["A", "B", "C", "D"] as $types
    | {style: "lines", title: "Finding one tuple \($word) the index", x: "tuples", y: "comparisons",
       series: $types | map("type " + .),
       rows: [range(.tuples | length) as $i | [.tuples[$i], $counts[$types[] + "_" + $key][$i]]]}
  elif $name == "trie-insert" then
    {style: "lines", title: "The size of the index", x: "tuples", y: "% of the tuples' cells",
     series: keys_unsorted | map("type " + .),
     rows: [.[]] | transpose | map([.[0].tuples] + map(percent(.index_cells; .tuple_cells)))}
  elif $name == "lattice-pool" then
    {style: "lines", title: "The model of TR-402's machine against Morita's engine",
     x: "engines in the pool", y: "speed-up", series: .workloads | keys_unsorted,
     rows: [.workloads[] | .ue_ns as $ue | .pools | map([.processors, $ue / .sim_time_ns])]
       | transpose | map([.[0][0]] + map(.[1]))}
  elif $name == "storage" then
    {style: "bars", title: "Cells to store the same terms", x: "thousands of cells",
     series: ["terms", "substitutions", "all links"],
     rows: rows([(.term_cells, .substitution_cells, .link_cells) / 1e3])}
  elif $name == "outlines" then
    {style: "bars", title: "Pairs eliminated", x: "% of those that do not unify",
     series: ["prefixes", "outlines"], marks: [80, 95], marked: "the paper's range",
     rows: rows([percent(.pairs - (.prefixes, .outlines); .pairs - .unified)])}
  else empty end;

def named_plots($name):
  [.[$name] | plots($name)] | to_entries[] | .value + {file: "\($name)-\(.key).svg"};

# In single quotes gnuplot expands nothing.
def quoted: "'" + gsub("'"; "''") + "'";

def gnuplot_program:
  (.findings | keys_unsorted[]) as $name | named_plots($name)
  | "reset session",
    "$data << END", ([""] + .series, .rows[] | @tsv), "END",
    "file = \(.file | quoted); x_label = \(.x | quoted); y_label = \(.y // "" | quoted)",
    "rows = \(.rows | length); series = \(.series | length); style = \(.style | quoted)",
    "log_axes = '\(.log // "")'",
    "marks = '\(.marks // [] | map(tostring) | join(" "))'; marked = \(.marked // "" | quoted)",
    "load '\(if .style == "lines" then "lines" else "categories" end).gp'";
