// At full size, the functor stack stays within its memory, and its lifo neither overflows nor is
// popped when empty. That takes one fact about keys, which functor_replay_proof shows of small
// ones: each row of siblings that is put aside has a symbol still to come.
module functor_stack_proof #(
    parameter int MaxAttributes = ue_pkg::MAX_ATTRIBUTES,
    parameter int RecordWords = ue_pkg::RECORD_WORDS,
    localparam int AttributeBits = $clog2(MaxAttributes)
) (
    input logic                     clk_i,
    input logic                     rst_i,
    input logic                     level_order_i,
    input logic [AttributeBits:0] keys_i,
    input logic                     push_i,
    input ue_pkg::position_t        position_i,
    input ue_pkg::word_t            symbol_i,
    input logic                     replay_i
);
  logic was_reset_o;
  ue_pkg::position_t length_o, to_go_o, rows_o;
  ue_pkg::word_t replay_o;

  functor_stack_user user (.*);

  always_comb begin
    if (was_reset_o) begin
      // All ones would be a pop of the empty lifo, which must not be assumed away.
      if (rows_o != '1) assume (rows_o <= to_go_o);
      assert (rows_o < RecordWords / 2);
      cover (rows_o == 1 && to_go_o == 1);
    end
  end
endmodule
