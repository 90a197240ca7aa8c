// In simulation, holds a stream to the contract in kbsim_fifo.sv. It is no hardware.
module kbsim_stream_check (
    input logic        clk_i,
    input logic        rst_i,
    input logic        valid_i,
    input logic        ready_i,
    input logic [31:0] data_i
);
`ifndef SYNTHESIS
  logic is_stalled_q;
  logic [31:0] data_q;

  always @(posedge clk_i) begin
    is_stalled_q <= !rst_i && valid_i && !ready_i;
    data_q <= data_i;
    if (!rst_i && is_stalled_q) begin
      assert (valid_i && data_i == data_q)
      else $error("a word was withdrawn or changed before it was taken");
    end
  end
`endif
endmodule
