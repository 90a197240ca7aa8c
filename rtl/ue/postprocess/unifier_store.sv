// Files each settled pair's unifier under its slot, a word a clock, so that any variable's term
// can be looked up. A pair that failed frees its slot here; the others queue for the tuple reader.
module unifier_store #(
    parameter int MaxVariables = ue_pkg::MAX_VARIABLES,
    parameter int StringWords = ue_pkg::STRING_WORDS,
    parameter int PairSlots = ue_pkg::PAIR_SLOTS,
    localparam int VariableBits = $clog2(2 * MaxVariables),
    localparam int SlotBits = $clog2(PairSlots)
) (
    input logic clk_i,
    input logic rst_i,

    input  logic          in_valid_i,
    output logic          in_ready_o,
    input  ue_pkg::word_t in_i,

    output logic                settles_o,  // a unifier ends, with this verdict
    output ue_pkg::verdict_t    verdict_o,
    output logic                fails_o,
    output logic [SlotBits-1:0] slot_o,

    output logic                pair_valid_o,
    input  logic                pair_ready_i,
    output logic [SlotBits-1:0] pair_slot_o,
    output logic                pair_overflowed_o,

    input  logic                    lookup_i,
    input  logic [    SlotBits-1:0] lookup_slot_i,
    input  logic [VariableBits-1:0] lookup_variable_i,
    output logic                    is_bound_o,
    output ue_pkg::string_index_t   first_o,
    output ue_pkg::string_index_t   last_offset_o,

    input  logic                  read_i,
    input  logic [SlotBits-1:0]   read_slot_i,
    input  ue_pkg::string_index_t read_index_i,
    output ue_pkg::word_t         read_data_o
);
  localparam int Variables = 2 * MaxVariables;
  localparam int IndexBits = $clog2(StringWords);

  logic [Variables-1:0] bound_q, looked_up_bound;
  logic [VariableBits-1:0] variable_q, looked_up_q;
  ue_pkg::string_index_t first_q, index_q, last_offset;
  ue_pkg::verdict_t verdict_q;
  logic take, stores, overflowed;

  assign take = in_valid_i && in_ready_o;
  assign stores = take && ue_pkg::is_symbol(in_i);
  assign settles_o = take && ue_pkg::is_end(in_i);
  assign verdict_o = verdict_q == 3'(ue_pkg::VERDICT_UNIFIED) &&
      ue_pkg::has_flag(in_i, ue_pkg::END_TRUNCATED) ? 3'(ue_pkg::VERDICT_OVERFLOW) : verdict_q;
  assign last_offset = index_q - first_q;
  assign overflowed = verdict_o == 3'(ue_pkg::VERDICT_OVERFLOW);
  assign fails_o = settles_o && !overflowed && verdict_o != 3'(ue_pkg::VERDICT_UNIFIED);

  always_ff @(posedge clk_i) begin
    if (take && ue_pkg::is_mark(in_i, ue_pkg::MARK_HEAD)) begin
      slot_o <= in_i[SlotBits-1:0];
      verdict_q <= ue_pkg::verdict(in_i);
      bound_q <= '0;
      index_q <= '0;
    end
    if (take && ue_pkg::is_mark(in_i, ue_pkg::MARK_BIND)) begin
      variable_q <= in_i[VariableBits-1:0];
      bound_q[in_i[VariableBits-1:0]] <= 1'b1;
      first_q <= index_q;
    end
    if (stores) index_q <= index_q + 1'b1;
    if (lookup_i) looked_up_q <= lookup_variable_i;
  end

  assign is_bound_o = looked_up_bound[looked_up_q];

  logic unused_high_bits;  // below the default StringWords

  assign unused_high_bits = ^read_index_i;

  kbsim_ram #(
      .Width(Variables),
      .Depth(PairSlots)
  ) bound_sets (
      .clk_i,
      .write_i(settles_o),
      .write_address_i(slot_o),
      .write_data_i(bound_q),
      .read_i(lookup_i),
      .read_address_i(lookup_slot_i),
      .read_data_o(looked_up_bound)
  );

  // Rewritten with every symbol of a term, so the last symbol leaves the right extent.
  kbsim_ram #(
      .Width(2 * ue_pkg::StringBits),
      .Depth(PairSlots * Variables)
  ) extents (
      .clk_i,
      .write_i(stores),
      .write_address_i({slot_o, variable_q}),
      .write_data_i({first_q, last_offset}),
      .read_i(lookup_i),
      .read_address_i({lookup_slot_i, lookup_variable_i}),
      .read_data_o({first_o, last_offset_o})
  );

  kbsim_ram #(
      .Width(ue_pkg::WordBits),
      .Depth(PairSlots * StringWords)
  ) terms (
      .clk_i,
      .write_i(stores),
      .write_address_i({slot_o, index_q[IndexBits-1:0]}),
      .write_data_i(in_i),
      .read_i,
      .read_address_i({read_slot_i, read_index_i[IndexBits-1:0]}),
      .read_data_o
  );

  kbsim_fifo #(
      .Width(1 + SlotBits),
      .Depth(PairSlots)
  ) settled_pairs (
      .clk_i,
      .rst_i,
      .in_valid_i (settles_o && !fails_o),
      .in_ready_o,
      .in_data_i  ({overflowed, slot_o}),
      .out_valid_o(pair_valid_o),
      .out_ready_i(pair_ready_i),
      .out_data_o ({pair_overflowed_o, pair_slot_o})
  );
endmodule
