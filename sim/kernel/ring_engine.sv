// The engine as most runs use it, built for the speed of simulation: one sorter, and a ring.
//
// The clock gates look at their enables while the clock is low, which is between two ticks. So an
// input that opens a gate must be evaluated before the tick.
module ring_engine (
    input logic tick_i,
    input logic rst_i,

    input logic        register_write_i,
    input logic [ 7:0] register_address_i,
    input logic [31:0] register_data_i,

    input  logic        left_valid_i,
    output logic        left_ready_o,
    input  logic [31:0] left_i,

    input  logic        right_valid_i,
    output logic        right_ready_o,
    input  logic [31:0] right_i,

    output logic        out_valid_o,
    input  logic        out_ready_i,
    output logic [31:0] out_o,

    output logic        fallback_valid_o,
    input  logic        fallback_ready_i,
    output logic [31:0] fallback_o,

    output logic busy_o,
    output logic another_pass_o,
    output logic active_o,
    output logic settled_o,

    input  logic [$clog2(ue_pkg::COUNTERS)-1:0] counter_select_i,
    output logic [                        47:0] counter_o
);
  logic clk_i;

  tick_clock clock (
      .tick_i,
      .clk_o(clk_i)
  );

  unification_engine #(
      .ClockGates(1'b1),
      .HasNetwork(1'b0)
  ) unification_engine (
      .register_address_i(register_address_i & ~(8'(ue_pkg::REGISTER_READ))),  // none is read back
      .*
  );
endmodule
