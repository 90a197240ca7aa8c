// What any queue between two streams owes, seen from its ports alone. It follows one word of the
// solver's choice: if the nth word out is the nth word in, none is lost, made up or out of order.
module queue_properties #(
    parameter int Width = 32,
    parameter int Capacity = 1,
    parameter int Latency = 1  // clocks through the empty queue: 1 or 2
) (
    input logic             clk_i,
    input logic             rst_i,
    input logic             in_valid_i,
    input logic             in_ready_i,
    input logic [Width-1:0] in_data_i,
    input logic             out_valid_i,
    input logic             out_ready_i,
    input logic [Width-1:0] out_data_i,
    input logic             may_follow_i,

    output logic                          was_reset_o,
    output logic [$clog2(Capacity + 2):0] held_o,
    output logic                          following_o,
    output logic [$clog2(Capacity + 2):0] ahead_o,      // of the word that is followed
    output logic [             Width-1:0] word_o
);
  (* anyseq *) logic chosen;
  logic enters, leaves, out_kept, was_empty_q;

  assign enters = in_valid_i && in_ready_i;
  assign leaves = out_valid_i && out_ready_i;

  power_up power_up (.*);

  stream_contract #(Width) out_contract (
      .clk_i,
      .rst_i,
      .valid_i(out_valid_i),
      .ready_i(out_ready_i),
      .data_i (out_data_i),
      .kept_o (out_kept)
  );

  always_ff @(posedge clk_i) begin
    held_o <= rst_i ? '0 : held_o + enters - leaves;
    was_empty_q <= held_o == leaves;
    if (rst_i) begin
      following_o <= 1'b0;
    end else if (!following_o) begin
      following_o <= enters && may_follow_i && chosen;
      ahead_o <= held_o - leaves;
      word_o <= in_data_i;
    end else if (leaves) begin
      following_o <= ahead_o != '0;
      ahead_o <= ahead_o - 1'b1;
    end
  end

  always_comb begin
    if (was_reset_o) begin
      assert (out_kept);
      assert (held_o <= Capacity);
      if (held_o == '0) assert (!out_valid_i);
      if (following_o) assert (ahead_o < held_o);
      if (following_o && ahead_o == '0 && out_valid_i) assert (out_data_i == word_o);

      // Valid does not wait for ready, and no room goes unused.
      if (held_o != '0 && (Latency == 1 || !was_empty_q)) assert (out_valid_i);
      if (held_o < Capacity) assert (in_ready_i);

      cover (following_o && ahead_o == '0 && leaves && enters);
      cover (held_o == Capacity && in_valid_i && !in_ready_i);
    end
  end
endmodule
