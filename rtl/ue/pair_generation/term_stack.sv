// A term stack (TS, Morita et al., section 4.3): one relation's records whose prefixes start the
// current key. The paper's class(k) is the records with a prefix of k symbols. Classes arrive in
// rising order, so noting the stack's height at each position of the key is enough to drop all
// the classes from that position on in one clock.
//
// The memory is a window on a stack without bound. A record is kept only if it starts inside the
// window; the next pass moves the window up. So each record is kept in exactly one pass, each pair
// is made exactly once, and the passes depend only on the greatest height.
module term_stack #(
    parameter int RecordWords = ue_pkg::RECORD_WORDS,
    parameter int StackWords = ue_pkg::STACK_WORDS,
    localparam int StackBits = $clog2(StackWords + 2 * RecordWords)
) (
    input logic                 clk_i,
    input logic                 rst_i,
    input ue_pkg::word_t        window_base_i,
    input logic [StackBits-1:0] window_words_i,

    // A key symbol arrives at this position: note the height, or go back to the height noted.
    input logic              note_i,
    input logic              cut_i,
    input ue_pkg::position_t position_i,

    // The current record is written above the top, whether or not it then stays.
    input logic              write_i,
    input ue_pkg::record_t   write_data_i,
    input ue_pkg::position_t offset_i,      // of this word in its record
    input logic              push_i,        // with the record's last word, written or not

    output logic                 in_window_o,     // a record pushed now would be kept
    output logic                 overflowed_o,    // a record started above the window
    output logic [StackBits-1:0] top_o,
    output logic [StackBits-1:0] record_count_o,

    input  logic                 read_i,
    input  logic [StackBits-1:0] read_address_i,
    output ue_pkg::record_t      read_data_o
);
  localparam int OffsetBits = $clog2(RecordWords);
  localparam int StackDepth = StackWords + 2 * RecordWords;
  localparam int LevelBits = ue_pkg::WordBits + 2 * StackBits;

  ue_pkg::word_t height;  // of the stack without bound, in words
  ue_pkg::word_t into_window;
  ue_pkg::position_t length;
  logic [LevelBits-1:0] level, level_q, noted_level;
  logic was_cut_q, reaches_window;

  assign level = was_cut_q ? noted_level : level_q;
  assign {height, top_o, record_count_o} = level;
  assign length = offset_i + 1'b1;
  assign reaches_window = height >= window_base_i;
  assign into_window = height - window_base_i;
  assign in_window_o = reaches_window && into_window < ue_pkg::WordBits'(window_words_i);

  always_ff @(posedge clk_i) begin
    if (rst_i) begin
      level_q <= '0;
      was_cut_q <= 1'b0;
      overflowed_o <= 1'b0;
    end else begin
      was_cut_q <= cut_i;
      if (push_i) begin
        level_q <= {
          height + ue_pkg::WordBits'(length),
          in_window_o ? top_o + StackBits'(length) : top_o,
          record_count_o + StackBits'(in_window_o)
        };
        if (reaches_window && !in_window_o) overflowed_o <= 1'b1;
      end else begin
        level_q <= level;
      end
    end
  end

  logic unused_high_bits;  // below the default RecordWords

  assign unused_high_bits = ^position_i;

  kbsim_ram #(
      .Width(LevelBits),
      .Depth(RecordWords)
  ) class_levels (
      .clk_i,
      .write_i(note_i),
      .write_address_i(OffsetBits'(position_i)),
      .write_data_i(level),
      .read_i(cut_i),
      .read_address_i(OffsetBits'(position_i)),
      .read_data_o(noted_level)
  );

  // The last record in the window may reach past it, and the current record lies above that.
  kbsim_ram #(
      .Width(ue_pkg::RecordBits),
      .Depth(StackDepth)
  ) records (
      .clk_i,
      .write_i,
      .write_address_i(top_o + StackBits'(offset_i)),
      .write_data_i,
      .read_i,
      .read_address_i,
      .read_data_o
  );

`ifndef SYNTHESIS
  always @(posedge clk_i) begin
    if (!rst_i && write_i) begin
      assert (32'(top_o) + 32'(offset_i) < StackDepth)
      else $error("a record reaches past the end of the term stack");
    end
  end
`endif
endmodule
