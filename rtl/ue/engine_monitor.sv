// Counts what the units do, for the statistics. Nothing in the engine depends on it.
module engine_monitor (
    input logic clk_i,
    input logic clear_i,
    input logic idle_i,

    input ue_pkg::activity_t            preprocess_i,
    input ue_pkg::activity_t            sort_i,
    input ue_pkg::activity_t            pair_generation_i,
    input ue_pkg::activity_t            postprocess_i,
    input logic [ue_pkg::ELEMENTS-1:0] element_busy_i,
    input logic [ue_pkg::ELEMENTS-1:0] element_blocked_i,
    input logic [ue_pkg::ELEMENTS-1:0] element_binds_i,

    input logic             tuple_i,
    input logic             sorted_word_i,
    input logic             pair_i,
    input logic             lap_i,
    input logic             result_word_i,
    input logic             settled_i,
    input ue_pkg::verdict_t verdict_i,

    output logic                                 active_o,
    input  logic [$clog2(ue_pkg::COUNTERS)-1:0] select_i,
    output logic [                         47:0] count_o
);
  logic [ue_pkg::COUNTERS-1:0] events;
  logic [47:0] counts[ue_pkg::COUNTERS];

  // A clock in which a unit both moves a word and waits counts as busy.
  function automatic logic [1:0] classify(input logic blocked, input logic busy);
    classify = {blocked && !busy, busy};
  endfunction

  assign events[ue_pkg::COUNTER_PREPROCESS+:2] = classify(preprocess_i.blocked, preprocess_i.busy);
  assign events[ue_pkg::COUNTER_SORT+:2] = classify(sort_i.blocked, sort_i.busy);
  assign events[ue_pkg::COUNTER_PAIR_GENERATION+:2] =
      classify(pair_generation_i.blocked, pair_generation_i.busy);
  assign events[ue_pkg::COUNTER_POSTPROCESS+:2] =
      classify(postprocess_i.blocked, postprocess_i.busy);
  assign events[ue_pkg::COUNTER_TUPLES] = tuple_i;
  assign events[ue_pkg::COUNTER_SORTED_WORDS] = sorted_word_i;
  assign events[ue_pkg::COUNTER_PAIRS] = pair_i;
  assign events[ue_pkg::COUNTER_LAPS] = lap_i;
  assign events[ue_pkg::COUNTER_RESULT_WORDS] = result_word_i;
  assign events[ue_pkg::COUNTER_UNIFIED] = settled_i && verdict_i == 3'(ue_pkg::VERDICT_UNIFIED);
  assign events[ue_pkg::COUNTER_CLASHES] = settled_i && verdict_i == 3'(ue_pkg::VERDICT_CLASH);
  assign events[ue_pkg::COUNTER_OCCURS] = settled_i && verdict_i == 3'(ue_pkg::VERDICT_OCCURS);
  assign events[ue_pkg::COUNTER_OVERFLOWS] =
      settled_i && verdict_i == 3'(ue_pkg::VERDICT_OVERFLOW);

  for (genvar n = 0; n < ue_pkg::ELEMENTS; n++) begin : elements
    assign events[ue_pkg::COUNTER_ELEMENTS+n*ue_pkg::COUNTERS_PER_ELEMENT+:3] = {
      element_binds_i[n], classify(element_blocked_i[n], element_busy_i[n])
    };
  end

  assign active_o = preprocess_i.busy || sort_i.busy || pair_generation_i.busy ||
      postprocess_i.busy || element_busy_i != '0;

  for (genvar n = 0; n < ue_pkg::COUNTERS; n++) begin : counters
    logic [47:0] count_q;

    always_ff @(posedge clk_i) begin
      if (clear_i) count_q <= '0;
      else if (!idle_i) count_q <= count_q + 48'(events[n]);
    end
    assign counts[n] = count_q;
  end

  assign count_o = counts[select_i];
endmodule
