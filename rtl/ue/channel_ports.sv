// The engine's edge: a short queue on each of its three channels and on the line to the control
// processor, so that no pin reaches into the units combinationally.
module channel_ports (
    input logic clk_i,
    input logic rst_i,
    input logic idle_i,  // no job is running

    input  logic [                   1:0] channel_valid_i,
    output logic [                   1:0] channel_ready_o,
    input  logic [2*ue_pkg::WordBits-1:0] channel_i,
    output logic [                   1:0] in_valid_o,
    input  logic [                   1:0] in_ready_i,
    output logic [2*ue_pkg::WordBits-1:0] in_o,

    input  logic          out_valid_i,
    output logic          out_ready_o,
    input  ue_pkg::word_t out_i,
    output logic          channel_valid_o,
    input  logic          channel_ready_i,
    output ue_pkg::word_t channel_o,

    input  logic          report_valid_i,
    output logic          report_ready_o,
    input  ue_pkg::word_t report_i,
    output logic          fallback_valid_o,
    input  logic          fallback_ready_i,
    output ue_pkg::word_t fallback_o
);
  localparam int W = ue_pkg::WordBits;

  for (genvar side = 0; side < 2; side++) begin : inputs
    logic has_room;

    assign channel_ready_o[side] = has_room && !idle_i;

    kbsim_fifo #(
        .Width(W)
    ) queue (
        .clk_i,
        .rst_i      (idle_i),
        .in_valid_i (channel_valid_i[side]),
        .in_ready_o (has_room),
        .in_data_i  (channel_i[side*W+:W]),
        .out_valid_o(in_valid_o[side]),
        .out_ready_i(in_ready_i[side]),
        .out_data_o (in_o[side*W+:W])
    );
  end

  kbsim_fifo #(
      .Width(W)
  ) output_queue (
      .clk_i,
      .rst_i      (idle_i),
      .in_valid_i (out_valid_i),
      .in_ready_o (out_ready_o),
      .in_data_i  (out_i),
      .out_valid_o(channel_valid_o),
      .out_ready_i(channel_ready_i),
      .out_data_o (channel_o)
  );

  // This one outlives the job, in case the control processor is slow to read it.
  kbsim_fifo #(
      .Width(W)
  ) fallback_queue (
      .clk_i,
      .rst_i,
      .in_valid_i (report_valid_i && !idle_i),
      .in_ready_o (report_ready_o),
      .in_data_i  (report_i),
      .out_valid_o(fallback_valid_o),
      .out_ready_i(fallback_ready_i),
      .out_data_o (fallback_o)
  );
endmodule
