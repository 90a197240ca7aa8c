// A memory with one write port and one clocked read port: the shape of an FPGA's block RAM.
// The read data holds until the next read.
module kbsim_ram #(
    parameter int Width = 32,
    parameter int Depth = 256,
    parameter bit WriteThrough = 1'b0  // a read of the word being written returns the new word
) (
    input  logic                     clk_i,
    input  logic                     write_i,
    input  logic [$clog2(Depth)-1:0] write_address_i,
    input  logic [        Width-1:0] write_data_i,
    input  logic                     read_i,
    input  logic [$clog2(Depth)-1:0] read_address_i,
    output logic [        Width-1:0] read_data_o
);
  logic [Width-1:0] words_q[Depth];

  always_ff @(posedge clk_i) begin
    if (write_i) words_q[write_address_i] <= write_data_i;
    if (read_i) begin
      read_data_o <= words_q[read_address_i];
      if (WriteThrough && write_i && write_address_i == read_address_i) read_data_o <= write_data_i;
    end
  end

`ifdef FORMAL
  // What a proof shows of this one word, at an address of the solver's choice, holds of them all.
  (* anyconst *) logic [$clog2(Depth)-1:0] watched_address;
  logic [Width-1:0] watched_word;

  assign watched_word = words_q[watched_address];
`endif
endmodule
