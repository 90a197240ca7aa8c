// Stops a clock for the cycles in which the logic behind it would not change. That saves power in
// silicon, and time under Verilator, which skips a stopped domain. It has no effect on behaviour.
//
// The gate rests high and has no latch, so `enable_i` must settle in the first half of the cycle.
// That is why it is a wire unless asked for. The macro NO_CLOCK_GATES makes it one in any case.
module kbsim_clock_gate #(
    parameter bit Gates = 1'b0
) (
    input  logic clk_i,
    input  logic enable_i,  // let the next rising edge through
    output logic clk_o
);
`ifdef NO_CLOCK_GATES
  localparam bit Allowed = 1'b0;
`else
  localparam bit Allowed = 1'b1;
`endif

  if (Gates && Allowed) begin : gated
    assign clk_o = clk_i || !enable_i;
  end else begin : free_running
    logic unused_enable;

    assign unused_enable = enable_i;
    assign clk_o = clk_i;
  end
endmodule
