// One stage of the pipelined two-way merge sorter (Todd, 1977). It holds one run in a queue, and
// merges it with the next as soon as that one's first word arrives.
//
//              +-> first  --+
//   runs of n -+            +- trie_comparator -> runs of 2n
//              +-> second --+
//
// A run that closes the next stage's run by itself has no partner; an `absent` word stands in.
module merge_stage #(
    parameter int Stage = 0,
    parameter int RecordWords = ue_pkg::RECORD_WORDS,
    parameter int SortStages = ue_pkg::SORT_STAGES,
    parameter bit RegisteredQueues = 1'b0,
    localparam int StageBits = $clog2(SortStages + 2)
) (
    input logic clk_i,
    input logic rst_i,

    input  logic                 in_valid_i,
    output logic                 in_ready_o,
    input  ue_pkg::trie_t        in_i,
    input  logic [StageBits-1:0] in_closes_i,

    output logic                 out_valid_o,
    input  logic                 out_ready_i,
    output ue_pkg::trie_t        out_o,
    output logic [StageBits-1:0] out_closes_o
);
  // The last record of a run may start in the last slot of its group.
  localparam int Depth = 2 ** Stage * ue_pkg::SORT_SLOT_WORDS + RecordWords;

  // ---- Dealing runs to the queues
  logic to_second_q, take, alone, first_has_room, second_has_room;

  assign in_ready_o = first_has_room && second_has_room;
  assign take = in_valid_i && in_ready_o;
  assign alone = !to_second_q && in_closes_i > StageBits'(Stage + 1);

  always_ff @(posedge clk_i) begin
    if (rst_i) to_second_q <= 1'b0;
    else if (take && in_closes_i != '0) to_second_q <= !to_second_q && !alone;
  end

  logic first_valid, second_valid, second_absent, pop_first, pop_second;
  ue_pkg::trie_t first, second;
  logic [StageBits-1:0] first_closes, second_closes;

  kbsim_fifo #(
      .Width(StageBits + ue_pkg::TrieBits),
      .Depth(Depth),
      .Registered(RegisteredQueues)
  ) first_queue (
      .clk_i,
      .rst_i,
      .in_valid_i (take && !to_second_q),
      .in_ready_o (first_has_room),
      .in_data_i  ({in_closes_i, in_i}),
      .out_valid_o(first_valid),
      .out_ready_i(pop_first),
      .out_data_o ({first_closes, first})
  );

  kbsim_fifo #(
      .Width(1 + StageBits + ue_pkg::TrieBits),
      .Depth(Depth),
      .Registered(RegisteredQueues)
  ) second_queue (
      .clk_i,
      .rst_i,
      .in_valid_i (take && (to_second_q || alone)),
      .in_ready_o (second_has_room),
      .in_data_i  ({alone, in_closes_i, in_i}),
      .out_valid_o(second_valid),
      .out_ready_i(pop_second),
      .out_data_o ({second_absent, second_closes, second})
  );

  // ---- Merging
  logic first_done_q, second_done_q;
  logic [StageBits-1:0] closes_q;  // from the second run's last word, once that has gone
  logic first_wins, second_wins, first_only, take_first, take_second, moves;
  logic first_ends, second_ends, run_ends;

  trie_comparator order (
      .first_position_i(first.position),
      .first_word_i(first.word),
      .second_position_i(second.position),
      .second_word_i(second.word),
      .take_first_o(first_wins),
      .take_second_o(second_wins)
  );

  assign first_only = second_done_q || second_absent;
  assign take_first = !first_done_q && (first_only || first_wins);
  assign take_second = !first_only && (first_done_q || second_wins);
  assign first_ends = take_first && first_closes != '0;
  assign second_ends = take_second && second_closes != '0;
  assign run_ends = (first_ends && first_only) || (second_ends && first_done_q);

  assign out_valid_o = (first_done_q || first_valid) && (second_done_q || second_valid);
  assign out_o = take_first ? first : second;
  assign out_closes_o = !run_ends ? '0 : second_done_q ? closes_q : second_closes;

  assign moves = out_valid_o && out_ready_i;
  assign pop_first = moves && take_first;
  assign pop_second = moves && (take_second || (run_ends && !second_done_q));

  always_ff @(posedge clk_i) begin
    if (rst_i || (moves && run_ends)) begin
      first_done_q  <= 1'b0;
      second_done_q <= 1'b0;
    end else if (moves) begin
      if (first_ends) first_done_q <= 1'b1;
      if (second_ends) begin
        second_done_q <= 1'b1;
        closes_q <= second_closes;
      end
    end
  end
endmodule
