// Holds one side's tuple for each slot, as it will stand in the result: the id, then the key if it
// is kept, then the other attributes.
module tuple_buffer #(
    parameter int RecordWords = ue_pkg::RECORD_WORDS,
    parameter int PairSlots = ue_pkg::PAIR_SLOTS,
    localparam int SlotBits = $clog2(PairSlots)
) (
    input logic clk_i,
    input logic rst_i,
    input logic keep_key_i,

    input logic                write_i,
    input logic [SlotBits-1:0] write_slot_i,
    input ue_pkg::record_t     write_data_i,

    input  logic                read_i,
    input  logic [SlotBits-1:0] read_slot_i,
    input  ue_pkg::position_t   read_offset_i,
    output ue_pkg::position_t   last_offset_o,  // of read_slot_i, at once
    output ue_pkg::word_t       read_data_o
);
  localparam int OffsetBits = $clog2(RecordWords);

  logic [ue_pkg::PositionBits-1:0] last_offsets_q[PairSlots];
  ue_pkg::position_t symbols_d, symbols_q;
  logic is_id, keeps;

  assign is_id = ue_pkg::is_tuple(write_data_i.word);
  assign keeps = !write_data_i.is_key || keep_key_i;
  assign symbols_d = symbols_q + ue_pkg::PositionBits'(keeps && !is_id);
  assign last_offset_o = last_offsets_q[read_slot_i];

  always_ff @(posedge clk_i) begin
    if (rst_i) symbols_q <= '0;
    else if (write_i) symbols_q <= write_data_i.last ? '0 : symbols_d;
    if (write_i) last_offsets_q[write_slot_i] <= symbols_d;
  end

  logic unused_high_bits;  // below the default RecordWords

  assign unused_high_bits = ^read_offset_i;

  kbsim_ram #(
      .Width(ue_pkg::WordBits),
      .Depth(PairSlots * RecordWords)
  ) words (
      .clk_i,
      .write_i(write_i && keeps),
      .write_address_i({write_slot_i, is_id ? OffsetBits'(0) : symbols_d[OffsetBits-1:0]}),
      .write_data_i(write_data_i.word),
      .read_i,
      .read_address_i({read_slot_i, read_offset_i[OffsetBits-1:0]}),
      .read_data_o
  );
endmodule
