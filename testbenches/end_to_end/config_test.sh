#!/bin/sh
# kbsim config, configuration files, and the reference page that comes from the same tables.
. testbenches/end_to_end/common.sh

ini=$scratch/saved.ini
run 0 config --set ue.order=family --set disk.model=none --set memory.word_ns=800
cp "$out" "$ini"
grep -qx 'order = family' "$ini" || fail 'the setting is not in the file'
run 0 config --config "$ini"
cmp "$ini" "$out" || fail 'the file does not load as it was written'

run 0 join examples/family.pl -q 'parent(A,B)' --set ue.order=level --config "$ini" --stats "$stats"
holds '.config | .["ue.order"] == "level" and .["disk.model"] == "none"'
holds ".config | length == $(grep -c '^[a-z_]* = ' "$ini")"

# As Notepad saves it, with indents, comments and whole keys.
printf '\357\273\277[ue]\r\n  elements = 3 ; few\r\n  order=family\r\n# %0300d\r\nmemory.ports = 16' 0 |
    iconv -f UTF-8 -t UTF-16LE >"$ini"
run 0 join examples/family.pl -q 'parent(A,B)' --config "$ini" --stats "$stats"
holds '.config | .["ue.elements"] == 3 and .["ue.order"] == "family" and .["memory.ports"] == 16'

# Nothing after a heading is dropped in silence.
printf '%s\n' '[ue] elements=3' '[memory] [disk] model: none ; no disk' '[cp] the processor' >"$ini"
run 0 join examples/family.pl -q 'parent(A,B)' --config "$ini" --stats "$stats"
holds '.config | .["ue.elements"] == 3 and .["disk.model"] == "none"'
says 'saved.ini:3: warning: what follows the heading'
echo '[ue] elements=30' >>"$ini"
refuses 2 "saved.ini:4: ue.elements cannot be '30'" config --config "$ini"
sed -i '$s/.*/elements/' "$ini"
refuses 2 'saved.ini:4: expected' config --config "$ini"

"$BUILD/reference_page" | diff docs/reference.md - || fail "docs/reference.md is stale: run 'make docs'"
