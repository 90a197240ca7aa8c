// Reads a record's parts out of the tuple store, a symbol a clock, and gives each symbol of the
// key its position.
//
// Tuples are stored in family order, so that order is a count. Level order is a breadth-first
// walk: the roots of all join attributes, then each row of siblings in turn, from a queue of
// first children. Attributes outside the key always stay in family order.
module lineariser #(
    parameter int RecordWords = ue_pkg::RECORD_WORDS
) (
    input logic clk_i,
    input logic rst_i,
    input logic level_order_i,

    input  logic              part_valid_i,
    output logic              part_ready_o,
    input  ue_pkg::part_t     part_i,
    input  ue_pkg::position_t start_i,

    output logic              node_read_o,
    output ue_pkg::bank_t     node_bank_o,
    output ue_pkg::position_t node_address_o,
    input  ue_pkg::node_t     node_i,
    input  ue_pkg::position_t next_sibling_i,
    output logic              free_bank_o,

    output logic          out_valid_o,
    input  logic          out_ready_i,
    output ue_pkg::trie_t out_o
);
  typedef enum logic [2:0] {
    Nothing,
    NextInFamily,
    NextSibling,
    OwnChild,
    QueuedChild,
    NextPart
  } step_e;

  ue_pkg::part_t part_q;  // the one that the output word belongs to
  ue_pkg::position_t address_q, position_q, queued_q, queued_child;
  logic advance, in_attribute, by_level, has_child, enqueue, queue_valid, queue_ready;
  step_e step;

  assign advance = !out_valid_o || out_ready_i;
  assign in_attribute = out_valid_o && !part_q.literal;
  assign by_level = level_order_i && part_q.is_key;
  assign has_child = in_attribute && by_level && ue_pkg::arity(node_i.word) != '0;

  // The part after the last root is the id. It waits there until every row has been read.
  always_comb begin
    if (in_attribute && !by_level && !node_i.ends_attribute) step = NextInFamily;
    else if (in_attribute && by_level && !node_i.last_sibling) step = NextSibling;
    else if (!part_valid_i) step = Nothing;
    else if (!part_i.literal) step = NextPart;
    else if (queued_q != '0 && queue_valid) step = QueuedChild;
    else if (queued_q != '0) step = Nothing;
    else if (has_child) step = OwnChild;
    else step = NextPart;
  end

  always_comb begin
    unique case (step)
      NextSibling: node_address_o = next_sibling_i;
      QueuedChild: node_address_o = queued_child;
      NextPart: node_address_o = start_i;
      default: node_address_o = address_q + 1'b1;
    endcase
  end

  assign node_read_o = advance && step != Nothing;
  assign node_bank_o = step == NextPart ? part_i.bank : part_q.bank;
  assign part_ready_o = advance && step == NextPart;
  assign enqueue = advance && has_child && step != OwnChild;

  assign out_o.last = part_q.last && (part_q.literal || node_i.ends_attribute);
  assign out_o.word = part_q.literal ? part_q.word : node_i.word;
  assign out_o.position = part_q.is_key ? position_q :
      ue_pkg::is_end(part_q.word) ? ue_pkg::EndPosition : ue_pkg::LeafPosition;
  assign free_bank_o = out_valid_o && out_ready_i && out_o.last && !ue_pkg::is_end(part_q.word);

  always_ff @(posedge clk_i) begin
    if (part_ready_o) part_q <= part_i;
    if (node_read_o) address_q <= node_address_o;
    if (rst_i) begin
      out_valid_o <= 1'b0;
      position_q <= 1;
      queued_q <= '0;
    end else if (advance) begin
      out_valid_o <= step != Nothing;
      if (out_valid_o) position_q <= part_q.is_key ? position_q + 1'b1 : 1;
      queued_q <= queued_q + ue_pkg::PositionBits'(enqueue) -
          ue_pkg::PositionBits'(step == QueuedChild);
    end
  end

  kbsim_fifo #(
      .Width(ue_pkg::PositionBits),
      .Depth(RecordWords / 2)  // a waiting row is two symbols, with its parent
  ) first_children (
      .clk_i,
      .rst_i,
      .in_valid_i (enqueue),
      .in_ready_o (queue_ready),
      .in_data_i  (address_q + 1'b1),
      .out_valid_o(queue_valid),
      .out_ready_i(advance && step == QueuedChild),
      .out_data_o (queued_child)
  );

`ifndef SYNTHESIS
  always @(posedge clk_i) begin
    if (!rst_i && enqueue) begin
      assert (queue_ready)
      else $error("the queue of first children is full");
    end
  end
`endif
endmodule
