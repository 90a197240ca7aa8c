// The network's arbiter, with nothing assumed but that a head is either open or settled.
//
// A connection is the same seen from both ends, so the crossbar gives each word that a source sends
// to one destination and no other. It stands until each of its lanes has sent its end mark, so a
// destination sees its source's stream, contract and all, for one whole pair.
module network_arbiter_proof #(
    parameter int Elements = ue_pkg::ELEMENTS,
    localparam int Ports = Elements + 2
) (
    input logic                                          clk_i,
    input logic                                          rst_i,
    input logic [                  Elements-1:0] idle_i,
    input logic [              Ports-1:0] open_head_i,
    input logic [              Ports-1:0] settled_head_i,
    input logic [Ports*ue_pkg::Lanes-1:0] ends_i
);
  localparam int PortBits = $clog2(Elements + 2);
  localparam int Bits = PortBits;
  localparam int Lanes = ue_pkg::Lanes;
  localparam int Return = Elements;
  localparam int Outside = Elements + 1;

  logic [Ports*Lanes-1:0] lanes_o;
  logic [Ports*Bits-1:0] destination_o, source_o;
  logic [Ports-1:0] connected_o, sending, was_sending_q, starts, open_q, settled_q, was_free_q;
  logic lap_o, was_reset_o, ran_q = 1'b0, lapped_q;

  network_arbiter dut (
      .enable_i(1'b1),
      .*
  );
  power_up power_up (.*);

  assign starts = sending & ~was_sending_q;

  always_ff @(posedge clk_i) begin
    ran_q <= !rst_i;
    lapped_q <= lap_o;
    was_sending_q <= sending;
    open_q <= open_head_i & ~sending;
    settled_q <= settled_head_i & ~sending;
    was_free_q <= {2'b11, idle_i} & ~connected_o;
  end

  for (genvar n = 0; n < Ports; n++) begin : ports
    logic [Lanes-1:0] lanes, unfinished_q;
    logic [Bits-1:0] destination, destination_q, source;

    assign lanes = lanes_o[n*Lanes+:Lanes];
    assign destination = destination_o[n*Bits+:Bits];
    assign source = source_o[n*Bits+:Bits];
    assign sending[n] = lanes != '0;

    always_ff @(posedge clk_i) begin
      unfinished_q  <= lanes & ~ends_i[n*Lanes+:Lanes];
      destination_q <= destination;
    end

    always_comb begin
      if (was_reset_o) begin
        assert (destination < Ports && source < Ports);
        if (sending[n]) assert (connected_o[destination] && source_o[destination*Bits+:Bits] == n);
        if (connected_o[n]) assert (sending[source] && destination_o[source*Bits+:Bits] == n);
      end
      if (ran_q && was_sending_q[n]) assert (lanes == unfinished_q && destination == destination_q);
      if (ran_q && starts[n]) begin
        assert (was_free_q[destination]);
        if (destination == Outside) assert (settled_q[n] && lanes == 1 << ue_pkg::LaneUnifier);
        else assert (open_q[n] && lanes == '1);
        if (destination == Return) assert (n < Return && was_free_q[Return-1:0] == '0);
      end
    end
  end

  always_comb begin
    assume ((open_head_i & settled_head_i) == '0);

    // If a waiting pair has anywhere to go, one goes.
    if (ran_q) begin
      if (settled_q != '0 && was_free_q[Outside]) assert ((starts & settled_q) != '0);
      if (open_q != '0 && was_free_q[Return-1:0] != '0) assert ((starts & open_q) != '0);
      if (open_q[Return-1:0] != '0 && was_free_q[Return]) assert ((starts & open_q) != '0);
      assert (lapped_q == (starts[Return] && open_q[Return]));

      cover (connected_o[Return] && connected_o[Outside] && sending[Return] && sending[Outside]);
      cover ((was_sending_q & ~sending) != '0 && starts != '0);
    end
  end
endmodule
