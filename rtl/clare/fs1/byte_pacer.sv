// FS1's input: it queues the index's words and hands on their bytes, low byte first, at a set rate.
//
// FS1 shares FS2's clock, of which its own rate is no whole fraction. A phase accumulator picks the
// clocks that take a byte: 9 in 16 at 8 MHz are the paper's 4.5 MB/s. The phase rests while there
// is no byte, so an idle clock changes nothing.
module byte_pacer (
    input logic                              clk_i,
    input logic                              searching_i,
    input logic                              halt_i,
    input logic [clare_pkg::FS1_RATE_BITS:0] rate_i,

    input  logic             write_i,
    input  clare_pkg::word_t data_i,
    output logic             has_room_o,
    output logic             overrun_o,   // a word was lost, so no later one is taken

    output logic       has_byte_o,
    output logic       takes_byte_o,
    output logic [7:0] byte_o
);
  localparam int RateBits = clare_pkg::FS1_RATE_BITS;

  logic [RateBits-1:0] phase_q, phase_d;
  logic [1:0] lane_q;
  logic has_word, is_due, pushes, pushed_q;
  clare_pkg::word_t word;

  assign pushes = write_i && has_room_o && !overrun_o;
  assign {is_due, phase_d} = {1'b0, phase_q} + rate_i;
  assign has_byte_o = (has_word || pushed_q) && !halt_i;
  assign takes_byte_o = has_word && is_due && !halt_i;
  assign byte_o = word[8*lane_q+:8];

  kbsim_fifo #(
      .Depth(clare_pkg::FS1_INPUT_WORDS)
  ) queue (
      .clk_i,
      .rst_i      (!searching_i),
      .in_valid_i (pushes),
      .in_ready_o (has_room_o),
      .in_data_i  (data_i),
      .out_valid_o(has_word),
      .out_ready_i(takes_byte_o && lane_q == 2'd3),
      .out_data_o (word)
  );

  always_ff @(posedge clk_i) begin
    pushed_q <= pushes;
    if (!searching_i) begin
      phase_q <= '0;
      lane_q <= '0;
      overrun_o <= 1'b0;
    end else begin
      if (has_word) phase_q <= phase_d;
      if (takes_byte_o) lane_q <= lane_q + 1'b1;
      if (write_i && !has_room_o && !halt_i) overrun_o <= 1'b1;
    end
  end
endmodule
