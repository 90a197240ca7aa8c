// The switch at the head of the ring (SW in Morita et al., Figure 11). It connects all three lanes
// to one source for a whole pair. A pair that is going round again has the right of way.
module entry_switch (
    input logic clk_i,
    input logic rst_i,

    input  ue_pkg::lane_set_t new_valid_i,
    output ue_pkg::lane_set_t new_ready_o,

    input  ue_pkg::lane_set_t again_valid_i,
    output ue_pkg::lane_set_t again_ready_o,

    output ue_pkg::lane_set_t out_valid_o,
    input  ue_pkg::lane_set_t out_ready_i,
    input  ue_pkg::lanes_t    out_i,
    output logic              again_o,      // selects the words that come back as out_i

    output logic lap_o  // a pair starts another lap
);
  ue_pkg::lane_set_t open_q, ends;
  logic is_free;

  assign out_valid_o = open_q & (again_o ? again_valid_i : new_valid_i);
  assign new_ready_o = again_o ? '0 : open_q & out_ready_i;
  assign again_ready_o = again_o ? open_q & out_ready_i : '0;

  assign ends = out_valid_o & out_ready_i & ue_pkg::end_marks(out_i);
  assign is_free = open_q == '0;
  assign lap_o   = is_free && again_valid_i[ue_pkg::LaneUnifier];

  always_ff @(posedge clk_i) begin
    if (rst_i) begin
      open_q  <= '0;
      again_o <= 1'b0;
    end else if (lap_o || (is_free && new_valid_i[ue_pkg::LaneUnifier])) begin
      open_q  <= '1;
      again_o <= lap_o;
    end else begin
      open_q <= open_q & ~ends;
    end
  end
endmodule
