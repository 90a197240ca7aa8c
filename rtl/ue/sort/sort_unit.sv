// The sort unit (SU, Morita et al., section 4.2): sorts records into descending runs in trie form,
// a word a clock. The end mark sorts last in the last run.
//
//   records -> run_former -> stage 0 -> stage 1 -> ... -> the last stage in use -> runs
module sort_unit (
    input logic                 clk_i,
    input logic                 rst_i,
    input ue_pkg::stage_count_t stages_i,

    input  logic          in_valid_i,
    output logic          in_ready_o,
    input  ue_pkg::trie_t in_i,

    output logic          out_valid_o,
    input  logic          out_ready_i,
    output ue_pkg::trie_t out_o,
    output logic          out_ends_run_o
);
  localparam int Stages = ue_pkg::SORT_STAGES;

  // Link n enters stage n.
  logic valid[Stages+1];
  logic ready[Stages+1];
  logic [ue_pkg::TrieBits-1:0] word[Stages+1];
  logic [3:0] closes[Stages+1];

  // A queue changes when a word enters or leaves it, and on the clock after one has entered.
  logic clk, moved_q, queue_ready;
  logic [Stages:0] moves;

  always_ff @(posedge clk) moved_q <= moves != '0;

  clock_gate gate (
      .clk_i,
      .enable_i(rst_i || moves != '0 || moved_q || (out_valid_o && out_ready_i)),
      .clk_o(clk)
  );

  assign valid[0] = in_valid_i;
  assign word[0] = in_i;
  assign in_ready_o = ready[0];
  assign ready[Stages] = 1'b0;

  run_former run_former (
      .clk_i(clk),
      .rst_i,
      .stages_i,
      .moves_i (moves[0]),
      .last_i  (in_i.last),
      .is_end_i(in_i.position == ue_pkg::EndPosition),
      .closes_o(closes[0])
  );

  for (genvar n = 0; n < Stages; n++) begin : stages
    logic offered;

    assign offered  = valid[n] && stages_i != 4'(n);
    assign moves[n] = offered && ready[n];

    merge_stage #(
        .Stage(n)
    ) stage (
        .clk_i(clk),
        .rst_i,
        .in_valid_i(offered),
        .in_ready_o(ready[n]),
        .in_i(word[n]),
        .in_closes_i(closes[n]),
        .out_valid_o(valid[n+1]),
        .out_ready_i(stages_i == 4'(n + 1) ? queue_ready : ready[n+1]),
        .out_o(word[n+1]),
        .out_closes_o(closes[n+1])
    );
  end

  logic [$clog2(Stages + 1)-1:0] tap;

  assign tap = $clog2(Stages + 1)'(stages_i);
  assign moves[Stages] = valid[tap] && queue_ready;

  // Keeps the next unit's ready from fanning out to every stage.
  fifo #(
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
