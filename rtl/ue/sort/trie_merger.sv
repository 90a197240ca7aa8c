// Merges two whole runs, a word a clock. An end mark has the lowest position, so it waits for the
// other run to finish.
module trie_merger (
    input  logic          first_valid_i,
    output logic          first_ready_o,
    input  ue_pkg::trie_t first_i,

    input  logic          second_valid_i,
    output logic          second_ready_o,
    input  ue_pkg::trie_t second_i,

    output logic          out_valid_o,
    input  logic          out_ready_i,
    output ue_pkg::trie_t out_o,
    output logic          from_first_o
);
  logic take_second;

  trie_comparator order (
      .first_position_i(first_i.position),
      .first_word_i(first_i.word),
      .second_position_i(second_i.position),
      .second_word_i(second_i.word),
      .take_first_o(from_first_o),
      .take_second_o(take_second)
  );

  assign out_valid_o = first_valid_i && second_valid_i;
  assign out_o = from_first_o ? first_i : second_i;
  assign first_ready_o = out_valid_o && out_ready_i && from_first_o;
  assign second_ready_o = out_valid_o && out_ready_i && take_second;
endmodule
