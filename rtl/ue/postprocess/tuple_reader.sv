// Reads a settled pair's two tuples out of the tuple buffers, left then right, a word a clock. Of
// a pair that overflowed it reads only the ids. After the last pair it ends the job.
module tuple_reader #(
    parameter int PairSlots = ue_pkg::PAIR_SLOTS,
    localparam int SlotBits = $clog2(PairSlots)
) (
    input logic clk_i,
    input logic rst_i,

    input  logic                pair_valid_i,
    output logic                pair_ready_o,
    input  logic [SlotBits-1:0] pair_slot_i,
    input  logic                pair_overflowed_i,
    input  logic                still_loading_i,    // a key can be settled before its tuple is in
    input  logic                drained_i,

    output logic [                       1:0] read_o,
    output ue_pkg::position_t                 offset_o,
    input  logic [2*ue_pkg::PositionBits-1:0] last_offsets_i,
    input  logic [    2*ue_pkg::WordBits-1:0] read_data_i,

    output logic                out_valid_o,
    input  logic                out_ready_i,
    output ue_pkg::draft_t      out_o,
    output logic [SlotBits-1:0] out_slot_o
);
  logic side_q, ended_q, has_word, register_ready, reads, side_ends;
  logic held_side, held_end, held_last, held_overflowed;
  ue_pkg::word_t word;

  assign has_word = pair_valid_i && !still_loading_i;
  assign reads = has_word && register_ready;
  assign read_o = {reads && side_q, reads && !side_q};
  assign side_ends = pair_overflowed_i ||
      offset_o == last_offsets_i[side_q*ue_pkg::PositionBits+:ue_pkg::PositionBits];
  assign pair_ready_o = reads && side_q && side_ends;

  always_ff @(posedge clk_i) begin
    if (rst_i) begin
      side_q   <= 1'b0;
      offset_o <= '0;
      ended_q  <= 1'b0;
    end else begin
      if (reads) begin
        offset_o <= side_ends ? '0 : offset_o + 1'b1;
        if (side_ends) side_q <= !side_q;
      end
      if (drained_i && register_ready) ended_q <= 1'b1;
    end
  end

  kbsim_stream_register #(
      .Width(4 + SlotBits)
  ) word_register (
      .clk_i,
      .rst_i,
      .in_valid_i(has_word || (drained_i && !ended_q)),
      .in_ready_o(register_ready),
      .in_data_i({
        side_q, drained_i, side_q && side_ends, has_word && pair_overflowed_i, pair_slot_i
      }),
      .out_valid_o,
      .out_ready_i,
      .out_data_o({held_side, held_end, held_last, held_overflowed, out_slot_o})
  );

  assign word = read_data_i[held_side*ue_pkg::WordBits+:ue_pkg::WordBits];
  assign out_o.last = held_last;
  assign out_o.overflowed = held_overflowed;
  assign out_o.word = held_end ? ue_pkg::mark(ue_pkg::MARK_END, ue_pkg::END_OF_JOB) :
      held_side && ue_pkg::is_tuple(word) ? ue_pkg::mark(ue_pkg::MARK_PARTNER, word) : word;
endmodule
