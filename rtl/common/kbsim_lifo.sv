// A stack that takes one push or one pop a clock and shows its top word on the next.
module kbsim_lifo #(
    parameter int Width = 32,
    parameter int Depth = 256
) (
    input  logic             clk_i,
    input  logic             rst_i,
    input  logic             push_i,
    input  logic [Width-1:0] data_i,
    input  logic             pop_i,
    output logic [Width-1:0] top_o,
    output logic             empty_o
);
  localparam int AddressBits = $clog2(Depth);
  localparam int CountBits = $clog2(Depth + 1);

  logic [CountBits-1:0] count_d, count_q;

  assign count_d = count_q + CountBits'(push_i) - CountBits'(pop_i);
  assign empty_o = count_q == '0;

  kbsim_ram #(
      .Width(Width),
      .Depth(Depth),
      .WriteThrough(1'b1)
  ) store (
      .clk_i,
      .write_i(push_i),
      .write_address_i(AddressBits'(count_q)),
      .write_data_i(data_i),
      .read_i(push_i || pop_i),
      .read_address_i(AddressBits'(count_d - 1'b1)),
      .read_data_o(top_o)
  );

  always_ff @(posedge clk_i) count_q <= rst_i ? '0 : count_d;

`ifndef SYNTHESIS
  always @(posedge clk_i) begin
    if (!rst_i && push_i) begin
      assert (!pop_i && count_q != CountBits'(Depth))
      else $error("a push came with a pop, or on a full stack");
    end
    if (!rst_i && pop_i) begin
      assert (!empty_o)
      else $error("an empty stack was popped");
    end
  end
`endif
endmodule
