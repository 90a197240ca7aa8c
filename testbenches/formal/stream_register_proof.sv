// The stream register is a queue of one word, and never costs a clock of throughput.
module stream_register_proof (
    input logic        clk_i,
    input logic        rst_i,
    input logic        in_valid_i,
    input logic [31:0] in_data_i,
    input logic        out_ready_i
);
  logic in_ready_o, out_valid_o;
  logic [31:0] out_data_o;

  kbsim_stream_register dut (.*);

  queue_properties properties (
      .in_ready_i(in_ready_o),
      .out_valid_i(out_valid_o),
      .out_data_i(out_data_o),
      .may_follow_i(1'b1),
      .was_reset_o(),
      .held_o(),
      .following_o(),
      .ahead_o(),
      .word_o(),
      .*
  );

  always_comb if (out_ready_i) assert (in_ready_o);
endmodule
