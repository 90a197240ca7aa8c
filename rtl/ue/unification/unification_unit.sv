// The unification unit (UNU, Morita et al., section 4.4 and Figure 11): a chain of elements closed
// into a ring. A pair that needs n bindings is settled by the (n + 1)th element that it meets.
//
//   pairs -> entry_switch -> element 0 -> ... -> the last in use -> exit_switch -> unifiers
//                 ^                                                      |
//                 +--------------------- return_queues <-----------------+
//
// The ring cannot lock: at most PAIR_SLOTS pairs are ever in it, and the return queues hold that
// many at their longest, so the chain can always empty.
module unification_unit (
    input logic                   clk_i,
    input logic                   rst_i,
    input ue_pkg::element_count_t elements_i,
    input ue_pkg::string_length_t limit_i,

    input  ue_pkg::lane_set_t in_valid_i,
    output ue_pkg::lane_set_t in_ready_o,
    input  ue_pkg::lanes_t    in_i,

    output logic          out_valid_o,
    input  logic          out_ready_i,
    output ue_pkg::word_t out_o,

    output logic [ue_pkg::ELEMENTS-1:0] busy_o,
    output logic [ue_pkg::ELEMENTS-1:0] blocked_o,
    output logic [ue_pkg::ELEMENTS-1:0] binds_o,
    output logic                         lap_o
);
  localparam int Elements = ue_pkg::ELEMENTS;
  localparam int Unifier = ue_pkg::LaneUnifier;
  localparam int Marks = 2;  // the head and the end of a string

  // Link n enters element n.
  logic [ue_pkg::Lanes-1:0] valid[Elements+1];
  logic [ue_pkg::Lanes-1:0] ready[Elements+1];
  logic [ue_pkg::Lanes*ue_pkg::WordBits-1:0] words[Elements+1];

  ue_pkg::lane_set_t foot_valid, foot_ready, return_valid, return_ready, again_valid, again_ready;
  ue_pkg::lanes_t foot, again;

  entry_switch entry_switch (
      .clk_i,
      .rst_i,
      .new_valid_i(in_valid_i),
      .new_ready_o(in_ready_o),
      .new_i(in_i),
      .again_valid_i(again_valid),
      .again_ready_o(again_ready),
      .again_i(again),
      .out_valid_o(valid[0]),
      .out_ready_i(ready[0]),
      .out_o(words[0]),
      .lap_o
  );

  for (genvar n = 0; n < Elements; n++) begin : chain
    unification_element element (
        .clk_i,
        .rst_i,
        .limit_i,
        .in_valid_i(32'(elements_i) == n ? '0 : valid[n]),
        .in_ready_o(ready[n]),
        .in_i(words[n]),
        .out_valid_o(valid[n+1]),
        .out_ready_i(32'(elements_i) == n + 1 ? foot_ready : ready[n+1]),
        .out_o(words[n+1]),
        .activity_o({blocked_o[n], busy_o[n]}),
        .binds_o(binds_o[n])
    );
  end

  assign ready[Elements] = '0;
  assign foot_valid = valid[elements_i];
  assign foot = words[elements_i];

  assign out_o = foot[Unifier*ue_pkg::WordBits+:ue_pkg::WordBits];
  assign return_valid[Unifier-1:0] = foot_valid[Unifier-1:0];
  assign foot_ready[Unifier-1:0] = return_ready[Unifier-1:0];

  exit_switch exit_switch (
      .clk_i,
      .in_valid_i(foot_valid[Unifier]),
      .in_ready_o(foot_ready[Unifier]),
      .in_i(out_o),
      .again_valid_o(return_valid[Unifier]),
      .again_ready_i(return_ready[Unifier]),
      .settled_valid_o(out_valid_o),
      .settled_ready_i(out_ready_i)
  );

  lane_queues #(
      .Depth(ue_pkg::PAIR_SLOTS * (ue_pkg::STRING_WORDS + Marks))
  ) return_queues (
      .clk_i,
      .rst_i,
      .in_valid_i(return_valid),
      .in_ready_o(return_ready),
      .in_i(foot),
      .out_valid_o(again_valid),
      .out_ready_i(again_ready),
      .out_o(again)
  );

`ifndef SYNTHESIS
  always_ff @(posedge clk_i) if (!rst_i) assert ((return_valid & ~return_ready) == '0);
`endif
endmodule
