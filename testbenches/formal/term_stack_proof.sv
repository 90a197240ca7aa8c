// The term stack never writes past its memory or over a record that it keeps, and it flags every
// record that starts above the window.
module term_stack_proof #(
    parameter int RecordWords = ue_pkg::RECORD_WORDS,
    parameter int StackWords = ue_pkg::STACK_WORDS,
    localparam int StackBits = $clog2(StackWords + 2 * RecordWords)
) (
    input logic                   clk_i,
    input logic                   rst_i,
    input logic                   note_i,
    input logic                   cut_i,
    input ue_pkg::position_t      position_i,
    input logic                   write_i,
    input ue_pkg::record_t        write_data_i,
    input ue_pkg::position_t      offset_i,
    input logic                   push_i,
    input logic                   read_i,
    input logic [StackBits-1:0] read_address_i
);
  localparam int LevelBits = 32 + 2 * StackBits;

  (* anyconst *) logic [31:0] window_base_i;
  (* anyconst *) logic [StackBits-1:0] window_words_i;
  logic in_window_o, overflowed_o, was_reset_o;
  logic [StackBits-1:0] top_o, record_count_o;
  (* hierconn *) wire [31:0] \dut.height ;
  (* hierconn *) wire [ue_pkg::PositionBits-1:0] \dut.class_levels.watched_address ;
  (* hierconn *) wire [LevelBits-1:0] \dut.class_levels.watched_word ;
  (* hierconn *) wire [StackBits-1:0] \dut.records.watched_address ;
  (* hierconn *) wire [ue_pkg::RecordBits-1:0] \dut.records.watched_word ;

  term_stack dut (
      .read_data_o(),
      .*
  );
  power_up power_up (.*);

  function automatic logic is_in_bounds(input logic [LevelBits-1:0] level);
    logic [31:0] height;
    logic [StackBits-1:0] top, records;

    {height, top, records} = level;
    is_in_bounds = records <= top && top < window_words_i + RecordWords &&
        top <= (height > window_base_i ? height - window_base_i : 0);
  endfunction

  logic is_watched, noted_q, cut_elsewhere_q, lost_q, was_kept_q;
  logic [ue_pkg::RecordBits-1:0] word_q;

  assign is_watched = position_i == \dut.class_levels.watched_address ;

  always_ff @(posedge clk_i) begin
    noted_q <= !rst_i && (noted_q || (note_i && is_watched));
    cut_elsewhere_q <= !rst_i && cut_i && !is_watched;
    lost_q <= !rst_i && (lost_q || (push_i && \dut.height >= 33'(window_base_i) + window_words_i));
    was_kept_q <= !rst_i && \dut.records.watched_address < top_o;
    word_q <= \dut.records.watched_word ;
  end

  always_comb begin
    assume (window_words_i <= StackWords);
    if (was_reset_o) begin
      if (cut_i && is_watched) assume (noted_q);
      if (push_i) assume (offset_i < RecordWords - 1);
      if (push_i) assume (\dut.height < 32'hffff_ffff - RecordWords);

      // This takes nothing on trust. If any level ever came back out of bounds, one would be the
      // first, and the solver may watch that one's position.
      if (cut_elsewhere_q) assume (is_in_bounds({\dut.height , top_o, record_count_o}));

      assert (is_in_bounds({\dut.height , top_o, record_count_o}));
      if (noted_q) assert (is_in_bounds(\dut.class_levels.watched_word ));
      if (was_kept_q) assert (\dut.records.watched_word == word_q);
      assert (overflowed_o == lost_q);

      cover (overflowed_o && top_o > window_words_i && write_i);
      cover (noted_q && cut_i && is_watched && record_count_o == 2 && window_base_i != '0);
    end
  end
endmodule
