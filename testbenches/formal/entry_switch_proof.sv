// The entry switch between two sources that keep the contract. A word leaves a source exactly when
// it goes out, so none is lost or reordered, and two pairs never mix on any lane.
module entry_switch_proof (
    input logic              clk_i,
    input logic              rst_i,
    input ue_pkg::lane_set_t new_valid_i,
    input ue_pkg::lanes_t    new_i,
    input ue_pkg::lane_set_t again_valid_i,
    input ue_pkg::lanes_t    again_i,
    input ue_pkg::lane_set_t out_ready_i
);
  localparam int W = ue_pkg::WordBits;
  localparam int Unifier = ue_pkg::LaneUnifier;

  ue_pkg::lane_set_t new_ready_o, again_ready_o, out_valid_o, moves, ends;
  ue_pkg::lanes_t out_i;
  logic again_o, lap_o, was_reset_o;

  assign out_i = again_o ? again_i : new_i;  // as in unification_unit
  assign moves = out_valid_o & out_ready_i;

  entry_switch dut (.*);
  power_up power_up (.*);

  for (genvar n = 0; n < ue_pkg::Lanes; n++) begin : lanes
    logic new_kept, again_kept, out_kept;

    stream_contract #(W)
        from_new (clk_i, rst_i, new_valid_i[n], new_ready_o[n], new_i[n*W+:W], new_kept),
        from_again (clk_i, rst_i, again_valid_i[n], again_ready_o[n], again_i[n*W+:W], again_kept),
        out (clk_i, rst_i, out_valid_o[n], out_ready_i[n], out_i[n*W+:W], out_kept);

    assign ends[n] = moves[n] && ue_pkg::is_end(out_i[n*W+:W]);

    always_comb begin
      assume (new_kept && again_kept);
      assert (out_kept);
    end
  end

  // The pair that is passing: where it comes from, and its strings that have yet to end.
  logic is_again_q;
  ue_pkg::lane_set_t unfinished_q;
  (* hierconn *) wire [ue_pkg::Lanes-1:0] \dut.open_q ;

  always_ff @(posedge clk_i) begin
    if (unfinished_q == '0) is_again_q <= again_valid_i[Unifier];
    if (rst_i) unfinished_q <= '0;
    else if (unfinished_q != '0) unfinished_q <= unfinished_q & ~ends;
    else if (again_valid_i[Unifier] || new_valid_i[Unifier]) unfinished_q <= '1;
  end

  always_comb begin
    if (was_reset_o) begin
      assert (out_valid_o == (unfinished_q & (is_again_q ? again_valid_i : new_valid_i)));
      if (unfinished_q != '0) assert (again_o == is_again_q);
      assert ((again_valid_i & again_ready_o) == (is_again_q ? moves : '0));
      assert ((new_valid_i & new_ready_o) == (is_again_q ? '0 : moves));
      assert (lap_o == (unfinished_q == '0 && again_valid_i[Unifier]));
      assert (unfinished_q == \dut.open_q );

      cover (lap_o && new_valid_i[Unifier]);
      cover (!is_again_q && unfinished_q == 1 && ends == 1 && again_valid_i == '1);
    end
  end
endmodule
