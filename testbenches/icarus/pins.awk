# Reads the waveform of `kbsim reproduce table1`. Writes the bench's inputs to the file `stimulus`, as
# replay.sv reads them, and prints each change of a stop, as replay.sv does.

BEGIN {
    inputs = split("clk_i delays_ns_i clear_i instruction_i query_address_i buffer_i host_write_i " \
                   "measuring_i", input)
}

function end_instant(    i, line) {
    if (now == "") return
    for (i = 1; i <= inputs; i++) line = line " " value[code[input[i]]]
    if (line != last_line) print now line >"stimulus"
    last_line = line
    for (i = 0; ("stops_o[" i "]") in code; i++) print now, i, value[code["stops_o[" i "]"]]
}

$1 == "$scope" { depth++ }
$1 == "$upscope" { depth-- }
$1 == "$var" && depth == 1 { code[$5] = $4 }
/^#/ { end_instant(); now = substr($1, 2) }
/^b/ { value[$2] = substr($1, 2) }
/^[01]/ { value[substr($1, 2)] = substr($1, 1, 1) }
END { end_instant() }
