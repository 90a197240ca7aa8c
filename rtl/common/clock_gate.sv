// Stops a clock for the cycles in which the logic behind it would not change. That saves power in
// silicon, and time under Verilator, which skips a stopped domain.
//
// It has no effect on behaviour: define NO_CLOCK_GATES to run everything on one clock, as an FPGA
// prefers. The gate rests high and needs no latch, provided that `enable_i` settles in the first
// half of the cycle.
module clock_gate (
    input  logic clk_i,
    input  logic enable_i,  // let the next rising edge through
    output logic clk_o
);
`ifdef NO_CLOCK_GATES
  logic unused_enable;

  assign unused_enable = enable_i;
  assign clk_o = clk_i;
`else
  assign clk_o = clk_i || !enable_i;
`endif
endmodule
