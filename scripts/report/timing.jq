# The timing diagram of one of Table 1's operations, from every change that the simulation saw.
include "html";

def left: 138;
def top: 44;
def row_height: 24;
def letter_width: 6.7;

def line($class; $x1; $y1; $x2; $y2):
  element("line"; {class: $class, x1: $x1, y1: $y1, x2: $x2, y2: $y2}; empty);
def text($class; $x; $y; $text): element("text"; {class: $class, x: $x, y: $y}; $text);

# A signal's changes as spans of x, each with its value.
def spans($scale; $end_ns):
  . as $changes | range(length) as $i
  | {from: (left + .[$i].ns * $scale), to: (left + (.[$i + 1].ns // $end_ns) * $scale),
     value: .[$i].value, is_old: ($i == 0)}
  | select(.to > .from);

def bus($y):
  ([3, (.to - .from) / 2] | min) as $slope
  | element("polygon";
      {class: (if .is_old then "old" else "new" end),
       points: ([[.from, $y], [.from + $slope, $y - 8], [.to - $slope, $y - 8], [.to, $y],
                 [.to - $slope, $y + 8], [.from + $slope, $y + 8]] | map(join(",")) | join(" "))};
      element("title"; .value)),
    (select((.value | length) * letter_width < .to - .from - 6)
     | text("value"; .from + 5; $y + 4; .value));

def wire($y):
  element("polyline"; {class: "wire", points: (map(
    (if .value == "1" then $y - 8 else $y + 8 end) as $level
    | "\(.from),\($level) \(.to),\($level)") | join(" "))}; empty);

def timing_diagram($name; $clock_ns):
  .cycles[0].edge_ns as $origin
  | (.cycles | map(. + {start_ns: (.edge_ns - $origin)})) as $cycles
  | ([$cycles[-1].start_ns + $clock_ns, .signals[][].ns + 10] | max) as $end_ns
  | (.microcycles | [300, 560, 780][. - 1]) as $width
  | ($width / $end_ns) as $scale
  | (.signals | to_entries | to_entries | map(.value + {y: (top + (.key + 1) * row_height)})) as $rows
  | ($rows[-1].y + 14) as $bottom
  | (left + $width + 34) as $whole
  | element("svg"; {class: "timing", width: $whole, height: ($bottom + 6), role: "img",
                    viewBox: "0 0 \($whole) \($bottom + 6)", style: "min-width: \($whole * 0.72)px",
                    "aria-label": "The timing diagram of \($name)"};
      ($cycles[] | (left + .start_ns * $scale) as $edge | ($edge + .settled_ns * $scale) as $settled
       | element("rect"; {class: "cycle", x: $edge, y: 8, width: ($settled - $edge),
                          height: ($bottom - 8)}; empty),
         line("settled"; $settled; 8; $settled; $bottom),
         text("time"; ($edge + $settled) / 2; 23; "\(.settled_ns) ns")),
      text("name"; left - 8; top + 4; "clock"),
      ([$cycles[] | {ns: .start_ns, value: "1"}, {ns: (.start_ns + ($clock_ns / 2 | floor)), value: "0"}]
       | [spans($scale; $end_ns)] | wire(top)),
      ($rows[] | .key as $stop | .y as $y | [.value | spans($scale; $end_ns)] as $spans
       | text("name"; left - 8; $y + 4; $stop),
         (if $stop == "HIT" then $spans | wire($y) else $spans[] | bus($y) end),
         ($cycles[] | (.arrivals_ns[$stop] // empty) as $ns
          | element("circle"; {class: "arrival", cx: (left + (.start_ns + $ns) * $scale), cy: $y, r: 3};
              element("title"; "\($stop): \($ns) ns after the edge")))));
