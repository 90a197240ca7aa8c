// The delay cell as the standard has it, in place of sim/clare/timing/propagation.sv: a nonblocking
// assignment with a delay is a transport delay.
module propagation #(
    parameter int Part  = 0,
    parameter int Width = 32
) (
    input  logic [Width-1:0] early_i,
    output logic [Width-1:0] late_o
);
  logic [31:0] delay_ns;
  logic [Width-1:0] delayed;

  assign delay_ns = replay.delays_ns[32*Part+:32];
  assign late_o   = delay_ns == 0 ? early_i : delayed;

  always @(early_i) delayed <= #(delay_ns) early_i;
endmodule
