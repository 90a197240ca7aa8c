// A queue of Depth + 1 words between two streams. A word comes out two clocks after it went in.
//
// Every stream in the design keeps one contract: a word moves on a clock edge at which valid and
// ready are both high; valid never waits for ready, and once high it holds, with its data, until
// the word moves. No path leads through this queue from one side's handshake to the other's.
module kbsim_fifo #(
    parameter int Width = 32,
    parameter int Depth = 4,  // 2 or more; any such number passes a word a clock
    parameter bit Registered = 1'b0  // the same behaviour, with the output from flip-flops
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
  localparam int AddressBits = $clog2(Depth);
  localparam int CountBits = $clog2(Depth + 1);
  localparam logic [AddressBits-1:0] Last = AddressBits'(Depth - 1);
  localparam bit WrapsByItself = Depth == 2 ** AddressBits;

  logic [AddressBits-1:0] head_d, head_q, tail_q;
  logic [CountBits-1:0] count_q;  // leaves out the word at the output
  logic [Width-1:0] stored;
  logic push, fetch;

  assign in_ready_o = count_q != CountBits'(Depth);
  assign push = in_valid_i && in_ready_o;
  assign fetch = count_q != '0 && (!out_valid_o || out_ready_i);
  assign head_d = !fetch ? head_q : !WrapsByItself && head_q == Last ? '0 : head_q + 1'b1;

  kbsim_ram #(
      .Width(Width),
      .Depth(Depth),
      .WriteThrough(Registered)
  ) store (
      .clk_i,
      .write_i(push),
      .write_address_i(tail_q),
      .write_data_i(in_data_i),
      .read_i(Registered || fetch),
      .read_address_i(Registered ? head_d : head_q),
      .read_data_o(stored)
  );

  // A block RAM's output is slow. Reading one word ahead leaves it a clock of its own.
  if (Registered) begin : registered
    always_ff @(posedge clk_i) if (fetch) out_data_o <= stored;
  end else begin : direct
    assign out_data_o = stored;
  end

  always_ff @(posedge clk_i) begin
    if (rst_i) begin
      head_q <= '0;
      tail_q <= '0;
      count_q <= '0;
      out_valid_o <= 1'b0;
    end else begin
      if (push) tail_q <= !WrapsByItself && tail_q == Last ? '0 : tail_q + 1'b1;
      head_q <= head_d;
      count_q <= count_q + CountBits'(push) - CountBits'(fetch);
      out_valid_o <= fetch || (out_valid_o && !out_ready_i);
    end
  end
endmodule
