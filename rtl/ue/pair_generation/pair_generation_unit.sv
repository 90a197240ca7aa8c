// The pair generation unit (PGU, Morita et al., section 4.3 and Figure 7). From two sorted runs it
// makes each pair of records in which one key's prefix starts the other's, once, and no other.
//
//   left  -+              +-> functor_stack -+-> left  term_stack -+                +-> left
//          +- comparator -+                  |                     +- output_unit --+
//   right -+              +------------------+-> right term_stack -+                +-> right
//
// In the two-lane ports, lane 0 is the left.
module pair_generation_unit #(
    parameter int MaxAttributes = ue_pkg::MAX_ATTRIBUTES,
    parameter int MaxVariables = ue_pkg::MAX_VARIABLES,
    parameter int RecordWords = ue_pkg::RECORD_WORDS,
    parameter int StackWords = ue_pkg::STACK_WORDS,
    parameter bit RegisteredQueues = 1'b0,
    localparam int AttributeBits = $clog2(MaxAttributes),
    localparam int StackBits = $clog2(StackWords + 2 * RecordWords)
) (
    input logic                   clk_i,
    input logic                   rst_i,
    input logic                   level_order_i,
    input logic [AttributeBits:0] keys_i,
    input ue_pkg::word_t          window_base_i,
    input logic [  StackBits-1:0] window_words_i,

    input  logic          left_valid_i,
    output logic          left_ready_o,
    input  ue_pkg::trie_t left_i,

    input  logic          right_valid_i,
    output logic          right_ready_o,
    input  ue_pkg::trie_t right_i,

    output logic [                     1:0] out_valid_o,
    input  logic [                     1:0] out_ready_i,
    output logic [2*ue_pkg::RecordBits-1:0] out_o,

    output logic              overflowed_o,  // a term stack filled: the job needs another pass
    output ue_pkg::activity_t activity_o
);
  localparam int RecordBits = ue_pkg::RecordBits;

  // ---- The comparator (CMP) merges the two walks into one
  logic merged_valid, merged_ready, from_right, in_valid, in_ready, side, other_ended;
  ue_pkg::trie_t merged, in;

  trie_merger comparator (
      .first_valid_i(right_valid_i),
      .first_ready_o(right_ready_o),
      .first_i(right_i),
      .second_valid_i(left_valid_i),
      .second_ready_o(left_ready_o),
      .second_i(left_i),
      .out_valid_o(merged_valid),
      .out_ready_i(merged_ready),
      .out_o(merged),
      .from_first_o(from_right)
  );

  kbsim_fifo #(
      .Width(2 + ue_pkg::TrieBits),
      .Depth(4)
  ) merged_queue (
      .clk_i,
      .rst_i,
      .in_valid_i(merged_valid),
      .in_ready_o(merged_ready),
      .in_data_i({
        from_right, (from_right ? left_i.position : right_i.position) == ue_pkg::EndPosition, merged
      }),
      .out_valid_o(in_valid),
      .out_ready_i(in_ready),
      .out_data_o({side, other_ended, in})
  );

  // ---- The stacks
  logic push_symbol, cuts_prefix, key_is_ground, replay, replay_valid, replay_last;
  logic write, push_record, output_idle, start_pairs, finish;
  logic [1:0] in_window, overflowed, read;
  logic [2*StackBits-1:0] top, record_count, read_address;
  logic [2*RecordBits-1:0] read_data;
  ue_pkg::position_t key_length, offset;
  ue_pkg::word_t replayed;
  ue_pkg::record_t write_data;
  logic [StackBits-1:0] partners;

  assign partners = side ? record_count[0+:StackBits] : record_count[StackBits+:StackBits];

  pair_sequencer #(
      .MaxVariables(MaxVariables)
  ) sequencer (
      .clk_i,
      .rst_i,
      .in_valid_i(in_valid),
      .in_ready_o(in_ready),
      .in_i(in),
      .side_i(side),
      .other_ended_i(other_ended),
      .push_symbol_o(push_symbol),
      .key_length_i(key_length),
      .key_is_ground_i(key_is_ground),
      .replay_o(replay),
      .replay_last_i(replay_last),
      .replay_i(replayed),
      .in_window_i(in_window[side]),
      .has_partners_i(partners != '0),
      .write_o(write),
      .write_data_o(write_data),
      .offset_o(offset),
      .push_record_o(push_record),
      .output_idle_i(output_idle),
      .start_pairs_o(start_pairs),
      .finish_o(finish)
  );

  functor_stack #(
      .MaxAttributes(MaxAttributes),
      .RecordWords(RecordWords)
  ) functor_stack (
      .clk_i,
      .rst_i,
      .level_order_i,
      .keys_i,
      .push_i(push_symbol),
      .position_i(in.position),
      .symbol_i(in.word),
      .cuts_prefix_o(cuts_prefix),
      .length_o(key_length),
      .is_ground_o(key_is_ground),
      .replay_i(replay),
      .replay_valid_o(replay_valid),
      .replay_last_o(replay_last),
      .replay_o(replayed)
  );

  for (genvar n = 0; n < 2; n++) begin : sides
    term_stack #(
        .RecordWords(RecordWords),
        .StackWords(StackWords)
    ) term_stack (
        .clk_i,
        .rst_i,
        .window_base_i,
        .window_words_i,
        .note_i(push_symbol && !cuts_prefix),
        .cut_i(push_symbol && cuts_prefix),
        .position_i(in.position),
        .write_i(write && side == 1'(n)),
        .write_data_i(write_data),
        .offset_i(offset),
        .push_i(push_record && side == 1'(n)),
        .in_window_o(in_window[n]),
        .overflowed_o(overflowed[n]),
        .top_o(top[n*StackBits+:StackBits]),
        .record_count_o(record_count[n*StackBits+:StackBits]),
        .read_i(read[n]),
        .read_address_i(read_address[n*StackBits+:StackBits]),
        .read_data_o(read_data[n*RecordBits+:RecordBits])
    );
  end

  output_unit #(
      .RecordWords(RecordWords),
      .StackWords(StackWords),
      .RegisteredQueues(RegisteredQueues)
  ) output_unit (
      .clk_i,
      .rst_i,
      .start_i(start_pairs),
      .side_i(side),
      .current_i(side ? top[StackBits+:StackBits] : top[0+:StackBits]),
      .partners_i(partners),
      .finish_i(finish),
      .idle_o(output_idle),
      .read_o(read),
      .read_address_o(read_address),
      .read_data_i(read_data),
      .out_valid_o,
      .out_ready_i,
      .out_o
  );

  assign overflowed_o = overflowed != '0;
  assign activity_o.busy = (in_valid && in_ready) || replay || replay_valid || read != '0;
  assign activity_o.blocked = (out_valid_o & ~out_ready_i) != '0;
endmodule
