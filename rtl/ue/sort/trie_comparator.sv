// Decides which of two trie walks goes next in their descending merge.
//
// Both heads hang from the path to the last word put out, so the deeper one goes first, and at one
// depth the greater symbol. Equal symbols are one node of the merged trie: both are taken and one
// goes out. No comparison ever goes back to the start of a key, and none needs any state.
module trie_comparator (
    input  ue_pkg::position_t first_position_i,
    input  ue_pkg::word_t     first_word_i,
    input  ue_pkg::position_t second_position_i,
    input  ue_pkg::word_t     second_word_i,
    output logic              take_first_o,
    output logic              take_second_o
);
  logic [ue_pkg::PositionBits+ue_pkg::WordBits-1:0] first, second;
  logic first_at_leaf;  // leaves never combine: under one key, all of the first walk's go first

  assign first = {first_position_i, first_word_i};
  assign second = {second_position_i, second_word_i};
  assign first_at_leaf = first_position_i == ue_pkg::LeafPosition;
  assign take_first_o = first_at_leaf || first >= second;
  assign take_second_o = !first_at_leaf && second >= first;
endmodule
