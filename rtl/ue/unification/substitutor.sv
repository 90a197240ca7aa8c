// Copies one string up to its end mark, a word a clock, with one variable replaced by a term.
// Each substitutor keeps its own copy of the term, so that an element's three strings move
// independently. What goes past `limit_i` symbols is dropped, and the end mark says so.
module substitutor #(
    parameter int StringWords = ue_pkg::STRING_WORDS
) (
    input logic                   clk_i,
    input logic                   start_i,    // a string begins on the next clock
    input logic                   replace_i,
    input logic                   discard_i,  // copy only the end mark
    input ue_pkg::binding_t       binding_i,
    input ue_pkg::string_length_t limit_i,

    input  logic          in_valid_i,
    output logic          in_ready_o,
    input  ue_pkg::word_t in_i,

    output logic          out_valid_o,
    input  logic          out_ready_i,
    output ue_pkg::word_t out_o
);
  localparam int IndexBits = $clog2(StringWords);

  ue_pkg::string_length_t length_q;
  ue_pkg::string_index_t index_d, index_q;
  ue_pkg::word_t term_symbol, variable;
  logic truncated_q, is_end, term_ends, steps;

  assign is_end = ue_pkg::is_end(in_i);
  assign variable = ue_pkg::variable(binding_i.variable);
  assign term_ends = index_q == binding_i.index;

  always_comb begin
    {in_ready_o, out_valid_o, steps} = '0;
    out_o = in_i;
    if (in_valid_i) begin
      if (!is_end && (discard_i || length_q == limit_i)) begin
        in_ready_o = 1'b1;
      end else if (replace_i && in_i == variable) begin
        out_valid_o = 1'b1;
        out_o = term_symbol;
        steps = out_ready_i;
        in_ready_o = out_ready_i && term_ends;
      end else begin
        out_valid_o = 1'b1;
        if (is_end && truncated_q) out_o = in_i | ue_pkg::END_TRUNCATED;
        in_ready_o = out_ready_i;
      end
    end
  end

  assign index_d = start_i || term_ends ? '0 : index_q + 1'b1;

  always_ff @(posedge clk_i) begin
    if (start_i || steps) index_q <= index_d;
    if (start_i) begin
      length_q <= '0;
      truncated_q <= 1'b0;
    end else if (in_valid_i) begin
      if (!out_valid_o) truncated_q <= !discard_i;
      else if (out_ready_i) length_q <= length_q + 1'b1;
    end
  end

  // The read register always holds the term's next symbol.
  kbsim_ram #(
      .Width(ue_pkg::WordBits),
      .Depth(StringWords),
      .WriteThrough(1'b1)
  ) term (
      .clk_i,
      .write_i(binding_i.write),
      .write_address_i(IndexBits'(binding_i.index)),
      .write_data_i(binding_i.word),
      .read_i(start_i || steps),
      .read_address_i(IndexBits'(index_d)),
      .read_data_o(term_symbol)
  );
endmodule
