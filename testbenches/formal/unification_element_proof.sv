// An element, given one open pair of small strings with any gaps and stalls, puts out the words
// that robinson_step names and no others. If nothing holds it up, it is done and idle in time.
module unification_element_proof #(
    parameter int Symbols = 4,  // of each string, at most
    parameter int Deadline = 20,
    parameter bit Stalls = 1'b1, // the neighbours may hold it up
    parameter int StringWords = ue_pkg::STRING_WORDS,
    parameter int PairSlots = ue_pkg::PAIR_SLOTS
) (
    input logic              clk_i,
    input logic              rst_i,
    input ue_pkg::lane_set_t offers_i,
    input ue_pkg::lane_set_t takes_i
);
  localparam int SlotBits = $clog2(PairSlots);
  localparam int W = ue_pkg::WordBits;
  localparam int Words = Symbols + 1;
  localparam int Lanes = ue_pkg::Lanes;
  localparam logic [W-1:0] End = W'(ue_pkg::TAG_MARK << ue_pkg::TAG_SHIFT);

  // ---- The pair: as many terms on each side, and no old binding or one
  (* anyconst *) logic [Words*W-1:0] any_left, any_right, any_bindings;
  (* anyconst *) logic [SlotBits-1:0] slot;
  (* anyconst *) logic [ue_pkg::StringBits:0] limit_i;
  (* anyconst *) logic [1:0] terms;
  logic [Words*W-1:0] left, right, bindings;

  // Four names and four variables.
  localparam logic [W-1:0] Used = ~((W'(1) << ue_pkg::VALUE_BITS) - 1) | 3;

  assign {left, right, bindings} = {any_left, any_right, any_bindings} & {3 * Words{Used}};

  function automatic logic holds_terms(input logic [Words*W-1:0] text, input logic [1:0] count);
    logic [4:0] owed;
    logic [W-1:0] word;

    owed = count;
    holds_terms = text[Symbols*W+:W] == End;
    for (int n = 0; n < Words; n++) begin
      word = text[n*W+:W];
      if (owed == '0) begin
        if (word != End) holds_terms = 1'b0;
      end else begin
        if (!ue_pkg::is_symbol(word)) holds_terms = 1'b0;
        if (ue_pkg::is_variable(word) && word != ue_pkg::variable(word[ue_pkg::VariableBits-1:0]))
          holds_terms = 1'b0;
        owed = owed + ue_pkg::arity(word) - 1'b1;
      end
    end
  endfunction

  always_comb begin
    assume (limit_i != '0 && limit_i <= StringWords);
    assume (holds_terms(left, terms) && holds_terms(right, terms));
    assume (bindings[Symbols*W+:W] == End);
    assume (holds_terms(bindings, 0) ||
            (ue_pkg::is_mark(bindings[W-1:0], ue_pkg::MARK_BIND) &&
             holds_terms({End, bindings[Words*W-1:W]}, 1)));
  end

  // ---- The element
  ue_pkg::lane_set_t in_valid_i, in_ready_o, out_valid_o, out_ready_i, sent, received;
  ue_pkg::lanes_t in_i, out_o, expected;
  ue_pkg::verdict_t verdict;
  logic [Lanes*5-1:0] places;
  logic [4:0] term_length;
  logic idle_o, was_reset_o;

  unification_element dut (
      .activity_o(),
      .binds_o(),
      .*
  );
  power_up power_up (.*);

  robinson_step #(Words) step (
      .left_i(left),
      .right_i(right),
      .bindings_i(bindings),
      .slot_i(slot),
      .limit_i(5'(limit_i)),
      .places_i(places),
      .words_o(expected),
      .verdict_o(verdict),
      .term_length_o(term_length)
  );

  for (genvar n = 0; n < Lanes; n++) begin : lanes
    logic [(Words+1)*W-1:0] text;
    logic [2:0] next_q = '0;
    logic [4:0] place_q = '0;
    logic offered_q = 1'b0, sent_q = 1'b0, received_q = 1'b0, is_due;
    logic [W-1:0] word;
    (* anyseq *) logic [W-1:0] noise;

    assign text = n == ue_pkg::LaneLeft ? left : n == ue_pkg::LaneRight ? right :
        {bindings, ue_pkg::head(3'(ue_pkg::VERDICT_OPEN), slot)};
    assign in_valid_i[n] = was_reset_o && !sent_q && (offered_q || offers_i[n] || !Stalls);
    assign out_ready_i[n] = takes_i[n] || !Stalls;
    assign in_i[n*W+:W] = in_valid_i[n] ? word : noise;

    always_comb begin
      word = End;
      for (int k = 0; k <= Words; k++) if (next_q == k) word = text[k*W+:W];
    end

    // A settled pair is its unifier alone.
    assign is_due = !received_q && (n == ue_pkg::LaneUnifier || verdict == ue_pkg::VERDICT_OPEN);
    assign {sent[n], received[n], places[n*5+:5]} = {sent_q, !is_due, place_q};

    always_ff @(posedge clk_i) begin
      offered_q <= in_valid_i[n] && !in_ready_o[n];
      if (in_valid_i[n] && in_ready_o[n]) {sent_q, next_q} <= {word == End, next_q + 1'b1};
      if (was_reset_o && out_valid_o[n] && out_ready_i[n])
        {received_q, place_q} <= {ue_pkg::is_end(out_o[n*W+:W]), place_q + 1'b1};
    end

    always_comb begin
      if (was_reset_o && out_valid_o[n]) assert (is_due && out_o[n*W+:W] == expected[n*W+:W]);
    end
  end

  logic [4:0] clocks_q = '0;
  logic was_held_up_q = 1'b0, is_done;

  assign is_done = sent == '1 && received == '1 && idle_o;

  always_ff @(posedge clk_i) begin
    clocks_q <= clocks_q + 1'b1;
    if (Stalls && (offers_i & takes_i) != '1) was_held_up_q <= 1'b1;
  end

  always_comb begin
    if (was_reset_o) begin
      assume (!rst_i);
      if (clocks_q == Deadline && !was_held_up_q) assert (is_done);

      cover (is_done && verdict == ue_pkg::VERDICT_UNIFIED && terms == 2);
      cover (is_done && verdict == ue_pkg::VERDICT_CLASH && was_held_up_q == Stalls);
      cover (is_done && verdict == ue_pkg::VERDICT_OCCURS);
      cover (is_done && verdict == ue_pkg::VERDICT_OPEN && term_length == Symbols - 1 &&
             places[4:0] == Symbols);
    end
  end
endmodule
