// The exit switch after a source that keeps the contract and starts each unifier with a head. Each
// word goes out once, as it comes in, by the way that its unifier's head names.
module exit_switch_proof (
    input logic          clk_i,
    input logic          in_valid_i,
    input ue_pkg::word_t in_i,
    input logic          again_ready_i,
    input logic          settled_ready_i
);
  logic in_ready_o, again_valid_o, settled_valid_o, in_kept, again_kept, settled_kept;
  (* hierconn *) wire \dut.again_q ;

  exit_switch dut (.*);

  stream_contract #(ue_pkg::WordBits)
      in (clk_i, 1'b0, in_valid_i, in_ready_o, in_i, in_kept),
      again (clk_i, 1'b0, again_valid_o, again_ready_i, in_i, again_kept),
      settled (clk_i, 1'b0, settled_valid_o, settled_ready_i, in_i, settled_kept);

  logic at_head_q = 1'b1, is_open, is_open_q, moves;

  assign moves   = in_valid_i && in_ready_o;
  assign is_open = at_head_q ? ue_pkg::verdict(in_i) == ue_pkg::VERDICT_OPEN : is_open_q;

  always_ff @(posedge clk_i) if (moves) {at_head_q, is_open_q} <= {ue_pkg::is_end(in_i), is_open};

  always_comb begin
    assume (in_kept);
    if (in_valid_i) assume (ue_pkg::is_mark(in_i, ue_pkg::MARK_HEAD) == at_head_q);

    assert (again_kept && settled_kept);
    assert (again_valid_o == (in_valid_i && is_open));
    assert (settled_valid_o == (in_valid_i && !is_open));
    assert (moves == (again_valid_o && again_ready_i || settled_valid_o && settled_ready_i));
    if (!at_head_q) assert (is_open_q == \dut.again_q );

    cover (moves && again_valid_o && ue_pkg::is_end(in_i));
    cover (moves && settled_valid_o && ue_pkg::is_end(in_i));
  end
endmodule
