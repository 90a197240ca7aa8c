// One of Reg1 to Reg3.
//
// The paper charges Reg1 both in the cycle that loads it and in the next, so a register has its
// delay before the edge and after it. Reg3 is loaded and used in one cycle, so it is transparent.
module tue_word_register #(
    parameter bit Transparent = 1'b0
) (
    input  logic             clk_i,
    input  logic             load_i,
    input  clare_pkg::word_t in_i,
    output clare_pkg::word_t out_o
);
  clare_pkg::word_t word_d, word_q;

  propagation #(
      .Part(clare_pkg::PART_REGISTER)
  ) setup (
      .early_i(in_i),
      .late_o (word_d)
  );

  always_ff @(posedge clk_i) if (load_i) word_q <= word_d;

  propagation #(
      .Part(clare_pkg::PART_REGISTER)
  ) delay (
      .early_i(Transparent && load_i ? in_i : word_q),
      .late_o (out_o)
  );
endmodule
