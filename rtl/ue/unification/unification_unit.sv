// The unification unit (UNU, Morita et al., section 4.4), in both configurations of Figure 11. A
// pair that needs n bindings is settled by the (n + 1)th element that it meets.
//
// The ring is a chain closed by two switches:
//
//   pairs -> entry_switch -> element 0 -> ... -> the last in use -> exit_switch -> unifiers
//                 ^                                                      |
//                 +--------------------- return_queues <-----------------+
//
// The network is a crossbar that takes a pair from any element to any idle one:
//
//   pairs ---------> +----------+ -> unifiers
//   elements ------> | crossbar | -> elements
//   return_queues -> +----------+ -> return_queues
//
// Neither can lock. At most PAIR_SLOTS pairs are ever in the unit, and the return queues have room
// for all of them at their longest, so an element can always be emptied.
module unification_unit #(
    parameter int Elements = ue_pkg::ELEMENTS,
    parameter int StringWords = ue_pkg::STRING_WORDS,
    parameter int PairSlots = ue_pkg::PAIR_SLOTS,
    parameter bit RegisteredQueues = 1'b0,
    parameter bit ClockGates = 1'b0,
    parameter bit HasNetwork = 1'b1,
    localparam int ElementBits = $clog2(Elements + 1)
) (
    input logic                   clk_i,
    input logic                   rst_i,
    input logic                   network_i,
    input logic [ElementBits-1:0] elements_i,
    input ue_pkg::string_length_t limit_i,

    input  ue_pkg::lane_set_t in_valid_i,
    output ue_pkg::lane_set_t in_ready_o,
    input  ue_pkg::lanes_t    in_i,

    output logic          out_valid_o,
    input  logic          out_ready_i,
    output ue_pkg::word_t out_o,

    output logic [Elements-1:0] busy_o,
    output logic [Elements-1:0] blocked_o,
    output logic [Elements-1:0] binds_o,
    output logic                lap_o
);
  localparam int Ports = Elements + 2;
  localparam int PortBits = $clog2(Elements + 2);
  localparam int W = ue_pkg::WordBits;
  localparam int Lanes = ue_pkg::Lanes;
  localparam int Unifier = ue_pkg::LaneUnifier;
  localparam int Return = Elements;
  localparam int Outside = Elements + 1;

  // What comes from, and goes to, each element, the return queues and the outside.
  logic [Lanes-1:0] from_valid[Ports];
  logic [Lanes-1:0] from_ready[Ports];
  logic [Lanes*W-1:0] from[Ports];
  logic [Lanes-1:0] to_valid[Ports];
  logic [Lanes-1:0] to_ready[Ports];
  logic [Lanes*W-1:0] to[Ports];
  logic [Elements-1:0] idle;

  // ---- What is connected
  for (genvar n = 0; n < Elements; n++) begin : pool
    logic clk, is_idle;

    assign idle[n] = is_idle && n < 32'(elements_i);

    // The clock runs from a pair's arrival until its last word has left the element.
    kbsim_clock_gate #(
        .Gates(ClockGates)
    ) gate (
        .clk_i,
        .enable_i(rst_i || to_valid[n][Unifier] || !is_idle),
        .clk_o(clk)
    );

    unification_element #(
        .StringWords(StringWords),
        .RegisteredQueues(RegisteredQueues)
    ) element (
        .clk_i(clk),
        .rst_i,
        .limit_i,
        .in_valid_i(to_valid[n]),
        .in_ready_o(to_ready[n]),
        .in_i(to[n]),
        .out_valid_o(from_valid[n]),
        .out_ready_i(from_ready[n]),
        .out_o(from[n]),
        .idle_o(is_idle),
        .activity_o({blocked_o[n], busy_o[n]}),
        .binds_o(binds_o[n])
    );

`ifndef SYNTHESIS
    // Within the element, its message would keep Verilator from sharing the elements' code.
    always @(posedge clk) begin
      if (!rst_i && element.has_pair) begin
        assert (ue_pkg::is_mark(to[n][Unifier*W+:W], ue_pkg::MARK_HEAD))
        else $error("a unifier does not start with a head");
      end
    end
`endif
  end

  // One string more than the slots: a pair can be coming back while it is still being read out.
  lane_queues #(
      .Depth((PairSlots + 1) * (StringWords + 2)),
      .RegisteredQueues(RegisteredQueues)
  ) return_queues (
      .clk_i,
      .rst_i,
      .in_valid_i(to_valid[Return]),
      .in_ready_o(to_ready[Return]),
      .in_i(to[Return]),
      .out_valid_o(from_valid[Return]),
      .out_ready_i(from_ready[Return]),
      .out_o(from[Return])
  );

  assign from_valid[Outside] = in_valid_i;
  assign from[Outside] = in_i;
  assign in_ready_o = from_ready[Outside];
  assign out_valid_o = to_valid[Outside][Unifier];
  assign out_o = to[Outside][Unifier*W+:W];
  assign to_ready[Outside] = {out_ready_i, 2'b00};

  // ---- The ring's switches
  logic [PortBits-1:0] foot;
  ue_pkg::lane_set_t entry_valid, new_ready, again_ready;
  logic entry_is_again, ring_lap, exit_ready, again_valid, settled_valid;

  assign foot = PortBits'(elements_i) - 1'b1;

  entry_switch entry_switch (
      .clk_i,
      .rst_i(rst_i || (HasNetwork && network_i)),
      .new_valid_i(in_valid_i),
      .new_ready_o(new_ready),
      .again_valid_i(from_valid[Return]),
      .again_ready_o(again_ready),
      .out_valid_o(entry_valid),
      .out_ready_i(to_ready[0]),
      .out_i(to[0]),
      .again_o(entry_is_again),
      .lap_o(ring_lap)
  );

  exit_switch exit_switch (
      .clk_i,
      .in_valid_i(from_valid[foot][Unifier]),
      .in_ready_o(exit_ready),
      .in_i(from[foot][Unifier*W+:W]),
      .again_valid_o(again_valid),
      .again_ready_i(to_ready[Return][Unifier]),
      .settled_valid_o(settled_valid),
      .settled_ready_i(out_ready_i)
  );

  // ---- The ring's wires
  logic [PortBits-1:0] ring_source[Ports];
  logic [Lanes-1:0] ring_valid[Ports];
  logic [Lanes-1:0] ring_ready[Ports];

  for (genvar n = 0; n < Ports; n++) begin : ring
    if (n == 0) begin : head
      assign ring_source[n] = entry_is_again ? PortBits'(Return) : PortBits'(Outside);
      assign ring_valid[n]  = entry_valid;
    end else if (n < Elements) begin : chain
      assign ring_source[n] = PortBits'(n - 1);
      assign ring_valid[n]  = foot == PortBits'(n - 1) ? '0 : from_valid[n-1];
    end else begin : tail
      assign ring_source[n] = foot;
      assign ring_valid[n] = n == Return ? {again_valid, from_valid[foot][Unifier-1:0]}
                                         : {settled_valid, 2'b00};
    end

    if (n < Elements) begin : element_output
      assign ring_ready[n] = foot == PortBits'(n) ? {exit_ready, to_ready[Return][Unifier-1:0]}
                                                  : to_ready[n+1];
    end else begin : entry
      assign ring_ready[n] = n == Return ? again_ready : new_ready;
    end
  end

  // ---- At each port, a choice between the ring and the crossbar
  if (HasNetwork) begin : crossbar
    logic [Ports-1:0] open_head, settled_head, connected;
    logic [Ports*Lanes-1:0] ends, lanes;
    logic [Ports*PortBits-1:0] destinations, sources;
    logic lap;

    network_arbiter #(
        .Elements(Elements),
        .ClockGates(ClockGates)
    ) network_arbiter (
        .clk_i,
        .rst_i,
        .enable_i(network_i),
        .idle_i(idle),
        .open_head_i(open_head),
        .settled_head_i(settled_head),
        .ends_i(ends),
        .lanes_o(lanes),
        .destination_o(destinations),
        .connected_o(connected),
        .source_o(sources),
        .lap_o(lap)
    );

    assign lap_o = network_i ? lap : ring_lap;

    for (genvar n = 0; n < Ports; n++) begin : ports
      logic [PortBits-1:0] source;
      logic is_open;

      assign source = network_i ? sources[n*PortBits+:PortBits] : ring_source[n];
      assign to[n] = from[source];
      assign to_valid[n] = !network_i ? ring_valid[n] :
          connected[n] ? from_valid[source] & lanes[source*Lanes+:Lanes] : '0;
      assign from_ready[n] = !network_i ? ring_ready[n] :
          to_ready[destinations[n*PortBits+:PortBits]] & lanes[n*Lanes+:Lanes];

      // The first word on the unifier lane of a source that is not connected is always a head.
      assign is_open = ue_pkg::verdict(from[n][Unifier*W+:W]) == 3'(ue_pkg::VERDICT_OPEN);
      assign open_head[n] = network_i && from_valid[n][Unifier] && is_open;
      assign settled_head[n] = network_i && from_valid[n][Unifier] && !is_open;
      assign ends[n*Lanes+:Lanes] = from_valid[n] & from_ready[n] & ue_pkg::end_marks(from[n]);
    end
  end else begin : ring_alone
    logic unused_idle;

    assign unused_idle = ^idle;
    assign lap_o = ring_lap;

    for (genvar n = 0; n < Ports; n++) begin : ports
      if (n > 0 && n < Elements) begin : chain
        assign to[n] = from[n-1];
      end else begin : switched
        assign to[n] = from[ring_source[n]];
      end
      assign to_valid[n] = ring_valid[n];
      assign from_ready[n] = ring_ready[n];
    end
  end

`ifndef SYNTHESIS
  always @(posedge clk_i) begin
    if (!rst_i) begin
      assert ((to_valid[Return] & ~to_ready[Return]) == '0)
      else $error("the return queues are full, so the unit could lock");
    end
  end
`endif
endmodule
