// Applies a pair's unifier to its tuples, one result word a clock. The first stage looks a
// variable up; the second reads out its term, which holds no bound variable.
module result_builder #(
    parameter int PairSlots = ue_pkg::PAIR_SLOTS,
    localparam int SlotBits = $clog2(PairSlots)
) (
    input logic clk_i,
    input logic rst_i,

    input  logic                in_valid_i,
    output logic                in_ready_o,
    input  ue_pkg::draft_t      in_i,
    input  logic [SlotBits-1:0] in_slot_i,

    output logic                  lookup_o,    // of the variable in in_i
    input  logic                  is_bound_i,
    input  ue_pkg::string_index_t first_i,
    input  ue_pkg::string_index_t last_offset_i,

    output logic                  read_o,
    output logic [SlotBits-1:0]   slot_o,
    output ue_pkg::string_index_t read_index_o,
    input  ue_pkg::word_t         read_data_i,
    output logic                  finishes_o,    // slot_o is no longer needed

    output logic          out_valid_o,
    input  logic          out_ready_i,
    output ue_pkg::word_t out_o,
    output logic          out_overflowed_o
);
  ue_pkg::draft_t draft;
  ue_pkg::string_index_t offset_q;
  ue_pkg::word_t held_word;
  logic draft_valid, draft_ready, result_ready, replaces, held_replaces;

  assign lookup_o = in_valid_i && in_ready_o && ue_pkg::is_variable(in_i.word);

  kbsim_stream_register #(
      .Width(SlotBits + ue_pkg::DraftBits)
  ) draft_register (
      .clk_i,
      .rst_i,
      .in_valid_i,
      .in_ready_o,
      .in_data_i  ({in_slot_i, in_i}),
      .out_valid_o(draft_valid),
      .out_ready_i(draft_ready),
      .out_data_o ({slot_o, draft})
  );

  assign replaces = ue_pkg::is_variable(draft.word) && is_bound_i;
  assign read_index_o = first_i + offset_q;
  assign read_o = draft_valid && result_ready && replaces;
  assign draft_ready = result_ready && (!replaces || offset_q == last_offset_i);
  assign finishes_o = draft_valid && draft_ready && draft.last;

  always_ff @(posedge clk_i) begin
    if (rst_i || draft_ready) offset_q <= '0;
    else if (read_o) offset_q <= offset_q + 1'b1;
  end

  kbsim_stream_register #(
      .Width(2 + ue_pkg::WordBits)
  ) result_register (
      .clk_i,
      .rst_i,
      .in_valid_i(draft_valid),
      .in_ready_o(result_ready),
      .in_data_i ({draft.overflowed, replaces, draft.word}),
      .out_valid_o,
      .out_ready_i,
      .out_data_o({out_overflowed_o, held_replaces, held_word})
  );

  assign out_o = held_replaces ? read_data_i : held_word;
endmodule
