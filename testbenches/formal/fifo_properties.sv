// A fifo is a queue. For the induction, this also says where in its RAM the followed word is.
module fifo_properties #(
    parameter int Width = 32,
    parameter int Depth = 4
) (
    input logic             clk_i,
    input logic             rst_i,
    input logic             in_valid_i,
    input logic             in_ready_i,
    input logic [Width-1:0] in_data_i,
    input logic             out_valid_i,
    input logic             out_ready_i,
    input logic [Width-1:0] out_data_i,

    input logic [    $clog2(Depth)-1:0] head_i,
    input logic [    $clog2(Depth)-1:0] tail_i,
    input logic [$clog2(Depth + 1)-1:0] count_i,
    input logic [    $clog2(Depth)-1:0] watched_address_i,
    input logic [            Width-1:0] watched_word_i
);
  localparam int Bits = $clog2(Depth + 3) + 1;

  logic was_reset, following;
  logic [Bits-1:0] held, ahead;
  logic [Width-1:0] word;

  function automatic logic [Bits-1:0] wrapped(input logic [Bits-1:0] address);
    wrapped = address >= Depth ? address - Depth : address;
  endfunction

  queue_properties #(
      .Width(Width),
      .Capacity(Depth + 1),
      .Latency(2)
  ) queue (
      .may_follow_i(tail_i == watched_address_i),
      .was_reset_o(was_reset),
      .held_o(held),
      .following_o(following),
      .ahead_o(ahead),
      .word_o(word),
      .*
  );

  always_comb begin
    if (was_reset) begin
      assert (head_i < Depth && count_i <= Depth && held == count_i + out_valid_i);
      assert (tail_i == wrapped(head_i + count_i));
      if (following && ahead >= out_valid_i) begin
        assert (watched_address_i == wrapped(head_i + ahead - out_valid_i));
        assert (watched_word_i == word);
      end
    end
  end
endmodule
