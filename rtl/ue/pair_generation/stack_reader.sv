// One lane of the output unit. It reads `count_i` records from a term stack, a word a clock:
// the current record over and over, or the stack from the bottom up. On `finish_i` it sends an end
// mark.
module stack_reader #(
    parameter int RecordWords = ue_pkg::RECORD_WORDS,
    parameter int StackWords = ue_pkg::STACK_WORDS,
    localparam int StackBits = $clog2(StackWords + 2 * RecordWords)
) (
    input logic clk_i,
    input logic rst_i,

    input  logic                 start_i,
    input  logic                 repeat_i,
    input  logic [StackBits-1:0] current_i,  // where the current record starts
    input  logic [StackBits-1:0] count_i,
    input  logic                 finish_i,
    output logic                 idle_o,     // it will read no more, though a word may be waiting

    output logic                 read_o,
    output logic [StackBits-1:0] read_address_o,
    input  ue_pkg::record_t      read_data_i,

    output logic            out_valid_o,
    input  logic            out_ready_i,
    output ue_pkg::record_t out_o
);
  logic [StackBits-1:0] current_q, address_q, to_go_d, to_go_q;
  logic repeat_q, just_read_q, word_valid_q, ending_q;
  logic advance, record_ends;

  assign idle_o = just_read_q && record_ends ? to_go_q == 1 : to_go_q == '0;  // as to_go_d is 0
  assign advance = !word_valid_q || out_ready_i;
  assign record_ends = word_valid_q && read_data_i.last;
  assign to_go_d = to_go_q - StackBits'(just_read_q && record_ends);
  assign read_o = advance && !idle_o;
  assign read_address_o = record_ends && repeat_q ? current_q : address_q;

  assign out_valid_o = word_valid_q || ending_q;
  assign out_o = word_valid_q ? read_data_i : {2'b10, ue_pkg::mark(ue_pkg::MARK_END, '0)};

  always_ff @(posedge clk_i) begin
    just_read_q <= read_o;
    if (start_i) begin
      repeat_q  <= repeat_i;
      current_q <= current_i;
      address_q <= repeat_i ? current_i : '0;
    end else if (read_o) begin
      address_q <= read_address_o + 1'b1;
    end
    if (rst_i) begin
      to_go_q <= '0;
      word_valid_q <= 1'b0;
      ending_q <= 1'b0;
    end else begin
      to_go_q <= start_i ? count_i : to_go_d;
      if (advance) word_valid_q <= read_o;
      ending_q <= finish_i || (ending_q && (word_valid_q || !out_ready_i));
    end
  end

`ifndef SYNTHESIS
  always @(posedge clk_i) begin
    if (!rst_i && (start_i || finish_i)) begin
      assert (idle_o)
      else $error("the reader was started while it was reading");
    end
  end
`endif
endmodule
