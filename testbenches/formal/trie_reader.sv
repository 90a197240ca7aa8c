// Reads a stream of runs in trie form (ue_pkg.sv) back into records, and says whether each word
// may come next in a sorted run. A key is one term, and a leaf is one word or two.
module trie_reader #(
    parameter int Symbols = 2  // of a key, at most
) (
    input logic          clk_i,
    input logic          moves_i,
    input ue_pkg::trie_t trie_i,
    input logic          ends_run_i,

    output logic is_legal_o,
    // With a record's last word: whether it is the end mark, its key, and its leaf.
    output logic [(Symbols+2)*ue_pkg::WordBits+1:0] record_o,
    // For an induction: whether a record starts, or is within its leaf; and what has been read.
    output logic [(Symbols+1)*ue_pkg::WordBits+ue_pkg::PositionBits+1:0] state_o
);
  localparam int W = ue_pkg::WordBits;

  logic [Symbols*W-1:0] key_q = '0;  // zero past its length
  logic [W-1:0] leaf_q = '0;  // the first word of two
  logic [ue_pkg::PositionBits-1:0] length_q = '0;
  logic starts_record_q = 1'b1, in_leaf_q = 1'b0;
  logic is_end, is_leaf, is_whole, descends, is_sound;
  logic [ue_pkg::ARITY_BITS+3:0] owed;

  assign is_end = trie_i.position == ue_pkg::EndPosition;
  assign is_leaf = trie_i.position == ue_pkg::LeafPosition;
  assign record_o = {is_end, is_end ? '0 : key_q, in_leaf_q, leaf_q, trie_i.word};
  assign state_o = {starts_record_q, in_leaf_q, leaf_q, length_q, key_q};

  always_comb begin
    owed = 1;
    descends = 1'b0;
    is_sound = length_q <= Symbols;
    for (int n = 0; n < Symbols; n++) begin
      if (n < length_q) begin
        if (owed == '0) is_sound = 1'b0;
        owed = owed + ue_pkg::arity(key_q[n*W+:W]) - 1'b1;
        if (trie_i.position == n + 1) descends = trie_i.word < key_q[n*W+:W];
      end else if (key_q[n*W+:W] != '0) begin
        is_sound = 1'b0;
      end
    end
    is_whole = owed == '0;

    if (is_end) is_legal_o = starts_record_q && trie_i.last && ends_run_i;
    else if (is_leaf) is_legal_o = is_whole && (trie_i.last || !(in_leaf_q || ends_run_i));
    else if (trie_i.last || ends_run_i || trie_i.position > Symbols) is_legal_o = 1'b0;
    else if (starts_record_q && length_q != '0) is_legal_o = descends;
    else is_legal_o = !is_whole && trie_i.position == length_q + 1;
  end

  always_comb begin
    assert (is_sound);
    assert (in_leaf_q ? is_whole && !starts_record_q : leaf_q == '0);
    assert (length_q == '0 ? starts_record_q : is_whole || !starts_record_q);
  end

  always_ff @(posedge clk_i) begin
    if (moves_i) begin
      starts_record_q <= trie_i.last;
      in_leaf_q <= is_leaf && !trie_i.last;
      leaf_q <= is_leaf && !trie_i.last ? trie_i.word : '0;
      if (ends_run_i) begin
        {key_q, length_q} <= '0;
      end else if (!is_leaf) begin
        length_q <= trie_i.position;
        for (int n = 0; n < Symbols; n++) begin
          if (n + 1 == trie_i.position) key_q[n*W+:W] <= trie_i.word;
          if (n + 1 > trie_i.position) key_q[n*W+:W] <= '0;
        end
      end
    end
  end
endmodule
