// The disagreement extraction unit (DEU): takes the disagreement set off the front of the two
// strings. Two function symbols clash. Otherwise it holds the variable, the left one if there are
// two, and passes on the term opposite, a symbol a clock.
module disagreement_extractor (
    input logic clk_i,
    input logic differ_i,  // the strings differ at their first symbols
    input logic extract_i,

    input  logic          left_valid_i,
    output logic          left_ready_o,
    input  ue_pkg::word_t left_i,
    input  logic          right_valid_i,
    output logic          right_ready_o,
    input  ue_pkg::word_t right_i,

    output logic              clash_o,
    output ue_pkg::variable_t variable_o,
    output logic              term_valid_o,
    output logic              term_last_o,
    output ue_pkg::word_t     term_o,
    output logic              truncated_o    // the string ended inside the term
);
  localparam int OwedBits = ue_pkg::StringBits + ue_pkg::ARITY_BITS;

  ue_pkg::arity_t arity;
  logic variable_is_left, variable_is_right, string_ends, from_right_q;
  logic [OwedBits-1:0] owed_q;  // arguments announced but not yet seen

  assign variable_is_left = ue_pkg::is_variable(left_i);
  assign variable_is_right = ue_pkg::is_variable(right_i);
  assign term_o = from_right_q ? right_i : left_i;
  assign string_ends = ue_pkg::is_end(term_o);
  assign arity = ue_pkg::arity(term_o);

  always_comb begin
    {left_ready_o, right_ready_o, clash_o, term_valid_o, term_last_o, truncated_o} = '0;
    if (differ_i) begin
      clash_o = !variable_is_left && !variable_is_right;
      left_ready_o = variable_is_left;
      right_ready_o = !variable_is_left;
    end else if (extract_i) begin
      if (from_right_q ? right_valid_i : left_valid_i) begin
        truncated_o = string_ends;
        term_valid_o = !string_ends;
        term_last_o = owed_q == 1 && arity == '0;
        left_ready_o = !string_ends && !from_right_q;
        right_ready_o = !string_ends && from_right_q;
      end
    end
  end

  always_ff @(posedge clk_i) begin
    if (differ_i) begin
      from_right_q <= left_ready_o;
      variable_o <= left_ready_o ? left_i[ue_pkg::VariableBits-1:0]
                                 : right_i[ue_pkg::VariableBits-1:0];
      owed_q <= 1;
    end else if (term_valid_o) begin
      owed_q <= owed_q + OwedBits'(arity) - 1'b1;
    end
  end
endmodule
