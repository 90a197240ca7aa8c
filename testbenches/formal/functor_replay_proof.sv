// On every small key of whole terms, however it was pushed, the functor stack's replay is whole
// terms too, and each row of siblings that it puts aside has a symbol still to come.
module functor_replay_proof #(
    parameter int MaxAttributes = ue_pkg::MAX_ATTRIBUTES
) (
    input logic              clk_i,
    input logic              rst_i,
    input logic              push_i,
    input ue_pkg::position_t position_i,
    input ue_pkg::word_t     symbol_i,
    input logic              replay_i
);
  localparam int AttributeBits = $clog2(MaxAttributes);
  localparam int Symbols = ue_pkg::MAX_TUPLE_SYMBOLS;
  localparam int ArityBits = ue_pkg::ARITY_BITS;

  (* anyconst *) logic level_order_i;
  (* anyconst *) logic [AttributeBits:0] keys_i;
  logic was_reset_o;
  ue_pkg::position_t length_o, to_go_o, rows_o;
  ue_pkg::word_t replay_o;

  functor_stack_user user (.*);

  // In either order, a string is whole terms if its last symbol is the first to leave none owed.
  logic [Symbols*ArityBits-1:0] arities_q;
  logic [5:0] owed, owed_q;
  logic is_whole;

  always_comb begin
    owed = keys_i;
    is_whole = 1'b1;
    for (int n = 0; n < Symbols; n++) begin
      if (n < length_o) begin
        if (owed == '0) is_whole = 1'b0;
        owed = owed + arities_q[n*ArityBits+:ArityBits] - 1'b1;
      end
    end
    if (owed != '0) is_whole = 1'b0;
  end

  always_ff @(posedge clk_i) begin
    for (int n = 0; n < Symbols; n++) begin
      if (push_i && position_i == n + 1)
        arities_q[n*ArityBits+:ArityBits] <= ue_pkg::arity(symbol_i);
    end
    owed_q <= replay_i ? keys_i : owed_q + ue_pkg::arity(replay_o) - 1'b1;
  end

  always_comb begin
    if (was_reset_o) begin
      assume (!rst_i);
      if (replay_i) assume (is_whole);

      assert (rows_o <= to_go_o);
      if (to_go_o != '0) assert (owed_q != '0 && owed_q <= to_go_o);
      if (to_go_o == 1) assert (ue_pkg::arity(replay_o) == '0);

      cover (rows_o == 2);
      cover (length_o == Symbols && to_go_o == 1 && rows_o == 0 && level_order_i);
    end
  end
endmodule
