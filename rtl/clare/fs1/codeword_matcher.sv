// Judges index entries a byte at a time, against all the nodes of the query in parallel.
//
// A node lacks if the query has a bit for it that the entry's codeword has not. The entry passes
// if every node that lacks is masked, which is to say that the clause has a variable at or above
// it. A query's variable has no bits, and so never lacks.
module codeword_matcher #(
    parameter int Fs1CodewordWords = clare_pkg::FS1_CODEWORD_WORDS
) (
    input logic       clk_i,
    input logic       searching_i,
    input logic [2:0] codeword_words_i,

    input logic             query_write_i,
    input logic [6:0]       query_address_i,  // the node, and the word of its bits
    input clare_pkg::word_t query_data_i,

    input logic       takes_byte_i,
    input logic [7:0] byte_i,

    output logic       judged_o,
    output logic       accepted_o,
    output logic [7:0] record_words_o  // of the clause that the entry stands for
);
  localparam int Nodes = clare_pkg::FS1_NODES;
  localparam int Words = Fs1CodewordWords;
  localparam int WordBits = $clog2(Words);

  logic [31:0] query_q[Nodes*Words];
  logic [Nodes-1:0] mask_q, lacks_q;
  logic [2:0] word_q;  // 0 is the header
  logic [1:0] lane_q;
  logic [WordBits-1:0] codeword_word;
  logic is_last_byte;

  assign codeword_word = word_q[WordBits-1:0] - 1'b1;
  assign is_last_byte = word_q == codeword_words_i && lane_q == 2'd3;
  assign accepted_o = judged_o && (lacks_q & ~mask_q) == '0;

  always_ff @(posedge clk_i) begin
    if (query_write_i && query_address_i < 7'(Nodes * Words))
      query_q[query_address_i[5+WordBits-1:0]] <= query_data_i;

    judged_o <= searching_i && takes_byte_i && is_last_byte;
    if (!searching_i) {word_q, lane_q} <= '0;
    else if (takes_byte_i) {word_q, lane_q} <= is_last_byte ? '0 : {word_q, lane_q} + 1'b1;

    if (takes_byte_i && word_q == '0) begin
      {record_words_o, mask_q} <= {byte_i, record_words_o, mask_q[Nodes-1:8]};
      lacks_q <= '0;
    end else if (takes_byte_i) begin
      for (int node = 0; node < Nodes; node++)
        if ((query_q[{5'(node), codeword_word}][8*lane_q+:8] & ~byte_i) != '0)
          lacks_q[node] <= 1'b1;
    end
  end
endmodule
