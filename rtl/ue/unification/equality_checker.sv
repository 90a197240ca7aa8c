// The equality check unit (ECU): step 2 of Robinson's algorithm. It drops the symbols on which the
// two strings agree, since no later substitution can part them, until both end or they differ.
module equality_checker (
    input logic enable_i,

    input logic          left_valid_i,
    input ue_pkg::word_t left_i,
    input logic          right_valid_i,
    input ue_pkg::word_t right_i,

    output logic agree_o,      // take both symbols
    output logic differ_o,
    output logic equal_o,      // both strings have ended: the set is a singleton
    output logic truncated_o   // the rest of a string was lost, so there is no telling
);
  logic ended, is_whole;

  assign ended = ue_pkg::is_end(left_i) || ue_pkg::is_end(right_i);
  assign is_whole = !ue_pkg::has_flag(left_i, ue_pkg::END_TRUNCATED);

  // Whole strings hold the same number of terms, so after agreeing they end together.
  always_comb begin
    {agree_o, differ_o, equal_o, truncated_o} = '0;
    if (enable_i && left_valid_i && right_valid_i) begin
      if (!ended && left_i == right_i) agree_o = 1'b1;
      else if (!ended) differ_o = 1'b1;
      else if (left_i == right_i && is_whole) equal_o = 1'b1;
      else truncated_o = 1'b1;
    end
  end
endmodule
