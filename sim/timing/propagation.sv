// A component's delay, in place of the wire of the same name in rtl/. It is a transport delay, and
// its length is set at run time on the bench's pins.
//
// An input can change twice in one instant, and Verilator 5.006 delivers two such delayed values in
// either order. So only the instant is delayed, and it fetches the last value that the input had.
module propagation #(
    parameter int Part  = 0,
    parameter int Width = 32
) (
    input  logic [Width-1:0] early_i,
    output logic [Width-1:0] late_o
);
  logic [31:0] delay_ns;
  logic [Width-1:0] in_flight[time], delayed;  // by the time at which each is due
  time due;

  assign delay_ns = tue_bench.delays_ns_i[Part];
  assign late_o   = delay_ns == 0 ? early_i : delayed;

  // verilator lint_off BLKSEQ
  always @(early_i) begin
    in_flight[$time+64'(delay_ns)] = early_i;
    due <= #(delay_ns) $time + 64'(delay_ns);
  end
  // verilator lint_on BLKSEQ

  always @(due) delayed <= in_flight[due];
endmodule
