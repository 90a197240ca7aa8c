// Makes and breaks the connections of the switching network (SWNW in Morita et al., Figure 11).
// A connection joins one source to one destination for a whole pair.
//
//   sources:       the elements, then the return queues, then new pairs
//   destinations:  the elements, then the return queues, then the way out
//
// Each clock, one settled pair may get the way out and one open pair an idle element. With none
// idle, a pair that is holding an element goes to the return queues, so the network cannot lock.
// Lower sources go first, which finishes old pairs before it starts new ones.
module network_arbiter #(
    parameter int Elements = ue_pkg::ELEMENTS,
    parameter bit ClockGates = 1'b0,
    localparam int Ports = Elements + 2,
    localparam int PortBits = $clog2(Elements + 2)
) (
    input logic clk_i,
    input logic rst_i,
    input logic enable_i,

    input logic [Elements-1:0] idle_i,  // in use, and holding no part of any pair

    input logic [              Ports-1:0] open_head_i,     // by source
    input logic [              Ports-1:0] settled_head_i,
    input logic [Ports*ue_pkg::Lanes-1:0] ends_i,          // an end mark moves

    output logic [Ports*ue_pkg::Lanes-1:0] lanes_o,        // by source
    output logic [     Ports*PortBits-1:0] destination_o,
    output logic [              Ports-1:0] connected_o,    // by destination
    output logic [     Ports*PortBits-1:0] source_o,

    output logic lap_o  // a pair leaves the return queues
);
  localparam int Lanes = ue_pkg::Lanes;
  localparam int Return = Elements;
  localparam int Outside = Elements + 1;

  function automatic logic [PortBits-1:0] lowest(input logic [Ports-1:0] set);
    lowest = '0;
    for (int n = Ports - 1; n >= 0; n--) if (set[n]) lowest = PortBits'(n);
  endfunction

  logic clk, routes_open, routes_settled;
  logic [Ports-1:0] sending, finishing, open_waiting, settled_waiting, free;
  logic [PortBits-1:0] open_source, open_destination, settled_source;

  always_comb begin
    open_waiting = open_head_i & ~sending;
    settled_waiting = settled_head_i & ~sending;
    free = {2'b01, idle_i} & ~connected_o;
    {open_source, open_destination, settled_source, routes_open, routes_settled} = '0;
    if (open_waiting != '0 && free != '0) begin
      open_source = lowest(open_waiting);
      open_destination = lowest(free);
      routes_open = open_destination != PortBits'(Return) || open_source < PortBits'(Return);
    end
    if (settled_waiting != '0 && !connected_o[Outside]) begin
      settled_source = lowest(settled_waiting);
      routes_settled = 1'b1;
    end
  end

  assign lap_o = routes_open && open_source == PortBits'(Return);

  for (genvar n = 0; n < Ports; n++) begin : ports
    logic [Lanes-1:0] lanes_d, lanes_q;
    logic [PortBits-1:0] destination_q, source_q;
    logic connected_q;

    assign lanes_d = lanes_q & ~ends_i[n*Lanes+:Lanes];
    assign sending[n] = lanes_q != '0;
    assign finishing[n] = lanes_d == '0;

    always_ff @(posedge clk) begin
      if (rst_i) begin
        lanes_q <= '0;
        destination_q <= '0;
      end else if (routes_open && open_source == PortBits'(n)) begin
        lanes_q <= '1;
        destination_q <= open_destination;
      end else if (routes_settled && settled_source == PortBits'(n)) begin
        lanes_q <= Lanes'(1 << ue_pkg::LaneUnifier);
        destination_q <= PortBits'(Outside);
      end else begin
        lanes_q <= lanes_d;
      end

      if (rst_i) begin
        connected_q <= 1'b0;
        source_q <= '0;
      end else if (n == Outside ? routes_settled
                                : routes_open && open_destination == PortBits'(n)) begin
        connected_q <= 1'b1;
        source_q <= n == Outside ? settled_source : open_source;
      end else if (finishing[source_q]) begin
        connected_q <= 1'b0;
      end
    end

    assign lanes_o[n*Lanes+:Lanes] = lanes_q;
    assign destination_o[n*PortBits+:PortBits] = destination_q;
    assign connected_o[n] = connected_q;
    assign source_o[n*PortBits+:PortBits] = source_q;
  end

  kbsim_clock_gate #(
      .Gates(ClockGates)
  ) gate (
      .clk_i,
      .enable_i(rst_i || enable_i),
      .clk_o(clk)
  );
endmodule
