// FS1's input queue. A word from the disk is queued unless an overrun is flagged or FS1 has halted,
// and the queue's words leave as their four bytes, low byte first.
module byte_pacer_proof (
    input logic                              clk_i,
    input logic                              searching_i,
    input logic                              halt_i,
    input logic [clare_pkg::FS1_RATE_BITS:0] rate_i,
    input logic                              write_i,
    input logic [                      31:0] data_i
);
  localparam int Depth = clare_pkg::FS1_INPUT_WORDS;

  logic has_room_o, overrun_o, has_byte_o, takes_byte_o;
  logic [7:0] byte_o;
  (* hierconn *) wire \dut.has_word ;
  (* hierconn *) wire [1:0] \dut.lane_q ;
  (* hierconn *) wire [31:0] \dut.word , \dut.queue.watched_word ;
  (* hierconn *) wire [$clog2(Depth)-1:0] \dut.queue.head_q , \dut.queue.tail_q ;
  (* hierconn *) wire [$clog2(Depth)-1:0] \dut.queue.watched_address ;
  (* hierconn *) wire [$clog2(Depth + 1)-1:0] \dut.queue.count_q ;

  byte_pacer dut (.*);

  logic was_reset_q = 1'b0, lost_q;
  logic [1:0] bytes_q;  // taken of the oldest word

  always_ff @(posedge clk_i) begin
    was_reset_q <= 1'b1;
    lost_q  <= searching_i && (lost_q || (write_i && !has_room_o && !halt_i));
    bytes_q <= searching_i ? bytes_q + takes_byte_o : '0;
  end

  fifo_properties #(32, Depth) properties (
      .clk_i,
      .rst_i(!searching_i),
      .in_valid_i(write_i && !lost_q),
      .in_ready_i(has_room_o),
      .in_data_i(data_i),
      .out_valid_i(\dut.has_word ),
      .out_ready_i(takes_byte_o && bytes_q == 3),
      .out_data_i(\dut.word ),
      .head_i(\dut.queue.head_q ),
      .tail_i(\dut.queue.tail_q ),
      .count_i(\dut.queue.count_q ),
      .watched_address_i(\dut.queue.watched_address ),
      .watched_word_i(\dut.queue.watched_word )
  );

  always_comb begin
    if (was_reset_q) begin
      assert (overrun_o == lost_q && bytes_q == \dut.lane_q );
      if (takes_byte_o) assert (\dut.has_word && has_byte_o && !halt_i);
      if (takes_byte_o) assert (byte_o == 8'(\dut.word >> 8 * bytes_q));
      cover (overrun_o);
    end
  end
endmodule
