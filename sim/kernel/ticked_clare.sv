// CLARE as a run with no waveform uses it, built for the speed of simulation.
module ticked_clare (
    input logic tick_i,
    input logic rst_i,

    input  logic                              write_i,
    input  logic [clare_pkg::WINDOW_BITS-1:0] address_i,
    input  clare_pkg::word_t                  data_i,
    output clare_pkg::word_t                  data_o,
    output logic                              has_room_o,
    output logic [                       2:0] status_o,

    output logic                                      judged_o,
    output logic                                      accepted_o,
    output logic                                      polling_o,
    output logic [$clog2(clare_pkg::STORE_WORDS)-1:0] micro_address_o,
    input  logic [   $clog2(clare_pkg::COUNTERS)-1:0] counter_select_i,
    output logic [                              47:0] counter_o
);
  logic clk_i;

  tick_clock clock (
      .tick_i,
      .clk_o(clk_i)
  );

  clare clare (.*);
endmodule
