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

  logic [Width-1:0] words_q[Depth];
  logic [Width-1:0] ahead_q;  // if Registered: the word at the head
  logic [AddressBits-1:0] head_q, tail_q;
  logic [CountBits-1:0] count_q;  // leaves out the word at the output

  function automatic logic [AddressBits-1:0] after(input logic [AddressBits-1:0] address);
    after = !WrapsByItself && address == Last ? '0 : address + 1'b1;
  endfunction

  assign in_ready_o = count_q != CountBits'(Depth);

  // Queues are most of the design, so this one is written for a simulator's sake too. With no wires
  // outside the process, it costs nothing while its clock is stopped. The memory is written after
  // its reads and read nowhere else, so the write need not be deferred.
  always_ff @(posedge clk_i) begin : step
    logic push, fetch;
    logic [AddressBits-1:0] head;

    push = in_valid_i && in_ready_o;
    fetch = 1'b0;
    head = head_q;
    if (!out_valid_o || out_ready_i) begin
      fetch = count_q != '0;
      out_valid_o <= fetch;
    end
    if (fetch) begin
      out_data_o <= Registered ? ahead_q : words_q[head_q];
      head = after(head_q);
    end
    // A block RAM's output is slow. Reading one word ahead leaves it a clock of its own.
    if (Registered) begin
      ahead_q <= words_q[head];
      if (push && tail_q == head) ahead_q <= in_data_i;
    end
    if (push) begin
      /* verilator lint_off BLKSEQ */ words_q[tail_q] = in_data_i;  /* verilator lint_on BLKSEQ */
      tail_q <= after(tail_q);
    end
    head_q  <= head;
    count_q <= count_q + CountBits'(push) - CountBits'(fetch);
    if (rst_i) {head_q, tail_q, count_q, out_valid_o} <= '0;
  end

`ifdef FORMAL
  // As in kbsim_ram.sv.
  (* anyconst *) logic [AddressBits-1:0] watched_address;
  logic [Width-1:0] watched_word;

  assign watched_word = words_q[watched_address];
`endif
endmodule
