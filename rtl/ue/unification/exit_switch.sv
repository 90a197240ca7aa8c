// The switch at the foot of the ring (SW in Morita et al., Figure 11). A unifier leaves if its head
// says that the pair is settled. Only open pairs still have strings, so those need no switch.
module exit_switch (
    input logic clk_i,

    input  logic          in_valid_i,
    output logic          in_ready_o,
    input  ue_pkg::word_t in_i,

    output logic again_valid_o,
    input  logic again_ready_i,
    output logic settled_valid_o,
    input  logic settled_ready_i
);
  logic again, again_q;

  assign again = ue_pkg::is_mark(in_i, ue_pkg::MARK_HEAD) ?
      ue_pkg::verdict(in_i) == 3'(ue_pkg::VERDICT_OPEN) : again_q;

  assign again_valid_o = in_valid_i && again;
  assign settled_valid_o = in_valid_i && !again;
  assign in_ready_o = again ? again_ready_i : settled_ready_i;

  always_ff @(posedge clk_i) if (in_valid_i) again_q <= again;
endmodule
