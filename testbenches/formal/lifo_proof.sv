// The lifo, used within its rules: no push when full, no pop when empty, and not both at once.
// Its own assertions are those rules, and a parent's proof must meet them.
module lifo_proof #(
    parameter int Width = 32,
    parameter int Depth = 4
) (
    input logic             clk_i,
    input logic             rst_i,
    input logic             push_i,
    input logic [Width-1:0] data_i,
    input logic             pop_i
);
  logic empty_o, was_reset_o;
  logic [Width-1:0] top_o;
  (* hierconn *) wire [$clog2(Depth + 1)-1:0] \dut.count_q ;
  (* hierconn *) wire [$clog2(Depth)-1:0] \dut.store.watched_address ;
  (* hierconn *) wire [Width-1:0] \dut.store.watched_word ;

  kbsim_lifo #(Width, Depth) dut (.*);
  power_up power_up (.*);

  logic [$clog2(Depth + 1):0] height_q, level;
  logic [Width-1:0] word_q;  // the last one pushed at the watched level

  assign level = \dut.store.watched_address ;

  always_ff @(posedge clk_i) begin
    height_q <= rst_i ? '0 : height_q + push_i - pop_i;
    if (push_i && height_q == level) word_q <= data_i;
  end

  always_comb begin
    if (was_reset_o) begin
      if (push_i) assume (!pop_i && height_q < Depth);
      if (pop_i) assume (height_q > 0);

      assert (height_q <= Depth && height_q == \dut.count_q );
      assert (empty_o == (height_q == 0));
      if (height_q > level) assert (\dut.store.watched_word == word_q);
      if (height_q == level + 1) assert (top_o == word_q);

      cover (height_q == Depth && level == Depth - 2 && pop_i);
    end
  end
endmodule
