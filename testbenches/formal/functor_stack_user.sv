// The functor stack, driven within its rules: a push never skips a position or passes the longest
// key, and nothing is pushed or replayed while a replay runs.
module functor_stack_user #(
    parameter int MaxAttributes = ue_pkg::MAX_ATTRIBUTES,
    localparam int AttributeBits = $clog2(MaxAttributes)
) (
    input logic                     clk_i,
    input logic                     rst_i,
    input logic                     level_order_i,
    input logic [AttributeBits:0] keys_i,
    input logic                     push_i,
    input ue_pkg::position_t        position_i,
    input ue_pkg::word_t            symbol_i,
    input logic                     replay_i,

    output logic              was_reset_o,
    output ue_pkg::position_t length_o,
    output ue_pkg::position_t to_go_o,     // symbols of the replay
    output ue_pkg::position_t rows_o,      // of siblings, put aside in its lifo
    output ue_pkg::word_t     replay_o
);
  logic replay_valid_o, replay_last_o;
  (* hierconn *) wire [ue_pkg::PositionBits-1:0] \dut.to_go_q , \dut.prefix_length_q ;
  (* hierconn *) wire [ue_pkg::PositionBits-1:0] \dut.siblings_to_come.count_q ;

  functor_stack dut (
      .cuts_prefix_o(),
      .is_ground_o(),
      .*
  );
  power_up power_up (.*);

  assign rows_o = \dut.siblings_to_come.count_q ;

  always_ff @(posedge clk_i) to_go_o <= rst_i ? '0 : replay_i ? length_o : to_go_o - (to_go_o != 0);

  always_comb begin
    if (was_reset_o) begin
      if (push_i) assume (position_i >= 1 && position_i <= length_o + 1);
      if (push_i) assume (position_i <= ue_pkg::MAX_TUPLE_SYMBOLS && !replay_i);
      if (to_go_o != '0) assume (!push_i && !replay_i);

      assert (\dut.prefix_length_q <= length_o && length_o <= ue_pkg::MAX_TUPLE_SYMBOLS);
      assert (replay_valid_o == (to_go_o != '0) && replay_last_o == (to_go_o == 1));
      assert (to_go_o == \dut.to_go_q && 32'(rows_o) + to_go_o <= length_o);
    end
  end
endmodule
