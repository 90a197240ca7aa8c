// Holds one side's tuple for each slot, as it will stand in the result: the id, then the key if it
// is kept, then the other attributes.
module tuple_buffer (
    input logic clk_i,
    input logic rst_i,
    input logic keep_key_i,

    input logic            write_i,
    input ue_pkg::slot_t   write_slot_i,
    input ue_pkg::record_t write_data_i,

    input  logic              read_i,
    input  ue_pkg::slot_t     read_slot_i,
    input  ue_pkg::position_t read_offset_i,
    output ue_pkg::position_t last_offset_o,  // of read_slot_i, at once
    output ue_pkg::word_t     read_data_o
);
  logic [ue_pkg::PositionBits-1:0] last_offsets_q[ue_pkg::PAIR_SLOTS];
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

  ram #(
      .Width(ue_pkg::WordBits),
      .Depth(ue_pkg::PAIR_SLOTS * ue_pkg::RECORD_WORDS)
  ) words (
      .clk_i,
      .write_i(write_i && keeps),
      .write_address_i({write_slot_i, is_id ? ue_pkg::PositionBits'(0) : symbols_d}),
      .write_data_i(write_data_i.word),
      .read_i,
      .read_address_i({read_slot_i, read_offset_i}),
      .read_data_o
  );
endmodule
