// The functor stack (FS, Morita et al., section 4.3): the path from the trie's root to the current
// key. A symbol pushed at position p replaces everything from p on.
//
// It knows the key's prefix, the symbols before its first variable, and it re-forms the whole key
// for the unification unit. That unit works in family order, so a key in level order is read back
// depth first: there, a symbol's children start after those of all the symbols before it.
module functor_stack #(
    parameter int MaxAttributes = ue_pkg::MAX_ATTRIBUTES,
    parameter int RecordWords = ue_pkg::RECORD_WORDS,
    localparam int AttributeBits = $clog2(MaxAttributes)
) (
    input logic                   clk_i,
    input logic                   rst_i,
    input logic                   level_order_i,
    input logic [AttributeBits:0] keys_i,

    input  logic              push_i,
    input  ue_pkg::position_t position_i,
    input  ue_pkg::word_t     symbol_i,
    output logic              cuts_prefix_o,  // position_i lies within the prefix
    output ue_pkg::position_t length_o,
    output logic              is_ground_o,

    input  logic          replay_i,        // the key follows from the next clock, without a gap
    output logic          replay_valid_o,
    output logic          replay_last_o,
    output ue_pkg::word_t replay_o
);
  localparam int OffsetBits = $clog2(RecordWords);

  // ---- Pushing. The write waits a clock for the entry that it replaces to be read.
  ue_pkg::position_t prefix_length_q;
  logic writing_q, extends_q, is_variable;
  /* verilator lint_off UNUSED */ ue_pkg::arity_t arity;  /* verilator lint_on UNUSED */
  ue_pkg::word_t symbol_q;
  ue_pkg::position_t next_child_q;  // first_child of the position after the top
  ue_pkg::position_t first_child, stored_first_child;

  assign is_variable = ue_pkg::is_variable(symbol_i);
  assign arity = ue_pkg::arity(symbol_q);
  assign cuts_prefix_o = position_i <= prefix_length_q;
  assign is_ground_o = prefix_length_q == length_o;
  assign first_child = extends_q ? next_child_q : stored_first_child;

  always_ff @(posedge clk_i) begin
    if (push_i) begin
      symbol_q  <= symbol_i;
      extends_q <= position_i > length_o;
    end
    if (rst_i) begin
      length_o <= '0;
      prefix_length_q <= '0;
      writing_q <= 1'b0;
      next_child_q <= ue_pkg::PositionBits'(keys_i) + 1'b1;
    end else begin
      writing_q <= push_i;
      if (writing_q) next_child_q <= first_child + ue_pkg::PositionBits'(arity);
      if (push_i) length_o <= position_i;
      if (push_i && position_i <= prefix_length_q + 1'b1) begin
        prefix_length_q <= position_i - ue_pkg::PositionBits'(is_variable);
      end
    end
  end

  // ---- Replaying
  ue_pkg::position_t cursor_d, cursor_q, to_go_q, resume_position;
  ue_pkg::arity_t siblings_d, siblings_q, resume_siblings, children;
  logic descends, resumes, none_to_resume;

  assign replay_valid_o = to_go_q != '0;
  assign replay_last_o = to_go_q == 1;
  assign children = ue_pkg::arity(replay_o);
  assign descends = replay_valid_o && level_order_i && children != '0;
  assign resumes = replay_valid_o && level_order_i && !descends && siblings_q == 1 &&
      !none_to_resume;

  always_comb begin
    cursor_d   = cursor_q + 1'b1;
    siblings_d = siblings_q - 1'b1;
    if (replay_i) begin
      cursor_d   = 1;
      siblings_d = ue_pkg::ARITY_BITS'(keys_i);
    end else if (descends) begin
      cursor_d   = stored_first_child;
      siblings_d = children;
    end else if (resumes) begin
      cursor_d   = resume_position;
      siblings_d = resume_siblings;
    end
  end

  always_ff @(posedge clk_i) begin
    if (replay_i || replay_valid_o) begin
      cursor_q   <= cursor_d;
      siblings_q <= siblings_d;
    end
    if (rst_i) to_go_q <= '0;
    else if (replay_i) to_go_q <= length_o;
    else if (replay_valid_o) to_go_q <= to_go_q - 1'b1;
  end

  kbsim_lifo #(
      .Width(ue_pkg::PositionBits + ue_pkg::ARITY_BITS),
      .Depth(RecordWords / 2)  // each entry stands for a compound and its sibling
  ) siblings_to_come (
      .clk_i,
      .rst_i,
      .push_i (descends && siblings_q != 1),
      .data_i ({cursor_q + 1'b1, siblings_q - 1'b1}),
      .pop_i  (resumes),
      .top_o  ({resume_position, resume_siblings}),
      .empty_o(none_to_resume)
  );

  kbsim_ram #(
      .Width(ue_pkg::PositionBits + ue_pkg::WordBits),
      .Depth(RecordWords),
      .WriteThrough(1'b1)
  ) path (
      .clk_i,
      .write_i(writing_q),
      .write_address_i(OffsetBits'(length_o)),
      .write_data_i({first_child, symbol_q}),
      .read_i(push_i || replay_i || replay_valid_o),
      .read_address_i(OffsetBits'(push_i ? position_i : cursor_d)),
      .read_data_o({stored_first_child, replay_o})
  );

`ifndef SYNTHESIS
  // A trie walk never skips a position.
  always @(posedge clk_i) begin
    if (!rst_i && push_i) begin
      assert (position_i <= length_o + 1'b1 && !replay_valid_o)
      else $error("a run skips a position, or a key came during a replay");
    end
  end
`endif
endmodule
