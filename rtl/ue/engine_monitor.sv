// Counts what the units do, for the statistics. Nothing in the engine depends on it.
module engine_monitor #(
    parameter int Elements = ue_pkg::ELEMENTS,
    parameter bit HasCounters = 1'b1,
    parameter int Sorters = 1,
    localparam int EndOfElements =
        ue_pkg::COUNTER_ELEMENTS + ue_pkg::COUNTERS_PER_ELEMENT * Elements,
    localparam int Counters = EndOfElements + ue_pkg::COUNTERS_PER_SORTER * (Sorters - 1)
) (
    input logic clk_i,
    input logic join_clk_i,  // stops in jobs that make no pairs
    input logic clear_i,

    input ue_pkg::activity_t preprocess_i,
    input ue_pkg::activity_t sort_i,
    input logic              tuple_i,
    input logic              sorted_word_i,

    input logic [ue_pkg::COUNTERS_PER_SORTER-1:0] second_sorter_i,  // it works only in joins

    input ue_pkg::activity_t   pair_generation_i,
    input ue_pkg::activity_t   postprocess_i,
    input logic [Elements-1:0] element_busy_i,
    input logic [Elements-1:0] element_blocked_i,
    input logic [Elements-1:0] element_binds_i,
    input logic                pair_i,
    input logic                lap_i,
    input logic                result_word_i,
    input logic                settled_i,
    input ue_pkg::verdict_t    verdict_i,

    output logic                        active_o,
    input  logic [$clog2(Counters)-1:0] select_i,
    output logic [                47:0] count_o
);
  localparam int FirstOfJoin = ue_pkg::COUNTER_PAIR_GENERATION;
  localparam int JoinCounters = Counters - FirstOfJoin;

  logic [FirstOfJoin-1:0] sort_events;
  logic [Counters-1:FirstOfJoin] join_events;

  // A clock in which a unit both moves a word and waits counts as busy.
  function automatic logic [1:0] classify(input logic blocked, input logic busy);
    classify = {blocked && !busy, busy};
  endfunction

  assign sort_events[ue_pkg::COUNTER_PREPROCESS+:2] =
      classify(preprocess_i.blocked, preprocess_i.busy);
  assign sort_events[ue_pkg::COUNTER_SORT+:2] = classify(sort_i.blocked, sort_i.busy);
  assign sort_events[ue_pkg::COUNTER_TUPLES] = tuple_i;
  assign sort_events[ue_pkg::COUNTER_SORTED_WORDS] = sorted_word_i;

  assign join_events[ue_pkg::COUNTER_PAIR_GENERATION+:2] =
      classify(pair_generation_i.blocked, pair_generation_i.busy);
  assign join_events[ue_pkg::COUNTER_POSTPROCESS+:2] =
      classify(postprocess_i.blocked, postprocess_i.busy);
  assign join_events[ue_pkg::COUNTER_PAIRS] = pair_i;
  assign join_events[ue_pkg::COUNTER_LAPS] = lap_i;
  assign join_events[ue_pkg::COUNTER_RESULT_WORDS] = result_word_i;

  for (genvar v = ue_pkg::VERDICT_UNIFIED; v <= ue_pkg::VERDICT_OVERFLOW; v++) begin : verdicts
    assign join_events[ue_pkg::COUNTER_UNIFIED+v-ue_pkg::VERDICT_UNIFIED] =
        settled_i && verdict_i == 3'(v);
  end

  for (genvar n = 0; n < Elements; n++) begin : elements
    assign join_events[ue_pkg::COUNTER_ELEMENTS+n*ue_pkg::COUNTERS_PER_ELEMENT+:3] = {
      element_binds_i[n], classify(element_blocked_i[n], element_busy_i[n])
    };
  end

  if (Sorters == 2) begin : second_sorter
    assign join_events[Counters-1:EndOfElements] = second_sorter_i;
  end else begin : one_sorter
    logic unused;

    assign unused = ^second_sorter_i;
  end

  assign active_o = preprocess_i.busy || sort_i.busy || pair_generation_i.busy ||
      postprocess_i.busy || element_busy_i != '0 || second_sorter_i[ue_pkg::COUNTER_PREPROCESS] ||
      second_sorter_i[ue_pkg::COUNTER_SORT];

  if (HasCounters) begin : counted
    logic [47:0] sort_count, join_count;

    kbsim_counter_bank #(
        .Counters(FirstOfJoin)
    ) sort_counters (
        .clk_i,
        .clear_i,
        .events_i(sort_events),
        .select_i($clog2(FirstOfJoin)'(select_i)),
        .count_o (sort_count)
    );

    kbsim_counter_bank #(
        .Counters(JoinCounters)
    ) join_counters (
        .clk_i(join_clk_i),
        .clear_i,
        .events_i(join_events),
        .select_i($clog2(JoinCounters)'(32'(select_i) - FirstOfJoin)),
        .count_o(join_count)
    );

    assign count_o = 32'(select_i) < FirstOfJoin ? sort_count : join_count;
  end else begin : uncounted
    logic unused;

    assign unused  = ^{clk_i, join_clk_i, clear_i, select_i, sort_events, join_events};
    assign count_o = '0;
  end
endmodule
