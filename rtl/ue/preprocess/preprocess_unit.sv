// The preprocess unit (PRU, Morita et al., section 4.1): turns each tuple into a record whose key
// is the string of its join attributes. Each record is a sorted run of one.
//
//   tuples -> tuple_store -> attribute_extractor -> lineariser -> variable_numberer -> records
module preprocess_unit #(
    parameter int MaxAttributes = ue_pkg::MAX_ATTRIBUTES,
    parameter int MaxVariables = ue_pkg::MAX_VARIABLES,
    parameter int RecordWords = ue_pkg::RECORD_WORDS,
    localparam int AttributeBits = $clog2(MaxAttributes)
) (
    input logic                                   clk_i,
    input logic                                   rst_i,
    input logic                                   level_order_i,
    input ue_pkg::value_t                         first_id_i,
    input logic [                AttributeBits:0] attributes_i,
    input logic [MaxAttributes*AttributeBits-1:0] selection_i,
    input logic [                AttributeBits:0] selected_i,
    input logic [                AttributeBits:0] keys_i,

    input  logic          in_valid_i,
    output logic          in_ready_o,
    input  ue_pkg::word_t in_i,

    output logic          out_valid_o,
    input  logic          out_ready_i,
    output ue_pkg::trie_t out_o,

    output logic          reject_valid_o,
    input  logic          reject_ready_i,
    output ue_pkg::word_t reject_o,

    output ue_pkg::activity_t activity_o
);
  logic stored_valid, stored_ready, part_valid, part_ready, string_valid, string_ready;
  logic start_read, node_read, free_bank;
  ue_pkg::word_t stored;
  ue_pkg::part_t part;
  ue_pkg::trie_t string_word;
  ue_pkg::bank_t start_bank, node_bank;
  logic [AttributeBits-1:0] start_attribute;
  ue_pkg::position_t start, node_address, next_sibling;
  ue_pkg::node_t node;

  tuple_store #(
      .MaxAttributes(MaxAttributes),
      .MaxVariables(MaxVariables),
      .RecordWords(RecordWords)
  ) tuple_store (
      .clk_i,
      .rst_i,
      .first_id_i,
      .attributes_i,
      .in_valid_i,
      .in_ready_o,
      .in_i,
      .stored_valid_o(stored_valid),
      .stored_ready_i(stored_ready),
      .stored_o(stored),
      .free_bank_i(free_bank),
      .reject_valid_o,
      .reject_ready_i,
      .reject_o,
      .start_read_i(start_read),
      .start_bank_i(start_bank),
      .start_attribute_i(start_attribute),
      .start_o(start),
      .node_read_i(node_read),
      .node_bank_i(node_bank),
      .node_address_i(node_address),
      .node_o(node),
      .next_sibling_o(next_sibling)
  );

  attribute_extractor #(
      .MaxAttributes(MaxAttributes)
  ) attribute_extractor (
      .clk_i,
      .rst_i,
      .selection_i,
      .selected_i,
      .keys_i,
      .stored_valid_i(stored_valid),
      .stored_ready_o(stored_ready),
      .stored_i(stored),
      .start_read_o(start_read),
      .start_bank_o(start_bank),
      .start_attribute_o(start_attribute),
      .part_valid_o(part_valid),
      .part_ready_i(part_ready),
      .part_o(part)
  );

  lineariser #(
      .RecordWords(RecordWords)
  ) lineariser (
      .clk_i,
      .rst_i,
      .level_order_i,
      .part_valid_i(part_valid),
      .part_ready_o(part_ready),
      .part_i(part),
      .start_i(start),
      .node_read_o(node_read),
      .node_bank_o(node_bank),
      .node_address_o(node_address),
      .node_i(node),
      .next_sibling_i(next_sibling),
      .free_bank_o(free_bank),
      .out_valid_o(string_valid),
      .out_ready_i(string_ready),
      .out_o(string_word)
  );

  variable_numberer #(
      .MaxVariables(MaxVariables)
  ) variable_numberer (
      .clk_i,
      .rst_i,
      .in_valid_i(string_valid),
      .in_ready_o(string_ready),
      .in_i(string_word),
      .out_valid_o,
      .out_ready_i,
      .out_o
  );

  assign activity_o.busy = (in_valid_i && in_ready_o) || (out_valid_o && out_ready_i);
  assign activity_o.blocked = out_valid_o && !out_ready_i;
endmodule
