// Makes a whole clock of each change of `tick_i`. A model then goes through a cycle in one
// evaluation, where a clock pin needs one for each edge.
module tick_clock (
    input  logic tick_i,
    output logic clk_o
);
  logic ticked_q = 1'b0;

  assign clk_o = tick_i != ticked_q;

  always @(posedge clk_o) ticked_q <= tick_i;
endmodule
