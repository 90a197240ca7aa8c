# As declared_memories.awk, for the JSON that later releases of Verilator write in place of XML.

def span: [scan("-?[0-9]+") | tonumber] | max - min + 1;

[.. | objects] as $nodes
| ($nodes | map(select(.type | endswith("DTYPE"))) | INDEX(.addr)) as $types
| def resolved: $types[.] | if .type == "REFDTYPE" then .refDTypep | resolved else . end;
$nodes[]
| select(.type == "VAR")
| .name as $name
| .dtypep | resolved
| select(.type == "UNPACKARRAYDTYPE")
| (.refDTypep | resolved) as $word
| if $word.type != "BASICDTYPE" then
    "\($name) is not an array of plain vectors, so Yosys may get it wrong\n" | halt_error(1)
  else
    select($name | endswith("_q"))
    | "\($name | sub("^[^.]*[.]"; "")) \(.declRange | span) \($word.range // "0" | span)"
  end
