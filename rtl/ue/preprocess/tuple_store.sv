// Takes tuples from a channel into a ring of banks, and notes the shape of their terms on the way:
// where each attribute starts and ends, and each symbol's next sibling. That is all the lineariser
// needs to read any attribute in either order.
//
// Tuples get consecutive ids. One with too many symbols or variables goes no further, and its id is
// reported instead.
module tuple_store #(
    parameter int MaxAttributes = ue_pkg::MAX_ATTRIBUTES,
    parameter int MaxVariables = ue_pkg::MAX_VARIABLES,
    parameter int RecordWords = ue_pkg::RECORD_WORDS,
    localparam int AttributeBits = $clog2(MaxAttributes)
) (
    input logic                   clk_i,
    input logic                   rst_i,
    input ue_pkg::value_t         first_id_i,
    input logic [AttributeBits:0] attributes_i,

    input  logic          in_valid_i,
    output logic          in_ready_o,
    input  ue_pkg::word_t in_i,

    // The id of each stored tuple, in the order of the banks, and at last the end mark.
    output logic          stored_valid_o,
    input  logic          stored_ready_i,
    output ue_pkg::word_t stored_o,
    input  logic          free_bank_i,     // the oldest one

    output logic          reject_valid_o,
    input  logic          reject_ready_i,
    output ue_pkg::word_t reject_o,

    input  logic                     start_read_i,
    input  ue_pkg::bank_t            start_bank_i,
    input  logic [AttributeBits-1:0] start_attribute_i,
    output ue_pkg::position_t        start_o,

    input  logic              node_read_i,
    input  ue_pkg::bank_t     node_bank_i,
    input  ue_pkg::position_t node_address_i,
    output ue_pkg::node_t     node_o,
    output ue_pkg::position_t next_sibling_o
);
  localparam int Variables = 2 * MaxVariables;
  localparam int VariableBits = $clog2(2 * MaxVariables);
  localparam int OffsetBits = $clog2(RecordWords);
  localparam int BankCountBits = ue_pkg::BankBits + 1;

  logic [BankCountBits-1:0] full_banks_q;
  ue_pkg::bank_t bank_q;
  ue_pkg::value_t next_id_q, id_q;
  logic in_tuple_q;
  logic at_root_q;  // the next symbol starts an attribute
  ue_pkg::position_t address_q;
  logic [AttributeBits:0] attribute_q;
  ue_pkg::arity_t siblings_q;  // the next symbol and those to its right under the same parent
  logic [Variables-1:0] seen_q;
  logic [VariableBits-1:0] variables_q;

  // ---- What the incoming word does
  logic take, begins, is_new_variable, too_large, store, completes;
  logic is_leaf, last_sibling, ends_attribute;
  logic id_queue_ready, reject_register_ready;
  logic [VariableBits-1:0] number;

  // Compound terms that are being stored and have a sibling to come.
  logic no_open_term;
  ue_pkg::position_t open_address;
  ue_pkg::arity_t open_siblings;

  assign in_ready_o = full_banks_q != BankCountBits'(ue_pkg::TupleBanks) && id_queue_ready &&
      reject_register_ready;
  assign take = in_valid_i && in_ready_o;
  assign begins = take && ue_pkg::is_tuple(in_i);

  assign number = in_i[VariableBits-1:0];
  assign is_new_variable = ue_pkg::is_variable(in_i) && !seen_q[number];
  assign too_large = take && in_tuple_q && ue_pkg::is_symbol(in_i) &&
      (address_q == ue_pkg::PositionBits'(RecordWords - 2) ||
       (is_new_variable && variables_q == VariableBits'(MaxVariables)));
  assign store = take && in_tuple_q && ue_pkg::is_symbol(in_i) && !too_large;

  assign is_leaf = ue_pkg::arity(in_i) == '0;
  assign last_sibling = siblings_q == 1;
  assign ends_attribute = is_leaf && last_sibling && no_open_term;
  assign completes = begins ? attributes_i == '0
                            : store && ends_attribute && attribute_q + 1'b1 == attributes_i;

  always_ff @(posedge clk_i) begin
    if (begins) begin
      id_q <= next_id_q;
      at_root_q <= 1'b1;
      address_q <= '0;
      attribute_q <= '0;
      siblings_q <= 1;
      seen_q <= '0;
      variables_q <= '0;
    end else if (store) begin
      at_root_q <= ends_attribute;
      address_q <= address_q + 1'b1;
      if (ends_attribute) attribute_q <= attribute_q + 1'b1;
      if (!is_leaf) siblings_q <= ue_pkg::arity(in_i);
      else if (!last_sibling) siblings_q <= siblings_q - 1'b1;
      else if (!no_open_term) siblings_q <= open_siblings;
      if (is_new_variable) begin
        seen_q[number] <= 1'b1;
        variables_q <= variables_q + 1'b1;
      end
    end
  end

  always_ff @(posedge clk_i) begin
    if (rst_i) begin
      full_banks_q <= '0;
      bank_q <= '0;
      next_id_q <= first_id_i;
      in_tuple_q <= 1'b0;
    end else begin
      full_banks_q <= full_banks_q + BankCountBits'(completes) - BankCountBits'(free_bank_i);
      if (completes) bank_q <= bank_q + 1'b1;
      if (begins) next_id_q <= next_id_q + 1'b1;
      in_tuple_q <= (in_tuple_q || begins) && !completes && !too_large;
    end
  end

  kbsim_lifo #(
      .Width(ue_pkg::PositionBits + ue_pkg::ARITY_BITS),
      .Depth(RecordWords)
  ) open_terms (
      .clk_i,
      .rst_i  (rst_i || begins),
      .push_i (store && !is_leaf && !last_sibling),
      .data_i ({address_q, siblings_q - 1'b1}),
      .pop_i  (store && is_leaf && last_sibling && !no_open_term),
      .top_o  ({open_address, open_siblings}),
      .empty_o(no_open_term)
  );

  // ---- The banks
  logic unused_high_bits;  // below the default RecordWords

  assign unused_high_bits = ^node_address_i;

  kbsim_ram #(
      .Width(ue_pkg::NodeBits),
      .Depth(ue_pkg::TupleBanks * RecordWords)
  ) nodes (
      .clk_i,
      .write_i(store),
      .write_address_i({bank_q, address_q[OffsetBits-1:0]}),
      .write_data_i({ends_attribute, last_sibling, in_i}),
      .read_i(node_read_i),
      .read_address_i({node_bank_i, node_address_i[OffsetBits-1:0]}),
      .read_data_o(node_o)
  );

  // The symbol after a leaf is the next sibling of that leaf, or of the term that the leaf closes.
  logic [OffsetBits-1:0] elder;

  assign elder = OffsetBits'(last_sibling ? open_address : address_q);

  kbsim_ram #(
      .Width(ue_pkg::PositionBits),
      .Depth(ue_pkg::TupleBanks * RecordWords)
  ) next_siblings (
      .clk_i,
      .write_i(store && is_leaf && !ends_attribute),
      .write_address_i({bank_q, elder}),
      .write_data_i(address_q + 1'b1),
      .read_i(node_read_i),
      .read_address_i({node_bank_i, node_address_i[OffsetBits-1:0]}),
      .read_data_o(next_sibling_o)
  );

  kbsim_ram #(
      .Width(ue_pkg::PositionBits),
      .Depth(ue_pkg::TupleBanks * MaxAttributes)
  ) starts (
      .clk_i,
      .write_i(store && at_root_q),
      .write_address_i({bank_q, attribute_q[AttributeBits-1:0]}),
      .write_data_i(address_q),
      .read_i(start_read_i),
      .read_address_i({start_bank_i, start_attribute_i}),
      .read_data_o(start_o)
  );

  // ---- Outputs
  kbsim_fifo #(
      .Width(ue_pkg::WordBits),
      .Depth(ue_pkg::TupleBanks)
  ) id_queue (
      .clk_i,
      .rst_i,
      .in_valid_i (completes || (take && ue_pkg::is_end(in_i))),
      .in_ready_o (id_queue_ready),
      .in_data_i  (completes ? ue_pkg::tuple(begins ? next_id_q : id_q) : in_i),
      .out_valid_o(stored_valid_o),
      .out_ready_i(stored_ready_i),
      .out_data_o (stored_o)
  );

  kbsim_stream_register #(
      .Width(ue_pkg::WordBits)
  ) reject_register (
      .clk_i,
      .rst_i,
      .in_valid_i (too_large),
      .in_ready_o (reject_register_ready),
      .in_data_i  (ue_pkg::mark(ue_pkg::MARK_REJECT, ue_pkg::WordBits'(id_q))),
      .out_valid_o(reject_valid_o),
      .out_ready_i(reject_ready_i),
      .out_data_o (reject_o)
  );

`ifndef SYNTHESIS
  // A tuple has all of its attributes before the next one or the end comes.
  always @(posedge clk_i) begin
    if (!rst_i && take && in_tuple_q) begin
      assert (!begins && !ue_pkg::is_end(in_i))
      else $error("a tuple has fewer attributes than REGISTER_ATTRIBUTES says");
    end
  end
`endif
endmodule
