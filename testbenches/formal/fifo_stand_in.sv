// Stands for kbsim_fifo, which is proved on its own, where its clocks of delay would only
// make a proof deeper.
module kbsim_fifo #(
    parameter int Width = 32,
    parameter int Depth = 4,
    parameter bit Registered = 1'b0
) (
    input  logic             clk_i,
    input  logic             rst_i,
    input  logic             in_valid_i,
    output logic             in_ready_o,
    input  logic [Width-1:0] in_data_i,
    output logic             out_valid_o,
    input  logic             out_ready_i,
    output logic [Width-1:0] out_data_o
);
  localparam bit IsWire = 1'b1;  // or else a source of any words

  (* anyseq *) logic [Width+1:0] anything;

  assign {in_ready_o, out_valid_o, out_data_o} =
      IsWire ? {out_ready_i, in_valid_i, in_data_i} : anything;
endmodule
