// The sort unit (SU, Morita et al., section 4.2): sorts records into descending runs in trie form,
// a word a clock. The end mark sorts last in the last run.
//
//   records -> run_former -> stage 0 -> stage 1 -> ... -> the last stage in use -> runs
module sort_unit #(
    parameter int RecordWords = ue_pkg::RECORD_WORDS,
    parameter int SortStages = ue_pkg::SORT_STAGES,
    parameter bit RegisteredQueues = 1'b0,
    parameter bit ClockGates = 1'b0,
    localparam int StageBits = $clog2(SortStages + 2)
) (
    input logic                 clk_i,
    input logic                 rst_i,
    input logic [StageBits-1:0] stages_i,

    input  logic          in_valid_i,
    output logic          in_ready_o,
    input  ue_pkg::trie_t in_i,

    output logic          out_valid_o,
    input  logic          out_ready_i,
    output ue_pkg::trie_t out_o,
    output logic          out_ends_run_o
);
  // Link n enters stage n.
  logic valid[SortStages+1];
  logic ready[SortStages+1];
  logic [ue_pkg::TrieBits-1:0] word[SortStages+1];
  logic [StageBits-1:0] closes[SortStages+1];

  // A queue changes when a word enters or leaves it, and on the clock after one has entered.
  logic clk, moved_q, queue_ready;
  logic [SortStages:0] moves;

  always_ff @(posedge clk) moved_q <= moves != '0;

  kbsim_clock_gate #(
      .Gates(ClockGates)
  ) gate (
      .clk_i,
      .enable_i(rst_i || moves != '0 || moved_q || (out_valid_o && out_ready_i)),
      .clk_o(clk)
  );

  assign valid[0] = in_valid_i;
  assign word[0] = in_i;
  assign in_ready_o = ready[0];
  assign ready[SortStages] = 1'b0;

  run_former #(
      .RecordWords(RecordWords),
      .SortStages(SortStages)
  ) run_former (
      .clk_i(clk),
      .rst_i,
      .stages_i,
      .moves_i (moves[0]),
      .last_i  (in_i.last),
      .is_end_i(in_i.position == ue_pkg::EndPosition),
      .closes_o(closes[0])
  );

  for (genvar n = 0; n < SortStages; n++) begin : stages
    logic offered;

    assign offered  = valid[n] && stages_i != StageBits'(n);
    assign moves[n] = offered && ready[n];

    merge_stage #(
        .RecordWords(RecordWords),
        .SortStages(SortStages),
        .Stage(n),
        .RegisteredQueues(RegisteredQueues)
    ) stage (
        .clk_i(clk),
        .rst_i,
        .in_valid_i(offered),
        .in_ready_o(ready[n]),
        .in_i(word[n]),
        .in_closes_i(closes[n]),
        .out_valid_o(valid[n+1]),
        .out_ready_i(stages_i == StageBits'(n + 1) ? queue_ready : ready[n+1]),
        .out_o(word[n+1]),
        .out_closes_o(closes[n+1])
    );
  end

  logic [$clog2(SortStages + 1)-1:0] tap;

  assign tap = $clog2(SortStages + 1)'(stages_i);
  assign moves[SortStages] = valid[tap] && queue_ready;

  // Keeps the next unit's ready from fanning out to every stage.
  kbsim_fifo #(
      .Width(1 + ue_pkg::TrieBits)
  ) output_queue (
      .clk_i(clk),
      .rst_i,
      .in_valid_i(valid[tap]),
      .in_ready_o(queue_ready),
      .in_data_i({closes[tap] != '0, word[tap]}),
      .out_valid_o,
      .out_ready_i,
      .out_data_o({out_ends_run_o, out_o})
  );
endmodule
