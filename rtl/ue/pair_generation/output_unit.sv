// The output unit (OU, Morita et al., section 4.3): pairs the current record with every record on
// the other relation's stack. Left records leave on lane 0 and right ones on lane 1, so the nth
// record of each lane is the nth pair.
module output_unit #(
    parameter int RecordWords = ue_pkg::RECORD_WORDS,
    parameter int StackWords = ue_pkg::STACK_WORDS,
    parameter bit RegisteredQueues = 1'b0,
    localparam int StackBits = $clog2(StackWords + 2 * RecordWords)
) (
    input logic clk_i,
    input logic rst_i,

    input  logic                 start_i,
    input  logic                 side_i,      // of the current record
    input  logic [StackBits-1:0] current_i,
    input  logic [StackBits-1:0] partners_i,
    input  logic                 finish_i,
    output logic                 idle_o,

    output logic [                     1:0] read_o,
    output logic [         2*StackBits-1:0] read_address_o,
    input  logic [2*ue_pkg::RecordBits-1:0] read_data_i,

    output logic [                     1:0] out_valid_o,
    input  logic [                     1:0] out_ready_i,
    output logic [2*ue_pkg::RecordBits-1:0] out_o
);
  localparam int QueueWords = 64;  // lets the next record load while these pairs leave

  logic [1:0] idle;

  assign idle_o = &idle;

  for (genvar side = 0; side < 2; side++) begin : lanes
    logic valid, ready;
    logic [ue_pkg::RecordBits-1:0] word;

    stack_reader #(
        .RecordWords(RecordWords),
        .StackWords(StackWords)
    ) reader (
        .clk_i,
        .rst_i,
        .start_i,
        .repeat_i(side_i == 1'(side)),
        .current_i,
        .count_i(partners_i),
        .finish_i,
        .idle_o(idle[side]),
        .read_o(read_o[side]),
        .read_address_o(read_address_o[side*StackBits+:StackBits]),
        .read_data_i(read_data_i[side*ue_pkg::RecordBits+:ue_pkg::RecordBits]),
        .out_valid_o(valid),
        .out_ready_i(ready),
        .out_o(word)
    );

    kbsim_fifo #(
        .Width(ue_pkg::RecordBits),
        .Depth(QueueWords),
        .Registered(RegisteredQueues)
    ) queue (
        .clk_i,
        .rst_i,
        .in_valid_i (valid),
        .in_ready_o (ready),
        .in_data_i  (word),
        .out_valid_o(out_valid_o[side]),
        .out_ready_i(out_ready_i[side]),
        .out_data_o (out_o[side*ue_pkg::RecordBits+:ue_pkg::RecordBits])
    );
  end
endmodule
