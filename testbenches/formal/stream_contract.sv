// The contract of kbsim_fifo: a word that is offered stays, unchanged, until it moves.
// A proof assumes `kept_o` of the streams that enter its block, and asserts it of those that leave.
module stream_contract #(
    parameter int Width = 32
) (
    input  logic             clk_i,
    input  logic             rst_i,
    input  logic             valid_i,
    input  logic             ready_i,
    input  logic [Width-1:0] data_i,
    output logic             kept_o
);
  logic stalled_q = 1'b0;
  logic [Width-1:0] data_q;

  assign kept_o = !stalled_q || (valid_i && data_i == data_q);

  always_ff @(posedge clk_i) begin
    stalled_q <= !rst_i && valid_i && !ready_i;
    data_q <= data_i;
  end
endmodule
