// Writes runs as page words. Positions count up within a key, so one mark before its first symbol
// gives them all. Every run gets an end mark, and the last one's ends the job.
module run_packer (
    input logic clk_i,
    input logic rst_i,

    input  logic          in_valid_i,
    output logic          in_ready_o,
    input  ue_pkg::trie_t in_i,
    input  logic          in_ends_run_i,

    output logic          out_valid_o,
    input  logic          out_ready_i,
    output ue_pkg::word_t out_o
);
  logic starts_record_q, owes_end_q;
  logic is_end, owes_position;
  ue_pkg::word_t position, end_mark;

  assign is_end = in_i.position == ue_pkg::EndPosition;
  assign owes_position = starts_record_q && !is_end && in_i.position != ue_pkg::LeafPosition;
  assign out_valid_o = in_valid_i || owes_end_q;
  assign in_ready_o = out_ready_i && !owes_end_q && !owes_position;

  assign position = ue_pkg::mark(ue_pkg::MARK_POSITION, ue_pkg::WordBits'(in_i.position));
  assign end_mark = ue_pkg::mark(ue_pkg::MARK_END, owes_end_q ? '0 : ue_pkg::END_OF_JOB);
  assign out_o = owes_end_q || is_end ? end_mark : owes_position ? position : in_i.word;

  always_ff @(posedge clk_i) begin
    if (rst_i) begin
      starts_record_q <= 1'b1;
      owes_end_q <= 1'b0;
    end else if (out_valid_o && out_ready_i) begin
      if (!owes_end_q) starts_record_q <= in_ready_o && in_i.last;
      owes_end_q <= in_ready_o && in_ends_run_i && !is_end;
    end
  end
endmodule
