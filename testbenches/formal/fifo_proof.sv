// The fifo, with nothing assumed of either side.
module fifo_proof #(
    parameter int Width = 32,
    parameter int Depth = 4,
    parameter bit Registered = 1'b0
) (
    input logic             clk_i,
    input logic             rst_i,
    input logic             in_valid_i,
    input logic [Width-1:0] in_data_i,
    input logic             out_ready_i
);
  logic in_ready_o, out_valid_o;
  logic [Width-1:0] out_data_o;
  (* hierconn *) wire [$clog2(Depth)-1:0] \dut.head_q , \dut.tail_q , \dut.watched_address ;
  (* hierconn *) wire [$clog2(Depth + 1)-1:0] \dut.count_q ;
  (* hierconn *) wire [Width-1:0] \dut.watched_word , \dut.ahead_q ;

  kbsim_fifo #(Width, Depth, Registered) dut (.*);

  // For the induction: the RAM has read ahead.
  logic was_reset_o;

  power_up power_up (.*);

  always_comb begin
    if (Registered && was_reset_o && \dut.count_q != 0 &&
        \dut.head_q == \dut.watched_address )
      assert ((Registered ? \dut.ahead_q : '0) == \dut.watched_word );
  end

  fifo_properties #(Width, Depth) properties (
      .in_ready_i(in_ready_o),
      .out_valid_i(out_valid_o),
      .out_data_i(out_data_o),
      .head_i(\dut.head_q ),
      .tail_i(\dut.tail_q ),
      .count_i(\dut.count_q ),
      .watched_address_i(\dut.watched_address ),
      .watched_word_i(\dut.watched_word ),
      .*
  );
endmodule
