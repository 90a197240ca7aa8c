// The Query Memory: the query's words, and above them a cell for each of its variables.
//
// A cell that has not been written for this clause reads as its own variable. The read is not
// clocked, because MATCH goes from the address to HIT in one cycle. An FPGA's block RAM has no
// such read, so FallingEdgeReads makes it half way through the cycle, to the same effect.
module query_memory #(
    parameter bit FallingEdgeReads = clare_pkg::FallingEdgeReads
) (
    input  logic                      clk_i,
    input  logic                      clear_i,
    input  logic                      write_i,
    input  clare_pkg::query_address_t address_i,
    input  clare_pkg::word_t          data_i,
    output clare_pkg::word_t          data_o
);
  localparam int VariableBits = clare_pkg::VariableBits;
  localparam int VariableTag = clare_pkg::TAG_VARIABLE + clare_pkg::TAG_OF_QUERY;

  logic [31:0] words_q[clare_pkg::QUERY_WORDS];
  logic [clare_pkg::VARIABLES-1:0] written_q;
  logic [VariableBits-1:0] variable;
  logic is_empty_cell;
  clare_pkg::query_address_t write_address;
  clare_pkg::word_t write_data, stored_word;

  assign variable = address_i[VariableBits-1:0];
  assign is_empty_cell = address_i >= 8'(clare_pkg::QUERY_CELLS) && !written_q[variable];

  if (FallingEdgeReads) begin : falling_edge
    always_ff @(negedge clk_i) stored_word <= words_q[address_i];
  end else begin : unclocked
    assign stored_word = words_q[address_i];
  end

  propagation #(
      .Part(clare_pkg::PART_QUERY_READ)
  ) read (
      .early_i(is_empty_cell ? {8'(VariableTag), 24'(variable)} : stored_word),
      .late_o (data_o)
  );

  propagation #(
      .Part (clare_pkg::PART_QUERY_WRITE),
      .Width(clare_pkg::QueryBits + 32)
  ) write (
      .early_i({address_i, data_i}),
      .late_o ({write_address, write_data})
  );

  always_ff @(posedge clk_i) begin
    if (write_i) words_q[write_address] <= write_data;

    if (clear_i) written_q <= '0;
    else if (write_i && write_address >= 8'(clare_pkg::QUERY_CELLS))
      written_q[write_address[VariableBits-1:0]] <= 1'b1;
  end
endmodule
