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
  logic variable_is_left, from_right_q, present;
  logic [OwedBits-1:0] owed_d, owed_q;  // arguments announced but not yet seen

  assign variable_is_left = ue_pkg::is_variable(left_i);
  assign clash_o = differ_i && !variable_is_left && !ue_pkg::is_variable(right_i);

  assign present = extract_i && (from_right_q ? right_valid_i : left_valid_i);
  assign term_o = from_right_q ? right_i : left_i;
  assign truncated_o = present && ue_pkg::is_end(term_o);
  assign term_valid_o = present && !ue_pkg::is_end(term_o);
  assign arity = ue_pkg::arity(term_o);
  assign owed_d = owed_q + OwedBits'(arity) - 1'b1;
  assign term_last_o = owed_q == 1 && arity == '0;

  assign left_ready_o = differ_i ? variable_is_left : term_valid_o && !from_right_q;
  assign right_ready_o = differ_i ? !variable_is_left : term_valid_o && from_right_q;

  always_ff @(posedge clk_i) begin
    if (differ_i) begin
      from_right_q <= variable_is_left;
      variable_o <= variable_is_left ? left_i[ue_pkg::VariableBits-1:0]
                                     : right_i[ue_pkg::VariableBits-1:0];
      owed_q <= 1;
    end else if (term_valid_o) begin
      owed_q <= owed_d;
    end
  end
endmodule
