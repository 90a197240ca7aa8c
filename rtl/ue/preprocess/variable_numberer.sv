// Numbers each record's variables by first appearance in the string as linearised. Only then does
// a descending sort put every term before its instances (Morita et al., section 4.2).
module variable_numberer #(
    parameter int MaxVariables = ue_pkg::MAX_VARIABLES
) (
    input logic clk_i,
    input logic rst_i,

    input  logic          in_valid_i,
    output logic          in_ready_o,
    input  ue_pkg::trie_t in_i,

    output logic          out_valid_o,
    input  logic          out_ready_i,
    output ue_pkg::trie_t out_o
);
  localparam int Variables = 2 * MaxVariables;
  localparam int VariableBits = $clog2(2 * MaxVariables);

  logic [Variables-1:0] seen_q;
  logic [VariableBits-1:0] count_q, old_number, new_number;
  ue_pkg::trie_t held;
  logic take, is_first;

  assign take = in_valid_i && in_ready_o;
  assign old_number = in_i.word[VariableBits-1:0];
  assign is_first = ue_pkg::is_variable(in_i.word) && !seen_q[old_number];

  always_ff @(posedge clk_i) begin
    if (rst_i || (take && in_i.last)) begin
      seen_q  <= '0;
      count_q <= '0;
    end else if (take && is_first) begin
      seen_q[old_number] <= 1'b1;
      count_q <= count_q + 1'b1;
    end
  end

  kbsim_ram #(
      .Width(VariableBits),
      .Depth(Variables),
      .WriteThrough(1'b1)
  ) new_numbers (
      .clk_i,
      .write_i(take && is_first),
      .write_address_i(old_number),
      .write_data_i(count_q),
      .read_i(take),
      .read_address_i(old_number),
      .read_data_o(new_number)
  );

  kbsim_stream_register #(
      .Width(ue_pkg::TrieBits)
  ) word_register (
      .clk_i,
      .rst_i,
      .in_valid_i,
      .in_ready_o,
      .in_data_i (in_i),
      .out_valid_o,
      .out_ready_i,
      .out_data_o(held)
  );

  assign out_o.last = held.last;
  assign out_o.position = held.position;
  assign out_o.word = ue_pkg::is_variable(held.word) ?
      ue_pkg::variable(ue_pkg::VariableBits'(new_number)) : held.word;
endmodule
