// ICOT's unification engine (Morita et al., section 4.1 and Figure 6): five units between two input
// channels and one output channel.
//
//   left --+-> preprocess -> sort -+---------------------+-> packer ------------------+-> out
//          +-> unpacker -----------|-+-- run merger -----+                            |
//   right ---> unpacker -----------|-+                                                |
//                                  +-+-> pair generation -> postprocess --------------+
//                                                            |       ^
//                                                           unification
//
// With `Sorters` at 2, the right channel has a preprocess and a sort unit of its own.
//
// The control processor writes the registers, starts a job and waits for `busy_o` to fall. The job
// says which way the streams go (ue_pkg::JOB_...). Between jobs the units are held in reset.
// docs/integration.md is its manual.
module unification_engine #(
    parameter int MaxAttributes = ue_pkg::MAX_ATTRIBUTES,
    parameter int MaxVariables = ue_pkg::MAX_VARIABLES,
    parameter int RecordWords = ue_pkg::RECORD_WORDS,
    parameter int SortStages = ue_pkg::SORT_STAGES,
    parameter int StackWords = ue_pkg::STACK_WORDS,
    parameter int Elements = ue_pkg::ELEMENTS,
    parameter int StringWords = ue_pkg::STRING_WORDS,
    parameter int PairSlots = ue_pkg::PAIR_SLOTS,
    parameter bit RegisteredQueues = 1'b0,  // a faster clock on an FPGA, for more flip-flops
    parameter bit ClockGates = 1'b0,  // stop idle units' clocks, with gates that have no latch
    parameter bit HasCounters = 1'b1,  // without them, every counter reads as 0
    parameter bit HasNetwork = 1'b1,  // without the crossbar, the elements are always a ring
    parameter int Sorters = 1,  // 1 or 2: the second is for the right channel
    localparam int Counters = ue_pkg::COUNTER_ELEMENTS + ue_pkg::COUNTERS_PER_ELEMENT * Elements +
        ue_pkg::COUNTERS_PER_SORTER * (Sorters - 1)
) (
    input logic clk_i,
    input logic rst_i,  // synchronous; three clocks or more

    input logic        register_write_i,    // only while busy_o is low
    input logic [ 7:0] register_address_i,  // a REGISTER_
    input logic [31:0] register_data_i,

    input  logic        left_valid_i,
    output logic        left_ready_o,
    input  logic [31:0] left_i,        // tuples, or a run

    input  logic        right_valid_i,
    output logic        right_ready_o,
    input  logic [31:0] right_i,        // a run, or tuples for a second sorter

    output logic        out_valid_o,
    input  logic        out_ready_i,
    output logic [31:0] out_o,        // runs, or results

    output logic        fallback_valid_o,
    input  logic        fallback_ready_i,
    output logic [31:0] fallback_o,        // what the engine could not hold

    output logic busy_o,          // from the write that starts a job, until all is out
    output logic another_pass_o,  // the last job's term stacks overflowed
    output logic active_o,        // some unit moved a word in this clock
    output logic settled_o,       // a pair was settled in this clock

    input  logic [$clog2(Counters)-1:0] counter_select_i,  // a COUNTER_
    output logic [                47:0] counter_o  // that counter or a register, within the clock
);
  localparam int AttributeBits = $clog2(MaxAttributes);
  localparam int SelectionBits = MaxAttributes * AttributeBits;
  localparam int StageBits = $clog2(SortStages + 2);
  localparam int StackBits = $clog2(StackWords + 2 * RecordWords);
  localparam int ElementBits = $clog2(Elements + 1);
  localparam int SlotCountBits = $clog2(PairSlots + 1);
  localparam int W = ue_pkg::WordBits;

  engine_size_check #(
      .MaxAttributes(MaxAttributes),
      .MaxVariables(MaxVariables),
      .RecordWords(RecordWords),
      .SortStages(SortStages),
      .StackWords(StackWords),
      .Elements(Elements),
      .StringWords(StringWords),
      .PairSlots(PairSlots),
      .Sorters(Sorters)
  ) size_check ();

  // ---- The job
  logic start, idle, level_order, network, two_sorters, stacks_overflowed;
  logic [1:0] job, keep_keys;
  logic [ElementBits-1:0] elements;
  logic [SlotCountBits-1:0] pair_slots;
  ue_pkg::string_length_t string_words;
  logic [StackBits-1:0] window_words;
  ue_pkg::word_t window_base, register;
  logic [AttributeBits:0] keys;
  logic [Sorters*ue_pkg::VALUE_BITS-1:0] first_id;
  logic [Sorters*StageBits-1:0] sort_stages;
  logic [Sorters*(AttributeBits+1)-1:0] attributes, selected;
  logic [Sorters*SelectionBits-1:0] selection;
  logic sorts, sorts_right, joins, merges, is_last_word, reads_register;

  assign is_last_word = out_o == ue_pkg::mark(ue_pkg::MARK_END, ue_pkg::END_OF_JOB);

  job_registers #(
      .MaxAttributes(MaxAttributes),
      .RecordWords(RecordWords),
      .SortStages(SortStages),
      .StackWords(StackWords),
      .Elements(Elements),
      .StringWords(StringWords),
      .PairSlots(PairSlots),
      .ClockGates(ClockGates),
      .HasNetwork(HasNetwork),
      .Sorters(Sorters)
  ) registers (
      .clk_i,
      .rst_i,
      .finish_i(out_valid_o && out_ready_i && is_last_word),
      .write_i(register_write_i),
      .address_i(register_address_i),
      .data_i(register_data_i),
      .reads_o(reads_register),
      .data_o(register),
      .start_o(start),
      .idle_o(idle),
      .job_o(job),
      .level_order_o(level_order),
      .network_o(network),
      .two_sorters_o(two_sorters),
      .first_id_o(first_id),
      .sort_stages_o(sort_stages),
      .elements_o(elements),
      .pair_slots_o(pair_slots),
      .string_words_o(string_words),
      .window_words_o(window_words),
      .window_base_o(window_base),
      .attributes_o(attributes),
      .selected_o(selected),
      .keys_o(keys),
      .keep_keys_o(keep_keys),
      .selection_o(selection)
  );

  assign sorts  = job == 2'(ue_pkg::JOB_SORT) || job == 2'(ue_pkg::JOB_SORT_JOIN);
  assign joins  = job == 2'(ue_pkg::JOB_JOIN) || job == 2'(ue_pkg::JOB_SORT_JOIN);
  assign merges = job == 2'(ue_pkg::JOB_MERGE);
  assign sorts_right = Sorters == 2 && two_sorters && sorts && joins;
  assign busy_o = start || !idle || fallback_valid_o;

  always_ff @(posedge clk_i) begin
    if (rst_i || start) another_pass_o <= 1'b0;
    else if (!idle && stacks_overflowed) another_pass_o <= 1'b1;
  end

  // The units that a job does not use, or is done with, get no clock.
  logic preprocess_clk, join_clk, preprocessed_q;

  kbsim_clock_gate #(
      .Gates(ClockGates)
  ) preprocess_gate (
      .clk_i,
      .enable_i(idle || (sorts && !preprocessed_q)),
      .clk_o(preprocess_clk)
  );

  kbsim_clock_gate #(
      .Gates(ClockGates)
  ) join_gate (
      .clk_i,
      .enable_i(idle || joins),
      .clk_o(join_clk)
  );

  // ---- The channels
  logic [1:0] in_valid, in_ready;
  logic [2*W-1:0] in;
  logic packed_valid, result_valid, out_ready, overflow_valid, report_ready;
  logic reject_valid, right_reject_valid, rejects;
  ue_pkg::word_t packed_word, result, reject, right_reject;

  assign rejects = reject_valid || right_reject_valid;

  channel_ports ports (
      .clk_i,
      .rst_i,
      .idle_i(idle),
      .channel_valid_i({right_valid_i, left_valid_i}),
      .channel_ready_o({right_ready_o, left_ready_o}),
      .channel_i({right_i, left_i}),
      .in_valid_o(in_valid),
      .in_ready_i(in_ready),
      .in_o(in),
      .out_valid_i(packed_valid || result_valid),
      .out_ready_o(out_ready),
      .out_i(joins ? result : packed_word),
      .channel_valid_o(out_valid_o),
      .channel_ready_i(out_ready_i),
      .channel_o(out_o),
      .report_valid_i(rejects || overflow_valid),
      .report_ready_o(report_ready),
      .report_i(reject_valid ? reject : right_reject_valid ? right_reject : result),
      .fallback_valid_o,
      .fallback_ready_i,
      .fallback_o
  );

  // ---- Making sorted runs
  logic tuple_ready, record_valid, record_ready, sorted_valid, sorted_ready, sorted_ends_run;
  logic left_run_valid, left_run_ready, right_run_valid, right_run_ready;
  logic left_unpacker_ready, right_unpacker_ready, right_tuple_ready;
  logic merged_valid, merged_ready, merger_left_ready, merger_right_ready, unused_merged_from_left;
  logic queued_valid, packer_ready;
  ue_pkg::trie_t record, sorted, left_run, right_run, merged, queued;
  ue_pkg::activity_t preprocess_activity;

  assign in_ready[0] = sorts ? tuple_ready : left_unpacker_ready;
  assign in_ready[1] = sorts_right ? right_tuple_ready : right_unpacker_ready;

  always_ff @(posedge preprocess_clk) begin
    if (idle) preprocessed_q <= 1'b0;
    else if (record_valid && record_ready) preprocessed_q <= record.position == ue_pkg::EndPosition;
  end

  preprocess_unit #(
      .MaxAttributes(MaxAttributes),
      .MaxVariables(MaxVariables),
      .RecordWords(RecordWords)
  ) preprocess (
      .clk_i(preprocess_clk),
      .rst_i(idle),
      .level_order_i(level_order),
      .first_id_i(first_id[0+:ue_pkg::VALUE_BITS]),
      .attributes_i(attributes[0+:AttributeBits+1]),
      .selection_i(selection[0+:SelectionBits]),
      .selected_i(selected[0+:AttributeBits+1]),
      .keys_i(keys),
      .in_valid_i(in_valid[0] && sorts),
      .in_ready_o(tuple_ready),
      .in_i(in[0+:W]),
      .out_valid_o(record_valid),
      .out_ready_i(record_ready),
      .out_o(record),
      .reject_valid_o(reject_valid),
      .reject_ready_i(report_ready),
      .reject_o(reject),
      .activity_o(preprocess_activity)
  );

  sort_unit #(
      .RecordWords(RecordWords),
      .SortStages(SortStages),
      .ClockGates(ClockGates),
      .RegisteredQueues(RegisteredQueues)
  ) sort (
      .clk_i,
      .rst_i(idle),
      .stages_i(sort_stages[0+:StageBits]),
      .in_valid_i(record_valid),
      .in_ready_o(record_ready),
      .in_i(record),
      .out_valid_o(sorted_valid),
      .out_ready_i(sorted_ready),
      .out_o(sorted),
      .out_ends_run_o(sorted_ends_run)
  );

  logic right_sorted_valid;
  logic [ue_pkg::COUNTERS_PER_SORTER-1:0] second_sorter_events;
  ue_pkg::trie_t right_sorted;

  if (Sorters == 2) begin : right
    second_sorter #(
        .MaxAttributes(MaxAttributes),
        .MaxVariables(MaxVariables),
        .RecordWords(RecordWords),
        .SortStages(SortStages),
        .RegisteredQueues(RegisteredQueues),
        .ClockGates(ClockGates)
    ) sorter (
        .clk_i,
        .rst_i(idle),
        .is_used_i(sorts_right),
        .level_order_i(level_order),
        .keys_i(keys),
        .first_id_i(first_id[ue_pkg::VALUE_BITS+:ue_pkg::VALUE_BITS]),
        .attributes_i(attributes[AttributeBits+1+:AttributeBits+1]),
        .selection_i(selection[SelectionBits+:SelectionBits]),
        .selected_i(selected[AttributeBits+1+:AttributeBits+1]),
        .stages_i(sort_stages[StageBits+:StageBits]),
        .in_valid_i(in_valid[1]),
        .in_ready_o(right_tuple_ready),
        .in_i(in[W+:W]),
        .out_valid_o(right_sorted_valid),
        .out_ready_i(right_run_ready),
        .out_o(right_sorted),
        .reject_valid_o(right_reject_valid),
        .reject_ready_i(report_ready && !reject_valid),
        .reject_o(right_reject),
        .events_o(second_sorter_events)
    );
  end else begin : one_sorter
    assign {right_tuple_ready, right_sorted_valid, right_reject_valid} = '0;
    assign right_sorted = '0;
    assign right_reject = '0;
    assign second_sorter_events = '0;
  end

  run_unpacker left_unpacker (
      .clk_i,
      .rst_i(idle),
      .in_valid_i(in_valid[0] && !sorts),
      .in_ready_o(left_unpacker_ready),
      .in_i(in[0+:W]),
      .out_valid_o(left_run_valid),
      .out_ready_i(left_run_ready),
      .out_o(left_run)
  );

  run_unpacker right_unpacker (
      .clk_i,
      .rst_i(idle),
      .in_valid_i(in_valid[1] && !sorts_right),
      .in_ready_o(right_unpacker_ready),
      .in_i(in[W+:W]),
      .out_valid_o(right_run_valid),
      .out_ready_i(right_run_ready),
      .out_o(right_run)
  );

  trie_merger run_merger (
      .first_valid_i(left_run_valid && merges),
      .first_ready_o(merger_left_ready),
      .first_i(left_run),
      .second_valid_i(right_run_valid),
      .second_ready_o(merger_right_ready),
      .second_i(right_run),
      .out_valid_o(merged_valid),
      .out_ready_i(merged_ready),
      .out_o(merged),
      .from_first_o(unused_merged_from_left)
  );

  // A position mark costs a clock in its unpacker and one in the packer. This makes them the same.
  kbsim_fifo #(
      .Width(ue_pkg::TrieBits)
  ) merged_queue (
      .clk_i,
      .rst_i(idle),
      .in_valid_i(merged_valid),
      .in_ready_o(merged_ready),
      .in_data_i(merged),
      .out_valid_o(queued_valid),
      .out_ready_i(packer_ready),
      .out_data_o(queued)
  );

  run_packer packer (
      .clk_i,
      .rst_i(idle),
      .in_valid_i(queued_valid || (sorted_valid && !joins)),
      .in_ready_o(packer_ready),
      .in_i(merges ? queued : sorted),
      .in_ends_run_i(!merges && sorted_ends_run),
      .out_valid_o(packed_valid),
      .out_ready_i(out_ready),
      .out_o(packed_word)
  );

  // ---- Joining them
  logic pairing_left_ready, pairing_right_ready, unifier_valid, unifier_ready, dispatch, lap;
  logic [1:0] pair_valid, pair_ready;
  logic [2*ue_pkg::RecordBits-1:0] pair;
  logic [Elements-1:0] element_busy, element_blocked, element_binds;
  ue_pkg::lane_set_t keys_valid, keys_ready;
  ue_pkg::lanes_t key_words;
  ue_pkg::word_t unifier;
  ue_pkg::verdict_t verdict;
  ue_pkg::activity_t pair_generation_activity, postprocess_activity;

  assign sorted_ready = joins ? pairing_left_ready : packer_ready;
  assign left_run_ready = joins ? pairing_left_ready : merger_left_ready;
  assign right_run_ready = joins ? pairing_right_ready : merger_right_ready;

  pair_generation_unit #(
      .MaxAttributes(MaxAttributes),
      .MaxVariables(MaxVariables),
      .RecordWords(RecordWords),
      .StackWords(StackWords),
      .RegisteredQueues(RegisteredQueues)
  ) pair_generation (
      .clk_i(join_clk),
      .rst_i(idle),
      .level_order_i(level_order),
      .keys_i(keys),
      .window_base_i(window_base),
      .window_words_i(window_words),
      .left_valid_i(joins && (sorts ? sorted_valid : left_run_valid)),
      .left_ready_o(pairing_left_ready),
      .left_i(sorts ? sorted : left_run),
      .right_valid_i(sorts_right ? right_sorted_valid : right_run_valid),
      .right_ready_o(pairing_right_ready),
      .right_i(sorts_right ? right_sorted : right_run),
      .out_valid_o(pair_valid),
      .out_ready_i(pair_ready),
      .out_o(pair),
      .overflowed_o(stacks_overflowed),
      .activity_o(pair_generation_activity)
  );

  unification_unit #(
      .Elements(Elements),
      .StringWords(StringWords),
      .PairSlots(PairSlots),
      .ClockGates(ClockGates),
      .RegisteredQueues(RegisteredQueues),
      .HasNetwork(HasNetwork)
  ) unification (
      .clk_i(join_clk),
      .rst_i(idle),
      .network_i(network),
      .elements_i(elements),
      .limit_i(string_words),
      .in_valid_i(keys_valid),
      .in_ready_o(keys_ready),
      .in_i(key_words),
      .out_valid_o(unifier_valid),
      .out_ready_i(unifier_ready),
      .out_o(unifier),
      .busy_o(element_busy),
      .blocked_o(element_blocked),
      .binds_o(element_binds),
      .lap_o(lap)
  );

  postprocess_unit #(
      .MaxVariables(MaxVariables),
      .RecordWords(RecordWords),
      .StringWords(StringWords),
      .PairSlots(PairSlots),
      .RegisteredQueues(RegisteredQueues)
  ) postprocess (
      .clk_i(join_clk),
      .rst_i(idle),
      .keep_keys_i(keep_keys),
      .pair_slots_i(pair_slots),
      .pair_valid_i(pair_valid),
      .pair_ready_o(pair_ready),
      .pair_i(pair),
      .keys_valid_o(keys_valid),
      .keys_ready_i(keys_ready),
      .keys_o(key_words),
      .unifier_valid_i(unifier_valid),
      .unifier_ready_o(unifier_ready),
      .unifier_i(unifier),
      .result_valid_o(result_valid),
      .result_ready_i(out_ready),
      .overflow_valid_o(overflow_valid),
      .overflow_ready_i(report_ready && !rejects),
      .out_o(result),
      .dispatch_o(dispatch),
      .settles_o(settled_o),
      .verdict_o(verdict),
      .activity_o(postprocess_activity)
  );

  // ---- Statistics. The run merger and the packer count as part of the sort unit.
  logic sort_moves;
  logic [47:0] count;

  assign counter_o = reads_register ? 48'(register) : count;
  assign sort_moves = (sorted_valid && sorted_ready) || (queued_valid && packer_ready);

  engine_monitor #(
      .Elements(Elements),
      .HasCounters(HasCounters),
      .Sorters(Sorters)
  ) monitor (
      .clk_i,
      .join_clk_i(join_clk),
      .clear_i(start),
      .preprocess_i(preprocess_activity),
      .sort_i({
        sorted_valid || packed_valid,
        (record_valid && record_ready) || sort_moves || (packed_valid && out_ready)
      }),
      .second_sorter_i(second_sorter_events),
      .pair_generation_i(pair_generation_activity),
      .postprocess_i(postprocess_activity),
      .element_busy_i(element_busy),
      .element_blocked_i(element_blocked),
      .element_binds_i(element_binds),
      .tuple_i(record_valid && record_ready && ue_pkg::is_tuple(record.word)),
      .sorted_word_i(sort_moves),
      .pair_i(dispatch),
      .lap_i(lap),
      .result_word_i(result_valid && out_ready),
      .settled_i(settled_o),
      .verdict_i(verdict),
      .active_o,
      .select_i(counter_select_i),
      .count_o(count)
  );

`ifndef SYNTHESIS
  // The pair generation unit takes one run: the control processor must not send more than a batch.
  always @(posedge clk_i) begin
    if (!rst_i && !idle && joins && sorted_valid && sorted_ends_run) begin
      assert (sorted.position == ue_pkg::EndPosition)
      else $error("a sort-and-join job was sent more than one batch of tuples");
    end
  end

  always @(posedge clk_i) begin
    if (!rst_i && register_write_i) begin
      assert (idle && !start)
      else $error("a register was written during a job");
    end
  end

  kbsim_stream_check left_check (
      .clk_i,
      .rst_i  (rst_i || idle),
      .valid_i(left_valid_i),
      .ready_i(left_ready_o),
      .data_i (left_i)
  );

  kbsim_stream_check right_check (
      .clk_i,
      .rst_i  (rst_i || idle),
      .valid_i(right_valid_i),
      .ready_i(right_ready_o),
      .data_i (right_i)
  );

  kbsim_stream_check out_check (
      .clk_i,
      .rst_i  (rst_i),
      .valid_i(out_valid_o),
      .ready_i(out_ready_i),
      .data_i (out_o)
  );

  kbsim_stream_check fallback_check (
      .clk_i,
      .rst_i  (rst_i),
      .valid_i(fallback_valid_o),
      .ready_i(fallback_ready_i),
      .data_i (fallback_o)
  );
`endif
endmodule
