// Every register of the design starts with any value. The first clock is a reset, and so may any
// later one be.
module power_up (
    input  logic clk_i,
    input  logic rst_i,
    output logic was_reset_o
);
  initial was_reset_o = 1'b0;
  always_ff @(posedge clk_i) was_reset_o <= 1'b1;

  always_comb if (!was_reset_o) assume (rst_i);
endmodule
