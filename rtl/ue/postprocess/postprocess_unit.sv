// The postprocess unit (POU, Morita et al., section 4.1): keeps each pair's tuples while its keys
// are in the unification unit, then applies the unifier to both.
//
//   pairs -> pair_dispatcher -> keys  ... unification unit ...  unifiers -> unifier_store
//                  |                                                             |
//                  +-> tuple_buffers -> tuple_reader -> result_builder <---------+
//                                                             +-> results
//
// A result is: the left id, the left attributes, the right id as a partner mark, the right
// attributes. Of a pair that overflowed, the two ids alone go to the control processor.
module postprocess_unit #(
    parameter int MaxVariables = ue_pkg::MAX_VARIABLES,
    parameter int RecordWords = ue_pkg::RECORD_WORDS,
    parameter int StringWords = ue_pkg::STRING_WORDS,
    parameter int PairSlots = ue_pkg::PAIR_SLOTS,
    parameter bit RegisteredQueues = 1'b0
) (
    input logic       clk_i,
    input logic       rst_i,
    input logic [1:0] keep_keys_i,

    input logic [$clog2(PairSlots+1)-1:0] pair_slots_i,  // in use

    input  logic [                     1:0] pair_valid_i,
    output logic [                     1:0] pair_ready_o,
    input  logic [2*ue_pkg::RecordBits-1:0] pair_i,

    output ue_pkg::lane_set_t keys_valid_o,
    input  ue_pkg::lane_set_t keys_ready_i,
    output ue_pkg::lanes_t    keys_o,

    input  logic          unifier_valid_i,
    output logic          unifier_ready_o,
    input  ue_pkg::word_t unifier_i,

    output logic          result_valid_o,
    input  logic          result_ready_i,
    output logic          overflow_valid_o,
    input  logic          overflow_ready_i,
    output ue_pkg::word_t out_o,             // of both

    output logic              dispatch_o,
    output logic              settles_o,
    output ue_pkg::verdict_t  verdict_o,
    output ue_pkg::activity_t activity_o
);
  localparam int VariableBits = $clog2(2 * MaxVariables);
  localparam int SlotBits = $clog2(PairSlots);
  localparam int PositionBits = ue_pkg::PositionBits;

  // ---- Tuples in, keys out
  logic loading, drained, fails, finishes;
  logic [1:0] tuple_read;
  logic [2*PositionBits-1:0] last_offsets;
  logic [2*ue_pkg::WordBits-1:0] tuple_words;
  logic [SlotBits-1:0] loading_slot, failed_slot, settled_slot, draft_slot, result_slot;
  ue_pkg::position_t offset;
  ue_pkg::lane_set_t keys_valid, keys_ready;
  ue_pkg::lanes_t keys;

  pair_dispatcher #(
      .PairSlots(PairSlots)
  ) pair_dispatcher (
      .clk_i,
      .rst_i,
      .slots_i(pair_slots_i),
      .in_valid_i(pair_valid_i),
      .in_ready_o(pair_ready_o),
      .in_i(pair_i),
      .out_valid_o(keys_valid),
      .out_ready_i(keys_ready),
      .out_o(keys),
      .release_i((fails ? PairSlots'(1) << failed_slot : '0) |
                 (finishes ? PairSlots'(1) << result_slot : '0)),
      .dispatch_o,
      .loading_o(loading),
      .slot_o(loading_slot),
      .drained_o(drained)
  );

  lane_queues #(
      .Depth(64),
      .RegisteredQueues(RegisteredQueues)
  ) key_queues (
      .clk_i,
      .rst_i,
      .in_valid_i(keys_valid),
      .in_ready_o(keys_ready),
      .in_i(keys),
      .out_valid_o(keys_valid_o),
      .out_ready_i(keys_ready_i),
      .out_o(keys_o)
  );

  for (genvar side = 0; side < 2; side++) begin : sides
    tuple_buffer #(
        .RecordWords(RecordWords),
        .PairSlots(PairSlots)
    ) tuple_buffer (
        .clk_i,
        .rst_i,
        .keep_key_i(keep_keys_i[side]),
        .write_i(pair_valid_i[side] && pair_ready_o[side]),
        .write_slot_i(loading_slot),
        .write_data_i(pair_i[side*ue_pkg::RecordBits+:ue_pkg::RecordBits]),
        .read_i(tuple_read[side]),
        .read_slot_i(settled_slot),
        .read_offset_i(offset),
        .last_offset_o(last_offsets[side*PositionBits+:PositionBits]),
        .read_data_o(tuple_words[side*ue_pkg::WordBits+:ue_pkg::WordBits])
    );
  end

  // ---- Unifiers in, results out
  logic settled_valid, settled_ready, settled_overflowed, draft_valid, draft_ready;
  logic lookup, is_bound, term_read, out_valid, out_ready, overflowed;
  ue_pkg::string_index_t first, last_offset, term_index;
  ue_pkg::word_t term_word;
  ue_pkg::draft_t draft;

  unifier_store #(
      .MaxVariables(MaxVariables),
      .StringWords(StringWords),
      .PairSlots(PairSlots)
  ) unifier_store (
      .clk_i,
      .rst_i,
      .in_valid_i(unifier_valid_i),
      .in_ready_o(unifier_ready_o),
      .in_i(unifier_i),
      .settles_o,
      .verdict_o,
      .fails_o(fails),
      .slot_o(failed_slot),
      .pair_valid_o(settled_valid),
      .pair_ready_i(settled_ready),
      .pair_slot_o(settled_slot),
      .pair_overflowed_o(settled_overflowed),
      .lookup_i(lookup),
      .lookup_slot_i(draft_slot),
      .lookup_variable_i(draft.word[VariableBits-1:0]),
      .is_bound_o(is_bound),
      .first_o(first),
      .last_offset_o(last_offset),
      .read_i(term_read),
      .read_slot_i(result_slot),
      .read_index_i(term_index),
      .read_data_o(term_word)
  );

  tuple_reader #(
      .PairSlots(PairSlots)
  ) tuple_reader (
      .clk_i,
      .rst_i,
      .pair_valid_i(settled_valid),
      .pair_ready_o(settled_ready),
      .pair_slot_i(settled_slot),
      .pair_overflowed_i(settled_overflowed),
      .still_loading_i(loading && loading_slot == settled_slot),
      .drained_i(drained),
      .read_o(tuple_read),
      .offset_o(offset),
      .last_offsets_i(last_offsets),
      .read_data_i(tuple_words),
      .out_valid_o(draft_valid),
      .out_ready_i(draft_ready),
      .out_o(draft),
      .out_slot_o(draft_slot)
  );

  result_builder #(
      .PairSlots(PairSlots)
  ) result_builder (
      .clk_i,
      .rst_i,
      .in_valid_i(draft_valid),
      .in_ready_o(draft_ready),
      .in_i(draft),
      .in_slot_i(draft_slot),
      .lookup_o(lookup),
      .is_bound_i(is_bound),
      .first_i(first),
      .last_offset_i(last_offset),
      .read_o(term_read),
      .slot_o(result_slot),
      .read_index_o(term_index),
      .read_data_i(term_word),
      .finishes_o(finishes),
      .out_valid_o(out_valid),
      .out_ready_i(out_ready),
      .out_o,
      .out_overflowed_o(overflowed)
  );

  assign result_valid_o = out_valid && !overflowed;
  assign overflow_valid_o = out_valid && overflowed;
  assign out_ready = overflowed ? overflow_ready_i : result_ready_i;

  assign activity_o.busy = out_valid && out_ready;
  assign activity_o.blocked = out_valid && !out_ready;
endmodule
