// One delay cell by itself, so that a simulator can be tried before its times are believed.
//
// The cell's input is `value_i`. If `strobe_i` rises as the value changes, the input changes twice
// in that instant: first to the value's complement.
module propagation_bench (
    input  logic [7:0] value_i,
    input  logic       strobe_i,
    output logic [7:0] late_o
);
  logic [7:0] strobed_q;

  always_ff @(posedge strobe_i) strobed_q <= value_i;

  propagation #(
      .Part (clare_pkg::PART_BUFFER),
      .Width(8)
  ) delay (
      .early_i(strobe_i && strobed_q != value_i ? ~value_i : value_i),
      .late_o
  );
endmodule
