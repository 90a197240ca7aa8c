# From Yosys's dump of the ports of the module `top`, writes a module that feeds its inputs from a
# shift register and catches each of its outputs in a register.

$1 == "wire" {
    port = substr($NF, 2)
    width = $2 == "width" ? $3 : 1
    if (port ~ /clk_i$/) {
        signal = "clk"
    } else if (/ input /) {
        signal = "inputs[" inputs + 1 "+:" width "]"
        inputs += width
    } else {
        signal = "outputs[" outputs + 0 "+:" width "]"
        outputs += width
    }
    connections = connections (connections == "" ? "" : ",\n") "    ." port "(" signal ")"
}

END {
    print "module placed (input clk, input serial);"
    print "  wire [" inputs ":0] inputs;"
    print "  wire [" outputs - 1 ":0] outputs;"
    print "  assign inputs[0] = serial;"
    for (n = 0; n < inputs; n++)
        print "  SB_DFF feed_" n " (.C(clk), .D(inputs[" n "]), .Q(inputs[" n + 1 "]));"
    for (n = 0; n < outputs; n++)
        print "  (* keep *) SB_DFF catch_" n " (.C(clk), .D(outputs[" n "]), .Q());"
    print "  " top " unit (\n" connections "\n  );"
    print "endmodule"
}
