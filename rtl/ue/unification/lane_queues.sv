// A queue for each of a pair's three lanes.
module lane_queues #(
    parameter int Depth = 4,
    parameter bit RegisteredQueues = 1'b0
) (
    input logic clk_i,
    input logic rst_i,

    input  ue_pkg::lane_set_t in_valid_i,
    output ue_pkg::lane_set_t in_ready_o,
    input  ue_pkg::lanes_t    in_i,

    output ue_pkg::lane_set_t out_valid_o,
    input  ue_pkg::lane_set_t out_ready_i,
    output ue_pkg::lanes_t    out_o
);
  for (genvar lane = 0; lane < ue_pkg::Lanes; lane++) begin : lanes
    kbsim_fifo #(
        .Width(ue_pkg::WordBits),
        .Depth(Depth),
        .Registered(RegisteredQueues)
    ) queue (
        .clk_i,
        .rst_i,
        .in_valid_i (in_valid_i[lane]),
        .in_ready_o (in_ready_o[lane]),
        .in_data_i  (in_i[lane*ue_pkg::WordBits+:ue_pkg::WordBits]),
        .out_valid_o(out_valid_o[lane]),
        .out_ready_i(out_ready_i[lane]),
        .out_data_o (out_o[lane*ue_pkg::WordBits+:ue_pkg::WordBits])
    );
  end
endmodule
