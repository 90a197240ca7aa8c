// Supplies the Query Memory's address: the current query word, that word's variable cell, or micro
// bits 13 to 20. The paper has only the last, and so needs a new microprogram for every query.
module query_cursor (
    input  logic                               clk_i,
    input  logic                               clear_i,
    input  logic                               step_i,
    input  logic [                        1:0] source_i,    // a QUERY_FROM_
    input  clare_pkg::query_address_t          literal_i,
    input  clare_pkg::tag_t                    tag_i,       // of the word at `address_o`
    input  logic [clare_pkg::VariableBits-1:0] variable_i,  // likewise
    output clare_pkg::query_address_t          address_o,
    output clare_pkg::tag_t                    tag_o        // of the current query word
);
  clare_pkg::query_address_t position_q;
  clare_pkg::tag_t tag_q;
  logic [clare_pkg::VariableBits-1:0] variable_q;
  logic reads_word;

  assign reads_word = source_i == 2'(clare_pkg::QUERY_FROM_WORD);
  assign tag_o = reads_word ? tag_i : tag_q;

  always_comb begin
    case (source_i)
      2'(clare_pkg::QUERY_FROM_WORD): address_o = position_q;
      2'(clare_pkg::QUERY_FROM_CELL): address_o = 8'(clare_pkg::QUERY_CELLS) | 8'(variable_q);
      default: address_o = literal_i;
    endcase
  end

  always_ff @(posedge clk_i) begin
    position_q <= clear_i ? '0 : position_q + 8'(step_i);
    if (reads_word) {tag_q, variable_q} <= {tag_i, variable_i};
  end
endmodule
