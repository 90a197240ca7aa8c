// A preprocess unit and a sort unit for the right channel, with their counters. With them, two
// sorted streams enter pair generation at once (Morita et al., section 4.3).
module second_sorter #(
    parameter int MaxAttributes = ue_pkg::MAX_ATTRIBUTES,
    parameter int MaxVariables = ue_pkg::MAX_VARIABLES,
    parameter int RecordWords = ue_pkg::RECORD_WORDS,
    parameter int SortStages = ue_pkg::SORT_STAGES,
    parameter bit RegisteredQueues = 1'b0,
    parameter bit ClockGates = 1'b0,
    localparam int AttributeBits = $clog2(MaxAttributes),
    localparam int StageBits = $clog2(SortStages + 2)
) (
    input logic                                   clk_i,
    input logic                                   rst_i,
    input logic                                   is_used_i,
    input logic                                   level_order_i,
    input logic [                AttributeBits:0] keys_i,
    input ue_pkg::value_t                         first_id_i,
    input logic [                AttributeBits:0] attributes_i,
    input logic [MaxAttributes*AttributeBits-1:0] selection_i,
    input logic [                AttributeBits:0] selected_i,
    input logic [                  StageBits-1:0] stages_i,

    input  logic          in_valid_i,
    output logic          in_ready_o,
    input  ue_pkg::word_t in_i,

    output logic          out_valid_o,
    input  logic          out_ready_i,
    output ue_pkg::trie_t out_o,

    output logic          reject_valid_o,
    input  logic          reject_ready_i,
    output ue_pkg::word_t reject_o,

    output logic [ue_pkg::COUNTERS_PER_SORTER-1:0] events_o  // by COUNTER_
);
  logic clk, record_valid, record_ready, takes_record, gives_word, sort_is_busy, ends_run;
  ue_pkg::trie_t record;
  ue_pkg::word_t reject;
  ue_pkg::activity_t activity;

  kbsim_clock_gate #(
      .Gates(ClockGates)
  ) gate (
      .clk_i,
      .enable_i(rst_i || is_used_i),
      .clk_o(clk)
  );

  preprocess_unit #(
      .MaxAttributes(MaxAttributes),
      .MaxVariables(MaxVariables),
      .RecordWords(RecordWords)
  ) preprocess (
      .clk_i(clk),
      .rst_i,
      .level_order_i,
      .first_id_i,
      .attributes_i,
      .selection_i,
      .selected_i,
      .keys_i,
      .in_valid_i(in_valid_i && is_used_i),
      .in_ready_o,
      .in_i,
      .out_valid_o(record_valid),
      .out_ready_i(record_ready),
      .out_o(record),
      .reject_valid_o,
      .reject_ready_i,
      .reject_o(reject),
      .activity_o(activity)
  );

  sort_unit #(
      .RecordWords(RecordWords),
      .SortStages(SortStages),
      .ClockGates(ClockGates),
      .RegisteredQueues(RegisteredQueues)
  ) sort (
      .clk_i,
      .rst_i,
      .stages_i,
      .in_valid_i(record_valid),
      .in_ready_o(record_ready),
      .in_i(record),
      .out_valid_o,
      .out_ready_i,
      .out_o,
      .out_ends_run_o(ends_run)
  );

  assign reject_o = ue_pkg::mark(ue_pkg::MARK_RIGHT_REJECT, reject);

  assign takes_record = record_valid && record_ready;
  assign gives_word = out_valid_o && out_ready_i;
  assign sort_is_busy = takes_record || gives_word;
  assign events_o[ue_pkg::COUNTER_PREPROCESS+:2] =
      {activity.blocked && !activity.busy, activity.busy};
  assign events_o[ue_pkg::COUNTER_SORT+:2] = {out_valid_o && !sort_is_busy, sort_is_busy};
  assign events_o[ue_pkg::COUNTER_TUPLES] = takes_record && ue_pkg::is_tuple(record.word);
  assign events_o[ue_pkg::COUNTER_SORTED_WORDS] = gives_word;

`ifndef SYNTHESIS
  always @(posedge clk) begin
    if (!rst_i && out_valid_o && ends_run) begin
      assert (out_o.position == ue_pkg::EndPosition)
      else $error("the right channel was sent more than one batch of tuples");
    end
  end
`endif
endmodule
