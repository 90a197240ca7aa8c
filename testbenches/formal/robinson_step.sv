// One step of Robinson's algorithm, stated on whole strings with no clock. It gives any one word of
// each of the three strings that an element should put out.
//
// The strings are the same up to their first disagreement. If there is none, the pair is unified;
// two function symbols clash; and a variable, the left if there are two, is bound to the term
// opposite unless it occurs there. The binding is then applied to all that follows the
// disagreement, and to the old unifier, and is put in front of that.
module robinson_step #(
    parameter int Words = 5, // of each string, with its end mark and what pads it
    parameter int PairSlots = ue_pkg::PAIR_SLOTS,
    localparam int SlotBits = $clog2(PairSlots)
) (
    input logic [Words*ue_pkg::WordBits-1:0] left_i,
    input logic [Words*ue_pkg::WordBits-1:0] right_i,
    input logic [Words*ue_pkg::WordBits-1:0] bindings_i,
    input logic [SlotBits-1:0]                     slot_i,
    input logic [                       4:0] limit_i,     // a string is cut after so many symbols

    input  logic [ue_pkg::Lanes*5-1:0] places_i,
    output ue_pkg::lanes_t             words_o,
    output ue_pkg::verdict_t           verdict_o,
    output logic [                4:0] term_length_o
);
  localparam int W = ue_pkg::WordBits;
  localparam logic [W-1:0] End = W'(ue_pkg::TAG_MARK << ue_pkg::TAG_SHIFT);

  logic [Words*W-1:0] left, right, term, left_rest, right_rest, rest;
  logic [W-1:0] variable;
  logic [4:0] owed;
  logic binds_left, occurs;

  always_comb begin
    {left, right} = {left_i, right_i};
    for (int n = 1; n < Words; n++) begin
      if (left[W-1:0] == right[W-1:0]) begin
        left  = {End, left[Words*W-1:W]};
        right = {End, right[Words*W-1:W]};
      end
    end

    binds_left = ue_pkg::is_variable(left[W-1:0]);
    variable = binds_left ? left[W-1:0] : right[W-1:0];
    term = binds_left ? right : left;

    {rest, owed, term_length_o, occurs} = {term, 5'd1, 5'd0, 1'b0};
    for (int n = 0; n < Words - 1; n++) begin
      if (owed != '0) begin
        owed = owed + ue_pkg::arity(term[n*W+:W]) - 1'b1;
        occurs = occurs || term[n*W+:W] == variable;
        term_length_o = n + 1;
        rest = term >> (n + 1) * W;
      end
    end
    left_rest  = binds_left ? left >> W : rest;
    right_rest = binds_left ? rest : right >> W;

    if (left == right) verdict_o = ue_pkg::VERDICT_UNIFIED;
    else if (!ue_pkg::is_variable(variable)) verdict_o = ue_pkg::VERDICT_CLASH;
    else if (occurs) verdict_o = ue_pkg::VERDICT_OCCURS;
    else verdict_o = ue_pkg::VERDICT_OPEN;
  end

  // The word at `place` in `text` with the binding applied, if there is one.
  function automatic logic [W-1:0] applied(input logic [(Words+2)*W-1:0] text,
                                           input logic [4:0] place);
    logic [4:0] start;
    logic is_replaced;

    start   = '0;
    applied = End;
    for (int n = 0; n < Words + 2; n++) begin
      is_replaced = verdict_o == ue_pkg::VERDICT_OPEN && text[n*W+:W] == variable;
      if (place >= start) applied = text[n*W+:W];
      for (int k = 0; k < Words - 1; k++) begin
        if (is_replaced && place == start + k) applied = term[k*W+:W];
      end
      start = start + (is_replaced ? term_length_o : 1);
    end
    if (place == limit_i && applied != End) applied = End | ue_pkg::END_TRUNCATED;
  endfunction

  logic [4:0] left_place, right_place, unifier_place;
  logic [(Words+2)*W-1:0] unifier;
  logic [W-1:0] binder;

  assign {unifier_place, right_place, left_place} = places_i;
  assign binder = ue_pkg::mark(ue_pkg::MARK_BIND, W'(variable[ue_pkg::VariableBits-1:0]));
  assign unifier = verdict_o == ue_pkg::VERDICT_OPEN ? {bindings_i, variable, binder} :
      verdict_o == ue_pkg::VERDICT_UNIFIED ? bindings_i : End;
  assign words_o = {
    unifier_place == '0 ? ue_pkg::head(verdict_o, slot_i) : applied(unifier, unifier_place - 1'b1),
    applied(right_rest, right_place),
    applied(left_rest, left_place)
  };
endmodule
