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
  localparam int FirstOfElements = ue_pkg::COUNTER_ELEMENTS;
  localparam int PerElement = ue_pkg::COUNTERS_PER_ELEMENT;

  logic [FirstOfJoin-1:0] sort_events;
  logic [FirstOfElements-1:FirstOfJoin] join_events;

  // A clock in which a unit both moves a word and waits counts as busy.
  assign sort_events[ue_pkg::COUNTER_PREPROCESS+:2] =
      {preprocess_i.blocked && !preprocess_i.busy, preprocess_i.busy};
  assign sort_events[ue_pkg::COUNTER_SORT+:2] = {sort_i.blocked && !sort_i.busy, sort_i.busy};
  assign sort_events[ue_pkg::COUNTER_TUPLES] = tuple_i;
  assign sort_events[ue_pkg::COUNTER_SORTED_WORDS] = sorted_word_i;

  assign join_events[ue_pkg::COUNTER_PAIR_GENERATION+:2] =
      {pair_generation_i.blocked && !pair_generation_i.busy, pair_generation_i.busy};
  assign join_events[ue_pkg::COUNTER_POSTPROCESS+:2] =
      {postprocess_i.blocked && !postprocess_i.busy, postprocess_i.busy};
  assign join_events[ue_pkg::COUNTER_PAIRS] = pair_i;
  assign join_events[ue_pkg::COUNTER_LAPS] = lap_i;
  assign join_events[ue_pkg::COUNTER_RESULT_WORDS] = result_word_i;

  for (genvar v = ue_pkg::VERDICT_UNIFIED; v <= ue_pkg::VERDICT_OVERFLOW; v++) begin : verdicts
    assign join_events[ue_pkg::COUNTER_UNIFIED+v-ue_pkg::VERDICT_UNIFIED] =
        settled_i && verdict_i == 3'(v);
  end

  assign active_o = preprocess_i.busy || sort_i.busy || pair_generation_i.busy ||
      postprocess_i.busy || element_busy_i != '0 || second_sorter_i[ue_pkg::COUNTER_PREPROCESS] ||
      second_sorter_i[ue_pkg::COUNTER_SORT];

  if (HasCounters) begin : counted
    logic [47:0] sort_count, join_count, second_sorter_count;
    logic [47:0] element_counts[Elements];
    logic [$clog2(Elements)-1:0] element;
    logic [31:0] select, among_elements;

    assign select = 32'(select_i);
    assign among_elements = select - FirstOfElements;
    assign element = $clog2(Elements)'(7'(among_elements) / 7'(PerElement));
    assign count_o = select < FirstOfJoin ? sort_count : select < FirstOfElements ? join_count :
        select < EndOfElements ? element_counts[element] : second_sorter_count;

    kbsim_counter_bank #(
        .Counters(FirstOfJoin)
    ) sort_counters (
        .clk_i,
        .clear_i,
        .events_i(sort_events),
        .select_i($clog2(FirstOfJoin)'(select)),
        .count_o (sort_count)
    );

    kbsim_counter_bank #(
        .Counters(FirstOfElements - FirstOfJoin)
    ) join_counters (
        .clk_i(join_clk_i),
        .clear_i,
        .events_i(join_events),
        .select_i($clog2(FirstOfElements - FirstOfJoin)'(select - FirstOfJoin)),
        .count_o(join_count)
    );

    // A bank for each, so that a simulator need not gather all their events in every clock.
    for (genvar n = 0; n < Elements; n++) begin : elements
      logic busy, blocked;

      assign busy = element_busy_i[n];
      assign blocked = element_blocked_i[n] && !busy;

      kbsim_counter_bank #(
          .Counters(PerElement)
      ) counters (
          .clk_i(join_clk_i),
          .clear_i,
          .events_i({element_binds_i[n], blocked, busy}),
          .select_i($clog2(PerElement)'(among_elements - n * PerElement)),
          .count_o(element_counts[n])
      );
    end

    if (Sorters == 2) begin : second_sorter
      kbsim_counter_bank #(
          .Counters(ue_pkg::COUNTERS_PER_SORTER)
      ) counters (
          .clk_i(join_clk_i),
          .clear_i,
          .events_i(second_sorter_i),
          .select_i($clog2(ue_pkg::COUNTERS_PER_SORTER)'(select - EndOfElements)),
          .count_o(second_sorter_count)
      );
    end else begin : one_sorter
      logic unused;

      assign unused = ^second_sorter_i;
      assign second_sorter_count = '0;
    end
  end else begin : uncounted
    logic unused;

    assign unused  = ^{clk_i, join_clk_i, clear_i, select_i, sort_events, join_events,
                       element_blocked_i, element_binds_i, second_sorter_i};
    assign count_o = '0;
  end
endmodule
