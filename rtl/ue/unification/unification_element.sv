// A unification element (Morita et al., section 4.4 and Figure 10): one round of Robinson's
// algorithm on streams.
//
//   left, right -> ECU -> DEU -> rest of both strings ----> SAU -> left, right
//                          +---> OCU -> binding --+---------^
//   unifier --------------------------------------+-------> USU -> unifier
//
// A pair is three strings on three lanes (ue_pkg::Lane...), each closed by an end mark. Once it is
// settled it is its unifier alone, and later elements pass that on.
module unification_element #(
    parameter int StringWords = ue_pkg::STRING_WORDS,
    parameter bit RegisteredQueues = 1'b0
) (
    input logic                   clk_i,
    input logic                   rst_i,
    input ue_pkg::string_length_t limit_i,

    input  ue_pkg::lane_set_t in_valid_i,
    output ue_pkg::lane_set_t in_ready_o,
    input  ue_pkg::lanes_t    in_i,

    output ue_pkg::lane_set_t out_valid_o,
    input  ue_pkg::lane_set_t out_ready_i,
    output ue_pkg::lanes_t    out_o,

    output logic              idle_o,      // it holds no part of any pair
    output ue_pkg::activity_t activity_o,
    output logic              binds_o
);
  localparam int W = ue_pkg::WordBits;
  localparam int Left = ue_pkg::LaneLeft;
  localparam int Right = ue_pkg::LaneRight;
  localparam int Unifier = ue_pkg::LaneUnifier;
  localparam int QueueWords = 64;  // most strings fit, so an element need not wait for the next

  typedef enum logic [1:0] {
    Compare,
    Extract,
    Emit
  } state_e;

  state_e state_d, state_q;
  ue_pkg::verdict_t verdict_d, verdict_q, verdict_in;
  logic has_pair, is_open, emit;

  assign verdict_in = ue_pkg::verdict(in_i[Unifier*W+:W]);
  assign has_pair = state_q == Compare && in_valid_i[Unifier];
  assign is_open = verdict_in == 3'(ue_pkg::VERDICT_OPEN);

  // ---- Examining the pair
  logic agree, differ, equal, compare_truncated, clash, extract_truncated, occurs;
  logic term_valid, term_last;
  logic [1:0] extractor_ready;
  ue_pkg::variable_t variable;
  ue_pkg::word_t term;
  ue_pkg::binding_t binding;

  equality_checker equality_checker (
      .enable_i(has_pair && is_open),
      .left_valid_i(in_valid_i[Left]),
      .left_i(in_i[Left*W+:W]),
      .right_valid_i(in_valid_i[Right]),
      .right_i(in_i[Right*W+:W]),
      .agree_o(agree),
      .differ_o(differ),
      .equal_o(equal),
      .truncated_o(compare_truncated)
  );

  disagreement_extractor disagreement_extractor (
      .clk_i,
      .differ_i(differ),
      .extract_i(state_q == Extract),
      .left_valid_i(in_valid_i[Left]),
      .left_ready_o(extractor_ready[Left]),
      .left_i(in_i[Left*W+:W]),
      .right_valid_i(in_valid_i[Right]),
      .right_ready_o(extractor_ready[Right]),
      .right_i(in_i[Right*W+:W]),
      .clash_o(clash),
      .variable_o(variable),
      .term_valid_o(term_valid),
      .term_last_o(term_last),
      .term_o(term),
      .truncated_o(extract_truncated)
  );

  occurrence_checker occurrence_checker (
      .clk_i,
      .start_i(differ),
      .variable_i(variable),
      .term_valid_i(term_valid),
      .term_last_i(term_last),
      .term_i(term),
      .occurs_o(occurs),
      .binds_o,
      .binding_o(binding)
  );

  always_comb begin
    emit = 1'b1;
    verdict_d = verdict_q;
    if (has_pair && !is_open) verdict_d = verdict_in;
    else if (equal) verdict_d = 3'(ue_pkg::VERDICT_UNIFIED);
    else if (clash) verdict_d = 3'(ue_pkg::VERDICT_CLASH);
    else if (occurs) verdict_d = 3'(ue_pkg::VERDICT_OCCURS);
    else if (compare_truncated || extract_truncated) verdict_d = 3'(ue_pkg::VERDICT_OVERFLOW);
    else if (binds_o) verdict_d = 3'(ue_pkg::VERDICT_OPEN);
    else emit = 1'b0;
  end

  // ---- Passing it on
  logic strings_done, unifier_done;
  logic [1:0] applier_ready;
  ue_pkg::lane_set_t valid, ready;
  ue_pkg::lanes_t words;

  substitution_applier #(
      .StringWords(StringWords)
  ) substitution_applier (
      .clk_i,
      .rst_i,
      .start_i(emit && is_open),
      .bound_i(verdict_q == 3'(ue_pkg::VERDICT_OPEN)),
      .binding_i(binding),
      .limit_i,
      .done_o(strings_done),
      .in_valid_i(in_valid_i[Right:Left]),
      .in_ready_o(applier_ready),
      .in_i(in_i[Left*W+:2*W]),
      .out_valid_o(valid[Right:Left]),
      .out_ready_i(ready[Right:Left]),
      .out_o(words[Left*W+:2*W])
  );

  unifier_synthesiser #(
      .StringWords(StringWords)
  ) unifier_synthesiser (
      .clk_i,
      .rst_i,
      .start_i(emit),
      .verdict_i(verdict_q),
      .binding_i(binding),
      .limit_i,
      .done_o(unifier_done),
      .in_valid_i(in_valid_i[Unifier]),
      .in_ready_o(in_ready_o[Unifier]),
      .in_i(in_i[Unifier*W+:W]),
      .out_valid_o(valid[Unifier]),
      .out_ready_i(ready[Unifier]),
      .out_o(words[Unifier*W+:W])
  );

  lane_queues #(
      .Depth(QueueWords),
      .RegisteredQueues(RegisteredQueues)
  ) queues (
      .clk_i,
      .rst_i,
      .in_valid_i(valid),
      .in_ready_o(ready),
      .in_i(words),
      .out_valid_o,
      .out_ready_i,
      .out_o
  );

  assign in_ready_o[Right:Left] = {2{agree}} | extractor_ready | applier_ready;

  always_comb begin
    state_d = state_q;
    if (emit) state_d = Emit;
    else if (differ) state_d = Extract;
    else if (state_q == Emit && strings_done && unifier_done) state_d = Compare;
  end

  always_ff @(posedge clk_i) begin
    state_q   <= rst_i ? Compare : state_d;
    verdict_q <= verdict_d;
  end

  assign activity_o.busy = emit || (in_valid_i & in_ready_o) != '0 || (valid & ready) != '0;
  assign activity_o.blocked = (valid & ~ready) != '0;

  // It is idle once a pair's last word has left the queues.
  logic working_q;

  always_ff @(posedge clk_i) working_q <= has_pair || state_q != Compare;
  assign idle_o = !working_q && out_valid_o == '0;
endmodule
