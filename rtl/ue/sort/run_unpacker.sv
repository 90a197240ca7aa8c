// Reads back what run_packer wrote. A word of a leaf waits here for the word behind it, which
// tells whether the record goes on.
module run_unpacker (
    input logic clk_i,
    input logic rst_i,

    input  logic          in_valid_i,
    output logic          in_ready_o,
    input  ue_pkg::word_t in_i,

    output logic          out_valid_o,
    input  logic          out_ready_i,
    output ue_pkg::trie_t out_o
);
  ue_pkg::position_t next_position_q, position, held_position;
  ue_pkg::word_t held_word;
  logic is_position, held_valid, held_in_leaf;

  assign is_position = ue_pkg::is_mark(in_i, ue_pkg::MARK_POSITION);
  assign position = ue_pkg::is_end(in_i) ? ue_pkg::EndPosition :
      ue_pkg::is_tuple(in_i) ? ue_pkg::LeafPosition : next_position_q;

  always_ff @(posedge clk_i) begin
    if (in_valid_i && in_ready_o) begin
      if (is_position) next_position_q <= in_i[ue_pkg::PositionBits-1:0];
      else next_position_q <= position == ue_pkg::LeafPosition ? position : position + 1'b1;
    end
  end

  kbsim_stream_register #(
      .Width(ue_pkg::PositionBits + ue_pkg::WordBits)
  ) word_register (
      .clk_i,
      .rst_i,
      .in_valid_i (in_valid_i && !is_position),
      .in_ready_o,
      .in_data_i  ({position, in_i}),
      .out_valid_o(held_valid),
      .out_ready_i(out_valid_o && out_ready_i),
      .out_data_o ({held_position, held_word})
  );

  assign held_in_leaf = held_position == ue_pkg::LeafPosition;
  assign out_valid_o = held_valid && (!held_in_leaf || in_valid_i);
  assign out_o.last = held_in_leaf ? !ue_pkg::is_symbol(in_i) : ue_pkg::is_end(held_word);
  assign out_o.position = held_position;
  assign out_o.word = held_word;
endmodule
