// The engine's units side by side and unconnected, with every stream brought out as 64 bits, so
// that one Verilated model serves all the unit benches. They share the engine's own registers.

// The units' monitoring outputs are left open, and no stream needs all 64 bits.
/* verilator lint_off PINMISSING */
/* verilator lint_off UNUSEDSIGNAL */
module unit_bench #(
    parameter int MaxAttributes = ue_pkg::MAX_ATTRIBUTES,
    parameter int RecordWords = ue_pkg::RECORD_WORDS,
    parameter int SortStages = ue_pkg::SORT_STAGES,
    parameter int StackWords = ue_pkg::STACK_WORDS,
    parameter int Elements = ue_pkg::ELEMENTS
) (
    input logic        clk_i,
    input logic        rst_i,
    input logic        register_write_i,
    input logic [ 7:0] register_address_i,
    input logic [31:0] register_data_i,

    input  logic [INPUTS-1:0] in_valid_i,
    output logic [INPUTS-1:0] in_ready_o,
    input  logic [      63:0] in_i      [INPUTS],

    output logic [OUTPUTS-1:0] out_valid_o,
    input  logic [OUTPUTS-1:0] out_ready_i,
    output logic [       63:0] out_o      [OUTPUTS],

    output logic stacks_overflowed_o
);
  localparam int AttributeBits = $clog2(MaxAttributes);
  localparam int StageBits = $clog2(SortStages + 2);
  localparam int StackBits = $clog2(StackWords + 2 * RecordWords);
  localparam int ElementBits = $clog2(Elements + 1);

  `include "bench_defs.svh"

  localparam int W = ue_pkg::WordBits;
  localparam int T = ue_pkg::TrieBits;
  localparam int R = ue_pkg::RecordBits;

  logic idle, level_order, network;
  logic [1:0] keep_keys;
  logic [StageBits-1:0] sort_stages;
  logic [ElementBits-1:0] elements;
  ue_pkg::string_length_t string_words;
  logic [StackBits-1:0] window_words;
  ue_pkg::word_t window_base;
  ue_pkg::value_t first_id;
  logic [AttributeBits:0] attributes, selected, keys;
  logic [MaxAttributes*AttributeBits-1:0] selection;

  job_registers #(
      .ClockGates(1'b1)
  ) registers (
      .clk_i,
      .rst_i,
      .finish_i(1'b0),
      .write_i(register_write_i),
      .address_i(register_address_i),
      .data_i(register_data_i),
      .idle_o(idle),
      .level_order_o(level_order),
      .network_o(network),
      .first_id_o(first_id),
      .sort_stages_o(sort_stages),
      .elements_o(elements),
      .string_words_o(string_words),
      .window_words_o(window_words),
      .window_base_o(window_base),
      .attributes_o(attributes),
      .selected_o(selected),
      .keys_o(keys),
      .keep_keys_o(keep_keys),
      .selection_o(selection)
  );

  kbsim_fifo #(
      .Width(64),
      .Depth(FIFO_DEPTH)
  ) queue (
      .clk_i,
      .rst_i      (idle),
      .in_valid_i (in_valid_i[IN_FIFO]),
      .in_ready_o (in_ready_o[IN_FIFO]),
      .in_data_i  (in_i[IN_FIFO]),
      .out_valid_o(out_valid_o[OUT_FIFO]),
      .out_ready_i(out_ready_i[OUT_FIFO]),
      .out_data_o (out_o[OUT_FIFO])
  );

  preprocess_unit preprocess (
      .clk_i,
      .rst_i(idle),
      .level_order_i(level_order),
      .first_id_i(first_id),
      .attributes_i(attributes),
      .selection_i(selection),
      .selected_i(selected),
      .keys_i(keys),
      .in_valid_i(in_valid_i[IN_PREPROCESS]),
      .in_ready_o(in_ready_o[IN_PREPROCESS]),
      .in_i(in_i[IN_PREPROCESS][0+:W]),
      .out_valid_o(out_valid_o[OUT_PREPROCESS]),
      .out_ready_i(out_ready_i[OUT_PREPROCESS]),
      .out_o(out_o[OUT_PREPROCESS][0+:T]),
      .reject_valid_o(out_valid_o[OUT_REJECT]),
      .reject_ready_i(out_ready_i[OUT_REJECT]),
      .reject_o(out_o[OUT_REJECT][0+:W])
  );

  sort_unit #(
      .ClockGates(1'b1)
  ) sort (
      .clk_i,
      .rst_i(idle),
      .stages_i(sort_stages),
      .in_valid_i(in_valid_i[IN_SORT]),
      .in_ready_o(in_ready_o[IN_SORT]),
      .in_i(in_i[IN_SORT][0+:T]),
      .out_valid_o(out_valid_o[OUT_SORT]),
      .out_ready_i(out_ready_i[OUT_SORT]),
      .out_o(out_o[OUT_SORT][0+:T]),
      .out_ends_run_o(out_o[OUT_SORT][T])
  );

  run_packer packer (
      .clk_i,
      .rst_i(idle),
      .in_valid_i(in_valid_i[IN_PACKER]),
      .in_ready_o(in_ready_o[IN_PACKER]),
      .in_i(in_i[IN_PACKER][0+:T]),
      .in_ends_run_i(in_i[IN_PACKER][T]),
      .out_valid_o(out_valid_o[OUT_PACKER]),
      .out_ready_i(out_ready_i[OUT_PACKER]),
      .out_o(out_o[OUT_PACKER][0+:W])
  );

  run_unpacker unpacker (
      .clk_i,
      .rst_i(idle),
      .in_valid_i(in_valid_i[IN_UNPACKER]),
      .in_ready_o(in_ready_o[IN_UNPACKER]),
      .in_i(in_i[IN_UNPACKER][0+:W]),
      .out_valid_o(out_valid_o[OUT_UNPACKER]),
      .out_ready_i(out_ready_i[OUT_UNPACKER]),
      .out_o(out_o[OUT_UNPACKER][0+:T])
  );

  trie_merger merger (
      .first_valid_i(in_valid_i[IN_MERGER]),
      .first_ready_o(in_ready_o[IN_MERGER]),
      .first_i(in_i[IN_MERGER][0+:T]),
      .second_valid_i(in_valid_i[IN_MERGER+1]),
      .second_ready_o(in_ready_o[IN_MERGER+1]),
      .second_i(in_i[IN_MERGER+1][0+:T]),
      .out_valid_o(out_valid_o[OUT_MERGER]),
      .out_ready_i(out_ready_i[OUT_MERGER]),
      .out_o(out_o[OUT_MERGER][0+:T])
  );

  pair_generation_unit pair_generation (
      .clk_i,
      .rst_i(idle),
      .level_order_i(level_order),
      .keys_i(keys),
      .window_base_i(window_base),
      .window_words_i(window_words),
      .left_valid_i(in_valid_i[IN_PAIR_GENERATION]),
      .left_ready_o(in_ready_o[IN_PAIR_GENERATION]),
      .left_i(in_i[IN_PAIR_GENERATION][0+:T]),
      .right_valid_i(in_valid_i[IN_PAIR_GENERATION+1]),
      .right_ready_o(in_ready_o[IN_PAIR_GENERATION+1]),
      .right_i(in_i[IN_PAIR_GENERATION+1][0+:T]),
      .out_valid_o(out_valid_o[OUT_PAIR_GENERATION+:2]),
      .out_ready_i(out_ready_i[OUT_PAIR_GENERATION+:2]),
      .out_o({out_o[OUT_PAIR_GENERATION+1][0+:R], out_o[OUT_PAIR_GENERATION][0+:R]}),
      .overflowed_o(stacks_overflowed_o)
  );

  unification_element element (
      .clk_i,
      .rst_i(idle),
      .limit_i(string_words),
      .in_valid_i(in_valid_i[IN_ELEMENT+:3]),
      .in_ready_o(in_ready_o[IN_ELEMENT+:3]),
      .in_i({in_i[IN_ELEMENT+2][0+:W], in_i[IN_ELEMENT+1][0+:W], in_i[IN_ELEMENT][0+:W]}),
      .out_valid_o(out_valid_o[OUT_ELEMENT+:3]),
      .out_ready_i(out_ready_i[OUT_ELEMENT+:3]),
      .out_o({out_o[OUT_ELEMENT+2][0+:W], out_o[OUT_ELEMENT+1][0+:W], out_o[OUT_ELEMENT][0+:W]})
  );

  unification_unit #(
      .ClockGates(1'b1)
  ) unification (
      .clk_i,
      .rst_i(idle),
      .network_i(network),
      .elements_i(elements),
      .limit_i(string_words),
      .in_valid_i(in_valid_i[IN_UNIFICATION+:3]),
      .in_ready_o(in_ready_o[IN_UNIFICATION+:3]),
      .in_i({
        in_i[IN_UNIFICATION+2][0+:W], in_i[IN_UNIFICATION+1][0+:W], in_i[IN_UNIFICATION][0+:W]
      }),
      .out_valid_o(out_valid_o[OUT_UNIFICATION]),
      .out_ready_i(out_ready_i[OUT_UNIFICATION]),
      .out_o(out_o[OUT_UNIFICATION][0+:W])
  );

  ue_pkg::word_t result;

  postprocess_unit postprocess (
      .clk_i,
      .rst_i(idle),
      .keep_keys_i(keep_keys),
      .pair_slots_i($clog2(ue_pkg::PAIR_SLOTS + 1)'(ue_pkg::PAIR_SLOTS)),
      .pair_valid_i(in_valid_i[IN_POSTPROCESS+:2]),
      .pair_ready_o(in_ready_o[IN_POSTPROCESS+:2]),
      .pair_i({in_i[IN_POSTPROCESS+1][0+:R], in_i[IN_POSTPROCESS][0+:R]}),
      .keys_valid_o(out_valid_o[OUT_KEYS+:3]),
      .keys_ready_i(out_ready_i[OUT_KEYS+:3]),
      .keys_o({out_o[OUT_KEYS+2][0+:W], out_o[OUT_KEYS+1][0+:W], out_o[OUT_KEYS][0+:W]}),
      .unifier_valid_i(in_valid_i[IN_UNIFIER]),
      .unifier_ready_o(in_ready_o[IN_UNIFIER]),
      .unifier_i(in_i[IN_UNIFIER][0+:W]),
      .result_valid_o(out_valid_o[OUT_RESULT]),
      .result_ready_i(out_ready_i[OUT_RESULT]),
      .overflow_valid_o(out_valid_o[OUT_OVERFLOW]),
      .overflow_ready_i(out_ready_i[OUT_OVERFLOW]),
      .out_o(result)
  );

  assign out_o[OUT_RESULT][0+:W]   = result;
  assign out_o[OUT_OVERFLOW][0+:W] = result;
endmodule
