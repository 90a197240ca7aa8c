// Lists the parts of each stored tuple's record: its join attributes, its id, then the other
// attributes that were selected. An attribute's start address comes out of the tuple store on the
// same clock as its part comes out of here.
module attribute_extractor #(
    parameter int MaxAttributes = ue_pkg::MAX_ATTRIBUTES,
    localparam int AttributeBits = $clog2(MaxAttributes)
) (
    input logic                                   clk_i,
    input logic                                   rst_i,
    input logic [MaxAttributes*AttributeBits-1:0] selection_i,
    input logic [                AttributeBits:0] selected_i,
    input logic [                AttributeBits:0] keys_i,

    input  logic          stored_valid_i,
    output logic          stored_ready_o,
    input  ue_pkg::word_t stored_i,

    output logic                     start_read_o,
    output ue_pkg::bank_t            start_bank_o,
    output logic [AttributeBits-1:0] start_attribute_o,

    output logic          part_valid_o,
    input  logic          part_ready_i,
    output ue_pkg::part_t part_o
);
  logic [AttributeBits:0] step_q;
  logic [AttributeBits-1:0] place;
  ue_pkg::part_t part;
  logic is_end, register_ready;

  assign is_end = ue_pkg::is_end(stored_i);
  assign part.last = is_end || step_q == selected_i;
  assign part.is_key = !is_end && step_q < keys_i;
  assign part.literal = is_end || step_q == keys_i;
  assign part.bank = start_bank_o;
  assign part.word = stored_i;

  // The id takes a step but no place in the selection.
  assign place = AttributeBits'(step_q) - AttributeBits'(step_q > keys_i);
  assign start_attribute_o = selection_i[place*AttributeBits+:AttributeBits];
  assign start_read_o = stored_valid_i && register_ready;
  assign stored_ready_o = register_ready && part.last;

  always_ff @(posedge clk_i) begin
    if (rst_i) begin
      step_q <= '0;
      start_bank_o <= '0;
    end else if (start_read_o) begin
      step_q <= part.last ? '0 : step_q + 1'b1;
      if (part.last) start_bank_o <= start_bank_o + 1'b1;
    end
  end

  kbsim_stream_register #(
      .Width(ue_pkg::PartBits)
  ) part_register (
      .clk_i,
      .rst_i,
      .in_valid_i (stored_valid_i),
      .in_ready_o (register_ready),
      .in_data_i  (part),
      .out_valid_o(part_valid_o),
      .out_ready_i(part_ready_i),
      .out_data_o (part_o)
  );
endmodule
